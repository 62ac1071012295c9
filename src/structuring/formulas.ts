/** The worksheet functions for sizing a tranche. */
import { type Formulas, optional, TRANCHE } from '../input/formula';
import { POOL, PRICING_OPTIONS } from '../pricing/formulas';

export const STRUCTURING_FORMULAS = {
  TRANCHESIZE: {
    help: 'The lowest attachment at which a senior tranche meets a target: how thick the junior must be',
    parameters: [
      POOL,
      TRANCHE[0],
      {
        name: 'target',
        help: "The senior tranche's expected loss by maturity, unless the option criterion says otherwise",
      },
      optional('output', 'A name such as "leverage", or "all"'),
      PRICING_OPTIONS,
    ],
    example: '"cumulative-pd 11.61%", 10, 0.072%, , "loans=100; recovery=40%; correlation=80%"',
    notes: [
      'With criterion=hit-probability the target is a probability, and with criterion=var a confidence level.',
    ],
  },
} as const satisfies Formulas;
