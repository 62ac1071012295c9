/** A configuration file's content: a format version, a preset to start from, assumptions, pools and stresses. */
import { ASSUMPTION_NAMES, type AssumptionName, type Assumptions } from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import { PRESET_NAMES, PRESETS } from '../credit/presets';
import type { GridNotes } from '../grid/grid';
import type { Stresses } from '../risk/models/market/stresses';
import { parseDate, parseLabel, parseSources } from './grid-notes';
import { byName, withAssumptions } from './options';
import { parsePoolList, type PoolEntry } from './pool-list';
import { parseStressList } from './stresses';
import { parseChoice, quote } from './typed-value';

const CONFIGURATION_VERSION = 1;
const OTHER_KEYS = [
  'extends',
  'pools',
  'rating_table',
  'label',
  'as_of',
  'sources',
  'stresses',
] as const;

export const CONFIGURATION_KEYS = ['format_version', ...OTHER_KEYS, ...ASSUMPTION_NAMES] as const;

export interface Configuration {
  readonly assumptions: Assumptions;
  /** Those that it names, rather than takes from its preset. */
  readonly given?: readonly AssumptionName[];
  readonly pools: readonly PoolEntry[];
  readonly notes: GridNotes;
  readonly stresses?: Stresses;
  /** The path of a table of PDs and spread volatilities, from the configuration's folder. */
  readonly ratingTable?: string;
}

export function parseConfiguration(content: unknown): Configuration {
  if (typeof content !== 'object' || content === null || Array.isArray(content)) {
    throw new InputError(
      'it holds no settings.',
      'Write one on each line, such as "correlation: 0.25".',
    );
  }
  const { format_version: version = CONFIGURATION_VERSION, ...settings } = content as Record<
    string,
    unknown
  >;
  if (Number(version) !== CONFIGURATION_VERSION) {
    throw new InputError(
      `format_version is ${quote(version)}, and this tranchevar reads version ` +
        `${CONFIGURATION_VERSION}.`,
      'Upgrade tranchevar, or correct the number.',
    );
  }
  const given = byName(Object.entries(settings), [...OTHER_KEYS, ...ASSUMPTION_NAMES]);
  const sources = given.get('sources') ?? {};
  if (typeof sources !== 'object') {
    throw new InputError(
      'sources must name assumptions.',
      'Under it, write lines such as "pd: S&P 2026".',
    );
  }
  if (given.has('rating_table') && (given.has('pd') || given.has('spread_volatility'))) {
    throw new InputError(
      'rating_table stands beside pd or spread_volatility.',
      'Put all figures in one of them.',
    );
  }
  const preset = parseChoice('extends', given.get('extends') ?? 'default', PRESET_NAMES);
  return {
    assumptions: withAssumptions(PRESETS[preset].assumptions, given),
    given: ASSUMPTION_NAMES.filter((name) => given.has(name)),
    pools: parsePoolList(given.get('pools')),
    notes: {
      label: given.has('label') ? parseLabel(given.get('label')) : null,
      as_of: given.has('as_of') ? parseDate('as_of', given.get('as_of')) : null,
      sources: parseSources(Object.entries(sources)),
    },
    stresses: parseStressList(given.get('stresses')),
    ratingTable: given.has('rating_table') ? String(given.get('rating_table')) : undefined,
  };
}
