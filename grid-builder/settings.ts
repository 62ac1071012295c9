/** Assumptions come from the flags, then --config, then the grid, then the defaults. */
import { existsSync } from 'node:fs';
import { ASSUMPTION_NAMES, type Assumptions, DEFAULT_ASSUMPTIONS } from '../src/credit/assumptions';
import { InputError, locating } from '../src/credit/input-error';
import { PRESET_NAMES, PRESETS } from '../src/credit/presets';
import type { Grid } from '../src/grid/grid';
import { parseConfiguration } from '../src/input/configuration';
import { parseOptions, type Settings } from '../src/input/options';
import { listOf } from '../src/input/typed-value';
import { type Flags, typedFlag } from './flags';
import { readGridFile } from './grid-file';
import { readStructuredFile } from './structured-file';

export function readSettings(flags: Flags): { settings: Settings; grid: Grid | null } {
  const grid = flags.grid === undefined ? null : readGridFile(flags.grid);
  const base =
    flags.config === undefined
      ? (grid?.assumptions ?? DEFAULT_ASSUMPTIONS)
      : readConfiguration(flags.config);
  const entries = ['mode', ...ASSUMPTION_NAMES]
    .map((name) => [name, typedFlag(flags, name)] as const)
    .filter(([, value]) => value !== undefined);
  return { settings: parseOptions(entries, base), grid };
}

function readConfiguration(nameOrPath: string): Assumptions {
  const preset = PRESET_NAMES.find((name) => name === nameOrPath.toLowerCase());
  if (preset) return PRESETS[preset].assumptions;
  if (!existsSync(nameOrPath)) {
    throw new InputError(
      `config ${JSON.stringify(nameOrPath)} is neither a file nor a preset. ` +
        `Check the path, or use ${listOf(PRESET_NAMES)}.`,
    );
  }
  const content = readStructuredFile(nameOrPath);
  return locating(nameOrPath, () => parseConfiguration(content));
}
