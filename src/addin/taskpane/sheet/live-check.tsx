/** Recalculating the selection live, with progress and cancel. */
import { Button, Caption1, Field, ProgressBar } from '@fluentui/react-components';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Calculator } from '../../runtime/calculator';
import { asError, type Outcome } from '../../runtime/outcome';
import type { Inputs } from '../inputs';
import { Notice } from '../notice';
import { Section } from '../section';
import { useLayout } from '../styles';
import { LiveResults } from './live-results';
import { type Progress, recalculateSelection, type Recalculation } from './recalculate';

interface Props {
  readonly calculator: Calculator;
  readonly inputs: Inputs;
}

export function LiveCheck({ calculator, inputs }: Props): ReactElement {
  const layout = useLayout();
  const [progress, setProgress] = useState<Progress | null>(null);
  const [outcome, setOutcome] = useState<Outcome<Recalculation> | 'cancelled' | null>(null);
  const cancellation = useRef<AbortController>();
  useEffect(() => () => cancellation.current?.abort(), []);

  function finish(ending: typeof outcome): void {
    cancellation.current?.abort();
    setProgress(null);
    setOutcome(ending);
  }

  function start(): void {
    const { signal } = (cancellation.current = new AbortController());
    setOutcome(null);
    setProgress({ done: 0, total: 0 });
    void recalculateSelection(
      calculator,
      inputs,
      (now) => signal.aborted || setProgress(now),
      signal,
    )
      .catch(asError)
      .then((ending) => signal.aborted || finish(ending));
  }

  return (
    <Section title="Selection">
      <Caption1 className={layout.quiet}>
        Compare the grid with the engine for rows of rating, maturity, attach and detach, or a
        column of TRANCHEVAR formulas.
      </Caption1>
      {/* One button for both, so that the keyboard's focus stays on it. */}
      <Button onClick={progress ? () => finish('cancelled') : start}>
        {progress ? 'Cancel' : 'Recalculate selection live'}
      </Button>
      {progress && (
        <Field
          label={
            progress.total ? `${progress.done} of ${progress.total} rows` : 'Reading the cells'
          }
        >
          <ProgressBar value={progress.total ? progress.done / progress.total : undefined} />
        </Field>
      )}
      <div aria-live="polite">
        {outcome === 'cancelled' && <Notice intent="info">Cancelled. No cell was changed.</Notice>}
        {outcome instanceof Error && <Notice intent="error">{outcome.message}</Notice>}
      </div>
      {outcome && outcome !== 'cancelled' && !(outcome instanceof Error) && (
        <LiveResults {...outcome} />
      )}
    </Section>
  );
}
