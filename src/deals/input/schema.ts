/** The deal file, declared once. Its JSON Schema and its reference page come from here. */
import { z } from 'zod';
import { isInputError } from '../../credit/input-error';
import { describeRange, type Quantity } from '../../credit/quantity';
import { parseQuantity } from '../../input/numbers';

export const DEAL_FORMAT_VERSION = 1;
export const DEAL_LIMITS = {
  obligors: 5000,
  positions: 20_000,
  tranches: 12,
  rules: 60,
  pools: 40,
  nesting: 4,
  grades: 25,
};

/** Numbers may be typed as text, so that 14% reads as it does everywhere else. */
function figure(quantity: Quantity, help: string): z.ZodType<number, number | string> {
  return z
    .union([z.number(), z.string()])
    .describe(`${help}: ${describeRange(quantity)}`)
    .transform((typed, context) => {
      try {
        return parseQuantity('the value', typed, quantity);
      } catch (error) {
        if (!isInputError(error)) throw error;
        context.addIssue({ code: 'custom', message: error.message });
        return z.NEVER;
      }
    });
}

type Figure = ReturnType<typeof figure>;
const share = (help: string, min = 0, max = 1): Figure =>
  figure({ unit: 'fraction', min, max }, help);
const count = (help: string, min: number, max: number): Figure =>
  figure({ unit: 'count', min, max }, help);
const number = (help: string, min: number, max: number): Figure =>
  figure({ unit: 'number', min, max }, help);
const years = (help: string, min: number): Figure => figure({ unit: 'years', min, max: 40 }, help);
const rate = (help: string): Figure => share(help, -0.05, 0.5);
const amount = (help: string): Figure => number(help, 1e-9, 1e15);

const LABEL = z.union([z.string().trim().min(1).max(100), z.number()]);
const label = (help: string): z.ZodType<string, string | number> =>
  LABEL.describe(help).transform(String);
const labels = (help: string): z.ZodType<string[]> =>
  z
    .union([LABEL, z.array(LABEL).min(1)])
    .describe(help)
    .transform((typed) => [typed].flat().map(String));

const COUPON = {
  coupon: share('The whole yearly coupon', 0, 0.5).optional(),
  spread: share('In place of coupon: its margin over rate, such as 150bp', 0, 0.5).optional(),
};

const LOANS = z.strictObject({
  name: label('Rows with one name, in any pool, are the same obligors').optional(),
  count: count('How many such loans, by default 1', 1, DEAL_LIMITS.obligors).optional(),
  notional: amount("Each loan's notional, by default 1").optional(),
  rating: label(
    "The loans' rating. Give one of rating, pd, hazard, cumulative_pd and grade",
  ).optional(),
  pd: share('One-year PD').optional(),
  hazard: share('Flat hazard rate', 0, 10).optional(),
  cumulative_pd: share('PD by maturity').optional(),
  grade: label('A row of the migration matrix').optional(),
  recovery: share("The loans' mean recovery, by default the collateral's").optional(),
  ...COUPON,
  step_up: share("The coupon's rise in the mortgages' step-up year", 0, 0.2).optional(),
  industry: labels("An industry's name, or a list that the loans take in turn").optional(),
  region: labels("A region's name, or a list that the loans take in turn").optional(),
});

const BOOK = {
  loans: z
    .array(LOANS)
    .max(DEAL_LIMITS.obligors)
    .describe('Loans, or groups of like loans')
    .optional(),
  holdings: z
    .array(
      z.strictObject({
        pool: label('The name of an entry of pools'),
        attach: share('Where the held tranche starts to lose, as a share of its pool'),
        detach: share('Where the held tranche is wiped out, as a share of its pool'),
        notional: amount('How much is held, by default the whole tranche').optional(),
        ...COUPON,
      }),
    )
    .max(200)
    .describe('Tranches of other pools')
    .optional(),
  cross_subordination: z
    .boolean()
    .describe("One holding's unused subordination protects the others: true or false")
    .optional(),
};

const MORTGAGES = z.strictObject({
  loan_to_value: share("A mortgage's size over its house's value, at the start", 0.01, 2),
  sale_proceeds: share("The share of a house's value that foreclosure brings in"),
  growth: share("House prices' mean yearly growth", -0.5, 0.5),
  sensitivity: share(
    "How much house prices' growth moves with a loan's global and regional factors",
  ),
  step_up_year: count(
    'The first year of higher coupons, and of the payment shock',
    1,
    40,
  ).optional(),
  payment_shock: z
    .record(z.string(), number('Times the step-up', 0, 1000))
    .describe("By current grade: the latent variable's fall for each unit of step-up")
    .optional(),
  crisis: z
    .array(
      z.strictObject({
        global: number("The global factor's value", -8, 8),
        regions: z
          .record(z.string(), number("The region's factor", -8, 8))
          .describe("Each region's factor")
          .optional(),
      }),
    )
    .min(1)
    .describe('The factors in years 1, 2, … under a stress')
    .optional(),
});

