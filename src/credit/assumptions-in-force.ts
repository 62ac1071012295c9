/** What the table of assumptions says of each model, and of pools against holdings. */
import {
  ASSUMPTION_NAMES,
  type AssumptionDeclaration,
  type AssumptionName,
  ASSUMPTIONS,
  type Assumptions,
  type AssumptionValue,
} from './assumptions';
import type { Model } from './models';

export function usesAssumption(model: Model, name: AssumptionName): boolean {
  return ASSUMPTIONS[name].models?.includes(model) ?? true;
}

/**
 * What the chosen model assumes of the pool. Its own correlation and recovery stand under the
 * common names, what it does not use is switched off, and the holding's terms are cleared.
 */
export function poolAssumptions(assumptions: Assumptions): Assumptions {
  const inForce: Record<AssumptionName, AssumptionValue> = { ...assumptions };
  for (const name of ASSUMPTION_NAMES) {
    const row: AssumptionDeclaration = ASSUMPTIONS[name];
    if (row.ofHolding) inForce[name] = row.default;
    else if (!usesAssumption(assumptions.model, name)) inForce[name] = row.neutral ?? inForce[name];
    else if (row.replaces) inForce[row.replaces] = assumptions[name];
  }
  return inForce as Assumptions;
}
