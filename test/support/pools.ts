import { arrangeLoans } from '../../src/credit/loan-pool';

const PLAIN = {
  obligor: null,
  sector: null,
  notional: 1,
  credit: 'B',
  recovery: null,
  correlation: null,
  firm_sales: null,
};

/** Equal B loans, but for what `describe` gives. */
export function poolOf(length: number, describe: (index: number) => object = () => ({})) {
  return arrangeLoans(Array.from({ length }, (_, index) => ({ ...PLAIN, ...describe(index) })))
    .pool;
}
