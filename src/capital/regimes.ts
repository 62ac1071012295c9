/** One tranche's capital under each regime, declared once. */
import { assetCorrelation } from '../credit/correlation';
import { exposuresOf } from '../credit/exposures';
import { asLoanPool, equalLoans, isUnequal } from '../credit/pool';
import type { RiskRequest } from '../risk/request';
import { irbCapital, ratingsBased, supervisoryFormula } from './basel2';
import { secErba, secIrba, secSa } from './basel3';
import type { CapitalConstants, TableName } from './constants';
import { spreadClass, stressAndReturn } from './finnish-limit';
import { spreadStress } from './solvency2';
import {
  type Charge,
  chargeAtWeight,
  FULL_WEIGHT,
  NEEDS_RATING,
  type RegulatoryTerms,
  type Securitisation,
} from './terms';

export const REGIMES = {
  finnish: {
    table: 'finnish',
    label: 'Finnish spread stress',
    help: "The statutory stress in the tranche's spread class, before other classes",
  },
  solvency2: { table: 'solvency2', label: 'Solvency II', help: 'The spread stress of article 178' },
  basel3: {
    table: 'basel3',
    label: 'Basel III',
    help: 'SEC-IRBA if k-irb is given, else SEC-ERBA, else SEC-SA, else 1250%',
  },
  'sec-irba': { table: 'basel3', label: 'SEC-IRBA', help: 'The internal ratings-based approach' },
  'sec-erba': { table: 'basel3', label: 'SEC-ERBA', help: 'The external ratings-based approach' },
  'sec-sa': { table: 'basel3', label: 'SEC-SA', help: 'The standardised approach' },
  'basel2-irb': {
    table: 'basel2',
    label: 'Basel II IRB',
    help: "The capital for unexpected loss on the pool's loans, if held directly",
  },
  'basel2-rba': { table: 'basel2', label: 'Basel II RBA', help: 'The ratings-based approach' },
  'basel2-sf': { table: 'basel2', label: 'Basel II SF', help: 'The Supervisory Formula' },
} as const satisfies Record<string, { table: TableName; label: string; help: string }>;

export type Regime = keyof typeof REGIMES;
export const REGIME_NAMES = Object.keys(REGIMES) as Regime[];

const DERIVED_K_IRB =
  "K_IRB is derived from the model's PDs and recoveries, as for 2.5-year corporate loans unless retail; give k-irb for an approved figure";

const MODEL_POOL =
  "The pool's LGD or N is the model's; give pool-lgd and effective-loans for approved figures";
const MODEL_IRB =
  "It rests on the model's PDs and recoveries, as for 2.5-year corporate loans unless retail, and not on k-irb";

export function capitalCharges(
  request: RiskRequest,
  terms: RegulatoryTerms,
  constants: CapitalConstants,
): Record<Regime, Charge> {
  const { tranche: slice, assumptions } = request;
  const pool = poolCapital(request, terms.retail ?? false);
  const tranche: Securitisation = {
    ...slice,
    rating: terms.tranche_rating,
    senior: terms.senior ?? slice.detach === 1,
    sts: terms.sts ?? false,
    resecuritisation: terms.resecuritisation ?? false,
    retail: terms.retail ?? false,
    duration: assumptions.spread_duration ?? slice.maturity,
    kSa: terms.k_sa,
    delinquent: terms.delinquent ?? 0,
    kIrb: terms.k_irb ?? pool.unexpected + pool.expected,
    lgd: terms.pool_lgd ?? pool.lgd,
    effectiveLoans: terms.effective_loans ?? pool.effectiveLoans,
  };
  const guesses =
    terms.k_irb === null
      ? [DERIVED_K_IRB]
      : terms.pool_lgd === null || terms.effective_loans === null
        ? [MODEL_POOL]
        : [];
  const derived = (result: Charge): Charge =>
    result.charge === null ? result : { ...result, unverified: [...result.unverified, ...guesses] };

  const [irba, erba, sa] = [secIrba, secErba, secSa].map((approach) =>
    approach(tranche, constants.basel3),
  );
  const hierarchy = [...(terms.k_irb === null ? [] : [derived(irba)]), erba, sa];
  return {
    finnish: finnishStress(tranche, constants.finnish),
    solvency2: spreadStress(tranche, constants.solvency2),
    // A rating that was merely not given must not hand the tranche to the next approach.
    basel3:
      hierarchy.find((each) => each.charge !== null || each === NEEDS_RATING) ??
      chargeAtWeight(FULL_WEIGHT),
    'sec-irba': derived(irba),
    'sec-erba': erba,
    'sec-sa': sa,
    'basel2-irb': { charge: pool.unexpected, unverified: [MODEL_IRB] },
    'basel2-rba': ratingsBased(tranche, constants.basel2),
    'basel2-sf': derived(supervisoryFormula(tranche, constants.basel2)),
  };
}

function finnishStress(
  { rating, duration }: Securitisation,
  table: CapitalConstants['finnish'],
): Charge {
  if (rating === null) return NEEDS_RATING;
  const { stress } = stressAndReturn({ riskClass: spreadClass(rating), duration }, 0, table);
  return { charge: stress, unverified: table.unverified };
}

/** Basel II's floor. Below it the maturity adjustment breaks down. */
const LEAST_PD = 0.0003;

function poolCapital(
  { pool, assumptions }: RiskRequest,
  retail: boolean,
): Record<'unexpected' | 'expected' | 'lgd' | 'effectiveLoans', number> {
  const loans = isUnequal(pool)
    ? exposuresOf(asLoanPool(pool, assumptions), assumptions)
    : [{ share: 1, pd: equalLoans(pool, assumptions).pd, recovery: assumptions.recovery }];
  const { correlation, firm_sales } = assumptions;
  const retailRule =
    correlation === 'basel-mortgage' || correlation === 'basel-revolving'
      ? correlation
      : 'basel-retail';
  const total = { unexpected: 0, expected: 0, lgd: 0, squares: 0 };
  for (const { share, recovery, ...loan } of loans) {
    const [pd, lgd] = [Math.max(LEAST_PD, loan.pd), 1 - recovery];
    const rho = assetCorrelation(retail ? retailRule : 'basel-corporate', pd, firm_sales);
    total.unexpected += share * irbCapital(pd, lgd, rho, retail ? null : 2.5);
    total.expected += share * pd * lgd;
    total.lgd += share * lgd;
    total.squares += share * share;
  }
  return {
    ...total,
    effectiveLoans: isUnequal(pool) ? Number((1 / total.squares).toFixed(6)) : assumptions.loans,
  };
}
