import type { Assumptions } from '../credit/assumptions';
import type { Pool } from '../credit/pool';
import type { Tranche } from '../credit/tranche';

/** All that determines a result. Plain data, so it can be sent to a worker or used as a key. */
export interface RiskRequest {
  readonly pool: Pool;
  readonly tranche: Tranche;
  readonly assumptions: Assumptions;
}