const TAPE_OPTIONS = z.strictObject({
  default_rating: label('The rating of unrated loans, by default CCC').optional(),
  tenor: label('The CDS spreads to use, such as 5Y').optional(),
  sheet: label("The workbook's sheet").optional(),
  decimal: label('The decimal mark: point or comma').optional(),
  column: labels('The column that holds a field, as in rating=C, or a list of them').optional(),
  ignore: labels('A column to leave unread, or a list of them').optional(),
  keep: labels('What to take as it is written: rows, cash, names, or a list of them').optional(),
});

const COLLATERAL = z.strictObject({
  ...BOOK,
  tape: label(
    'A loan tape to add to loans, by its path from this file. Command line only',
  ).optional(),
  tape_options: TAPE_OPTIONS.describe(
    'How to read the tape, where it leaves something open',
  ).optional(),
  ...COUPON,
  recovery: share('The mean recovery of loans that give none').optional(),
  recovery_concentration: number(
    'Makes recoveries Beta; without it they are fixed',
    1,
    10_000,
  ).optional(),
  recovery_timing: z
    .array(share('A share of the recovery'))
    .min(1)
    .max(11)
    .describe('The shares that arrive 0, 1, 2, … years after a default. By default all at once')
    .optional(),
  process: z
    .enum(['default-times', 'migration'])
    .describe(
      'default-times or migration. By default the second if there is a matrix, or mortgages',
    )
    .optional(),
  factors: z
    .strictObject({
      global: share('Asset correlation between any two loans', 0, 0.99),
      industry: share('The correlation added between loans of one industry', 0, 0.99).optional(),
      region: share('The correlation added between loans of one region', 0, 0.99).optional(),
      persistence: share(
        "A factor's correlation with last year's; by default 0 under migration. Under default times only the VaR uses it, by default 50%",
      ).optional(),
    })
    .describe("Shares of a loan's latent variance, not loadings"),
  migration: z
    .record(z.string(), z.array(share('A one-year probability')))
    .describe(
      'A row for each grade, best first: the probability of each grade, and then of default',
    )
    .optional(),
  mortgages: MORTGAGES.describe('Recoveries follow regional house prices').optional(),
  pays_in_default_period: z
    .boolean()
    .describe(
      'A loan still pays interest in the period of its default: true or false, by default false',
    )
    .optional(),
  cash_rate: rate(
    "The rate earned on principal held as cash, by default the deal's rate",
  ).optional(),
  ramp_up: z
    .strictObject({
      undeployed: share('The share of the par that is held as cash at first'),
      years: years('The time until undeployed cash is invested', 0.01),
      rate: rate('The rate earned on undeployed cash'),
    })
    .describe('Capital that is deployed late')
    .optional(),
});

const TESTED = {
  tranche: label('The tranche to test, together with all above it'),
  trigger: share('The least ratio that passes, such as 120%', 1.0001, 10),
};

const rule = <Name extends string, Shape extends z.ZodRawShape>(
  name: Name,
  help: string,
  shape: Shape,
): z.ZodObject<{ rule: z.ZodLiteral<Name> } & Shape, z.core.$strict> =>
  z.strictObject({ rule: z.literal(name), ...shape }).describe(help);

