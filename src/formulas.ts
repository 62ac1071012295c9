/** Every worksheet function, in the order of the help page. */
import { BOOK_FORMULAS } from './book/formulas';
import { CAPITAL_FORMULAS } from './capital/formulas';
import { DEAL_FORMULAS } from './deals/formulas';
import { PRICING_FORMULAS } from './pricing/formulas';
import { STRUCTURING_FORMULAS } from './structuring/formulas';
import { TRANCHE_FORMULAS } from './tranche/formulas';

export const FORMULAS = {
  ...TRANCHE_FORMULAS,
  ...CAPITAL_FORMULAS,
  ...BOOK_FORMULAS,
  ...PRICING_FORMULAS,
  ...STRUCTURING_FORMULAS,
  ...DEAL_FORMULAS,
};

export type FormulaName = keyof typeof FORMULAS;
