import type { ReactElement } from 'react';
import type { Answer } from '../../../grid/answer';
import { DECOMPOSITION_LABELS, OUTPUTS, type VarDecomposition } from '../../../risk/outputs';
import { percent } from '../format';
import { Chart, COLOURS, WIDTH } from './chart';
import { whyNotTheVar } from './distribution-chart';
import { linearScale } from './scale';

const ROW_HEIGHT = 30;
const BAR_HEIGHT = 16;
const BARS: [number, number] = [98, WIDTH - 58];

interface Props {
  readonly terms: VarDecomposition;
  readonly answer: Answer;
}

/** A waterfall: each term starts where the one above it ended. */
export function DecompositionChart({ terms, answer }: Props): ReactElement {
  let total = 0;
  const steps = Object.entries(DECOMPOSITION_LABELS).map(([name, label]) => {
    const value = terms[name as keyof VarDecomposition];
    const from = total;
    total += value;
    return { label, value, from, to: total, fill: value < 0 ? COLOURS.loss : COLOURS.main };
  });
  const sum = { label: OUTPUTS.var_decomposition.label, value: total, from: 0, to: total };
  const bars = [...steps, { ...sum, fill: COLOURS.ink }];
  const ends = bars.map(({ to }) => to);
  const x = linearScale([Math.min(0, ...ends), Math.max(1e-6, ...ends)], BARS);

  return (
    <Chart
      title={`Decomposition of the VaR, ${answer.model} model`}
      summary={`Each term's mean when the return is at its VaR quantile. They sum to ${percent(total)}. Computed live in the ${answer.model} model. ${whyNotTheVar(total, answer)}`}
      figures={{
        headings: ['Term', 'Of tranche'],
        rows: bars.map(({ label, value }) => [label, percent(value)]),
      }}
    >
      <path d={`M${x(0)} 4v${bars.length * ROW_HEIGHT}`} stroke={COLOURS.rule} />
      {bars.map(({ label, value, from, to, fill }, row) => (
        <g key={label} transform={`translate(0 ${12 + row * ROW_HEIGHT})`}>
          <text y={12}>{label}</text>
          <rect
            x={x(Math.min(from, to))}
            width={Math.max(1, Math.abs(x(to) - x(from)))}
            height={BAR_HEIGHT}
            fill={fill}
          />
          {row < steps.length && (
            <path
              d={`M${x(to)} ${BAR_HEIGHT}V${ROW_HEIGHT}`}
              stroke={COLOURS.ink}
              strokeWidth={0.5}
            />
          )}
          <text x={WIDTH} y={12} textAnchor="end" fill={COLOURS.ink}>
            {percent(value)}
          </text>
        </g>
      ))}
    </Chart>
  );
}
