/** Assumptions come from the flags, then --config, then the grid, then the defaults. */
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import {
  ASSUMPTION_NAMES,
  type AssumptionName,
  type Assumptions,
  changedAssumptions,
  DEFAULT_ASSUMPTIONS,
} from '../../src/credit/assumptions';
import { InputError, locating } from '../../src/credit/input-error';
import type { NamedPool } from '../../src/credit/pool';
import { PRESET_NAMES, PRESETS } from '../../src/credit/presets';
import { type Grid, type GridNotes, NO_NOTES } from '../../src/grid/grid';
import { type Configuration, parseConfiguration } from '../../src/input/configuration';
import { parseDate, parseLabel, parseSources } from '../../src/input/grid-notes';
import { type OptionEntry, parseOptions, type Settings } from '../../src/input/options';
import { findPool } from '../../src/input/pool';
import type { Tape } from '../../src/input/tape/tape';
import { parseStresses } from '../../src/input/stresses';
import { listOf } from '../../src/input/typed-value';
import type { Stresses } from '../../src/risk/models/market/stresses';
import { type Flags, typedFlag } from './flags';
import { readListedPool } from '../io/tape-file';
import { withoutQuarterKeys } from '../quarter/step-names';
import { refuseTableFlags, tableFlags } from './table-flags';
import { warn } from './terminal';

export interface Setup {
  readonly settings: Settings;
  readonly grid: Grid | null;
  /** The configuration's, then those of the grid that they do not shadow. */
  readonly pools: readonly NamedPool[];
  /** The files behind the configuration's pools, by name. */
  readonly tapes: ReadonlyMap<string, Tape>;
  /** For a grid built from these settings. */
  readonly notes: GridNotes;
  /** The configuration's. */
  readonly stresses: Stresses;
  /** The paths of the configuration and of the tables that it or the flags name, by role. */
  readonly paths: Readonly<Record<string, string | undefined>>;
}

/** `ownDefaults` are a command's, for the assumptions that the user does not name. */
export async function readSettings(
  flags: Flags,
  ownDefaults: Partial<Assumptions> = {},
): Promise<Setup> {
  // The readers of grids and YAML load only for a command that is given one.
  const grid =
    flags.grid === undefined ? null : (await import('../io/grid-file.js')).readGridFile(flags.grid);
  const configuration: Configuration =
    flags.config === undefined
      ? { assumptions: grid?.assumptions ?? DEFAULT_ASSUMPTIONS, pools: [], notes: NO_NOTES }
      : await readConfiguration(flags.config);
  const entries = ['mode', ...ASSUMPTION_NAMES]
    .map((name) => [name, typedFlag(flags, name)] as const)
    .filter(([, value]) => value !== undefined);
  const listedTable =
    configuration.ratingTable && resolve(dirname(flags.config ?? ''), configuration.ratingTable);
  const table = flags.ratingTable ?? listedTable;
  if (table === undefined) refuseTableFlags(flags, 'rating-table-', 'a rating table');
  const base =
    table === undefined
      ? configuration.assumptions
      : await withRatingTable(table, flags, configuration.assumptions);
  const unnamed = Object.entries(ownDefaults).filter(
    ([name]) => !configuration.given?.includes(name as AssumptionName),
  );
  const typed = parseOptions(entries, { ...base, ...Object.fromEntries(unnamed) });
  const settings = {
    ...typed,
    given: [...new Set([...(configuration.given ?? []), ...typed.given])],
  };

  const pools: NamedPool[] = [];
  const tapes = new Map<string, Tape>();
  const paths: Record<string, string | undefined> = {
    config: presetNamed(flags.config) ? undefined : flags.config,
    rating_table: table,
  };
  for (const entry of configuration.pools) {
    if ('file' in entry)
      paths[`pool ${entry.name}`] = resolve(dirname(flags.config ?? ''), entry.file);
    const { pool, tape } = await readListedPool(entry, flags.config ?? '', settings.assumptions);
    pools.push({ ...pool, name: entry.name });
    if (tape) tapes.set(entry.name, tape);
  }
  const unshadowed = (grid?.pools ?? []).filter(({ name }) => !findPool(name, pools));
  const notes = notesFrom(flags, configuration, settings.assumptions);
  const { stresses = {} } = configuration;
  return { settings, grid, pools: [...pools, ...unshadowed], tapes, notes, stresses, paths };
}

/** For a command that has `stressFlag`. A flag's stress replaces a configured one of its name. */
export function stressesAsked(flags: Flags, { stresses }: Setup): Stresses {
  return { ...stresses, ...parseStresses(flags.stress) };
}

async function withRatingTable(
  path: string,
  flags: Flags,
  base: Assumptions,
): Promise<Assumptions> {
  const { openTable } = await import('../io/table-file.js');
  const { readRatingTable } = await import('../../src/input/rating-table.js');
  const source = await openTable(path, tableFlags(flags, 'rating-table-'));
  const { assumptions, notices } = readRatingTable(source, base);
  notices.forEach(warn);
  return assumptions;
}

/** A note in the configuration is dropped if a flag has replaced the value that it speaks of. */
function notesFrom(
  flags: Flags,
  { notes, assumptions }: Configuration,
  final: Assumptions,
): GridNotes {
  const isReplaced = (name: AssumptionName): boolean =>
    (typedFlag(flags, name) !== undefined || flags.ratingTable !== undefined) &&
    changedAssumptions(assumptions, final).includes(name);
  const kept = Object.entries(notes.sources).filter(
    ([name]) => !isReplaced(name as AssumptionName),
  );
  const typed = (flags.source ?? []).map((entry): OptionEntry => {
    const [name, ...note] = entry.split('=');
    return [name, note.join('=')];
  });
  return {
    label: flags.label === undefined ? notes.label : parseLabel(flags.label),
    as_of: flags.asOf === undefined ? notes.as_of : parseDate('as-of', flags.asOf),
    sources: { ...Object.fromEntries(kept), ...parseSources(typed) },
  };
}

const presetNamed = (typed?: string): (typeof PRESET_NAMES)[number] | undefined =>
  PRESET_NAMES.find((name) => name === typed?.toLowerCase());

async function readConfiguration(nameOrPath: string): Promise<Configuration> {
  const preset = presetNamed(nameOrPath);
  if (preset) return { assumptions: PRESETS[preset].assumptions, pools: [], notes: NO_NOTES };
  if (!existsSync(nameOrPath)) {
    throw new InputError(
      `config ${JSON.stringify(nameOrPath)} is neither a file nor a preset.`,
      `Check the path, or use ${listOf(PRESET_NAMES)}.`,
    );
  }
  const content = (await import('../io/structured-file.js')).readStructuredFile(nameOrPath);
  return locating(nameOrPath, () => parseConfiguration(withoutQuarterKeys(content)));
}