const RULES = [
  rule('fee', 'Pays a fee from interest', {
    rate: share('The yearly fee, as a share of par', 0, 0.2),
    on: z
      .enum(['initial', 'performing'])
      .describe('The par that the fee is charged on: initial (the default) or performing')
      .optional(),
  }),
  rule('allocate-losses', 'Writes tranches down from the bottom', {
    method: z
      .enum(['separate', 'joint', 'restoring'])
      .describe(
        'separate (the default): every loss. joint: only what the reserve and excess spread do not cover. restoring: to what the assets cover, and back up as they recover',
      )
      .optional(),
  }),
  rule('interest', 'Pays coupons from interest, in the order given', {
    tranches: labels('One name or a list; by default all').optional(),
    on: z
      .enum(['opening', 'closing'])
      .describe(
        "The balance that earns: opening (the default), or closing, after the period's write-down",
      )
      .optional(),
    from_principal: z
      .boolean()
      .describe('If true, principal cash pays what interest cannot')
      .optional(),
    deferrable: z
      .boolean()
      .describe(
        'If true, unpaid interest joins the balance and is paid when it can be; by default it is lost',
      )
      .optional(),
  }),
  rule(
    'oc-test',
    'Overcollateralisation: par over notes. A failure redeems notes from interest, then principal',
    {
      ...TESTED,
      defaulted_value: share(
        'The market value of defaulted loans, which count at the lower of it and their recovery',
      ).optional(),
      ccc_value: share(
        'What CCC loans beyond their original share and five points count at, by default 70%',
      ).optional(),
    },
  ),
  rule(
    'ic-test',
    'Interest coverage: interest less the fees paid so far, over coupons. A failure redeems notes from interest, then principal',
    TESTED,
  ),
  rule('reserve', "Keeps interest back for the next period, at the deal's rate", {
    cap: share("The reserve's greatest share of the initial par; by default unlimited").optional(),
  }),
  rule('loss-carryforward', 'Turns interest into principal until all losses are made good', {}),
  rule('reinvest', 'Spends principal on the surviving loans, pro rata and at par', {
    until: years('The end of reinvestment, by default maturity', 0).optional(),
  }),
  rule('redeem', 'Repays notes from principal, by seniority', {}),
  rule('dividend', 'Pays the interest that is left to the last tranche', {}),
  rule(
    'pool-at-maturity',
    'In the last period, pools all cash and pays each tranche its coupon and face in turn, in place of the later rules',
    {},
  ),
] as const;

export const DEAL_SCHEMA = z
  .strictObject({
    $schema: z.string().describe('For editors; not read').optional(),
    format_version: z.literal(DEAL_FORMAT_VERSION).describe(`The number ${DEAL_FORMAT_VERSION}`),
    name: label("The deal's name").optional(),
    maturity: years('The maturity of the notes and of every loan', 1),
    frequency: count('Periods a year, by default 1', 1, 12).optional(),
    rate: rate('The risk-free rate, compounded each period; by default 0').optional(),
    paths: count('How many paths to simulate, by default 100000', 1000, 10_000_000).optional(),
    seed: count('Seed of the simulation, by default 123', 0, 2 ** 32 - 1).optional(),
    collateral: COLLATERAL.describe('What the deal owns'),
    pools: z
      .record(z.string(), z.strictObject(BOOK))
      .describe("Other pools by name, each with loans and holdings like the collateral's")
      .optional(),
    tranches: z
      .array(
        z.strictObject({
          name: label("The tranche's name"),
          size: z
            .union([z.number(), z.string()])
            .describe(
              "A share such as 62%, or an amount. All add up to 100%, or to the collateral's notional",
            ),
          ...COUPON,
          rating: label('The rating that the tranche aims at').optional(),
        }),
      )
      .min(1)
      .max(DEAL_LIMITS.tranches)
      .describe('The tranches, senior first. The last takes what is left, and needs no coupon'),
    rules: z
      .array(z.discriminatedUnion('rule', RULES))
      .max(DEAL_LIMITS.rules)
      .describe("The waterfall's rules, applied in order every period")
      .optional(),
    rating_scale: z
      .strictObject({
        by: z.enum(['pd', 'el']).describe('What a rating limits: pd, or el for the expected loss'),
        limits: z
          .record(z.string(), share('The most that the rating allows by maturity'))
          .describe("Each rating's limit, best first"),
      })
      .describe("Your own rating limits, in place of S&P's corporate default curves")
      .optional(),
  })
  .meta({ title: 'tranchevar deal' });

/** As its user writes it. */
export type DealInput = z.input<typeof DEAL_SCHEMA>;
export type DealFile = z.output<typeof DEAL_SCHEMA>;
export type BookFile = NonNullable<DealFile['pools']>[string];
export type LoansFile = z.output<typeof LOANS>;
export const MIGRATION_SCHEMA = COLLATERAL.pick({ migration: true }).required();

export interface SchemaNode {
  readonly description?: string;
  readonly const?: unknown;
  readonly properties?: Readonly<Record<string, SchemaNode>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: SchemaNode | false;
  readonly items?: SchemaNode;
  readonly oneOf?: readonly SchemaNode[];
}

export function dealJsonSchema(): SchemaNode {
  return z.toJSONSchema(DEAL_SCHEMA, { io: 'input' }) as SchemaNode;
}
