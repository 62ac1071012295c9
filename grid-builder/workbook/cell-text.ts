/** Any text in a cell that wraps. */
import { widthOf } from '../../src/report/clipped-text';

/** Excel takes a file with a longer cell for damaged. */
const LONGEST = 32_767;

/** Excel reads _x0041_ as A, unless its first underscore is itself written in that way. */
export function storedText(text: string): string {
  const fitting = text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text;
  return fitting.replace(/_(?=x[\dA-Fa-f]{4}_)/g, '_x005F_').replace(/[\uFFFE\uFFFF]/g, '\uFFFD');
}

/** A saved row does not grow to fit its text in every reader. `width` is in characters. */
export function linesOf(text: string, width: number): number {
  let lines = 0;
  for (const paragraph of text.split('\n')) {
    let used = 0;
    lines++;
    for (const size of paragraph.split(' ').map(widthOf)) {
      const starts = used > 0 && used + size > width;
      const breaks = Math.max(0, Math.ceil(size / width) - 1);
      lines += Number(starts) + breaks;
      used = (starts ? 0 : used) + size - breaks * width + 1;
    }
  }
  return lines;
}
