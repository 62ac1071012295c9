/** Text that must fit the terminal's 100 columns. */
import { print, printable } from '../cli/terminal';

export const WIDTH = 100;
export const GUTTER = 2;

/** Keeps the end of a name as well as its start, since that is where its class stands. */
export function shortened(text: string, width: number, ending = 9): string {
  if (text.length <= width) return text;
  return `${text.slice(0, width - ending - 1)}…${text.slice(text.length - ending)}`;
}

export function printWrapped(text: string): void {
  const room = WIDTH - GUTTER;
  const lines =
    printable(text).match(new RegExp(`\\S.{0,${room - 1}}(?=\\s|$)|\\S{${room}}`, 'g')) ?? [];
  print(lines.join(`\n${' '.repeat(GUTTER)}`));
}
