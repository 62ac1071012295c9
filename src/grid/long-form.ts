/** The grid as a table with a row for each node. */
import type { Model } from '../credit/models';
import type { Tranche } from '../credit/tranche';
import type { OutputName, RiskOutputs } from '../risk/outputs';
import type { Grid, Surface } from './grid';
import { readSurface } from './read-surface';

export const STORED_OUTPUTS = [
  'final_var_97_1y',
  'final_var_source',
  'return_var_raw_97_1y',
  'loss_var_97_1y',
  'expected_shortfall_97_1y',
  'expected_return_1y',
  'expected_tranche_loss_1y',
  'fair_spread_bp',
  'premium_annuity',
  'standard_error',
] as const satisfies readonly OutputName[];

export interface NodeRow {
  readonly model: Model;
  readonly tranche: Tranche;
  readonly outputs: RiskOutputs;
}

/**
 * By maturity, attach and detach. The diagonal is left out: it is no tranche. A node has no excess
 * spread, whatever the grid's: only a look-up moves a slice.
 */
export function* nodeRows(grid: Grid, surface: Surface): Generator<NodeRow> {
  const { model, strikes } = surface;
  const assumptions = { ...grid.assumptions, model };
  for (const maturity of grid.maturities) {
    for (const [index, attach] of strikes.entries()) {
      for (const detach of strikes.slice(index + 1)) {
        const tranche = { maturity, attach, detach };
        const { outputs } = readSurface(surface, grid.maturities, tranche, assumptions);
        yield { model, tranche, outputs };
      }
    }
  }
}
