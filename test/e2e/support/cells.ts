/** Ranges to pass to a formula, and matchers for what its cells show. */

/** Node's and Chromium's exp and log may differ in the last bit. */
const LIVE_DIGITS = 10;

export const nearly = (value: number, digits = LIVE_DIGITS) => expect.closeTo(value, digits);
export const cellError = (error: string, message: string | RegExp) => ({
  error,
  message: expect.stringMatching(message),
});
export const badValue = (message: string | RegExp) => cellError('#VALUE!', message);
export const column = (...cells: unknown[]) => cells.map((cell) => [cell]);
