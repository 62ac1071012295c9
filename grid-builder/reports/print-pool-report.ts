/** A pool's report as text. */
import { formatQuantity } from '../../src/credit/quantity';
import { describeColumn } from '../../src/input/table/heading';
import type { Reading } from '../../src/input/table/reading';
import { formatSlice, percent } from '../../src/risk/format';
import { print, printable, printTable } from '../cli/terminal';
import type { Concentration, PoolReport } from '../../src/review/pool-report';

const OBLIGORS_SHOWN = 15;
const LONGEST_BAR = 40;

const share = (fraction: number): string => formatQuantity(fraction, 'fraction');

export function printPoolReport(report: PoolReport): void {
  print(printable(report.pool));
  if (report.reading) printReading(report.reading);
  printSummary(report);
  section([
    ['Rating', 'Share'],
    ...report.by_rating.map((grade) => [grade.name, percent(grade.share)]),
  ]);
  printLosses(report);
  printConcentrations('Sector', report.by_sector, report);
  printConcentrations('Obligor', report.by_obligor.slice(0, OBLIGORS_SHOWN), report);
  const hidden = report.by_obligor.length - OBLIGORS_SHOWN;
  if (hidden > 0) print(`and ${hidden} more; --json lists them all.`);
}

function section(rows: readonly string[][], leftAligned = 1): void {
  print();
  printTable(rows, { leftAligned });
}

function printReading({ encoding, delimiter, sheet, headerRow, usedColumns }: Reading): void {
  const format =
    sheet === undefined
      ? `${encoding}, separated by ${JSON.stringify(delimiter)}`
      : `Sheet ${sheet}`;
  const columns = usedColumns.map((column) => [
    `  ${column.field}`,
    describeColumn(column) + (column.decimal === 'comma' ? ', decimal comma' : ''),
  ]);
  print(printable(`${format}, headings in row ${headerRow}`));
  printTable(columns, { leftAligned: 2 });
}

function printSummary(report: PoolReport): void {
  section([
    ['Loans', String(report.loans)],
    ['Obligors', String(report.obligors)],
    ['Effective number of loans', report.effective_loans.toFixed(1)],
    ...(report.notional === null ? [] : [['Notional', report.notional.toLocaleString('en')]]),
    ['WARF', report.warf.toFixed(0)],
    ['Mean one-year PD', percent(report.mean_pd)],
    ['Mean recovery', percent(report.mean_recovery)],
  ]);
  print(
    'WARF counts CC, C, unrated and defaulted loans as 10000, and a PD or spread as the rating nearest in PD.',
  );
}

function printLosses(report: PoolReport): void {
  const { horizon, paths, quantiles, histogram, tranche } = report;
  const tail = `worst ${share(1 - report.confidence)}`;
  section([
    [
      `Pool loss over ${horizon} year${horizon === 1 ? '' : 's'}, ${paths} paths`,
      'Loss',
      'Standard error',
    ],
    ['Mean', percent(report.expected_loss)],
    ...quantiles.map((each) => [
      `${share(each.probability)} quantile`,
      percent(each.loss),
      percent(each.standard_error),
    ]),
    [`Tail loss: mean of the ${tail}`, percent(report.pool_tail_loss)],
    ...(tranche
      ? [[`The same for the ${formatSlice(tranche)} tranche`, percent(tranche.tail_loss)]]
      : []),
  ]);
  const tallest = Math.max(...histogram.map(({ probability }) => probability));
  const bars = histogram.map(({ from, to, probability }) => [
    `${percent(from)} to ${percent(to)}`,
    `${percent(probability).padStart(7)} ${'#'.repeat(Math.round((LONGEST_BAR * probability) / tallest))}`,
  ]);
  section([['Pool loss', 'Probability'], ...bars], 2);
}

function printConcentrations(
  title: string,
  rows: readonly Concentration[],
  { tranche }: PoolReport,
): void {
  if (rows.length === 0) return;
  section([
    [title, 'Share', 'Pool tail loss', ...(tranche ? ['Tranche tail loss'] : [])],
    ...rows.map((row) => [
      row.name,
      ...[row.share, row.pool_tail_loss, row.tranche_tail_loss].flatMap((figure) =>
        figure === null ? [] : percent(figure),
      ),
    ]),
  ]);
}
