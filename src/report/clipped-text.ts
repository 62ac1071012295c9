/** Users' text in a space of fixed size. */

/** Users' text must not steer a terminal, or turn the text around it backwards. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, ' ');
}

/** In average lower-case letters, since no font is at hand to measure. */
export function widthOf(text: string): number {
  const widthOfOne = (character: string): number =>
    /[MW@m\u2E80-\u{10FFFF}]/u.test(character) ? 2 : /\p{Lu}/u.test(character) ? 1.4 : 1;
  return [...text].reduce((width, character) => width + widthOfOne(character), 0);
}

/** Keeps the last `ending` characters too, since that is where a note's class stands. */
export function clipped(text: string, width: number, ending = 0): string {
  const whole = printable(text);
  if (widthOf(whole) <= width) return whole;
  const characters = [...whole];
  const end = `…${characters.slice(characters.length - ending).join('')}`;
  let room = width - widthOf(end);
  const kept = characters.findIndex((character) => (room -= widthOf(character)) < 0);
  return characters.slice(0, kept).join('').trimEnd() + end;
}

export const clippedName = (name: string, width: number): string => clipped(name, width, 8);
