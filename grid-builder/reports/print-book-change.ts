/** The parts of a book's report that compare it with another: an earlier one, or one after trades. */
import type { BookResult } from '../../src/book/book-result';
import { type AmountChange, CAUSE_LABELS, CAUSES } from '../../src/book/change/change-result';
import type { BookFigures } from '../../src/book/what-if/what-if-result';
import { optionName } from '../../src/credit/assumptions';
import { print, printTable } from '../cli/terminal';
import { printWrapped, shortened } from './wrapped-text';

type Money = (amount: number) => string;

/** Of each kind. The JSON has them all. */
const MOST_LISTED = 10;
const NAME_WIDTH = 44;

export function printChange({ change, as_of }: BookResult, money: Money): void {
  if (!change) return;
  const bridges = [change.value, change.portfolio_var, change.expected_return];
  printWarnings(change.warnings);
  print();
  printTable([
    ['What changed', 'Value', 'VaR', 'Expected return'],
    [`As of ${change.previous_as_of}`, ...bridges.map(({ previous }) => money(previous))],
    ...CAUSES.map((cause) => [
      `  ${CAUSE_LABELS[cause]}`,
      ...bridges.map(({ effects }) => signed(effects[cause], money)),
    ]),
    [`As of ${as_of}`, ...bridges.map(({ current }) => money(current))],
  ]);

  const amounts = ({ name, currency, from, to }: AmountChange): string[] => [
    name,
    `${money(from)} → ${money(to)} ${currency ?? ''}`,
  ];
  const rows = [
    ...listed('Bought', change.bought.map(amounts)),
    ...listed('Sold', change.sold.map(amounts)),
    ...listed('Resized', change.resized.map(amounts)),
    ...listed('Paid down', change.paid_down.map(amounts)),
    ...listed(
      'New terms',
      change.changed_terms.map(({ name, terms }) => [name, terms.join(', ')]),
    ),
  ];
  if (rows.length > 0) {
    print();
    printTable(rows, { leftAligned: 3 });
  }
  if (change.changed_assumptions.length > 0) {
    print();
    printWrapped(`Assumptions changed: ${change.changed_assumptions.map(optionName).join(', ')}.`);
  }
}

export function printWhatIf({ what_if }: BookResult, money: Money): void {
  if (!what_if) return;
  const { before, after, trades, warnings } = what_if;
  const line = (label: string, figure: (book: BookFigures) => number): string[] => [
    label,
    money(figure(before)),
    money(figure(after)),
    signed(figure(after) - figure(before), money),
  ];
  printWarnings(warnings);
  print();
  printTable([
    ['With the proposed trades', 'Before', 'After', 'Change'],
    line('Value', (book) => book.value),
    line('VaR', (book) => book.portfolio_var),
    line('Expected shortfall', (book) => book.expected_shortfall),
    line('Expected return', (book) => book.expected_return),
    ...Object.keys(before.stresses).map((name) =>
      line(`Loss in stress ${shortened(name, 28)}`, (book) => -book.stresses[name]),
    ),
  ]);
  print();
  printTable(
    [
      ['Trade', 'Note', 'Par', 'Value'],
      ...trades.map(({ name, held, notional, value }) => [
        notional < 0 ? 'Sell' : held ? 'Add to' : 'Buy',
        shortened(name, NAME_WIDTH),
        money(Math.abs(notional)),
        money(Math.abs(value)),
      ]),
    ],
    { leftAligned: 2 },
  );
}

function printWarnings(warnings: readonly string[]): void {
  if (warnings.length > 0) print();
  for (const warning of warnings) printWrapped(`Warning: ${warning}`);
}

function signed(amount: number, money: Money): string {
  return amount > 0 ? `+${money(amount)}` : money(amount);
}

function listed(kind: string, notes: readonly string[][]): string[][] {
  const rows = notes
    .slice(0, MOST_LISTED)
    .map(([name, what]) => [kind, shortened(name, NAME_WIDTH), what]);
  const more = notes.length - rows.length;
  return more > 0 ? [...rows, [kind, `and ${more} more, which --json lists`]] : rows;
}
