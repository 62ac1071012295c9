/** The worksheet functions for market prices. */
import { type Formulas, optional, TRANCHE } from '../input/formula';

export const POOL = {
  name: 'pool',
  help: 'The loans\' rating (not the tranche\'s) or a pool\'s name; text such as "hazard 1%" or "cds 3Y=12, 5Y=25"; or a loan tape with headings',
};
export const PRICING_OPTIONS = optional(
  'options',
  'Text such as "correlation=30%; rate=5%", or a two-column range of names and values',
);
const PRICING_EXAMPLE = '"hazard 1%", 5, 3%, 6%';
const HULL_WHITE = '"loans=100; recovery=40%; correlation=30%; rate=5%"';

export const PRICING_FORMULAS = {
  TRANCHEPRICE: {
    help: "A tranche's fair spread on market conventions, in basis points a year, or another output of its price",
    parameters: [
      POOL,
      ...TRANCHE,
      optional('output', 'A name such as "upfront" or "tranche_el", or "all"'),
      PRICING_OPTIONS,
    ],
    example: `${PRICING_EXAMPLE}, , ${HULL_WHITE}`,
    notes: [
      'Payments are quarterly, losses are paid mid-period, and recovery is fixed, unless the options say otherwise.',
    ],
  },
  TRANCHEGREEKS: {
    help: "A tranche's CS01, Credit01, delta, leverage, gamma, rho and jump-to-default, for the seller of protection",
    parameters: [
      POOL,
      ...TRANCHE,
      optional('output', 'One of them, or "names" for a row for each name. Leave out for all'),
      PRICING_OPTIONS,
    ],
    example: `${PRICING_EXAMPLE}, "credit01", ${HULL_WHITE}`,
    notes: [
      'Amounts are for a tranche notional of 1,000,000, unless the option notional gives another.',
    ],
  },
  TRANCHERATING: {
    help: "A tranche's indicative rating, from its PD and S&P's corporate default curves. No agency's rating",
    parameters: [
      POOL,
      ...TRANCHE.slice(0, 2),
      optional('output', '"tranche_pd", or "table" for each rating\'s SDR, SLR and SROC'),
      PRICING_OPTIONS,
    ],
    example: '"BB", 5, 12%',
    notes: [],
  },
  BASECORRELATION: {
    help: 'The base and compound correlations that tranche quotes imply, as a table',
    parameters: [
      POOL,
      TRANCHE[0],
      {
        name: 'quotes',
        help: 'A table of quotes with headings, or bare rows of attach, detach, running spread in bp, and optionally upfront',
      },
      PRICING_OPTIONS,
    ],
    example: '"cds 35", 5, A2:D6, "loans=125; recovery=40%; rate=3.5%"',
    notes: ['Base correlations need quotes that run from 0% upwards without a gap.'],
  },
} as const satisfies Formulas;
