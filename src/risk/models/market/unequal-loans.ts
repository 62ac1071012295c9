/**
 * Repricing in the market model, for unequal loans. Each path's survivors are valued at every node
 * of the later factor Z, and those values averaged for each value of the market's factor W.
 */
import type { Exposure } from '../../../credit/exposures';
import { type LossPoint, lossPoints, type Recovery } from '../../../credit/recovery';
import { memo } from '../../../maths/memo';
import { normalCdf, normalQuantile } from '../../../maths/normal';
import type { QuadratureNode } from '../../../maths/quadrature';
import { laterDefaults, type Recoveries } from '../../cyclical-recovery';
import type { Outlook } from '../../pool-model';
import { LossSpectra, type Severities } from '../../unequal-loans/loss-spectra';
import type { Draws, Path } from '../../unequal-loans/paths';
import { byBorrower, sectorsOnPaths, spectralPool } from '../../unequal-loans/spectral-pool';
import { SurvivorSpectrum } from '../../unequal-loans/survivor-spectrum';
import type { SampledPool } from '../model';
import { LaterFactor } from './later-factor';

/** The scenarios go path by path, with one for each value of W that `marketsOn` gives it. */
export function marketAtHorizon(
  { exposures, assumptions, horizon, sample: { slots, scenariosPerPath } }: SampledPool,
  { paths, dependence }: Draws,
  marketsOn: (path: Path) => readonly QuadratureNode[],
): Outlook {
  const { persistence, premium_correlation, recovery_slope: slope } = assumptions;
  // A sector's two factors are as alike as the common ones, Y and Z.
  const lasting = premium_correlation * persistence;
  const news = { common: Math.sqrt(1 - persistence ** 2), ofSectors: Math.sqrt(1 - lasting ** 2) };
  const pool = spectralPool(exposures, dependence.copula, news, slots);
  const borrowers = byBorrower(pool, (loan) => laterDefaults(loan, slope, lasting, horizon));
  const sectorsOn = sectorsOnPaths(pool, lasting);
  const severityOf = severityTable(assumptions.recovery_concentration);

  function spectraBy(date: number): LossSpectra {
    const classes = borrowers.flatMap(({ alike, value: defaultsBy }) => {
      const defaults = defaultsBy(date);
      return alike.map((each) => ({ each, ...defaults }));
    });
    const recoveriesOf: Recoveries[] = [];
    for (const { each, recoveries } of classes) {
      for (const obligor of each.members) recoveriesOf[obligor] = recoveries;
    }
    const severitiesAt = memo((common: number): Severities => {
      const small = memo((mean: number) => severityOf(mean, 'small'));
      const large = memo((mean: number) => severityOf(mean, 'large'));
      return exposures.map((loan, obligor) =>
        (isLarge(loan) ? large : small)(recoveriesOf[obligor](loan.recovery)(common)),
      );
    });
    const thresholds = new Map(classes.map(({ each, threshold }) => [each, threshold]));
    return new LossSpectra(pool, thresholds, severitiesAt);
  }

  return {
    time: horizon,
    poolLoss: Float64Array.from(
      { length: paths.length * scenariosPerPath },
      (_, j) => paths[Math.floor(j / scenariosPerPath)].poolLoss,
    ),
    fillCappedLosses(date, caps, results) {
      const survivors = new SurvivorSpectrum(spectraBy(date), slots);
      paths.forEach((path, j) => {
        const { poolLoss } = path;
        const start = j * scenariosPerPath;
        results.forEach((result, c) => result.fill(caps[c], start, start + scenariosPerPath));
        const open = [...caps.keys()].filter((c) => poolLoss < caps[c]);
        if (open.length === 0) return;

        const markets = marketsOn(path);
        const later = new LaterFactor(
          markets.map(({ x }) => x),
          persistence,
          pool.step,
        );
        const chances = later.probabilities(markets.map(({ weight }) => weight));
        const sectors = sectorsOn(path);
        // By open cap, then node of Z.
        const table = new Float64Array(open.length * chances.length);
        // A mean over the market's nodes forgives four times the error of one value.
        chances.forEach((chance, node) => {
          survivors.set(
            [{ index: later.firstIndex + node, weight: 1 }],
            sectors,
            Math.abs(chance) / 4,
          );
          open.forEach((c, k) => {
            table[k * chances.length + node] = poolLoss + survivors.cappedLoss(caps[c] - poolLoss);
          });
        });
        open.forEach((c, k) => later.average(table, k * chances.length, results[c], start));
      });
    },
  };
}

/** The shape of a small loan's loss is lost among the others', so fewer points serve for it. */
const POINTS = { small: 7, large: 25 };
const isLarge = ({ share }: Exposure): boolean => share > 0.02;

/** Between tabulated mean recoveries, in normal scores. */
const MEAN_STEP = 0.05;

/** A loss given default at any mean recovery: that of the nearest tabulated mean, scaled to fit. */
function severityTable(
  concentration: Recovery['concentration'],
): (recovery: number, size: keyof typeof POINTS) => LossPoint[] {
  const nearest = memo((count: number) =>
    memo((node: number) => lossPoints({ mean: normalCdf(node * MEAN_STEP), concentration }, count)),
  );
  return (recovery, size) => {
    const node = Math.round(normalQuantile(recovery) / MEAN_STEP);
    const tabulated = 1 - normalCdf(node * MEAN_STEP);
    const scale = tabulated && (1 - recovery) / tabulated;
    return nearest(POINTS[size])(node).map(({ loss, weight }) => ({ loss: scale * loss, weight }));
  };
}
