/** The library's options: those of the command line, as an object that the compiler checks. */
import { type AssumptionName, type Assumptions, DEFAULT_ASSUMPTIONS } from '../credit/assumptions';
import type { Model } from '../credit/models';
import type { PresetName } from '../credit/presets';
import type { RatingClass } from '../credit/ratings';
import type { Grid } from '../grid/grid';
import type { Mode } from '../grid/query';
import { parseOptions, type Settings } from '../input/options';

/** As in a formula: 0.14 and "14%" are the same. */
export type Typed = string | number;

type Hyphenated<Name extends string> = Name extends `${infer Head}_${infer Rest}`
  ? `${Head}-${Hyphenated<Rest>}`
  : Name;

type AssumptionInput = Typed | boolean | Readonly<Partial<Record<RatingClass, Typed>>>;
type Named = Exclude<AssumptionName, 'model'>;

/** Any assumption, spelt with underscores or hyphens. `config` starts from a preset. */
export type AssumptionOptions = {
  readonly model?: Model;
  readonly config?: PresetName;
  readonly mode?: Mode;
} & { readonly [Name in Named | Hyphenated<Named>]?: AssumptionInput };

export type GridOptions = AssumptionOptions & {
  /** From `parseGrid`. Its assumptions replace the defaults, and its pools can be named. */
  readonly grid?: Grid;
};

/** "defaults=8%; spreads=2", the same as an object, or a named stress such as "2008". */
export type StressInput =
  | string
  | {
      /** The share of B loans that default in the year. By default, the expected 2.87%. */
      readonly defaults?: Typed;
      /** A multiple of today's risk premiums. By default, 1. */
      readonly spreads?: Typed;
      readonly name?: string;
    };

export interface StressOptions {
  /** Valued in the market model, whichever one gives the VaR. */
  readonly stress?: StressInput | readonly StressInput[];
}

/** `ownDefaults` are a capability's, for the assumptions that the caller does not name. */
export function settingsFrom(
  { grid, ...options }: GridOptions,
  ownDefaults: Partial<Assumptions> = {},
): Settings {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const { assumptions } = parseOptions(
    given.filter(([name]) => name === 'config'),
    grid?.assumptions ?? DEFAULT_ASSUMPTIONS,
  );
  return parseOptions(
    given.filter(([name]) => name !== 'config'),
    { ...assumptions, ...ownDefaults },
  );
}
