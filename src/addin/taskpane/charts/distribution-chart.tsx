import type { ReactElement } from 'react';
import type { Answer } from '../../../grid/answer';
import type { ReturnDistribution } from '../../../risk/return-distribution';
import { percent, shortPercent } from '../format';
import { Chart, COLOURS, PercentAxis, PLOT_BOTTOM, PLOT_TOP, WIDTH } from './chart';
import { linearScale } from './scale';

const MARGIN = 18;

interface Props {
  readonly distribution: ReturnDistribution;
  readonly answer: Answer;
}

export function DistributionChart({ distribution, answer }: Props): ReactElement {
  const { bins, quantile } = distribution;
  const x = linearScale([bins[0].from, bins[bins.length - 1].to], [MARGIN, WIDTH - MARGIN]);
  const tallest = Math.max(...bins.map(({ probability }) => probability));
  const y = linearScale([0, tallest], [PLOT_BOTTOM, PLOT_TOP]);
  const tail = shortPercent(1 - answer.confidence);
  const caveat = whyNotTheVar(quantile, answer);
  const onLeft = x(quantile) < WIDTH / 2;

  return (
    <Chart
      title={`Distribution of the return, ${answer.model} model`}
      summary={`The worst ${tail} of returns, shaded, are at or below ${percent(quantile)}. Computed live in the ${answer.model} model. ${caveat}`}
      figures={{
        headings: ['Return', 'Probability'],
        rows: bins.map((bin) => [
          `${percent(bin.from)} to ${percent(bin.to)}`,
          percent(bin.probability),
        ]),
      }}
    >
      <rect
        x={MARGIN}
        y={PLOT_TOP}
        width={Math.max(0, x(quantile) - MARGIN)}
        height={PLOT_BOTTOM - PLOT_TOP}
        fill={COLOURS.loss}
        opacity={0.08}
      />
      {bins.map(({ from, to, probability }) => (
        <rect
          key={from}
          x={x(from)}
          y={y(probability)}
          width={0.85 * (x(to) - x(from))}
          height={Math.max(0, PLOT_BOTTOM - y(probability))}
          fill={(from + to) / 2 < quantile ? COLOURS.loss : COLOURS.main}
        />
      ))}
      <path d={`M${MARGIN} ${PLOT_BOTTOM}H${WIDTH - MARGIN}`} stroke={COLOURS.rule} />
      <path d={`M${x(quantile)} 6V${PLOT_BOTTOM}`} stroke={COLOURS.loss} strokeWidth={1.5} />
      <text
        x={x(quantile) + (onLeft ? 5 : -5)}
        y={16}
        textAnchor={onLeft ? 'start' : 'end'}
        fill={COLOURS.loss}
        fontWeight={600}
      >
        {caveat ? `${tail} quantile ${percent(quantile)}` : `VaR ${percent(-quantile)}`}
      </text>
      <PercentAxis x={x} />
    </Chart>
  );
}

/** Empty where the final VaR is the loss at the return's quantile, as it usually is. */
export function whyNotTheVar(
  quantile: number,
  { final_var_source, initial_value }: Answer,
): string {
  if (final_var_source === 'tranche_loss') return 'The final VaR is the loss VaR, not this return.';
  if (quantile > 0) return 'That return is a gain, so the VaR is zero.';
  return quantile < -(1 + initial_value) ? "The VaR is capped at the tranche's price." : '';
}
