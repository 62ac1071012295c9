/** A pool for pricing, from a rating, a tape, or hazards typed as options. */
import { advice, option } from '../../credit/advice';
import type { Assumptions } from '../../credit/assumptions';
import { assetCorrelation } from '../../credit/correlation';
import { exposuresOf } from '../../credit/exposures';
import { InputError, locating } from '../../credit/input-error';
import { arrangeLoans, type Facility } from '../../credit/loan-pool';
import { asLoanPool, equalLoans, isUnequal, type Pool } from '../../credit/pool';
import { formatQuantity, type Quantity } from '../../credit/quantity';
import { bootstrapHazard } from '../bootstrap';
import { type Curve, defaultProbability, flatCurve, hazardThrough } from '../curve';
import { type Cycle, CYCLE_RATINGS, cycleHazard, CYCLES } from '../cycles';
import { type LoanKind, mergeKinds, type PricingPool } from '../pricing-pool';
import type { Market } from './conventions';
import { parseQuantity, readNumber } from '../../input/numbers';
import { isCurve, parsePoints, parseTenor, type Point } from './points';
import { CREDIT_OPTIONS, type Typed } from './pricing-options';
import type { PricingTape } from './pricing-tape';
import { mention } from './typed-options';
import type { NumberedLoan } from '../../input/tape/remarks';
import type { Tape } from '../../input/tape/tape';
import { parseChoice, quote } from '../../input/typed-value';

export type PoolSource = { readonly pool: Pool } | PricingTape;

type Terms = Pick<Facility, 'credit' | 'correlation'>;

const HAZARD: Quantity = { unit: 'fraction', min: 0, max: 10 };
const CDS_SPREAD: Quantity = { unit: 'bp', min: 1, max: 50_000 };
export const CUMULATIVE_PD: Quantity = { unit: 'fraction', min: 0, max: 0.9999 };

const hazardOfPd = (oneYearPd: number): Curve => flatCurve(-Math.log1p(-oneYearPd));

export function parsePricingPool(
  source: PoolSource | null,
  typed: Typed,
  assumptions: Assumptions,
  market: Market,
): PricingPool {
  const credits = Object.keys(CREDIT_OPTIONS).filter((name) => typed(name) !== undefined);
  if (credits.length + Number(source !== null) !== 1) {
    const cause = source || credits.length > 0 ? 'the pool is described twice' : 'no pool is given';
    throw new InputError(
      `${cause}.`,
      advice`Give one of ${option('rating')}, ${option('hazard')}, ${option('cds')}, ${option('cumulative-pd')}, a rating mix, a WARF or a loan tape.`,
    );
  }
  const kinds =
    typed('cycle') !== undefined
      ? [cycleKind(source, typed, assumptions)]
      : source
        ? kindsOf(source, assumptions, market)
        : [
            equalKind(
              typedHazard(credits[0], typed(credits[0]), assumptions.recovery, market),
              assumptions,
            ),
          ];
  const facilities = facilitiesOf(source);
  const hasClassPds = typed('cycle') === undefined && usesClassPds(source, facilities);
  const isCorporate = (facilities ?? [{ correlation: null }]).some(
    ({ correlation }) => (correlation ?? assumptions.correlation) === 'basel-corporate',
  );
  refuseIdle(typed, [
    ['pd', hasClassPds, 'no loan takes its PD from a rating'],
    ['rating_table', hasClassPds, 'no loan takes its PD from a rating'],
    ['loans', facilities === null, 'the tape sets the number of loans'],
    ['firm_sales', isCorporate, 'it needs correlation basel-corporate'],
    [
      'sector_correlation',
      assumptions.sector_correlation === null || kinds.some(({ sector }) => sector !== null),
      'it needs a tape with industries, and must exceed correlation',
    ],
  ]);
  return {
    kinds: mergeKinds(kinds),
    hasClassPds,
    copula: assumptions.copula,
    // The market fixes recovery, so only an option given here, and no default, makes it vary.
    concentration:
      typed('recovery_concentration') === undefined ? 'fixed' : assumptions.recovery_concentration,
  };
}

/** Null unless the pool is a tape. */
function facilitiesOf(source: PoolSource | null): readonly Terms[] | null {
  if (!source) return null;
  if ('tapes' in source) return source.tapes[0].tape.loans;
  const { pool } = source;
  return pool.kind === 'loans' ? pool.obligors.flatMap(({ facilities }) => facilities) : null;
}

function usesClassPds(source: PoolSource | null, facilities: readonly Terms[] | null): boolean {
  return facilities
    ? facilities.some(({ credit }) => typeof credit === 'string' && credit !== 'defaulted')
    : source !== null && 'pool' in source && source.pool.kind !== 'pd';
}

/** A configuration may hold what this pool does not use. An option typed for it may not. */
function refuseIdle(
  typed: Typed,
  options: readonly (readonly [name: string, isUsed: boolean, why: string])[],
): void {
  for (const [name, isUsed, why] of options) {
    if (isUsed || typed(name) === undefined) continue;
    throw new InputError(advice`${mention(name)} would change nothing: ${why}.`, 'Leave it out.');
  }
}

function equalKind(
  hazard: Curve,
  { loans, recovery, correlation, firm_sales }: Assumptions,
): LoanKind {
  return {
    hazard,
    names: new Array<string>(loans).fill(''),
    share: 1 / loans,
    recovery,
    correlation: assetCorrelation(correlation, defaultProbability(hazard, 1), firm_sales),
    sectorVariance: 0,
    sector: null,
  };
}

