/** A configuration file's content: a format version, a preset to start from, assumptions and pools. */
import { ASSUMPTION_NAMES, type Assumptions } from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import { PRESET_NAMES, PRESETS } from '../credit/presets';
import { byName, withAssumptions } from './options';
import { parsePoolList, type PoolEntry } from './pool-list';
import { parseChoice, quote } from './typed-value';

const CONFIGURATION_VERSION = 1;

export interface Configuration {
  readonly assumptions: Assumptions;
  readonly pools: readonly PoolEntry[];
}

export function parseConfiguration(content: unknown): Configuration {
  if (typeof content !== 'object' || content === null || Array.isArray(content)) {
    throw new InputError(
      'it holds no settings. Write one on each line, such as "correlation: 0.25".',
    );
  }
  const { format_version: version = CONFIGURATION_VERSION, ...settings } = content as Record<
    string,
    unknown
  >;
  if (Number(version) !== CONFIGURATION_VERSION) {
    throw new InputError(
      `format_version is ${quote(version)}, and this tranchevar reads version ` +
        `${CONFIGURATION_VERSION}. Upgrade tranchevar, or correct the number.`,
    );
  }
  const given = byName(Object.entries(settings), ['extends', 'pools', ...ASSUMPTION_NAMES]);
  const preset = parseChoice('extends', given.get('extends') ?? 'default', PRESET_NAMES);
  return {
    assumptions: withAssumptions(PRESETS[preset].assumptions, given),
    pools: parsePoolList(given.get('pools')),
  };
}
