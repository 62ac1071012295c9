/** One tranche's capital under one regime, with every reason to doubt it. */
import { InputError } from '../credit/input-error';
import type { RiskRequest } from '../risk/request';
import { type CapitalConstants, expiryWarning, SHIPPED_CONSTANTS } from './constants';
import { capitalCharges, type Regime, REGIMES } from './regimes';
import type { RegulatoryTerms } from './terms';

export interface CapitalRequest {
  readonly request: RiskRequest;
  readonly terms: RegulatoryTerms;
  readonly regime: Regime;
  /** YYYY-MM-DD */
  readonly asOf: string;
  readonly constants?: CapitalConstants;
}

export interface TrancheCapital {
  /** A fraction of the exposure. */
  readonly charge: number;
  /** What is unverified or out of date. */
  readonly notes: readonly string[];
}

/** Throws where the regime does not apply, or lacks a term. */
export function trancheCapital(input: CapitalRequest): TrancheCapital {
  const { request, terms, regime, asOf, constants = SHIPPED_CONSTANTS } = input;
  const { label, table } = REGIMES[regime];
  const result = capitalCharges(request, terms, constants)[regime];
  if (result.charge === null) throw new InputError(`${label} ${result.reason}.`);
  const expiry = expiryWarning(constants, table, asOf);
  return { charge: result.charge, notes: [...result.unverified, ...(expiry ? [expiry] : [])] };
}
