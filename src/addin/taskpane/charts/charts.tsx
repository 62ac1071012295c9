/** The three charts as tabs. Only the one in view is calculated. */
import { Button, makeStyles, Spinner } from '@fluentui/react-components';
import { type ReactElement, useCallback, useReducer, useState } from 'react';
import { inModel } from '../../../grid/query';
import type { Calculator } from '../../runtime/calculator';
import { answerAll, type Comparison } from '../comparison';
import { Notice } from '../notice';
import { useOutcome } from '../use-outcome';
import { AttachmentChart } from './attachment-chart';
import { attachmentSweep } from './attachment-sweep';
import { DecompositionChart } from './decomposition-chart';
import { DistributionChart } from './distribution-chart';
import { Tabs } from './tabs';

type Draw = (
  calculator: Calculator,
  shown: Comparison,
  signal: AbortSignal,
) => Promise<ReactElement>;

const NO_RETURN = (
  <Notice intent="info">This tranche has no fair spread, and so no return to draw.</Notice>
);

const CHARTS = {
  async Returns(calculator, { query, answer }, signal) {
    const distribution = await calculator.distribution(query, signal);
    return distribution ? <DistributionChart {...{ distribution, answer }} /> : NO_RETURN;
  },
  async Drivers(calculator, { query }, signal) {
    // A grid holds no decomposition.
    const [answer] = await answerAll(calculator, [{ ...query, mode: 'live' }], signal);
    const terms = answer.var_decomposition;
    return terms ? <DecompositionChart terms={terms} answer={answer} /> : NO_RETURN;
  },
  async Attachment(calculator, { query, answer, others }, signal) {
    const tranches = attachmentSweep(query.tranche, query.assumptions);
    const curves = await Promise.all(
      [answer, ...others].map(({ model }) => {
        const queries = tranches.map((tranche) => ({ ...inModel(query, model), tranche }));
        return answerAll(calculator, queries, signal);
      }),
    );
    return <AttachmentChart curves={curves} answer={answer} assumptions={query.assumptions} />;
  },
} satisfies Record<string, Draw>;

type ChartName = keyof typeof CHARTS;

const useStyles = makeStyles({
  // A chart's height, so that what is below stays put while one is calculated.
  panel: {
    display: 'grid',
    alignContent: 'start',
    gap: '8px',
    minHeight: '228px',
    marginTop: '8px',
  },
});

interface Props {
  readonly calculator: Calculator;
  /** Null while there is no result to draw. */
  readonly comparison: Comparison | null;
}

export function Charts({ calculator, comparison }: Props): ReactElement {
  const [name, setName] = useState<ChartName>('Returns');
  const [attempts, retry] = useReducer((count: number) => count + 1, 0);
  const chart = useOutcome(
    useCallback(
      async (signal) => comparison && CHARTS[name](calculator, comparison, signal),
      [calculator, comparison, name, attempts],
    ),
  );

  return (
    <section aria-label="Charts">
      <Tabs names={Object.keys(CHARTS) as ChartName[]} selected={name} onSelect={setName} />
      <div role="tabpanel" aria-label={name} className={useStyles().panel}>
        {comparison && chart === undefined && <Spinner size="tiny" label="Drawing" delay={400} />}
        {chart instanceof Error ? <Notice intent="error">{chart.message}</Notice> : chart}
        {chart instanceof Error && <Button onClick={retry}>Draw again</Button>}
      </div>
    </section>
  );
}
