/** The workbook's final VaR against the full grid's, on seeded random tranches. */
import seedrandom from 'seedrandom';
import type { Pool } from '../../src/credit/pool';
import type { Rating } from '../../src/credit/ratings';
import { poolProfile } from '../../src/grid/build';
import { lossReach } from '../../src/grid/layout';
import { randomTranche } from '../../src/grid/random-tranches';
import { readSurface } from '../../src/grid/read-surface';
import { movedSlice } from '../../src/risk/excess-spread';
import { lookUp } from './look-up';
import { OK, PROBLEMS } from './messages';
import type { Table } from './table';

const TRANCHES_PER_SURFACE = 200;

/** Errors are fractions of tranche notional. */
export interface Accuracy {
  readonly sampled: number;
  readonly unflagged: number;
  readonly largestUnflagged: number;
  readonly meanFlagged: number;
  readonly largestFlagged: number;
}

export function measureAccuracy(table: Table): Accuracy {
  const { grid } = table;
  const [unflagged, flagged]: number[][] = [[], []];
  for (const surface of grid.surfaces) {
    const { model, names } = surface;
    const assumptions = { ...grid.assumptions, model };
    const named = grid.pools.find(({ name }) => name === names[0]);
    const pool: Pool = named ?? { kind: 'rating', rating: names[0] as Rating };
    const reach = lossReach(poolProfile(pool, assumptions));
    const random = seedrandom(`workbook ${names[0]} ${model}`);
    for (let k = 0; k < TRANCHES_PER_SURFACE; k++) {
      const tranche = randomTranche(random, reach);
      const { final_var, status } = lookUp(table, { rating: names[0], model, ...tranche });
      if (status === PROBLEMS.pastTop) continue;
      const moved = movedSlice(tranche, assumptions);
      const { outputs } = readSurface(surface, grid.maturities, moved, assumptions);
      const miss = Math.abs(Number(final_var) - outputs.final_var_97_1y);
      (status === OK ? unflagged : flagged).push(miss);
    }
  }
  const rounded = (error: number): number => Number(error.toFixed(6));
  return {
    sampled: unflagged.length + flagged.length,
    unflagged: unflagged.length,
    largestUnflagged: rounded(Math.max(0, ...unflagged)),
    meanFlagged: rounded(flagged.reduce((sum, miss) => sum + miss / flagged.length, 0)),
    largestFlagged: rounded(Math.max(0, ...flagged)),
  };
}
