/** The sheets of a book's workbook, after its first page. */
import { cellAs, moneyFormatter, type ResultTable } from '../../report/result-table';
import type { BookResult } from '../book-result';
import {
  assumedTermsTable,
  assumptionsTable,
  type BookRun,
  describeEngine,
  filesTable,
  methodLines,
  readingLines,
} from './basis-tables';
import { inCurrency, money } from './cells';
import { bridgeTable, changedNotesTable, tradesTable, whatIfTable } from './change-tables';
import { groupsOf, groupTable } from './contributions';
import { warningsOf } from './front-page';
import {
  ASSUMED,
  IDENTITY,
  NAME,
  noteTable,
  RISK_NOTE,
  riskColumns,
  stressColumns,
  TERM_COLUMNS,
  TERMS_NOTE,
} from './note-tables';
import { reverseStressTable, stressMapTable, stressTable } from './stress-tables';

export const WARNINGS_SHEET = 'Remarks';

export function bookSheets(result: BookResult, run: BookRun = {}): ResultTable[] {
  const { change, what_if } = result;
  const named = [NAME, IDENTITY[1]];
  const tables = [
    { ...noteTable('Notes', [...IDENTITY, ...riskColumns(result)], result), note: RISK_NOTE },
    ...Object.entries(groupsOf(result)).map(([by, groups]) => groupTable(by, groups, result)),
    distributionTable(result),
    stressTable(result),
    noteTable('Stresses by note', [...named, ...stressColumns(result)], result),
    {
      ...stressMapTable(result, 'money'),
      note: `${inCurrency("The book's loss in each stress", result)}. A negative one is a gain.`,
    },
    reverseStressTable(result),
    ...(change ? [bridgeTable(change, result), changedNotesTable(change, result)] : []),
    ...(what_if ? [whatIfTable(what_if, result), tradesTable(what_if, result)] : []),
    { ...noteTable('Terms', [...named, ...TERM_COLUMNS, ASSUMED], result), note: TERMS_NOTE },
    assumedTermsTable(result),
    assumptionsTable(result),
    remarksTable(result, run),
    filesTable(run),
  ];
  return tables.filter(({ rows }) => rows.length > 1);
}

function distributionTable(result: BookResult): ResultTable {
  const { bins, below, above } = result.return_distribution;
  const chance = cellAs('percent');
  return {
    name: 'Distribution',
    scale: result.portfolio.value,
    rows: [
      [inCurrency('Return from', result), inCurrency('Return to', result), 'Chance'],
      ['', money(bins[0].from), chance(below)],
      ...bins.map(({ from, to, probability }) => [money(from), money(to), chance(probability)]),
      [money(bins[bins.length - 1].to), '', chance(above)],
    ],
  };
}

function remarksTable(result: BookResult, { command }: BookRun): ResultTable {
  const kinds = {
    Warning: warningsOf(result),
    Method: methodLines(result, moneyFormatter([result.portfolio.value])),
    Reading: readingLines(result),
    Engine: [describeEngine(result)],
    Command: command === undefined ? [] : [command],
  };
  const rows = Object.entries(kinds).flatMap(([kind, lines]) => lines.map((line) => [kind, line]));
  return { name: WARNINGS_SHEET, rows: [['Kind', 'Remark'], ...rows] };
}
