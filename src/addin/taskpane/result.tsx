import { Body1, Caption1, Card, makeStyles, Title2, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Answer } from '../../grid/answer';
import type { Comparison } from './comparison';
import { capitalised, decimal, percent, points, withLocalDecimals } from './format';
import { Notice } from './notice';
import { useLayout } from './styles';

const useStyles = makeStyles({
  card: { gap: tokens.spacingVerticalS },
  models: { display: 'grid', gridTemplateColumns: '1fr 1fr', gap: tokens.spacingHorizontalS },
  model: { display: 'grid', alignContent: 'start' },
  chosen: { color: tokens.colorBrandForeground1, whiteSpace: 'nowrap' },
  other: { fontWeight: tokens.fontWeightRegular, whiteSpace: 'nowrap' },
});

export function Result({ answer, other, warnings }: Comparison): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  return (
    <>
      <Card appearance="filled-alternative" className={styles.card}>
        <Body1>
          {decimal(answer.horizon)}-year {decimal(100 * answer.confidence)}% VaR, of tranche
          notional
        </Body1>
        <div className={styles.models}>
          {[answer, other].map((shown) => (
            <div key={shown.model} className={styles.model}>
              <Caption1 className={layout.quiet}>{capitalised(shown.model)} model</Caption1>
              <Title2 className={shown === answer ? styles.chosen : styles.other}>
                {percent(shown.final_var_97_1y)}
              </Title2>
              {provenance(shown).map((line) => (
                <Caption1 key={line} className={layout.quiet}>
                  {line}
                </Caption1>
              ))}
            </div>
          ))}
        </div>
      </Card>
      {warnings.map(({ code, message }) => (
        <Notice key={code} intent="warning">
          {withLocalDecimals(message)}
        </Notice>
      ))}
    </>
  );
}

function provenance({ method, error_estimate, standard_error, paths }: Answer): string[] {
  const lines = [`Method: ${method}`];
  // An interpolation's estimate includes any standard error.
  if (method === 'interpolated') return [...lines, `Error estimate ${points(error_estimate)}`];
  return paths ? [...lines, `Standard error ${points(standard_error)}`] : lines;
}
