import { poolOf } from '../../support/pools';
import { setupOf } from '../../support/pricing';

const BB = { kind: 'rating', rating: 'BB' };
const DATED = { hazard: 0.01, valuation_date: '2027-01-03' };

test.each([
  [{ hazard: '2' }, 'Type 2%, or 200%'],
  [{ hazard: 1 }, 'Type 1%, or 100%'],
  [{ cds: 100, recovery: 1 }, 'no hazard at a recovery of 100%'],
  [{ hazard: 0.01, pd: 'B=5%' }, 'pd would change nothing'],
  [{ pool: BB, cycle: 'growth', pd: 'BB=5%' }, 'pd would change nothing'],
  [{ pool: poolOf(3), loans: 5 }, 'loans would change nothing'],
  [{ pool: BB, firm_sales: 10 }, '--firm-sales would change nothing'],
  [{ pool: BB, sector_correlation: 0.4 }, 'sector-correlation would change nothing'],
  // A Saturday, which would roll to the Monday after the valuation.
  [{ ...DATED, maturity: '2027-01-02' }, 'must be after --valuation-date'],
  [{ ...DATED, maturity: '2078-01-02' }, 'at most 50 years'],
])('case %# is refused', (options, message) => {
  expect(() => setupOf(options)).toThrow(message);
});

test.each([
  { hazard: '200%' },
  { pool: BB, pd: 'BB=5%', loans: 5 },
  { pool: poolOf(3), pd: 'B=5%' },
  { pool: BB, correlation: 'basel-corporate', firm_sales: 10 },
  { ...DATED, maturity: '2077-01-01' },
])('case %# is taken', (options) => {
  expect(() => setupOf(options)).not.toThrow();
});
