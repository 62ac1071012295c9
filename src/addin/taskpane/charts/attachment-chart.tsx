import type { ReactElement, SVGAttributes } from 'react';
import type { Assumptions } from '../../../credit/assumptions';
import type { Answer } from '../../../grid/answer';
import { capitalised, percent, shortPercent } from '../format';
import { Chart, COLOURS, PercentAxis, PLOT_BOTTOM, PLOT_TOP, WIDTH } from './chart';
import { linearScale, roundCeiling } from './scale';

const [LEFT, RIGHT] = [38, WIDTH - 16];
const LINE_COLOURS = [COLOURS.main, COLOURS.contrast, COLOURS.third];

/** The first line is solid, and each later one has shorter dashes, which tell them apart without colour. */
const lineStyle = (index: number): SVGAttributes<SVGElement> => ({
  stroke: LINE_COLOURS[index % LINE_COLOURS.length],
  strokeWidth: 2,
  fill: 'none',
  strokeDasharray: index === 0 ? undefined : `${6 / index ** 2} 3`,
});

interface Props {
  /** For each model, its answers at the same rising attachments. */
  readonly curves: readonly (readonly Answer[])[];
  readonly answer: Answer;
  readonly assumptions: Assumptions;
}

export function AttachmentChart({ curves, answer, assumptions }: Props): ReactElement {
  const [tranches] = curves;
  const highest = Math.max(0.001, ...curves.flat().map((point) => point.final_var_97_1y));
  const x = linearScale([0, Math.max(0.01, tranches[tranches.length - 1].attach)], [LEFT, RIGHT]);
  const y = linearScale([0, roundCeiling(highest)], [PLOT_BOTTOM, PLOT_TOP]);
  const own = tranches.findIndex(({ attach }) => attach === answer.attach);
  // A mezzanine coupon on a senior slice is a large premium, which raises that slice's VaR.
  const sharesTerms = assumptions.coupon !== null || assumptions.price !== 1;

  return (
    <Chart
      title="VaR across attachments, by model"
      summary={`VaR by attachment, for tranches ${shortPercent(answer.detach - answer.attach)} thick. The dots mark this one, at ${shortPercent(answer.attach)}.${sharesTerms ? ' All have its coupon and price, which real notes would not.' : ''}`}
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
        const line = lineStyle(index);
        return (
          <g key={curve[0].model}>
            <polyline points={vertices.join(' ')} {...line} />
            <circle cx={cx} cy={cy} r={4} fill={line.stroke} />
            <g transform={`translate(${(index * WIDTH) / curves.length} 8)`}>
              <line x2={21} {...line} />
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
