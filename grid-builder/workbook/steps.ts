/**
 * One tranche's calculation as Excel 2016 formulas, declared once for every sheet that needs it.
 * {name} stands for the cell of an input or an earlier step. Raw_… are columns of Raw_Import and
 * Table_… are cells of Model_Data. look-up.ts is the twin in TypeScript.
 */
import { MIN_THICKNESS } from '../../src/credit/tranche';
import { ERROR_LIMIT } from '../../src/grid/query';
import { ALMOST_EQUITY } from '../../src/grid/warnings';
import { LEAST_ANNUITY } from '../../src/risk/holding-return';
import { ERROR_LIMIT_TEXT, FLAGS, NONE, OK, PROBLEMS } from './messages';
import { type Figure, FIRST_ROW, tidy } from './table';

/** Relative: annuities are stored to five digits. */
export const ANNUITY_ROUNDING = 1e-4;

/** A slice that excess spread moves above this has no room left. */
export const HIGHEST_ATTACH = tidy(1 - MIN_THICKNESS);

const AXES = ['maturity', 'attach', 'detach'] as const;
type Axis = (typeof AXES)[number];

/** The box around a tranche. A side is 0 for the node below and 1 for the node above, by axis. */
export const CORNERS = Array.from({ length: 8 }, (_, k) => ({
  sides: [(k >> 2) & 1, (k >> 1) & 1, k & 1],
  rowStep: `row_${k + 1}` as const,
  weightStep: `weight_${k + 1}` as const,
}));

interface NamedStep<Name extends string> {
  readonly name: Name;
  readonly formula: string;
  readonly help: string;
}

const step = <Name extends string>(name: Name, formula: string, help: string): NamedStep<Name> => ({
  name,
  formula,
  help,
});

/** The text of the first condition that holds. */
export const firstOf = (cases: [condition: string, text: string][], otherwise = ''): string =>
  cases.reduceRight(
    (rest, [condition, text]) => `IF(${condition},"${text}",${rest})`,
    `"${otherwise}"`,
  );

/** A strike after the move by excess spread, which leaves equity where it is. */
const moved = (strike: string): string =>
  `ROUND(${strike}+IF(ROUND({attach},10)>0,Table_excess_spread*{maturity},0),10)`;

const CHECKS = [
  step(
    'model_used',
    'IFERROR(IF(TRIM({model})="",Table_model,LOWER(TRIM({model}))),"")',
    "A blank means the build's default model",
  ),
  step(
    'entry',
    'IFERROR(SUMPRODUCT(EXACT(UPPER(TRIM(Entry_names)),UPPER(TRIM({rating})))*EXACT(Entry_models,{model_used})*ROW(Entry_names)),0)',
    "The pool's row in Raw_Import's directory. Any letter case; no wildcards",
  ),
  step(
    'problem',
    firstOf([
      [`Table_check<>"${OK}"`, PROBLEMS.table],
      ['ISERROR({rating}&{model}&{maturity}&{attach}&{detach})', PROBLEMS.errorCell],
      ['SUMPRODUCT(1*EXACT(Entry_models,{model_used}))=0', PROBLEMS.model],
      ['{entry}=0', PROBLEMS.pool],
      ['COUNT({maturity},{attach},{detach})<3', PROBLEMS.numbers],
      ['OR(ROUND(MIN({attach},{detach}),10)<0,ROUND(MAX({attach},{detach}),10)>1)', PROBLEMS.range],
      [`ROUND({detach}-{attach},10)<${MIN_THICKNESS}`, PROBLEMS.order],
      [
        'OR(ROUND({maturity},10)<Table_shortest,ROUND({maturity},10)>Table_longest)',
        PROBLEMS.maturity,
      ],
      [`${moved('{attach}')}>${HIGHEST_ATTACH}`, PROBLEMS.pastTop],
    ]),
    'Anything here stops the calculation',
  ),
];

function bracket(
  axis: Axis,
  x: string,
  column: string,
  rows: [string, string],
): NamedStep<`${Axis}_${'node' | 'share'}`>[] {
  const [first, last] = rows;
  const node = (offset: string): string => `INDEX(${column},${first}+{${axis}_node}${offset})`;
  return [
    step(
      `${axis}_node`,
      `MATCH(${x},INDEX(${column},${first}):INDEX(${column},${last}),1)-1`,
      `The last ${axis} node at or below the input, counted from 0`,
    ),
    step(
      `${axis}_share`,
      `IF(${x}=${node('')},0,(${x}-${node('')})/(${node('+1')}-${node('')}))`,
      'The share of the way to the next node; 0 on an exact match',
    ),
  ];
}

