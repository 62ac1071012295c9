/** The words that the formulas and their TypeScript twin share. */
import { MIN_THICKNESS } from '../../src/credit/tranche';
import { ERROR_LIMIT } from '../../src/grid/query';

/** A figure that does not exist. As text, it can never pass for a zero. */
export const NONE = 'n/a';
export const OK = 'OK';
export const ERROR_LIMIT_TEXT = `${100 * ERROR_LIMIT} points`;

/** These leave a tranche without an answer. */
export const PROBLEMS = {
  table: 'Raw_Import is incomplete or altered: see Model_Data',
  errorCell: 'An input holds an error',
  model: 'Unknown model: pick one from the list',
  pool: 'Unknown rating or pool: pick one from the list',
  numbers: 'Maturity, attachment and detachment must be numbers',
  range: 'Attachment and detachment must be from 0% to 100%',
  order: `Detachment must exceed attachment by ${100 * MIN_THICKNESS}% or more`,
  maturity: 'Maturity is outside the table: use the add-in or the CLI',
  pastTop: "The build's excess spread moves the attachment past 100%: lower it, or the maturity",
  notional: 'Notional must be a number, 0 or more',
  ownTerms: 'No VaR for its own coupon or price: use the add-in or the CLI',
  typedOver: 'VaR amount was typed over: undo that. Coupon and Price are right of Status',
};

/** These qualify an answer. */
export const FLAGS = {
  nearTheta: 'Check: the annuity is near θ, where the VaR jumps',
  poor: 'Check: interpolation is poor here',
  almostEquity: 'Check: if this is equity, attach it at 0%, or excess spread protects it',
  ownVar: "Check: Final VaR was typed over, so it is not the table's",
};

export const RATING_NOTE = "The average rating of the pool's loans, not the tranche's own rating.";
export const RATING_REMINDER =
  "Pool rating is the average of the pool's loans, not the tranche's own rating.";
