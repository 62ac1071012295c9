import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { dealResult, doWork, planDeal } from '../../src/deals/analysis';
import { checkDealFile, toDeal } from '../../src/deals/input/deal';
import { ROOT } from './cli';

export const examplePath = (name) => join(ROOT, 'assets/examples/deals', `${name}.yaml`);
export const example = (name) => parse(readFileSync(examplePath(name), 'utf8'));

export const dealOf = (content, stress = null) =>
  toDeal(checkDealFile({ format_version: 1, ...content }), DEFAULT_ASSUMPTIONS, stress);

export function analyse(content, withVar = false) {
  const work = planDeal(dealOf(content), DEFAULT_ASSUMPTIONS, withVar);
  return dealResult(work, doWork(work));
}

/** Hein's mezzanine deal. A `cap` of null is an unlimited reserve. */
export function mezzanine(method, cap, fee = 0.01) {
  const rules = [
    { rule: 'fee', rate: fee },
    { rule: 'pool-at-maturity' },
    { rule: 'allocate-losses', method },
    { rule: 'reserve', ...(cap !== null && { cap }) },
  ];
  return { ...example('mezzanine'), rules };
}

/** Ben Slimane et al.'s ten bonds, in their simple mode. */
export function fundE({ junior = 100, ...collateral } = {}) {
  const { coupon = 0.08 } = collateral;
  return {
    maturity: 8,
    collateral: {
      loans: [{ count: 10, notional: 100, hazard: 0.01 }],
      ...{
        coupon,
        cash_rate: coupon,
        recovery: 0.3,
        pays_in_default_period: true,
        factors: { global: 0.25 },
      },
      ...collateral,
    },
    tranches: [
      { name: 'Senior', size: 1000 - junior, coupon: 0.05 },
      { name: 'Junior', size: junior },
    ],
    rules: [{ rule: 'allocate-losses', method: 'restoring' }],
  };
}

export function cdoSquared(shared) {
  const group = (count, name) => (count > 0 ? [{ count, name, cumulative_pd: 0.0691741 }] : []);
  const pool = { loans: [...group(shared, 'Shared'), ...group(100 - shared)] };
  return { ...example('cdo-squared'), pools: { First: pool, Second: pool } };
}
