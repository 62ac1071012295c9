import { Body1, Caption1, Card, LargeTitle, makeStyles, tokens } from '@fluentui/react-components';
import { Fragment, type ReactElement } from 'react';
import { decimal, percent } from './format';
import { Notice } from './notice';
import type { Comparison } from './use-comparison';

const useStyles = makeStyles({
  headline: { display: 'grid' },
  figure: { color: tokens.colorBrandForeground1 },
  quiet: { color: tokens.colorNeutralForeground2 },
  facts: {
    display: 'grid',
    gridTemplateColumns: 'max-content minmax(0, 1fr)',
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalM}`,
    margin: 0,
    '& dt::first-letter': { textTransform: 'uppercase' },
    '& dd': { margin: 0, textAlign: 'right', fontVariantNumeric: 'tabular-nums' },
  },
});

export function Result({ answer, other, warnings }: Comparison): ReactElement {
  const styles = useStyles();
  const facts = {
    [`${other.model} model`]: percent(other.final_var_97_1y),
    Method: answer.method,
    ...(answer.method === 'interpolated' && {
      'Error estimate': `${decimal(100 * answer.error_estimate)} points`,
    }),
  };
  return (
    <>
      <Card appearance="filled-alternative">
        <div className={styles.headline}>
          <Body1>
            {decimal(answer.horizon)}-year {decimal(100 * answer.confidence)}% VaR, {answer.model}{' '}
            model
          </Body1>
          <LargeTitle className={styles.figure}>{percent(answer.final_var_97_1y)}</LargeTitle>
          <Body1 className={styles.quiet}>of the tranche's notional</Body1>
        </div>
        <dl className={styles.facts}>
          {Object.entries(facts).map(([term, value]) => (
            <Fragment key={term}>
              <dt className={styles.quiet}>{term}</dt>
              <dd>{value}</dd>
            </Fragment>
          ))}
        </dl>
        <Caption1 className={styles.quiet}>Grid {answer.grid_id}</Caption1>
      </Card>
      {warnings.map(({ code, message }) => (
        <Notice key={code} intent="warning">
          {message}
        </Notice>
      ))}
    </>
  );
}
