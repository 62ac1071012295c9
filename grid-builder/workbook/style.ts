/** The workbook's look. */
import type { Fill, Font, Style } from 'exceljs';

export type Look = Partial<Style>;

const [NAVY, GREY, RULE] = ['FF17365D', 'FF5B6573', 'FFD5DBE3'];
const font = (options: Partial<Font> = {}): Partial<Font> => ({
  name: 'Calibri',
  size: 11,
  ...options,
});
const fill = (argb: string): Fill => ({
  type: 'pattern',
  pattern: 'solid',
  fgColor: { argb },
  bgColor: { argb },
});
const line = { style: 'thin', color: { argb: RULE } } as const;
const left = { vertical: 'middle', horizontal: 'left', wrapText: true, indent: 1 } as const;
const right = { vertical: 'middle', horizontal: 'right', indent: 1 } as const;
const oneLine = { ...left, wrapText: false };
const ruled = { font: font(), border: { bottom: line } };
const band = { font: font({ bold: true, color: { argb: 'FFFFFFFF' } }), fill: fill(NAVY) };
const muted = font({ size: 10, color: { argb: GREY } });

export const LOOK = {
  title: { font: font({ size: 18, bold: true, color: { argb: NAVY } }), alignment: oneLine },
  subtitle: { font: muted, alignment: oneLine },
  heading: { ...band, alignment: left },
  numberHeading: { ...band, alignment: { ...right, wrapText: true } },
  centredHeading: { ...band, alignment: { vertical: 'middle', horizontal: 'center' } },
  section: {
    font: font({ bold: true, color: { argb: NAVY } }),
    fill: fill('FFE8EEF6'),
    alignment: oneLine,
  },
  text: { ...ruled, alignment: left },
  note: { ...ruled, font: muted, alignment: left },
  number: { ...ruled, alignment: right },
  percent: { ...ruled, alignment: right, numFmt: '0.00%' },
  money: { ...ruled, alignment: right, numFmt: '#,##0' },
  headline: {
    ...ruled,
    font: font({ size: 22, bold: true, color: { argb: NAVY } }),
    alignment: right,
    numFmt: '0.00%',
  },
  input: {
    font: font({ color: { argb: 'FF0B3FBF' } }),
    fill: fill('FFFFFBEA'),
    border: { top: line, bottom: line, left: line, right: line },
    alignment: right,
  },
} satisfies Record<string, Look>;

/** For a conditional format: rules a row only when it has something to show. */
export const RULED: Look = { border: ruled.border };

const tint = (text: string, ground: string): Look => ({
  font: { color: { argb: text } },
  fill: fill(ground),
});
export const TINT = {
  good: tint('FF1E6B34', 'FFE6F4EA'),
  doubtful: tint('FF7A4B00', 'FFFFEBC2'),
  bad: tint('FFA11212', 'FFFDE3E1'),
};

/** Cells that share one style object are styled once by exceljs, so reuse the result. */
export function formatted(look: Look, numFmt = 'General'): Look {
  return { ...look, numFmt };
}

export const bold = (look: Look): Look => ({ ...look, font: { ...look.font, bold: true } });