const STRIKE_ROWS: [string, string] = ['{strike_row}', '{last_strike_row}'];
const PLACE = [
  step('years', 'ROUND({maturity},10)', 'The maturity, without floating-point dust'),
  step('lower', moved('{attach}'), 'The attachment; unless it is 0, plus excess spread × maturity'),
  step('upper', `MIN(1,${moved('{detach}')})`, 'The detachment, moved as far, up to 100%'),
  step('strike_row', 'INDEX(Raw_entry_strike_row,{entry})', "Where the pool's strikes start"),
  step('last_strike_row', '{strike_row}+INDEX(Raw_entry_strikes,{entry})-1', 'Where they end'),
  ...bracket('maturity', '{years}', 'Raw_maturities', [`${FIRST_ROW}`, 'Table_maturities+1']),
  ...bracket('attach', '{lower}', 'Raw_strikes', STRIKE_ROWS),
  ...bracket('detach', '{upper}', 'Raw_strikes', STRIKE_ROWS),
  step(
    'method',
    'IF({maturity_share}+{attach_share}+{detach_share}=0,"exact","interpolated")',
    'On an exact match, all eight corners are the same row',
  ),
];

const describeCorner = (sides: number[]): string =>
  AXES.map((axis, k) => `${axis} ${sides[k] ? 'above' : 'below'}`).join(', ');

const ROWS = CORNERS.map(({ sides, rowStep }) => {
  const [m, a, d] = AXES.map(
    (axis, k) => `{${axis}_node}${sides[k] ? `+({${axis}_share}>0)` : ''}`,
  );
  // A tranche is symmetric in its strikes, so a corner past the diagonal reads its mirror image.
  const pair = `MAX(${a},${d})*(MAX(${a},${d})+1)/2+MIN(${a},${d})`;
  const row = `INDEX(Raw_entry_node_row,{entry})+(${pair})*Table_maturities+${m}`;
  return step(rowStep, row, `Row of Raw_Import: ${describeCorner(sides)}`);
});

const WEIGHTS = CORNERS.map(({ sides, weightStep }) => {
  const factors = AXES.map((axis, k) => (sides[k] ? `{${axis}_share}` : `(1-{${axis}_share})`));
  return step(weightStep, factors.join('*'), `Weight: ${describeCorner(sides)}`);
});

const weighted = (figure: Figure): string =>
  CORNERS.map((corner) => `{${corner.weightStep}}*INDEX(Raw_${figure},{${corner.rowStep}})`).join(
    '+',
  );
const capped = (loss: string): string => `MAX(0,MIN(Table_price,${loss}))`;
const lossVar = (poolLoss: string): string =>
  capped(`MIN(1,(${poolLoss}-{lower})/({upper}-{lower}))`);
const furthest = (...values: string[]): string =>
  `MAX(${values.map((value) => `ABS(${value}-{final_var})`).join()})`;
const boxError = (figure: Figure): string => `{reach}*INDEX(Raw_${figure}_error,{row_1})`;

const SMOOTH_FIGURES = [
  step(
    'quantile',
    `IFERROR(${weighted('quantile')},"${NONE}")`,
    'The signed return quantile; n/a if a corner has no fair spread',
  ),
  step('annuity', weighted('annuity'), 'The premium annuity, in years'),
  step(
    'pool_loss_row',
    'INDEX(Raw_entry_pool_loss_row,{entry})+{maturity_node}',
    "Row of the pool's loss VaR, which depends on maturity only",
  ),
  step(
    'pool_loss',
    '(1-{maturity_share})*INDEX(Raw_pool_loss,{pool_loss_row})+{maturity_share}*INDEX(Raw_pool_loss,{pool_loss_row}+({maturity_share}>0))',
    "The pool's loss VaR, as a fraction of the pool",
  ),
];

const ANSWER = [
  step(
    'theta',
    `MAX(${LEAST_ANNUITY},INDEX(Raw_fact_value,MATCH("theta_"&{model_used},Raw_fact_name,0))*MIN({years},1))`,
    'θ × min(maturity, 1): below this annuity, the loss VaR stands in',
  ),
  step(
    'return_var',
    `IF(ISNUMBER({quantile}),${capped('-{quantile}')},"${NONE}")`,
    'Minus the quantile, held between 0 and the price',
  ),
  step(
    'loss_var',
    lossVar('{pool_loss}'),
    "The tranche's share of the pool's loss VaR, up to the price",
  ),
  step(
    'source',
    'IF(AND(ISNUMBER({quantile}),{annuity}>={theta}),"return","tranche_loss")',
    'Which of the two is final',
  ),
  step('final_var', 'IF({source}="return",{return_var},{loss_var})', 'The answer'),
  step(
    'expected_return',
    `IF({source}="return",IFERROR(${weighted('expected_return')},"${NONE}"),"${NONE}")`,
    'n/a where the fallback applies here or at a corner',
  ),
];

