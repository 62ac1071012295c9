/** The worksheet functions for regulatory capital. */
import { EXAMPLE, type Formulas, optional, RATING, TRANCHE } from '../input/formula';

export const CAPITAL_FORMULAS = {
  TRANCHECAPITAL: {
    help: "A tranche's capital charge under a named regime, as a fraction of the exposure",
    parameters: [
      RATING,
      ...TRANCHE,
      {
        name: 'regime',
        help: 'finnish, solvency2, basel3, sec-sa, sec-irba, sec-erba, basel2-irb, basel2-rba or basel2-sf',
      },
      optional('options', 'The regulatory terms, such as "tranche-rating=BBB; sts=yes; k-sa=8%"'),
    ],
    example: `${EXAMPLE}, "sec-erba", "tranche-rating=BBB"`,
    notes: [
      'A Basel charge is 8% of the risk weight.',
      'A charge that rests on an unverified or expired constant is an error until the options say unverified=accept. The option output=notes tells which.',
    ],
  },
} as const satisfies Formulas;
