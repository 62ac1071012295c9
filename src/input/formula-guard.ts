/** In a CSV that tranchevar wrote, an apostrophe stands before text that could run as a formula. */
const GUARD = /(^|[,;\r\n])'(?=[\s"]*[=+\-@])/g;

export function unguarded(text: string): string {
  return text.replace(GUARD, '$1');
}
