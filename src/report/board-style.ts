/** The look of a board's report. On a screen, each section is a sheet as wide as A4. */
import { COLOUR } from './charts/axes';
import { Html } from './html';

const { main, muted, rule } = COLOUR;
const SANS = "'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";
const SERIF = "Georgia, 'Liberation Serif', serif";
const lines = (count: number): string =>
  `display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: ${count}; overflow: hidden;`;

export const BOARD_STYLE = new Html(`
  @page {
    size: A4; margin: 14mm 15mm 16mm;
    @bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); font: 7.5pt ${SANS}; color: ${muted}; }
  }
  * { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
  body { font: 9.5pt/1.4 ${SANS}; color: #1b1f24; margin: 0; }
  h1, h2 { font-family: ${SERIF}; font-weight: 400; color: ${main}; }
  h1 { font-size: 20pt; line-height: 1.15; margin: 0; padding-top: 9pt; border-top: 4pt solid ${main}; }
  h2 { font-size: 16pt; margin: 0 0 8pt; padding-bottom: 3pt; border-bottom: 1pt solid ${main}; }
  h3, figcaption { font-size: 10pt; font-weight: 700; color: ${main}; margin: 14pt 0 4pt; }
  h1, p, li, td.text, .figures dd { overflow-wrap: anywhere; }
  p, ul { margin: 4pt 0; }
  ul { padding-left: 13pt; }
  dl, dd, figure { margin: 0; }
  .lead { margin-bottom: 8pt; }
  .note, .legend, .id { color: ${muted}; font-size: 8pt; }
  .id { display: block; font-size: 7pt; }
  .assumed { font-style: italic; color: #7a4b00; }
  code { font: 7.5pt/1.5 Consolas, 'Liberation Mono', monospace; overflow-wrap: anywhere; }
  .command { display: block; padding: 6pt 8pt; background: #f2f5f9; white-space: pre-wrap; }

  table { width: 100%; border-collapse: collapse; font-size: 8.5pt; line-height: 1.25; font-variant-numeric: tabular-nums; }
  th, td { padding: 2.5pt 4pt; border-bottom: 0.5pt solid ${rule}; text-align: left; }
  tr > :first-child { padding-left: 0; }
  tr > :last-child { padding-right: 0; }
  thead th, thead td { font-size: 7.5pt; color: ${muted}; vertical-align: bottom; border-bottom-color: ${muted}; }
  tbody th { font-weight: 400; }
  td.text { min-width: 12mm; }
  .figure { text-align: right; }
  td.figure { white-space: nowrap; }
  .settings th:nth-child(2) { width: 27%; }
  .files td:last-child code { white-space: nowrap; }
  .dense table, .compact table { font-size: 7.5pt; }
  .compact { margin-top: 8pt; }
  .dense th, .dense td { padding-block: 1.5pt; }
  .dense td:first-child { min-width: 38mm; }
  .compact td:first-child { min-width: 20mm; }
  .totalled tbody tr:last-child { font-weight: 700; }
  .bar { display: block; height: 5pt; }
  .bars table, .map table, .first table { table-layout: fixed; }
  .bars thead th:first-child { width: 30%; }
  .bars thead th { white-space: nowrap; }
  .by thead th:is(:nth-child(2), :nth-child(4), :nth-child(6)) { width: 8%; }
  .bars thead th:last-child { width: 16%; }
  .bars th:last-child, .bars td:last-child { padding-left: 10pt; }
  .bars td { padding-block: 2pt; }
  .bars .bar { height: 4pt; margin-block: 0.5pt; }
  .map th, .map td { text-align: center; border: 1pt solid #fff; padding: 4pt 0; }
  .map .beyond { font-weight: 700; }

  svg { display: block; width: 100%; }
  .halo { paint-order: stroke; stroke: #fff; stroke-width: 3px; stroke-linejoin: round; }
  .legend span { margin-right: 9pt; white-space: nowrap; }
  .legend i { display: inline-block; width: 7pt; height: 7pt; margin-right: 3pt; border-radius: 50%; }

  .facts { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 2pt 14pt; margin: 7pt 0 9pt; padding: 5pt 0; border-block: 0.5pt solid ${rule}; line-height: 1.3; }
  .facts dt { font-size: 7.5pt; color: ${muted}; }
  .facts dd { font-weight: 700; }
  .warnings { margin-bottom: 9pt; padding: 5pt 9pt; background: #fdf6e6; border-left: 3pt solid #c98a12; font-size: 8pt; line-height: 1.3; }
  .warnings h2 { font: 700 8.5pt ${SANS}; color: #7a4b00; margin: 0 0 2pt; padding: 0; border: 0; }
  .warnings ul, .warnings p { margin: 0; }
  .warnings p { font-weight: 700; }
  .headlines { display: grid; grid-template-columns: repeat(auto-fit, minmax(36mm, 1fr)); gap: 5pt; }
  .headlines div { padding: 7pt 8pt; background: #f2f5f9; font-size: 8pt; line-height: 1.3; }
  .headlines dt { font-size: 8.5pt; font-weight: 700; color: ${main}; }
  .headlines .amount { font-size: 19pt; color: ${main}; white-space: nowrap; }
  .headlines small { font-size: 8.5pt; }
  .headlines .share { font-weight: 700; margin-bottom: 3pt; }
  .remarks { font-size: 8.5pt; margin: 7pt 0 0; }
  .group { margin-top: 11pt; }
  .group h2 { font-size: 12.5pt; line-height: 1.2; margin: 0; padding: 0; border: 0; }
  .group p { margin: 0; }
  .first thead th:nth-child(1) { width: 29%; }
  .first .wide thead th:nth-child(1) { width: 48%; }
  .first thead th:nth-child(3) { width: 14.5%; white-space: nowrap; }
  .first thead th:nth-child(4), .first thead td { width: 7%; white-space: nowrap; }
  .first .detail { color: ${muted}; font-size: 7.5pt; }

  @media screen {
    body { background: #e9ecf0; }
    section { max-width: 210mm; margin: 8mm auto; padding: 14mm 15mm; background: #fff; box-shadow: 0 1px 4px #0003; }
  }
  @media screen and (max-width: 700px) {
    main { min-width: 170mm; }
    section { padding: 5mm; }
  }
  @media print {
    .first + section { break-before: page; }
    section + section { break-inside: avoid; }
    section:not(.first, :last-child) { margin-bottom: 20pt; }
    h2, h3, .lead, h3 + .note { break-after: avoid; }
    tr, figure, li, .map, .bars, .dense:has(> h3), .command { break-inside: avoid; }
    table + .note, figure + .note, tbody tr:nth-last-child(-n + 2) { break-before: avoid; }
    h1, .first .detail span { ${lines(2)} }
    .first tbody th { white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
  }`);

/** Says on every later page which report it is from. Escapes keep `text` from being read as CSS. */
export function runningFoot(text: string): Html {
  const escaped = text.replace(/[^\w .,:-]/gu, (mark) => `\\${mark.codePointAt(0)?.toString(16)} `);
  return new Html(`
  @page { @bottom-left { content: '${escaped}'; font: 7.5pt ${SANS}; color: ${muted}; } }
  @page :first { @bottom-left { content: none; } }`);
}