const ERRORS = [
  step(
    'reach',
    `4*MAX(${AXES.map((axis) => `{${axis}_share}*(1-{${axis}_share})`).join()})`,
    "How much of the box's stored error applies: 0 on a node, 1 midway",
  ),
  step('quantile_error', boxError('quantile'), "From the quantile's curvature over the box"),
  step(
    'annuity_error',
    `${boxError('annuity')}+${ANNUITY_ROUNDING}*{annuity}`,
    "From the annuity's curvature and rounding",
  ),
  step(
    'pool_loss_error',
    '4*{maturity_share}*(1-{maturity_share})*INDEX(Raw_pool_loss_error,{pool_loss_row})',
    '0 unless the tranche matures within the horizon',
  ),
  step(
    'return_miss',
    `IF(ISNUMBER({quantile}),${furthest(capped('{quantile_error}-{quantile}'), capped('-{quantile_error}-{quantile}'))},${furthest('0', 'Table_price')})`,
    'How far the return VaR may be from the answer',
  ),
  step(
    'loss_miss',
    furthest(lossVar('{pool_loss}+{pool_loss_error}'), lossVar('{pool_loss}-{pool_loss_error}')),
    'How far the loss VaR may be from the answer',
  ),
  step(
    'error',
    'MAX(IF({annuity}+{annuity_error}>={theta},{return_miss},0),IF({annuity}-{annuity_error}<{theta},{loss_miss},0))',
    'Both count where the annuity may be on either side of θ',
  ),
  step(
    'expected_return_error',
    `IF(ISNUMBER({expected_return}),${boxError('expected_return')},"${NONE}")`,
    "From the expected return's curvature",
  ),
  step(
    'standard_error',
    `MAX(${CORNERS.map(({ rowStep }) => `INDEX(Raw_standard_error,{${rowStep}})`).join()})`,
    'Monte Carlo noise, the largest among the corners; 0 for equal loans',
  ),
];

const UNSURE = `ROUND({error},10)>${ERROR_LIMIT}`;
const FLAG = firstOf(
  [
    [`AND(${UNSURE},ABS({annuity}-{theta})<={annuity_error})`, FLAGS.nearTheta],
    [UNSURE, FLAGS.poor],
    [
      `AND(Table_excess_spread>0,{lower}>0,ROUND({attach},10)<${ALMOST_EQUITY})`,
      FLAGS.almostEquity,
    ],
  ],
  OK,
);
const STATUS = step(
  'status',
  `IF({problem}<>"",{problem},${FLAG})`,
  `Flags an error estimate above ${ERROR_LIMIT_TEXT}`,
);

const unlessStopped = <Name extends string>(steps: NamedStep<Name>[]): NamedStep<Name>[] =>
  steps.map((one) => ({ ...one, formula: `IF({problem}<>"","",${one.formula})` }));

export const STAGES = [
  { title: 'Check the inputs', steps: CHECKS },
  {
    title: 'Find the nodes: an exact match, or the two on either side',
    steps: unlessStopped(PLACE),
  },
  { title: 'Find the eight corners of the box', steps: unlessStopped([...ROWS, ...WEIGHTS]) },
  { title: 'Interpolate the smooth figures', steps: unlessStopped(SMOOTH_FIGURES) },
  { title: 'Apply the cap and the fallback', steps: unlessStopped(ANSWER) },
  { title: 'Estimate the error', steps: [...unlessStopped(ERRORS), STATUS] },
];

export type StepName = (typeof STAGES)[number]['steps'][number]['name'];
export type Step = NamedStep<StepName>;
export const STEPS = STAGES.flatMap<Step>(({ steps }) => steps);

/** Puts cell addresses in the place of a formula's {names}. */
export function resolve(formula: string, cells: Readonly<Record<string, string>>): string {
  return formula.replace(/\{(\w+)\}/g, (_, name: string) => {
    if (!(name in cells)) throw new Error(`No cell for {${name}} in ${formula}`);
    return cells[name];
  });
}
