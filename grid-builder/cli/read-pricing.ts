/** A pricing command's setup from its flags, and how its results describe it. */
import { formatQuantity } from '../../src/credit/quantity';
import { parsePricing } from '../../src/pricing/input/pricing';
import { type PoolSource, splitTenors } from '../../src/pricing/input/pricing-pool';
import { maturityOf, type PricingSetup } from '../../src/pricing/price';
import { ENGINE_VERSION } from '../../src/version';
import { counted } from '../reports/figure-text';
import { type Flags, typedFlag } from './flags';
import { choosePool, poolFromFlags } from './choose-pool';
import { readSettings, type Setup } from './settings';
import { warn } from './terminal';

export async function readPricing(flags: Flags, tapePrefix = ''): Promise<PricingSetup> {
  // Pricing always keeps correlation, whatever model a configuration names for the VaR.
  const setup = await readSettings({ ...flags, model: 'correlated' });
  const source = await readSource(flags, setup, tapePrefix);
  const { assumptions } = setup.settings;
  const pricing = parsePricing(
    source,
    flags.maturity,
    (name) => typedFlag(flags, name),
    assumptions,
  );
  if (
    assumptions.sector_correlation !== null &&
    pricing.pool.kinds.every(({ sector }) => sector === null)
  ) {
    warn(
      'sector-correlation changes nothing here: it needs a tape with industries, and must exceed correlation.',
    );
  }
  return pricing;
}

async function readSource(flags: Flags, setup: Setup, prefix: string): Promise<PoolSource | null> {
  if (flags.pool === undefined) {
    const pool = await poolFromFlags(flags, setup, prefix);
    return pool ? { pool } : null;
  }
  const tenors = splitTenors(flags.tenor as string | undefined);
  const tapes = [];
  for (const [index, tenor] of tenors.entries()) {
    const alsoRead = (notice: string): string | null =>
      index > 0 ? null : forAllTenors(notice, tenors);
    const { pool, tape } = await choosePool(
      flags.pool,
      { ...flags, tenor },
      setup,
      prefix,
      alsoRead,
    );
    if (!tape) return { pool };
    tapes.push({ tenor, tape });
  }
  return { tapes };
}

/** The first reading speaks as if its tenor were the only one. */
function forAllTenors(notice: string, tenors: readonly (string | undefined)[]): string | null {
  if (tenors.length === 1) return notice;
  const [, source, list] = /^(.*): did not read columns? (.*)\.$/.exec(notice) ?? [];
  if (!list)
    return notice.replace(
      /The hazard is .*/,
      `Hazards are bootstrapped from ${tenors.join(', ')}.`,
    );
  const isTenor = (column: string): boolean =>
    tenors.some((tenor) => new RegExp(`\\b${tenor}\\b`, 'i').test(column));
  const unread = list.split(/(?<=\)), /).filter((column) => !isTenor(column));
  return unread.length > 0 ? `${source}: did not read ${unread.join(', ')}.` : null;
}

export function provenanceOf(setup: PricingSetup): Record<string, unknown> {
  const { pool, conventions, baseCorrelations } = setup;
  const correlations = new Set(pool.kinds.map((kind) => kind.correlation));
  const recoveries = new Set(pool.kinds.map((kind) => kind.recovery));
  return {
    maturity: maturityOf(setup),
    loans: pool.kinds.reduce((sum, { names }) => sum + names.length, 0),
    copula: pool.copula,
    recovery: recoveries.size === 1 ? [...recoveries][0] : 'by loan',
    correlation: baseCorrelations ?? (correlations.size === 1 ? [...correlations][0] : 'by loan'),
    recovery_model: pool.concentration === 'fixed' ? 'fixed' : 'beta',
    recovery_concentration: pool.concentration === 'fixed' ? null : pool.concentration,
    payments: conventions.schedule.length,
    loss_timing: conventions.lossTiming,
    engine_version: ENGINE_VERSION,
  };
}

/** "5 years, on 100 loans: gaussian copula, correlation 30%, fixed recovery 40%" */
export function describeSetup(setup: PricingSetup, { withCorrelation = true } = {}): string {
  const {
    loans,
    copula,
    correlation,
    recovery: mean,
    recovery_concentration: nu,
  } = provenanceOf(setup);
  const dependence = setup.baseCorrelations
    ? 'base correlations'
    : `correlation ${describeFraction(correlation)}`;
  const recovery =
    nu === null
      ? `fixed recovery ${describeFraction(mean)}`
      : `Beta recovery of concentration ${nu as number} and mean ${describeFraction(mean)}`;
  const terms = [`${copula as string} copula`, ...(withCorrelation ? [dependence] : []), recovery];
  return `${counted(Number(maturityOf(setup).toFixed(2)), 'year')}, on ${counted(loans as number, 'loan')}: ${terms.join(', ')}`;
}

export function rateOf({ conventions }: PricingSetup): number | 'by date' {
  const { rates } = conventions.discount;
  return rates.length === 1 ? rates[0] : 'by date';
}

/** A figure as a percentage, or the words that stand for several. */
export function describeFraction(value: unknown): string {
  return typeof value === 'number'
    ? formatQuantity(Number(value.toFixed(6)), 'fraction')
    : String(value);
}
