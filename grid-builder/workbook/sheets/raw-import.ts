import { setImmediate } from 'node:timers/promises';
import type { Worksheet } from 'exceljs';
import { NONE } from '../messages';
import { columnLetter, type Contents } from '../page';
import { type RawColumn, sealColumns } from '../raw-columns';
import { LOOK, type Look } from '../style';

const ROWS_BETWEEN_PAUSES = 200;
/** exceljs looks a style up by identity, which is much quicker than one empty style for each cell. */
const PLAIN: Look = {};

function allColumns({ data, table }: Contents): RawColumn[] {
  return [...data, ...sealColumns(data, table.grid.grid_id)];
}

/** Raw_quantile and so on. They are whole columns, so a table of any length fits. */
export function rawNames(contents: Contents): [string, string][] {
  return allColumns(contents).map(({ heading }, index) => {
    const letter = columnLetter(index + 1);
    return [`Raw_${heading}`, `Raw_Import!$${letter}:$${letter}`];
  });
}

export async function writeRawImport(sheet: Worksheet, contents: Contents): Promise<void> {
  const columns = allColumns(contents);
  sheet.columns = columns.map(({ heading }) => ({ width: Math.max(12, heading.length + 5) }));
  const writeRow = (values: unknown[], style: Look): void => {
    const row = sheet.addRow(values);
    row.eachCell((cell) => (cell.style = style));
    row.commit();
  };
  writeRow(
    columns.map(({ heading }) => heading),
    LOOK.heading,
  );
  for (const index of contents.table.nodes.pool.keys()) {
    writeRow(
      columns.map(({ values }) => (Number.isNaN(values[index]) ? NONE : values[index])),
      PLAIN,
    );
    // Lets the zip stream drain, which keeps memory low.
    if (index % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
  }
}
