/** `batch FILE`: an answer for each row of a table, or none at all. */
import { analyseBatch, type AnsweredRow } from '../../src/tranche/analyse-batch';
import { poolFromFlags } from '../cli/choose-pool';
import type { Flags } from '../cli/flags';
import { readSettings } from '../cli/settings';
import { tableFlags } from '../cli/table-flags';
import { printJson, warn } from '../cli/terminal';
import { COMMAS, SEMICOLONS, toCsv } from '../io/csv-output';
import { openTable } from '../io/table-file';
import { appendedFields, flatRow, printBatch } from '../reports/batch-tables';
import { onThreads } from '../threads/live-answers';

export async function run(file: string, flags: Flags): Promise<void> {
  const setup = await readSettings(flags);
  const commonPool = await poolFromFlags(flags, setup, 'pool-');
  const table = await openTable(file, tableFlags(flags));
  const { currency, fx } = flags;
  const batch = await analyseBatch({ ...setup, table, commonPool, currency, fx }, onThreads(flags));

  const showsReturns = Boolean(flags.json ?? flags.csv ?? batch.totals);
  [...batch.notices, ...batch.warnings, ...(showsReturns ? batch.returnWarnings : [])].forEach(
    warn,
  );
  const label = ({ name }: AnsweredRow): { name?: string } => (batch.hasNames ? { name } : {});
  if (flags.json) {
    printJson(batch.rows.map((row) => ({ ...label(row), ...row.answer, ...appendedFields(row) })));
  } else if (flags.csv) {
    const records = batch.rows.map((row) => ({ ...label(row), ...flatRow(row) }));
    process.stdout.write(toCsv(records, flags.semicolons ? SEMICOLONS : COMMAS));
  } else {
    printBatch(batch);
  }
}
