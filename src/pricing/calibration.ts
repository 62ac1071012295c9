/** The correlations that tranche quotes imply (de Servigny and Jobst, 2007, chapter 6). */
import { allRoots, solveIncreasing } from '../maths/roots';
import { legsOf, lossDates, sellerValue } from './legs';
import type { PricingSetup } from './price';
import { withCorrelation } from './pricing-pool';
import { arbitrageIn, expectedLosses, layersOf, type Slice } from './tranche-losses';

export interface Quote extends Slice {
  readonly spread: number;
  /** Paid to the seller of protection today, as a share of the tranche's notional. */
  readonly upfront: number;
}

type Market = Pick<PricingSetup, 'pool' | 'conventions'>;

const HIGHEST = 0.99;
const TOLERANCE = 1e-9;
/** A quote whose value moves by less over all correlations says nothing of them. */
const NO_SIGNAL = 1e-6;

function valueOfQuote({ conventions }: Market, quote: Quote, losses: readonly number[]): number {
  return quote.upfront + sellerValue(legsOf(losses, conventions), quote.spread);
}

/** Every flat correlation at which the quote is fair, rising. A mezzanine may have two, or none. */
export function compoundCorrelations(market: Market, quote: Quote): number[] {
  const dates = lossDates(market.conventions);
  const value = (correlation: number): number =>
    valueOfQuote(
      market,
      quote,
      expectedLosses(layersOf(withCorrelation(market.pool, correlation), quote), dates),
    );
  const isFlat = [0.4, 0.8].every(
    (correlation) => Math.abs(value(correlation) - value(0)) < NO_SIGNAL,
  );
  return isFlat ? [] : allRoots(value, 0, HIGHEST, 24, TOLERANCE);
}

export interface BasePoint {
  readonly detach: number;
  readonly correlation: number | null;
  /** Why there is no correlation, or what is wrong with it. */
  readonly notes: readonly string[];
}

/** Bootstraps upwards. The quotes are by rising attachment, and the result follows them. */
export function baseCorrelations(market: Market, quotes: readonly Quote[]): BasePoint[] {
  const dates = lossDates(market.conventions);
  const equityLosses = (detach: number, correlation: number): number[] =>
    expectedLosses(
      layersOf(withCorrelation(market.pool, correlation), { attach: 0, detach }),
      dates,
    ).map((loss) => loss * detach);
  let reached = { detach: 0, losses: dates.map(() => 0) };

  return quotes.map((quote): BasePoint => {
    const { attach, detach } = quote;
    const none = (reason: string): BasePoint => ({
      detach,
      correlation: null,
      notes: [`No base correlation: ${reason}.`],
    });
    if (attach < reached.detach - 1e-9) return none('it overlaps a tranche that has one');
    if (attach > reached.detach + 1e-9)
      return none('it needs one for every tranche below, from 0% up');
    const lossesAt = (correlation: number): number[] =>
      equityLosses(detach, correlation).map(
        (loss, k) => (loss - reached.losses[k]) / (detach - attach),
      );
    const value = (correlation: number): number =>
      valueOfQuote(market, quote, lossesAt(correlation));

    const [lowest, highest] = [value(0), value(HIGHEST)];
    if (highest - lowest < NO_SIGNAL)
      return none('the losses up to this detachment do not depend on correlation');
    if (lowest > TOLERANCE) return none('the quote is too wide even for a correlation of 0');
    if (highest < 0) return none('the quote is too tight even for a correlation of 99%');
    const correlation = solveIncreasing(value, 0, HIGHEST, TOLERANCE);
    const arbitrage = arbitrageIn(lossesAt(correlation));
    reached = { detach, losses: equityLosses(detach, correlation) };
    return { detach, correlation, notes: arbitrage === null ? [] : [arbitrage] };
  });
}