function typedHazard(name: string, typed: unknown, recovery: number, market: Market): Curve {
  if (name === 'hazard') return flatCurve(parseHazard(typed));
  if (name === 'cds') {
    checkLossGivenDefault(recovery);
    if (isCurve(typed))
      return bootstrapped(parsePoints('cds', typed, CDS_SPREAD), recovery, market);
    return flatCurve(parseQuantity('cds', typed, CDS_SPREAD) / 10_000 / (1 - recovery));
  }
  const { schedule } = market.conventions;
  const points = isCurve(typed)
    ? parsePoints('cumulative-pd', typed, CUMULATIVE_PD)
    : [
        {
          label: '',
          at: schedule[schedule.length - 1].end,
          value: parseQuantity('cumulative-pd', typed, CUMULATIVE_PD),
        },
      ];
  const falling = points.find(({ value }, k) => k > 0 && value < points[k - 1].value);
  if (falling)
    throw new InputError(
      advice`${option('cumulative-pd')} falls at ${falling.label}.`,
      'Give the PD from today to each date.',
    );
  return hazardThrough(points.map(({ at, value }) => ({ time: at, pd: value })));
}

/** A hazard may exceed 100%, so its range alone cannot catch a 2 that was meant as 2%. */
function parseHazard(typed: unknown): number {
  const hazard = parseQuantity('hazard', typed, HAZARD);
  if (hazard < 1 || readNumber('hazard', typed)?.suffix) return hazard;
  throw new InputError(
    `hazard ${hazard} could be a fraction or percent.`,
    `Type ${hazard}%, or ${formatQuantity(hazard, 'fraction')} if you mean that.`,
  );
}

function checkLossGivenDefault(recovery: number): void {
  if (recovery < 1) return;
  throw new InputError(
    'a CDS spread implies no hazard at a recovery of 100%.',
    'Lower the recovery.',
  );
}

/** The points' values are in basis points. */
function bootstrapped(
  points: readonly Point[],
  recovery: number,
  { cdsConventions }: Market,
): Curve {
  const quotes = points.map(({ label, at, value }) => ({
    tenor: label,
    spread: value / 10_000,
    conventions: cdsConventions(at),
  }));
  return bootstrapHazard(quotes, recovery);
}

function cycleKind(source: PoolSource | null, typed: Typed, assumptions: Assumptions): LoanKind {
  const cycle = parseChoice('cycle', typed('cycle'), Object.keys(CYCLES) as Cycle[]);
  const pool = source && 'pool' in source ? source.pool : null;
  const rating = CYCLE_RATINGS.find((each) => pool?.kind === 'rating' && pool.rating === each);
  if (!rating) {
    throw new InputError(
      advice`${option('cycle')} has PDs only for the ratings ${CYCLE_RATINGS.join(' and ')}.`,
      advice`For others, give ${option('cumulative-pd')} as a curve.`,
    );
  }
  const correlation =
    typed('correlation') === undefined ? CYCLES[cycle].correlation : assumptions.correlation;
  return equalKind(cycleHazard(cycle, rating), { ...assumptions, correlation });
}

function kindsOf(source: PoolSource, assumptions: Assumptions, market: Market): LoanKind[] {
  if ('pool' in source) {
    const { pool } = source;
    if (!isUnequal(pool))
      return [equalKind(hazardOfPd(equalLoans(pool, assumptions).pd), assumptions)];
    return exposuresOf(asLoanPool(pool, assumptions), assumptions).map((each) => ({
      ...each,
      hazard: hazardOfPd(each.pd),
      names: [''],
    }));
  }
  const { pool, loansByObligor } = arrangeLoans(source.tapes[0].tape.loans);
  return exposuresOf(pool, assumptions).map((exposure, k) => {
    const loans = loansByObligor[k] as readonly NumberedLoan[];
    const name = loans[0].obligor ?? loans[0].facility ?? `Row ${loans[0].row}`;
    if (loans.some(({ credit }) => typeof credit === 'object' && 'spread' in credit))
      locating(quote(name), () => checkLossGivenDefault(exposure.recovery));
    const hazard =
      source.tapes.length === 1 || exposure.pd === 1
        ? hazardOfPd(exposure.pd)
        : locating(quote(name), () => {
            const points = source.tapes.map(({ tenor = '', tape }) => ({
              label: tenor,
              at: parseTenor(tenor),
              value: widestSpread(tape, loans, tenor),
            }));
            return bootstrapped(
              points.sort((a, b) => a.at - b.at),
              exposure.recovery,
              market,
            );
          });
    return { ...exposure, hazard, names: [name] };
  });
}

/** In basis points, over an obligor's rows. */
function widestSpread(tape: Tape, obligor: readonly NumberedLoan[], tenor: string): number {
  const rows = tape.loans.filter(({ row }) => obligor.some((loan) => loan.row === row));
  const spreads = rows.map(({ credit }) => {
    if (typeof credit === 'object' && 'spread' in credit) return credit.spread;
    throw new InputError(`there is no ${tenor} CDS spread.`, 'Fill it in, or price on one tenor.');
  });
  return 10_000 * Math.max(...spreads);
}
