import type { Worksheet } from 'exceljs';
import { MODEL_GAP_LIMIT } from '../../../src/grid/warnings';
import type { Working } from '../look-up';
import { ERROR_LIMIT_TEXT, OK } from '../messages';
import { inPercent, returnWithoutCoupon, writeBuildNotice, writeModelSummaries } from '../notes';
import { type Cell, computed, type Contents, Page } from '../page';
import { hideRepeatedNote, sideBySide, sideBySideColumns } from '../side-by-side';
import type { StepName } from '../steps';
import { formatted, LOOK, type Look, TINT } from '../style';
import { firstPosition, INPUT_CELLS } from './inputs';
import { firstWorkings, sideName } from './lookup-helper';

const YEARS = formatted(LOOK.number, '0.0000');
const STATUS: Look = { ...LOOK.number, alignment: { ...LOOK.number.alignment, wrapText: true } };
const DISAGREEMENT = `The models differ by over ${100 * MODEL_GAP_LIMIT} points. See below for what each is for.`;
const NO_RETURN = 'n/a where the loss VaR is final.';
const AT_COUPON = `At the build's coupon, over the risk-free rate. ${NO_RETURN}`;
const STATUS_ROW = 7;

type Line = readonly [label: string, step: StepName, look: Look, note: Cell[0], height?: number];

export function writeOutputs(sheet: Worksheet, contents: Contents): void {
  const { table, facts } = contents;
  const { models } = table;
  const widths = sideBySide(
    24,
    models.map(() => 21),
    66,
  );
  const page = new Page(sheet, 'Outputs', widths, facts);
  hideRepeatedNote(sheet, models);
  writeBuildNotice(page, facts, widths.length);
  const workings = firstWorkings(table);
  const byModel = (step: StepName, look: Look): Cell[] =>
    workings.map((working, side) => [computed(`${sideName(side)}_${step}`, working[step]), look]);

  page.row(4, [[trancheLine(contents, workings[0]), LOOK.section]], 26);
  page.merge(4, 1, widths.length);
  page.row(
    5,
    sideBySide<Cell>(['Model', LOOK.heading], byModel('model_used', LOOK.numberHeading), [
      'Your choice, then the other models',
      LOOK.heading,
    ]),
  );
  let row = 6;
  const write = ([label, step, look, note, height]: Line): void =>
    page.row(
      row++,
      sideBySide<Cell>([label, LOOK.text], byModel(step, look), [note, LOOK.note]),
      height,
    );
  answerLines(contents, workings).forEach(write);
  page.section(row++, 'Diagnostics', widths.length);
  DIAGNOSTICS.forEach(write);
  writeModelSummaries(page, row, models, widths.length);

  const columns = sideBySideColumns(models);
  for (const column of columns.byModel) page.tintStatus(column + STATUS_ROW);
  for (const column of columns.notes) {
    page.tint(column + STATUS_ROW, [[`${column}${STATUS_ROW}<>""`, TINT.doubtful]]);
  }
}

/** The tranche as typed, and where excess spread moves it. */
function trancheLine({ table }: Contents, { lower = '', upper = '' }: Working): Cell[0] {
  const { rating, maturity, attach, detach } = firstPosition(table);
  const slice = (from: string, to: string): string =>
    `ROUND(100*${from},4)&"% to "&ROUND(100*${to},4)&"%"`;
  const movedTo = '  ·  moved by excess spread: ';
  const typed = `"Pool "&${INPUT_CELLS.rating}&"  ·  "&Answer_years&" years  ·  "&${slice(INPUT_CELLS.attach, INPUT_CELLS.detach)}`;
  const moved = `IF(Table_excess_spread*Answer_lower=0,"","${movedTo}"&${slice('Answer_lower', 'Answer_upper')})`;
  return computed(
    `IF(Answer_problem<>"",Answer_problem,${typed}&${moved})`,
    `Pool ${rating}  ·  ${maturity} years  ·  ${inPercent(attach)}% to ${inPercent(detach)}%` +
      (lower === attach ? '' : `${movedTo}${inPercent(lower)}% to ${inPercent(upper)}%`),
  );
}

function answerLines({ table, facts }: Contents, workings: Working[]): Line[] {
  const { confidence, horizon, coupon } = facts;
  const meaning = computed(
    `IF(Table_check="${OK}","Share of tranche notional, at "&ROUND(100*Table_confidence,4)&"% confidence and a "&Table_horizon&"-year horizon.","")`,
    `Share of tranche notional, at ${inPercent(confidence.value)}% confidence and a ${horizon.value}-year horizon.`,
  );
  const vars = workings.map(({ final_var }) => Number(final_var));
  const all = workings.map((_, side) => `${sideName(side)}_final_var`).join();
  const gap = computed(
    `IF(Answer_problem<>"","",IF(MAX(MAX(${all})-Answer_final_var,Answer_final_var-MIN(${all}))>${MODEL_GAP_LIMIT},"${DISAGREEMENT}",""))`,
    vars.some((other) => Math.abs(other - vars[0]) > MODEL_GAP_LIMIT) ? DISAGREEMENT : '',
  );
  const noCoupon = `${returnWithoutCoupon(table.models)} ${NO_RETURN}`;
  const warning = computed(
    `IF(ISNUMBER(Table_coupon),"${AT_COUPON}","${noCoupon}")`,
    typeof coupon.value === 'number' ? AT_COUPON : noCoupon,
  );
  return [
    ['Final VaR', 'final_var', LOOK.headline, meaning, 42],
    ['Status', 'status', STATUS, gap, 62],
    ['Expected return', 'expected_return', LOOK.percent, warning, 42],
  ];
}

// prettier-ignore
const DIAGNOSTICS: readonly Line[] = [
  ['Method', 'method', LOOK.number, 'Exact on a node of the table, otherwise interpolated.'],
  ['Error estimate, VaR', 'error', LOOK.percent, `From interpolation. Above ${ERROR_LIMIT_TEXT}, the status says Check.`],
  ['Error estimate, return', 'expected_return_error', LOOK.percent, 'The same for the expected return.'],
  ['Standard error', 'standard_error', LOOK.percent, 'Monte Carlo noise of the VaR; 0 for a pool of equal loans.'],
  ['Source of the VaR', 'source', LOOK.number, 'Which is final: the return VaR or, as a fallback, the loss VaR.'],
  ['Return VaR', 'return_var', LOOK.percent, 'Carry, defaults, repricing and spread moves; capped at the price.'],
  ['Loss VaR', 'loss_var', LOOK.percent, 'Defaults within the horizon only.'],
  ['Pool loss VaR', 'pool_loss', LOOK.percent, "The same for the whole pool, as a share of the pool's notional."],
  ['Premium annuity', 'annuity', YEARS, 'Expected years of premium on the full notional.'],
  ['Fallback threshold θ', 'theta', YEARS, 'With an annuity below this, the loss VaR is final.'],
];
