import {
  Body1,
  Caption1,
  Card,
  makeStyles,
  mergeClasses,
  Text,
  tokens,
} from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { MODELS } from '../../credit/models';
import type { Answer } from '../../grid/answer';
import { MODEL_RULES } from '../../risk/models/rules';
import type { Comparison } from './comparison';
import { capitalised, decimal, percent, points, withLocalDecimals } from './format';
import { Notice } from './notice';
import { useLayout } from './styles';

const WHICH_MODEL = MODELS.map((model) => MODEL_RULES[model].summary).join(' ');

const useStyles = makeStyles({
  card: { gap: tokens.spacingVerticalS },
  model: { display: 'grid', gridTemplateColumns: '1fr auto', columnGap: tokens.spacingHorizontalS },
  // Beside the name and the method.
  figure: {
    gridColumn: 2,
    gridRow: '1 / span 2',
    alignSelf: 'center',
    whiteSpace: 'nowrap',
    fontVariantNumeric: 'tabular-nums',
  },
  chosen: { color: tokens.colorBrandForeground1 },
});

export function Result({ answer, others, warnings }: Comparison): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  // That warning already says what each model is for.
  const disagree = warnings.some(({ code }) => code === 'models_disagree');
  return (
    <>
      <Card appearance="filled-alternative" className={styles.card}>
        <Body1>
          {decimal(answer.horizon)}-year {decimal(100 * answer.confidence)}% VaR, of tranche
          notional
        </Body1>
        <ModelRow answer={answer} isChosen />
        {others.map((other) => (
          <ModelRow key={other.model} answer={other} isChosen={false} />
        ))}
      </Card>
      {warnings.map(({ code, message }) => (
        <Notice key={message} intent={code === 'assumed_premium' ? 'info' : 'warning'}>
          {withLocalDecimals(message)}
        </Notice>
      ))}
      {!disagree && <Caption1 className={layout.quiet}>{WHICH_MODEL}</Caption1>}
    </>
  );
}

function ModelRow({ answer, isChosen }: { answer: Answer; isChosen: boolean }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const weight = isChosen ? 'semibold' : 'regular';
  return (
    <div className={styles.model}>
      <Text weight={weight}>{capitalised(answer.model)} model</Text>
      <Text
        size={isChosen ? 700 : 500}
        weight={weight}
        className={mergeClasses(styles.figure, isChosen && styles.chosen)}
      >
        {percent(answer.final_var_97_1y)}
      </Text>
      <div>
        {provenance(answer).map((line) => (
          <Caption1 key={line} block className={layout.quiet}>
            {line}
          </Caption1>
        ))}
      </div>
    </div>
  );
}

function provenance({ method, error_estimate, standard_error, paths }: Answer): string[] {
  const lines = [`Method: ${method}`];
  // An interpolation's estimate includes any standard error.
  if (method === 'interpolated') return [...lines, `Error estimate ${points(error_estimate)}`];
  return paths ? [...lines, `Standard error ${points(standard_error)}`] : lines;
}
