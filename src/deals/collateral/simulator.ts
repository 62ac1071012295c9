/**
 * Draws a deal's defaults in stages. Each stage moves the factors, and gives every survivor a fresh
 * latent variable. Default times (Li, 2000) are one stage for the whole life, or two where the first
 * year must stand apart; migration (Hein) is a stage a year.
 */
import { randomBeta, randomNormal } from 'd3-random';
import { lossBeta } from '../../credit/recovery';
import { type Deal, systematicVariance } from '../deal';
import { defaultTimeStages, migrationStages, type Stage } from './stages';
import { ALIVE, type World } from './world';

export class Simulator {
  readonly stages: readonly Stage[];
  private readonly normal: () => number;
  private readonly drawRecovery: readonly (() => number)[];
  /** By obligor: its own part's loading, and the places of its factors. The global one's stands for none. */
  private readonly own: Float64Array;
  private readonly region: Int32Array;
  private readonly industry: Int32Array;
  /** Each factor times its loading, with 0 in the global one's place. */
  private readonly loaded: Float64Array;

  constructor(
    private readonly deal: Deal,
    random: () => number,
    splitFirstYear = false,
  ) {
    const { collateral } = deal;
    const { obligors, regions, industries, concentration } = collateral;
    this.stages =
      collateral.process === 'migration'
        ? migrationStages(deal, random)
        : defaultTimeStages(deal, splitFirstYear);
    this.normal = randomNormal.source(random)();
    const betaOf = randomBeta.source(random);
    this.drawRecovery = obligors.map(({ recovery: mean }) => {
      const beta = lossBeta({ mean, concentration });
      return beta ? betaOf(mean * beta.concentration, (1 - mean) * beta.concentration) : () => mean;
    });
    this.own = Float64Array.from(obligors, (each) =>
      Math.sqrt(1 - systematicVariance(collateral, each)),
    );
    this.region = Int32Array.from(obligors, ({ region }) => (region === null ? 0 : 1 + region));
    this.industry = Int32Array.from(obligors, ({ industry }) =>
      industry === null ? 0 : 1 + regions + industry,
    );
    this.loaded = new Float64Array(1 + regions + industries);
  }

  /** Draws the stages `from` ≤ s < `to`. `news` replaces the first one's draw for the global factor. */
  draw(world: World, from = 0, to = this.stages.length, news?: number): void {
    const { own, region, industry, loaded, normal } = this;
    const { mortgages } = this.deal.collateral;
    for (let s = from; s < to; s++) {
      const global = this.moveFactors(world, s, s === from ? news : undefined);
      const stage = this.stages[s];
      for (let i = 0; i < own.length; i++) {
        if (world.defaultPeriod[i] !== ALIVE) continue;
        const period = stage(
          world,
          i,
          global + loaded[region[i]] + loaded[industry[i]] + own[i] * normal(),
        );
        if (period === ALIVE) continue;
        world.defaultPeriod[i] = period;
        world.recovery[i] = mortgages
          ? Math.min(
              1,
              (mortgages.saleProceeds * world.housePrices[region[i]]) / mortgages.loanToValue,
            )
          : this.drawRecovery[i]();
      }
    }
  }

  /** Returns the global factor times its loading. */
  private moveFactors({ factors, housePrices }: World, stage: number, news?: number): number {
    const { factors: shares, persistence, regions, mortgages } = this.deal.collateral;
    const fixed = mortgages?.fixedFactors.at(stage);
    const restarts = mortgages?.feedback && stage === mortgages.fixedFactors.length;
    for (let f = 0; f < factors.length; f++) {
      const kept = stage === 0 || (restarts && factors[f] < 0) ? 0 : persistence;
      const fresh = f === 0 && news !== undefined ? news : this.normal();
      factors[f] =
        fixed && f < fixed.length
          ? fixed[f]
          : kept * factors[f] + Math.sqrt(1 - kept * kept) * fresh;
      if (f > 0)
        this.loaded[f] = Math.sqrt(f <= regions ? shares.region : shares.industry) * factors[f];
    }
    const global = Math.sqrt(shares.global) * factors[0];
    for (let r = 0; mortgages && r <= regions; r++) {
      housePrices[r] *= Math.max(
        0,
        1 + mortgages.growth + mortgages.sensitivity * (global + this.loaded[r]),
      );
    }
    return global;
  }
}
