import {
  Button,
  makeStyles,
  mergeClasses,
  Spinner,
  Subtitle1,
  tokens,
} from '@fluentui/react-components';
import { type ReactElement, useCallback, useEffect, useState } from 'react';
import { isInputError } from '../../credit/input-error';
import type { Calculator } from '../runtime/calculator';
import { Charts } from './charts/charts';
import { compareModels } from './comparison';
import { GridChoice, PinNotice } from './grid-choice';
import { InputForm } from './input-form';
import type { Inputs } from './inputs';
import { Notice } from './notice';
import { recallInputs, rememberInputs } from './remembered-inputs';
import { Result } from './result';
import { InsertButtons } from './sheet/insert-buttons';
import { LiveCheck } from './sheet/live-check';
import { isInExcel } from './sheet/workbook';
import { useLayout } from './styles';
import { useOutcome, valueOf } from './use-outcome';
import { useWorkbookGrid } from './use-workbook-grid';

const TYPING_PAUSE_MS = 200;

const useStyles = makeStyles({
  pane: {
    gap: tokens.spacingVerticalM,
    maxWidth: '420px',
    margin: '0 auto',
    padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalL} ${tokens.spacingVerticalL}`,
    overflowWrap: 'anywhere',
  },
  title: { margin: 0 },
  // The card's height, so that the buttons below stay put while it is calculated.
  outcome: { minHeight: '176px', alignContent: 'start' },
});

export function Pane({ calculator }: { calculator: Calculator }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const [inputs, setInputs] = useState(recallInputs);
  const { grid, pins, revision, refresh, recheck } = useWorkbookGrid(calculator);
  const inExcel = useOutcome(isInExcel) === true;
  const outcome = useOutcome(
    useCallback(
      (signal) => compareModels(calculator, inputs, signal),
      [calculator, inputs, revision],
    ),
    TYPING_PAUSE_MS,
  );
  // The grid that the pane names must be the one that gave this result.
  useEffect(recheck, [recheck, outcome]);
  const comparison = valueOf(outcome);
  const error = outcome instanceof Error ? outcome : null;
  const pinning = { calculator, pins, onChange: refresh };

  function change(changes: Partial<Inputs>): void {
    const changed = { ...inputs, ...changes };
    setInputs(changed);
    rememberInputs(changed);
  }

  return (
    <main className={mergeClasses(layout.stack, styles.pane)}>
      <Subtitle1 as="h1" className={styles.title}>
        Tranche Value-at-Risk
      </Subtitle1>
      <PinNotice {...pinning} />
      <InputForm
        inputs={inputs}
        poolNames={grid?.pools.map(({ name }) => name) ?? []}
        modelInUse={comparison?.answer.model ?? inputs.model}
        error={error}
        onChange={change}
      />
      <section
        aria-label="Result"
        aria-live="polite"
        className={mergeClasses(layout.stack, styles.outcome)}
      >
        {!outcome && <Spinner size="tiny" label="Calculating" delay={400} />}
        {comparison && <Result {...comparison} />}
        {error && <Notice intent="error">{error.message}</Notice>}
        {error && !isInputError(error) && <Button onClick={refresh}>Recalculate</Button>}
      </section>
      {inExcel && <InsertButtons inputs={inputs} tranche={comparison?.query.tranche ?? null} />}
      <Charts calculator={calculator} comparison={comparison} />
      {inExcel && <LiveCheck key={revision} calculator={calculator} inputs={inputs} />}
      <GridChoice {...pinning} grid={grid} canPin={inExcel} />
    </main>
  );
}
