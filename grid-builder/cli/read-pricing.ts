/** A pricing command's input, from its flags and the files that they name. */
import type { TableSource } from '../../src/input/table/source';
import type { PricingInput } from '../../src/pricing/input/pricing';
import type { PoolSource } from '../../src/pricing/input/pricing-pool';
import { readPricingTape } from '../../src/pricing/input/pricing-tape';
import { knownPool, poolFromFlags } from './choose-pool';
import { type Flags, typedFlag } from './flags';
import { readSettings, type Setup } from './settings';
import { refuseTableFlags, tableFlags } from './table-flags';

export async function readPricing(flags: Flags, tapePrefix = ''): Promise<PricingInput> {
  // Pricing always keeps correlation, whatever model a configuration names for the VaR.
  const setup = await readSettings({ ...flags, model: 'correlated' });
  return {
    source: await readPool(flags, setup, tapePrefix),
    maturity: flags.maturity,
    typed: (name) => typedFlag(flags, name),
    assumptions: setup.settings.assumptions,
  };
}

/** The table of the flag `name`, whose reading flags begin with that name: --scale-sheet. */
export async function openFlagTable(flags: Flags, name: string): Promise<TableSource | undefined> {
  const path = typedFlag(flags, name) as string | undefined;
  if (path !== undefined) return open(path, flags, `${name}-`);
  refuseTableFlags(flags, `${name}-`, `the table of --${name}`);
  return undefined;
}

async function readPool(flags: Flags, setup: Setup, prefix: string): Promise<PoolSource | null> {
  if (flags.pool === undefined) {
    const pool = await poolFromFlags(flags, setup, prefix);
    return pool ? { pool } : null;
  }
  const known = knownPool(flags.pool, flags, setup, prefix);
  if (known) return known.tape ? { tapes: [{ tape: known.tape }] } : { pool: known.pool };
  return readPricingTape(await open(flags.pool, flags, prefix), setup.settings.assumptions);
}

async function open(path: string, flags: Flags, prefix: string): Promise<TableSource> {
  // Most runs read no table, and need not load its parser.
  const { openTable } = await import('../io/table-file.js');
  return openTable(path, tableFlags(flags, prefix));
}
