/** What the charts share: a frame with its text alternative, colours and an axis. */
import { Caption1, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { type Figures, FigureTable } from '../figure-table';
import { shortPercent } from '../format';
import { useLayout } from '../styles';
import type { Scale } from './scale';

/** In pixels of a 320 px pane. */
export const WIDTH = 288;
export const PLOT_TOP = 24;
export const PLOT_BOTTOM = 140;
const HEIGHT = 160;

export const COLOURS = {
  main: tokens.colorBrandForeground1,
  loss: tokens.colorPaletteRedForeground1,
  contrast: tokens.colorPaletteMarigoldForeground2,
  third: tokens.colorPaletteBerryForeground1,
  ink: tokens.colorNeutralForeground1,
  rule: tokens.colorNeutralStroke2,
};

const useStyles = makeStyles({
  figure: { margin: 0 },
  drawing: { width: '100%', fontSize: '11px', fill: tokens.colorNeutralForeground2 },
  toggle: { cursor: 'pointer', fontSize: tokens.fontSizeBase200 },
});

interface Props {
  readonly title: string;
  /** What the chart shows, in a sentence or two. */
  readonly summary: string;
  readonly figures: Figures;
  readonly children: ReactNode;
}

export function Chart({ title, summary, figures, children }: Props): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  return (
    <figure className={mergeClasses(layout.stack, styles.figure)}>
      <svg
        role="img"
        aria-label={title}
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        className={styles.drawing}
      >
        {children}
      </svg>
      <Caption1 className={layout.quiet}>{summary}</Caption1>
      <details>
        <summary className={styles.toggle}>Show the numbers</summary>
        <FigureTable {...figures} />
      </details>
    </figure>
  );
}

export function PercentAxis({ x }: { x: Scale }): ReactElement {
  return (
    <g textAnchor="middle">
      {x.ticks.map((tick) => (
        <g key={tick} transform={`translate(${x(tick)} ${PLOT_BOTTOM})`}>
          <line y2={4} stroke={tokens.colorNeutralStrokeAccessible} />
          <text y={16}>{shortPercent(tick)}</text>
        </g>
      ))}
    </g>
  );
}
