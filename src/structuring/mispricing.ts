/**
 * How much a rating overstates a tranche's value: Hein, "Four Essays on Credit Securitization",
 * chapter 4. Ratings measure physical default risk; prices also charge for when the default comes.
 * Firms follow Merton's model, with CAPM drifts. Debt is zero-coupon, and compounding continuous.
 */
import type { ValuesOf } from '../credit/figure';
import { InputError } from '../credit/input-error';
import { circularPower } from '../maths/fourier';
import { onLattice } from '../maths/independent-sums';
import { LatticeDistribution } from '../maths/lattice-distribution';
import { normalCdf, normalDensity } from '../maths/normal';
import { solveIncreasing } from '../maths/roots';
import type { MISPRICING_FIGURES } from './outputs';

export interface Firm {
  readonly beta: number;
  readonly residualVolatility: number;
}

export interface Securitisation {
  readonly maturity: number;
  readonly rate: number;
  readonly marketPremium: number;
  readonly marketVolatility: number;
  readonly issuer: Firm;
  /** Its bonds set each rating's yield. */
  readonly reference: Firm;
  readonly ratedBy: 'pd' | 'el';
  /** Senior first: each tranche's rating, and the PD or EL that it allows. */
  readonly targets: readonly { readonly rating: string; readonly limit: number }[];
  /** Null tranches one firm's own assets. `limit` is that of the bonds' rating. */
  readonly bonds: { readonly count: number; readonly limit: number } | null;
  /** Given faces, in place of those that just meet the targets. */
  readonly faces: readonly number[] | null;
}

export const FIVE_YEAR_TARGETS = {
  pd: { AAA: 0.00061, AA: 0.00219, A: 0.00459, BBB: 0.02323, BB: 0.10424, B: 0.2446 },
  el: { AAA: 0.00002, AA: 0.00037, A: 0.00257, BBB: 0.00869, BB: 0.04626, B: 0.1139 },
};

/** What is there at maturity to pay the tranches. */
type Payoff = Pick<LatticeDistribution, 'cdf' | 'cappedMean'>;
type Measures = Record<'physical' | 'riskNeutral', Payoff>;

const ASSETS = 100;
const tooVolatile = (): InputError =>
  new InputError(
    'the assets are so volatile that the senior face is too small to compute.',
    'Lower the volatilities, the betas or the maturity, or raise the first target.',
  );
const [THINNEST_FACE, LARGEST_FACE] = [1e-4, 1e12];

function lognormal(mean: number, deviation: number): Payoff {
  const distance = (face: number): number => Math.log(mean / face) / deviation - deviation / 2;
  return {
    cdf: (face) => normalCdf(-distance(face)),
    cappedMean: (face) =>
      face * normalCdf(distance(face)) + mean * normalCdf(-distance(face) - deviation),
  };
}

export function firmAssets(deal: Securitisation, { beta, residualVolatility }: Firm): Measures {
  const deviation =
    Math.hypot(beta * deal.marketVolatility, residualVolatility) * Math.sqrt(deal.maturity);
  const growingAt = (drift: number): Payoff =>
    lognormal(ASSETS * Math.exp(drift * deal.maturity), deviation);
  return {
    physical: growingAt(deal.rate + beta * deal.marketPremium),
    riskNeutral: growingAt(deal.rate),
  };
}

/** The cumulative face at which a tranche above `senior` just meets its limit; null if none does. */
export function faceFor(
  payoff: Payoff,
  ratedBy: 'pd' | 'el',
  limit: number,
  senior = 0,
): number | null {
  if (payoff.cdf(senior) >= limit) return null;
  const excess = (face: number): number => riskOf(payoff, ratedBy, senior, face) - limit;
  if (senior === 0 && excess(THINNEST_FACE) > 0) throw tooVolatile();
  return solveIncreasing(excess, senior + THINNEST_FACE, LARGEST_FACE, 1e-9);
}

/** The PD or EL of the tranche between two cumulative faces. */
function riskOf(payoff: Payoff, ratedBy: 'pd' | 'el', senior: number, face: number): number {
  return ratedBy === 'pd'
    ? payoff.cdf(face)
    : 1 - (payoff.cappedMean(face) - payoff.cappedMean(senior)) / (face - senior);
}

const STEPS_PER_BOND = 256;
/** Of the lattice, under the senior face. With fewer, rounding to it would decide that face. */
const FEWEST_STEPS = 16;
const [MARKET_STEP, MARKET_REACH] = [1 / 15, 8];

