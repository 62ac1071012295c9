/** The steps of a quarter, and the keys that they add to a configuration. It imports no engine. */
import { optionKey } from '../../src/input/options';

/** In their order. Each has a planner in `steps/`, and a key of its name in the quarter's file. */
export const STEP_TITLES = {
  build: 'Build the grid',
  sign: 'Sign',
  verify: 'Verify the grid',
  compare: 'Compare the grids',
  validate: 'Validate the models',
  book: 'Value the book',
  solvency: 'Solvency and capital',
  site: 'Write the add-in',
} as const;
export type StepName = keyof typeof STEP_TITLES;
export const STEP_NAMES = Object.keys(STEP_TITLES) as StepName[];

/** The build has no key: the assumptions say all that it needs. */
export const QUARTER_KEYS: readonly string[] = [
  'out',
  'last_quarter',
  ...STEP_NAMES.filter((name) => name !== 'build'),
];

/** The configuration that a quarter's file holds. Any other content passes as it is. */
export function withoutQuarterKeys(content: unknown): unknown {
  if (typeof content !== 'object' || content === null || Array.isArray(content)) return content;
  return Object.fromEntries(
    Object.entries(content).filter(([key]) => !QUARTER_KEYS.includes(optionKey(key))),
  );
}
