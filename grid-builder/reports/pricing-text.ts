/** What a pricing result was computed from, in words. */
import { formatQuantity } from '../../src/credit/quantity';
import type { DiscountRate, PoolProvenance } from '../../src/pricing/provenance';
import { counted } from '../../src/report/figure-text';

type Described = Omit<PoolProvenance, 'correlation'> &
  Partial<Pick<PoolProvenance, 'correlation'>> & { readonly rate?: DiscountRate };

/** "5 years, on 100 loans: gaussian copula, correlation 30%, fixed recovery 40%, rate 5%" */
export function describeSetup(result: Described): string {
  const { maturity, loans, copula, correlation, recovery, recovery_concentration, rate } = result;
  const terms = [
    `${copula} copula`,
    typeof correlation === 'object'
      ? 'base correlations'
      : correlation !== undefined && `correlation ${asPercent(correlation)}`,
    recovery_concentration === null
      ? `fixed recovery ${asPercent(recovery)}`
      : `Beta recovery of concentration ${recovery_concentration} and mean ${asPercent(recovery)}`,
    rate !== undefined && `rate ${asPercent(rate)}`,
  ].filter(Boolean);
  return `${counted(Number(maturity.toFixed(2)), 'year')}, on ${counted(loans, 'loan')}: ${terms.join(', ')}`;
}

/** Words, such as "by loan", stand for several figures. */
function asPercent(value: number | string): string {
  return typeof value === 'number' ? formatQuantity(Number(value.toFixed(6)), 'fraction') : value;
}
