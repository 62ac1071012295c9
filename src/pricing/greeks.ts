/** A tranche's sensitivities, as de Servigny and Jobst (2007, chapter 7) define them. */
import { InputError } from '../credit/input-error';
import { type Curve, defaultProbability, shifted } from './curve';
import { fairSpread, legsOf, lossDates, sellerValue } from './legs';
import { nameEffects } from './name-effects';
import type { GreekFigures, NameFigures } from './outputs';
import { PoolLoss } from './pool-loss';
import { maturityOf, NO_FAIR_SPREAD, type PricingSetup } from './price';
import { type LoanKind, pdBy, type PricingPool, withEachKind } from './pricing-pool';
import { expectedLosses, type Layer, layersOf, type Slice } from './tranche-losses';

const BASIS_POINT = 0.0001;
const CORRELATION_BUMP = 0.01;

export interface Greeks extends GreekFigures {
  /** A row for each kind of loan, widest first. */
  readonly names: readonly (NameFigures & { readonly names: readonly string[] })[];
}

/** Changes in the seller's value, at a fixed running spread. The widest `defaults` names jump. */
export function trancheGreeks(setup: PricingSetup, slice: Slice, defaults = 1): Greeks {
  const { pool, conventions, notional } = setup;
  const dates = lossDates(conventions);
  const layers = layersOf(pool, slice, setup.baseCorrelations);
  const losses = expectedLosses(layers, dates, 1);
  const spread = setup.coupon ?? fairSpread(legsOf(losses, conventions));
  if (spread === null) throw new InputError(NO_FAIR_SPREAD.problem, NO_FAIR_SPREAD.remedy);

  const valueOf = (path: readonly number[]): number =>
    notional * sellerValue(legsOf(path, conventions), spread);
  const gainIf = (change: (pool: PricingPool) => PricingPool): number =>
    valueOf(
      expectedLosses(
        layers.map((layer) => ({ ...layer, pool: change(layer.pool) })),
        dates,
        1,
      ),
    ) - valueOf(losses);
  const allWiden = (basisPoints: number): number =>
    gainIf((each) => withEachKind(each, (kind) => ({ hazard: widened(kind, basisPoints) })));

  const effects = singleNameEffects(layers, dates);
  const poolNotional = notional / (slice.detach - slice.attach);
  const widestFirst = byWidth(pool, maturityOf(setup));
  const names = widestFirst.map((k) => {
    const kind = pool.kinds[k];
    const [cs01, hundred, jump] = [0, 1, 2].map(
      (variant) =>
        valueOf(losses.map((loss, d) => loss + effects[d][variant][k])) - valueOf(losses),
    );
    const hedge = widened(kind, 1);
    const { riskyAnnuity } = legsOf(
      dates.map((date) => defaultProbability(hedge, date)),
      conventions,
    );
    const delta = cs01 && -cs01 / (kind.share * poolNotional * BASIS_POINT * riskyAnnuity);
    return {
      names: kind.names,
      share: kind.share,
      cs01,
      delta,
      gamma: hundred - 100 * cs01,
      jump_to_default: jump,
    };
  });

  const sumOver = (of: (row: (typeof names)[number]) => number): number =>
    names.reduce((sum, row) => sum + row.names.length * row.share * of(row), 0);
  const delta = sumOver((row) => row.delta);
  const credit01 = allWiden(1);
  // At the top of the range there is no room to go up, so the difference is taken backwards.
  const hasRoom = layers.every((layer) =>
    layer.pool.kinds.every((kind) => kind.correlation + kind.sectorVariance <= 0.98),
  );
  const direction = hasRoom ? 1 : -1;
  return {
    cs01: sumOver((row) => row.cs01),
    credit01,
    delta,
    leverage: delta / (slice.detach - slice.attach),
    gamma: allWiden(100) - 100 * credit01,
    rho:
      direction *
      gainIf((each) =>
        withEachKind(each, (kind) => ({
          correlation: Math.max(0, kind.correlation + direction * CORRELATION_BUMP),
        })),
      ),
    jump_to_default: gainIf((each) => withDefaults(each, widestFirst, defaults)),
    names,
  };
}

/** A spread is the hazard times the loss given default. */
function widened({ hazard, recovery }: LoanKind, basisPoints: number): Curve {
  return recovery < 1 ? shifted(hazard, (basisPoints * BASIS_POINT) / (1 - recovery)) : hazard;
}

/** Such a loan has no spread to widen, and cannot jump. */
function isInDefault({ hazard }: LoanKind): boolean {
  return hazard.rates[0] === Infinity;
}

/** Loans already in default come last. */
function byWidth({ kinds }: PricingPool, maturity: number): number[] {
  const widths = kinds.map((kind) =>
    isInDefault(kind)
      ? -1
      : -Math.log1p(-Math.min(1 - 1e-15, pdBy(kind, maturity))) * (1 - kind.recovery),
  );
  return [...kinds.keys()].sort((a, b) => widths[b] - widths[a] || kinds[b].share - kinds[a].share);
}

function withDefaults(pool: PricingPool, order: readonly number[], defaults: number): PricingPool {
  const kinds = order.flatMap((k): LoanKind[] => {
    const kind = pool.kinds[k];
    const lost = kind.names.slice(0, isInDefault(kind) ? 0 : defaults);
    defaults -= lost.length;
    return [
      { ...kind, names: lost, defaultsNow: true },
      { ...kind, names: kind.names.slice(lost.length) },
    ];
  });
  return { ...pool, kinds: kinds.filter(({ names }) => names.length > 0) };
}

/** By date, variant (1 bp, 100 bp, default) and kind: the change in the tranche's expected loss. */
function singleNameEffects(layers: readonly Layer[], dates: readonly number[]): number[][][] {
  const [first, ...others] = layers.map(({ pool, attach, detach, weight }) => {
    const poolLoss = new PoolLoss(pool, detach);
    const below = poolLoss.lattice.cappedLoss(attach);
    const payoff = poolLoss.lattice
      .cappedLoss(detach)
      .map((loss, point) => weight * (loss - below[point]));
    return dates.map((date) =>
      nameEffects(poolLoss, date, payoff, [
        (kind) => defaultProbability(widened(kind, 1), date),
        (kind) => defaultProbability(widened(kind, 100), date),
        (kind) => (isInDefault(kind) ? pdBy(kind, date) : 1),
      ]),
    );
  });
  return first.map((byVariant, d) =>
    byVariant.map((byKind, v) =>
      byKind.map((effect, k) => others.reduce((sum, layer) => sum + layer[d][v][k], effect)),
    ),
  );
}
