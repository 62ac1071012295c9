import type { ReactElement } from 'react';
import type { Answer } from '../../../grid/answer';
import { capitalised, percent, shortPercent } from '../format';
import { Chart, COLOURS, PercentAxis, PLOT_BOTTOM, PLOT_TOP, WIDTH } from './chart';
import { linearScale, roundCeiling } from './scale';

const [LEFT, RIGHT] = [38, WIDTH - 16];
const LEGEND_ENTRY_WIDTH = 96;
/** Dashes tell the two lines apart without colour. */
const LINES = [
  { stroke: COLOURS.main, strokeWidth: 2, fill: 'none' },
  { stroke: COLOURS.contrast, strokeWidth: 2, fill: 'none', strokeDasharray: '5 3' },
];

interface Props {
  /** For each model, its answers at the same rising attachments. */
  readonly curves: readonly (readonly Answer[])[];
  readonly answer: Answer;
}

export function AttachmentChart({ curves, answer }: Props): ReactElement {
  const [tranches] = curves;
  const highest = Math.max(0.001, ...curves.flat().map((point) => point.final_var_97_1y));
  const x = linearScale([0, Math.max(0.01, tranches[tranches.length - 1].attach)], [LEFT, RIGHT]);
  const y = linearScale([0, roundCeiling(highest)], [PLOT_BOTTOM, PLOT_TOP]);
  const own = tranches.findIndex(({ attach }) => attach === answer.attach);

  return (
    <Chart
      title="VaR across attachments, both models"
      summary={`VaR by attachment, for tranches ${shortPercent(answer.detach - answer.attach)} thick. The dots mark this one, at ${shortPercent(answer.attach)}.`}
      figures={{
        headings: ['Attach', ...curves.map(([{ model }]) => capitalised(model))],
        rows: tranches.map(({ attach }, index) => [
          shortPercent(attach),
          ...curves.map((curve) => percent(curve[index].final_var_97_1y)),
        ]),
      }}
    >
      {y.ticks.map((tick) => (
        <g key={tick} transform={`translate(0 ${y(tick)})`}>
          <line x1={LEFT} x2={RIGHT} stroke={COLOURS.rule} />
          <text x={LEFT - 5} y={4} textAnchor="end">
            {shortPercent(tick)}
          </text>
        </g>
      ))}
      <PercentAxis x={x} />
      {curves.map((curve, index) => {
        const vertices = curve.map((point) => [x(point.attach), y(point.final_var_97_1y)]);
        const [cx, cy] = vertices[own];
        return (
          <g key={curve[0].model}>
            <polyline points={vertices.join(' ')} {...LINES[index]} />
            <circle cx={cx} cy={cy} r={4} fill={LINES[index].stroke} />
            <g transform={`translate(${LEFT + index * LEGEND_ENTRY_WIDTH} 8)`}>
              <line x2={21} {...LINES[index]} />
              <text x={26} y={4}>
                {capitalised(curve[0].model)}
              </text>
            </g>
          </g>
        );
      })}
    </Chart>
  );
}
