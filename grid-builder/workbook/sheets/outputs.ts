import type { Worksheet } from 'exceljs';
import { MODEL_GAP_LIMIT } from '../../../src/grid/warnings';
import type { Facts } from '../facts';
import type { Working } from '../look-up';
import { ERROR_LIMIT_TEXT, OK } from '../messages';
import { type Cell, computed, type Contents, Page } from '../page';
import type { StepName } from '../steps';
import { formatted, LOOK, type Look, TINT } from '../style';
import { firstPosition, INPUT_CELLS } from './inputs';
import { firstWorkings } from './lookup-helper';

const YEARS = formatted(LOOK.number, '0.0000');
const STATUS: Look = { ...LOOK.number, alignment: { ...LOOK.number.alignment, wrapText: true } };
const DISAGREEMENT = `The models differ by over ${100 * MODEL_GAP_LIMIT} points. The published one ignores correlation in pricing.`;
const NO_FORECAST = 'At the fair spread, so not a forecast. n/a where the loss VaR is final.';
const AT_COUPON =
  "At the build's coupon, over the risk-free rate. n/a where the loss VaR is final.";

type Line = readonly [label: string, step: StepName, look: Look, note: Cell[0], height?: number];

export function writeOutputs(sheet: Worksheet, { table, facts }: Contents): void {
  const page = new Page(sheet, 'Outputs', [24, 23, 23, 70], facts);
  const workings = firstWorkings(table);
  const { rating, maturity, attach, detach } = firstPosition(table);
  const tranche = computed(
    `IF(Answer_problem<>"",Answer_problem,"Pool "&${INPUT_CELLS.rating}&"  ·  "&Answer_years&" years  ·  "&ROUND(100*Answer_lower,4)&"% to "&ROUND(100*Answer_upper,4)&"%")`,
    `Pool ${rating}  ·  ${maturity} years  ·  ${inPercent(attach)}% to ${inPercent(detach)}%`,
  );
  const bothModels = (step: StepName, look: Look): Cell[] =>
    ['Answer', 'Other'].map((side, k) => [computed(`${side}_${step}`, workings[k][step]), look]);

  page.row(4, [[tranche, LOOK.section]], 26);
  page.merge(4, 1, 4);
  page.row(5, [
    ['Model', LOOK.heading],
    ...bothModels('model_used', LOOK.numberHeading),
    ['Your choice, then the other model', LOOK.heading],
  ]);
  let row = 6;
  const write = ([label, step, look, note, height]: Line): void =>
    page.row(row++, [[label, LOOK.text], ...bothModels(step, look), [note, LOOK.note]], height);
  answerLines(facts, workings).forEach(write);
  page.section(row++, 'Diagnostics', 4);
  DIAGNOSTICS.forEach(write);
  page.tintStatus('B7:C7');
  page.tint('D7', [[`D7="${DISAGREEMENT}"`, TINT.doubtful]]);
}

function answerLines({ confidence, horizon, coupon }: Facts, [chosen, other]: Working[]): Line[] {
  const meaning = computed(
    `IF(Table_check="${OK}","Share of tranche notional, at "&ROUND(100*Table_confidence,4)&"% confidence and a "&Table_horizon&"-year horizon.","")`,
    `Share of tranche notional, at ${inPercent(confidence.value)}% confidence and a ${horizon.value}-year horizon.`,
  );
  const gap = computed(
    `IF(Answer_problem<>"","",IF(ABS(Answer_final_var-Other_final_var)>${MODEL_GAP_LIMIT},"${DISAGREEMENT}",""))`,
    Math.abs(Number(chosen.final_var) - Number(other.final_var)) > MODEL_GAP_LIMIT
      ? DISAGREEMENT
      : '',
  );
  const warning = computed(
    `IF(ISNUMBER(Table_coupon),"${AT_COUPON}","${NO_FORECAST}")`,
    typeof coupon.value === 'number' ? AT_COUPON : NO_FORECAST,
  );
  return [
    ['Final VaR', 'final_var', LOOK.headline, meaning, 42],
    ['Status', 'status', STATUS, gap, 46],
    ['Expected return', 'expected_return', LOOK.percent, warning, 28],
  ];
}

// prettier-ignore
const DIAGNOSTICS: readonly Line[] = [
  ['Method', 'method', LOOK.number, 'Exact on a node of the table, otherwise interpolated.'],
  ['Error estimate, VaR', 'error', LOOK.percent, `From interpolation. Above ${ERROR_LIMIT_TEXT}, the status says Check.`],
  ['Error estimate, return', 'expected_return_error', LOOK.percent, 'The same for the expected return.'],
  ['Standard error', 'standard_error', LOOK.percent, 'Monte Carlo noise of the VaR; 0 for a pool of equal loans.'],
  ['Source of the VaR', 'source', LOOK.number, 'Which is final: the return VaR or, as a fallback, the loss VaR.'],
  ['Return VaR', 'return_var', LOOK.percent, 'Carry, defaults, repricing and spread moves; capped at 100%.'],
  ['Loss VaR', 'loss_var', LOOK.percent, 'Defaults within the horizon only.'],
  ['Pool loss VaR', 'pool_loss', LOOK.percent, "The same for the whole pool, as a share of the pool's notional."],
  ['Premium annuity', 'annuity', YEARS, 'Expected years of premium on the full notional.'],
  ['Fallback threshold θ', 'theta', YEARS, 'With an annuity below this, the loss VaR is final.'],
];

function inPercent(fraction: string | number): number {
  return Number((100 * Number(fraction)).toFixed(4));
}
