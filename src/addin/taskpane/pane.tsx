import { Button, makeStyles, Spinner, Subtitle1, tokens } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { isInputError } from '../../credit/input-error';
import type { Calculator } from '../runtime/calculator';
import { InputForm } from './input-form';
import type { Inputs } from './inputs';
import { Notice } from './notice';
import { recallInputs, rememberInputs } from './remembered-inputs';
import { Result } from './result';
import { useComparison } from './use-comparison';

const useStyles = makeStyles({
  pane: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr)',
    gap: tokens.spacingVerticalM,
    maxWidth: '420px',
    margin: '0 auto',
    padding: `${tokens.spacingVerticalM} ${tokens.spacingHorizontalL}`,
  },
  title: { margin: 0 },
  outcome: { display: 'grid', gap: tokens.spacingVerticalS, overflowWrap: 'anywhere' },
});

export function Pane({ calculator }: { calculator: Calculator }): ReactElement {
  const styles = useStyles();
  const [inputs, setInputs] = useState(recallInputs);
  const outcome = useComparison(calculator, inputs);
  const error = outcome instanceof Error ? outcome : null;
  const comparison = outcome instanceof Error ? null : outcome;

  function change(changes: Partial<Inputs>): void {
    const changed = { ...inputs, ...changes };
    setInputs(changed);
    rememberInputs(changed);
  }

  return (
    <main className={styles.pane}>
      <Subtitle1 as="h1" className={styles.title}>
        Tranche Value-at-Risk
      </Subtitle1>
      <InputForm
        inputs={inputs}
        modelInUse={comparison?.answer.model ?? inputs.model}
        error={error}
        onChange={change}
      />
      <section aria-label="Result" aria-live="polite" className={styles.outcome}>
        {!outcome && <Spinner size="tiny" label="Calculating" delay={400} />}
        {comparison && <Result {...comparison} />}
        {error && <Notice intent="error">{error.message}</Notice>}
        {error && !isInputError(error) && <Button onClick={() => change({})}>Recalculate</Button>}
      </section>
    </main>
  );
}
