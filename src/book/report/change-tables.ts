/** The book against another: an earlier one, or one after proposed trades. */
import { optionName } from '../../credit/assumptions';
import { longDate } from '../../report/figure-text';
import type { ResultCell, ResultTable } from '../../report/result-table';
import type { BookResult } from '../book-result';
import { type AmountChange, type BookChange, CAUSE_LABELS, CAUSES } from '../change/change-result';
import type { BookFigures, WhatIf } from '../what-if/what-if-result';
import { inCurrency, money } from './cells';
import { stressLabel, worstFirst } from './stress-tables';
import { inWords } from './terms-assumed';

export function bridgeTable(change: BookChange, result: BookResult): ResultTable {
  const bridges = [change.value, change.portfolio_var, change.expected_return];
  const changed = change.changed_assumptions.map(optionName).join(', ');
  return {
    name: 'What changed',
    totalled: true,
    scale: result.portfolio.value,
    rows: [
      ['Cause', ...['Value', 'VaR', 'Expected return'].map((label) => inCurrency(label, result))],
      [`On ${longDate(change.previous_as_of)}`, ...bridges.map(({ previous }) => money(previous))],
      ...CAUSES.map((cause) => [
        CAUSE_LABELS[cause],
        ...bridges.map(({ effects }) => money(effects[cause])),
      ]),
      [`On ${longDate(result.as_of)}`, ...bridges.map(({ current }) => money(current))],
    ],
    note: `The causes are applied in this order, and add up to the move.${changed && ` Assumptions changed: ${changed}.`}`,
  };
}

export function changedNotesTable(change: BookChange, result: BookResult): ResultTable {
  const amounts = (kind: string, notes: readonly AmountChange[]): ResultCell[][] =>
    notes.map(({ id, name, currency, from, to }) => [
      name,
      id ?? '',
      kind,
      currency ?? '',
      money(from),
      money(to),
    ]);
  return {
    name: 'Notes changed',
    scale: result.portfolio.value,
    rows: [
      ['Note', 'Identifier', 'Change', 'Currency', 'Par before', 'Par now'],
      ...amounts('Bought', change.bought),
      ...amounts('Sold', change.sold),
      ...amounts('Resized', change.resized),
      ...amounts('Paid down', change.paid_down),
      ...change.changed_terms.map(({ id, name, terms }) => [
        name,
        id ?? '',
        `New ${inWords(terms)}`,
        '',
        '',
        '',
      ]),
    ],
  };
}

export function whatIfTable({ before, after }: WhatIf, result: BookResult): ResultTable {
  const row = (label: string, figure: (book: BookFigures) => number): ResultCell[] => [
    label,
    ...[figure(before), figure(after), figure(after) - figure(before)].map(money),
  ];
  return {
    name: 'What if',
    scale: result.portfolio.value,
    rows: [
      ['Figure', ...['Before', 'After', 'Change'].map((label) => inCurrency(label, result))],
      row('Value', (book) => book.value),
      row('VaR', (book) => book.portfolio_var),
      row('Expected shortfall', (book) => book.expected_shortfall),
      row('Expected return', (book) => book.expected_return),
      ...worstFirst(result).map(([name, stress]) =>
        row(`Loss: ${stressLabel(name, stress)}`, (book) => -book.stresses[name]),
      ),
    ],
  };
}

export function tradesTable({ trades }: WhatIf, result: BookResult): ResultTable {
  return {
    name: 'Trades',
    scale: result.portfolio.value,
    rows: [
      [
        'Note',
        'Identifier',
        'Trade',
        'Assumed',
        inCurrency('Par', result),
        inCurrency('Value', result),
      ],
      ...trades.map(({ name, id, held, notional, value, assumed }) => [
        name,
        id ?? '',
        notional < 0 ? 'Sell' : held ? 'Add' : 'Buy',
        inWords(assumed),
        money(notional),
        money(value),
      ]),
    ],
  };
}
