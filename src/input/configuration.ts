/** A configuration file's content: a format version, a preset to start from, and assumptions. */
import { ASSUMPTION_NAMES, type Assumptions } from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import { PRESET_NAMES, PRESETS } from '../credit/presets';
import { byName, withAssumptions } from './options';
import { parseChoice, quote } from './typed-value';

const CONFIGURATION_VERSION = 1;

export function parseConfiguration(content: unknown): Assumptions {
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
  const given = byName(Object.entries(settings), ['extends', ...ASSUMPTION_NAMES]);
  const preset = parseChoice('extends', given.get('extends') ?? 'default', PRESET_NAMES);
  return withAssumptions(PRESETS[preset].assumptions, given);
}
