/** Grid and live values side by side, with the offer to write them. */
import { Button, Caption1, makeStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { FigureTable } from '../figure-table';
import { percent, points } from '../format';
import { useLayout } from '../styles';
import { besideSelection, type CheckedRow, type Recalculation } from './recalculate';
import { useWriter } from './use-writer';

const MOST_ROWS_SHOWN = 200;
const SHORT_ID_LENGTH = 8;

const useStyles = makeStyles({ scroller: { maxHeight: '240px', overflowY: 'auto' } });

export function LiveResults(recalculation: Recalculation): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const { write, feedback } = useWriter();
  const shown = recalculation.rows.slice(0, MOST_ROWS_SHOWN);
  return (
    <div className={layout.stack}>
      <Caption1 role="status">{summarise(recalculation)}</Caption1>
      <div role="group" aria-label="Grid and live VaR" tabIndex={0} className={styles.scroller}>
        <FigureTable headings={['Row', 'Grid', 'Live', 'Gap']} rows={shown.map(describeRow)} />
      </div>
      <div>
        <div className={layout.buttons}>
          <Button onClick={() => write(() => Promise.resolve(besideSelection(recalculation)))}>
            Write beside the selection
          </Button>
        </div>
        {feedback}
      </div>
    </div>
  );
}

function gapOf({ gridVar, live }: CheckedRow): number | null {
  return gridVar === null || live instanceof Error
    ? null
    : Math.abs(live.final_var_97_1y - gridVar);
}

function describeRow(row: CheckedRow): string[] {
  const { sheetRow, gridVar, live } = row;
  if (live instanceof Error) return [String(sheetRow), live.message];
  const figures = [gridVar, live.final_var_97_1y, gapOf(row)];
  return [
    String(sheetRow),
    ...figures.map((figure) => (figure === null ? 'n/a' : percent(figure))),
  ];
}

function summarise({ selection, paneOptions, rows, gridId }: Recalculation): string {
  const answers = rows.flatMap(({ live }) => (live instanceof Error ? [] : live));
  const gaps = rows.flatMap((row) => gapOf(row) ?? []);
  const noise = Math.max(0, ...answers.map(({ standard_error }) => standard_error));
  const models = [...new Set(answers.map(({ model }) => model))];
  return [
    `${selection.address}: ${answers.length} of ${rows.length} calculated.`,
    models.length > 0 && `${models.length > 1 ? 'Models' : 'Model'}: ${models.join(', ')}.`,
    paneOptions && `Options: ${paneOptions}.`,
    gaps.length > 0 && `The largest gap is ${points(Math.max(...gaps))}.`,
    noise > 0 && `The largest standard error is ${points(noise)}.`,
    rows.length > MOST_ROWS_SHOWN && `The first ${MOST_ROWS_SHOWN} are listed.`,
    `Grid ${gridId.slice(0, SHORT_ID_LENGTH)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