/** Given the market, bonds are independent, so their sum is a power of one transform. Scaled to be worth 100. */
function bondPool(
  deal: Securitisation,
  { count, limit }: NonNullable<Securitisation['bonds']>,
): Measures {
  const { maturity, rate, issuer, marketVolatility, marketPremium } = deal;
  const assets = firmAssets(deal, issuer);
  const face = faceFor(assets.physical, deal.ratedBy, limit) as number;
  const step = face / STEPS_PER_BOND;
  const size = 2 ** Math.ceil(Math.log2(count * STEPS_PER_BOND + 1));
  const loading = issuer.beta * marketVolatility * Math.sqrt(maturity);
  // The two measures differ only in the market factor's mean.
  const shift = (marketPremium * Math.sqrt(maturity)) / marketVolatility;

  const [physical, riskNeutral] = [new Float64Array(size), new Float64Array(size)];
  for (let z = -MARKET_REACH; z < MARKET_REACH + shift; z += MARKET_STEP) {
    const given = lognormal(
      ASSETS * Math.exp(rate * maturity + loading * z - loading ** 2 / 2),
      issuer.residualVolatility * Math.sqrt(maturity),
    );
    const bond = new Float64Array(size);
    bond.set(onLattice((cap) => given.cappedMean(cap), 0, step, STEPS_PER_BOND + 1));
    const [onPhysical, onRiskNeutral] = [z - shift, z].map((x) => MARKET_STEP * normalDensity(x));
    const sum = circularPower(bond, count);
    for (let k = 0; k < size; k++) {
      physical[k] += onPhysical * sum[k];
      riskNeutral[k] += onRiskNeutral * sum[k];
    }
  }
  const lowest = physical.subarray(0, FEWEST_STEPS).reduce((sum, mass) => sum + mass);
  if (lowest >= deal.targets[0].limit) throw tooVolatile();
  const scaledStep =
    (step * ASSETS * Math.exp(rate * maturity)) / (count * assets.riskNeutral.cappedMean(face));
  return {
    physical: new LatticeDistribution(0, scaledStep, physical),
    riskNeutral: new LatticeDistribution(0, scaledStep, riskNeutral),
  };
}

export type MispricedTranche = Partial<ValuesOf<typeof MISPRICING_FIGURES>> & {
  readonly rating: string;
  readonly attainable: boolean;
  /** False if a given face has more PD, or EL, than its rating allows. */
  readonly meets_target?: boolean;
};

export function mispricing(deal: Securitisation): {
  tranches: MispricedTranche[];
  total_gain: number;
  equity_value: number;
} {
  const { maturity, rate, ratedBy } = deal;
  const { physical, riskNeutral } = deal.bonds
    ? bondPool(deal, deal.bonds)
    : firmAssets(deal, deal.issuer);
  const reference = firmAssets(deal, deal.reference);
  const discount = Math.exp(-rate * maturity);
  const spreadAt = (price: number): number => 10_000 * (-Math.log(price) / maturity - rate);

  let senior = 0;
  const tranches = deal.targets.map(({ rating, limit }, k): MispricedTranche => {
    const top = deal.faces ? senior + deal.faces[k] : faceFor(physical, ratedBy, limit, senior);
    if (top === null) return { rating, attainable: false };
    const referenceFace = faceFor(reference.physical, ratedBy, limit) as number;
    const impliedPrice =
      (discount * reference.riskNeutral.cappedMean(referenceFace)) / referenceFace;
    const face = top - senior;
    const value =
      discount * Math.max(0, riskNeutral.cappedMean(top) - riskNeutral.cappedMean(senior));
    const gain = impliedPrice * face - value;
    const meets_target = !deal.faces || riskOf(physical, ratedBy, senior, top) <= limit;
    senior = top;
    return {
      rating,
      attainable: true,
      meets_target,
      face,
      value,
      pd: physical.cdf(top),
      risk_neutral_pd: riskNeutral.cdf(top),
      fair_spread_bp: value > 1e-9 ? spreadAt(value / face) : null,
      implied_spread_bp: spreadAt(impliedPrice),
      gain,
      overstatement: value > 1e-9 ? gain / value : null,
    };
  });
  const total = (figure: 'gain' | 'value'): number =>
    tranches.reduce((sum, each) => sum + (each[figure] ?? 0), 0);
  return { tranches, total_gain: total('gain'), equity_value: ASSETS - total('value') };
}
