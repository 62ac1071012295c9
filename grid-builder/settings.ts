/** Assumptions come from the flags, then --config, then the grid, then the defaults. */
import { existsSync } from 'node:fs';
import { ASSUMPTION_NAMES, DEFAULT_ASSUMPTIONS } from '../src/credit/assumptions';
import { InputError, locating } from '../src/credit/input-error';
import type { NamedPool } from '../src/credit/pool';
import { PRESET_NAMES, PRESETS } from '../src/credit/presets';
import type { Grid } from '../src/grid/grid';
import { type Configuration, parseConfiguration } from '../src/input/configuration';
import { parseOptions, type Settings } from '../src/input/options';
import { findPool } from '../src/input/pool';
import type { Tape } from '../src/input/tape/tape';
import { listOf } from '../src/input/typed-value';
import { type Flags, typedFlag } from './flags';
import { readGridFile } from './grid-file';
import { readListedPool } from './pools/tape-file';
import { readStructuredFile } from './structured-file';

export interface Setup {
  readonly settings: Settings;
  readonly grid: Grid | null;
  /** The configuration's, then those of the grid that they do not shadow. */
  readonly pools: readonly NamedPool[];
  /** The files behind the configuration's pools, by name. */
  readonly tapes: ReadonlyMap<string, Tape>;
}

export async function readSettings(flags: Flags): Promise<Setup> {
  const grid = flags.grid === undefined ? null : readGridFile(flags.grid);
  const configuration =
    flags.config === undefined
      ? { assumptions: grid?.assumptions ?? DEFAULT_ASSUMPTIONS, pools: [] }
      : readConfiguration(flags.config);
  const entries = ['mode', ...ASSUMPTION_NAMES]
    .map((name) => [name, typedFlag(flags, name)] as const)
    .filter(([, value]) => value !== undefined);
  const settings = parseOptions(entries, configuration.assumptions);

  const pools: NamedPool[] = [];
  const tapes = new Map<string, Tape>();
  for (const entry of configuration.pools) {
    const { pool, tape } = await readListedPool(entry, flags.config ?? '', settings.assumptions);
    pools.push({ ...pool, name: entry.name });
    if (tape) tapes.set(entry.name, tape);
  }
  const unshadowed = (grid?.pools ?? []).filter(({ name }) => !findPool(name, pools));
  return { settings, grid, pools: [...pools, ...unshadowed], tapes };
}

function readConfiguration(nameOrPath: string): Configuration {
  const preset = PRESET_NAMES.find((name) => name === nameOrPath.toLowerCase());
  if (preset) return { assumptions: PRESETS[preset].assumptions, pools: [] };
  if (!existsSync(nameOrPath)) {
    throw new InputError(
      `config ${JSON.stringify(nameOrPath)} is neither a file nor a preset. ` +
        `Check the path, or use ${listOf(PRESET_NAMES)}.`,
    );
  }
  const content = readStructuredFile(nameOrPath);
  return locating(nameOrPath, () => parseConfiguration(content));
}
