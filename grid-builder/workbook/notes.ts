/** What several sheets tell their reader. */
import type { Model } from '../../src/credit/models';
import { MODEL_RULES } from '../../src/risk/models/rules';
import type { Facts } from './facts';
import type { Value } from './look-up';
import { NONE, OK } from './messages';
import { computed, type Page } from './page';
import { LOOK, TINT } from './style';

const NOTICE_ROW = 3;

export function inPercent(fraction: Value): number {
  return Number((100 * Number(fraction)).toFixed(4));
}

/** Under the title, and blank for a usual build: what changes how its VaRs are to be read. */
export function writeBuildNotice(page: Page, facts: Facts, lastColumn: number): void {
  const { price, excess_spread, horizon_caution } = facts;
  const cap = (percent: Value): string => `No VaR exceeds the price, ${percent}% of par. `;
  const move = (percent: Value): string =>
    `Excess spread moves each slice but equity up by ${percent}% for each year to maturity. `;
  const spliced = (name: string): string => `"&ROUND(100*Table_${name},4)&"`;
  const formula = [
    `IF(Table_price=1,"","${cap(spliced('price'))}")`,
    `IF(Table_excess_spread=0,"","${move(spliced('excess_spread'))}")`,
    `IF(Table_horizon_caution="${NONE}","",Table_horizon_caution)`,
  ].join('&');
  const text = [
    price.value === 1 ? '' : cap(inPercent(price.value)),
    excess_spread.value === 0 ? '' : move(inPercent(excess_spread.value)),
    horizon_caution.value === NONE ? '' : horizon_caution.value,
  ].join('');
  const notice = computed(`IF(Table_check="${OK}",${formula},"")`, text);
  page.row(NOTICE_ROW, [[notice, { ...LOOK.note, border: {} }]], 28);
  page.merge(NOTICE_ROW, 1, lastColumn);
  page.tint(`A${NOTICE_ROW}`, [[`A${NOTICE_ROW}<>""`, TINT.doubtful]]);
}

export function writeModelSummaries(
  page: Page,
  top: number,
  models: readonly Model[],
  lastColumn: number,
): void {
  page.section(top, 'The models', lastColumn);
  models.forEach((model, index) => {
    const row = top + 1 + index;
    page.row(row, [
      [model, LOOK.text],
      [MODEL_RULES[model].summary, LOOK.note],
    ]);
    page.merge(row, 2, lastColumn);
  });
}

/** When the expected return of a note without a coupon is a forecast, and when it is not. */
export function returnWithoutCoupon(models: readonly Model[]): string {
  const sentence = (hasCurve: boolean, text: string): string[] => {
    const names = models.filter((model) => MODEL_RULES[model].hasPremiumCurve === hasCurve);
    return names.length > 0
      ? [`Under ${new Intl.ListFormat('en-GB').format(names)}, ${text}.`]
      : [];
  };
  return [
    ...sentence(true, 'a forecast at the usual risk premium'),
    ...sentence(false, 'at the fair spread, so not a forecast'),
  ].join(' ');
}
