/**
 * A position's own coupon and price. They change the return in each scenario by a different amount,
 * and the table holds one quantile, not the scenarios. So a row that has its own gets no VaR.
 */
import type { Facts } from './facts';
import { validation } from './fields';
import type { Value } from './look-up';
import { OK } from './messages';
import { inPercent } from './notes';
import { type Cell, columnLetter, computed, type Page } from './page';
import { formatted, LOOK, TINT } from './style';

export const OWN_TERMS_WIDTHS = [12, 12];

const HEADINGS = ['Coupon', 'Price'];
const HELP =
  "Blank means the build's. With any other, the row gets no VaR: the table cannot apply it.";
const INPUT = formatted(LOOK.input, '0.00%');
const MODELS_OWN = "the model's own coupon";
const CAUTION =
  "A note's own coupon and price change its VaR, and this sheet cannot apply them. " +
  'Type them to the right of Status, and the row gets no VaR. ' +
  'For such notes, use =TRANCHEVAR() in the add-in, or "tranchevar solvency".';

export class OwnTerms {
  private readonly columns: readonly string[];

  constructor(
    private readonly page: Page,
    headingRow: number,
    lastRow: number,
    private readonly firstColumn: number,
  ) {
    this.columns = HEADINGS.map((_, index) => columnLetter(firstColumn + index));
    page.put(
      headingRow,
      firstColumn,
      HEADINGS.map((text): Cell => [text, LOOK.numberHeading]),
    );
    this.columns.forEach((column, index) =>
      page.validate(
        `${column}${headingRow + 1}:${column}${lastRow}`,
        validation(HEADINGS[index], HELP, {
          type: 'decimal',
          operator: 'greaterThanOrEqual',
          formulae: [0],
        }),
      ),
    );
  }

  /** Writes a row's blank cells. Returns the condition that they differ from the build's terms. */
  write(row: number): string {
    this.page.put(row, this.firstColumn, [
      [null, INPUT],
      [null, INPUT],
    ]);
    const [coupon, price] = this.columns.map((column) => column + row);
    const differs = (cell: string, fact: string): string =>
      `IF(ISNUMBER(${cell}),ROUND(${cell},10)<>${fact},TRIM(${cell})<>"")`;
    return `IFERROR(OR(${differs(coupon, 'Table_coupon')},${differs(price, 'Table_price')}),TRUE)`;
  }
}

export function writeTermsNotice(page: Page, facts: Facts, row: number, lastColumn: number): void {
  const notice = (price: Value, coupon: string): string =>
    `Every row is valued at a price of ${price}% of par, and at ${coupon}. `;
  const couponOf = (percent: Value): string => `a coupon of ${percent}%`;
  const spliced = (name: string): string => `"&ROUND(100*Table_${name},4)&"`;
  const coupon = `"&IF(ISNUMBER(Table_coupon),"${couponOf(spliced('coupon'))}","${MODELS_OWN}")&"`;
  const formula = `"${notice(spliced('price'), coupon)}"&"${CAUTION.replaceAll('"', '""')}"`;
  const built = facts.coupon.value;
  const text = notice(
    inPercent(facts.price.value),
    typeof built === 'number' ? couponOf(inPercent(built)) : MODELS_OWN,
  );
  const look = { ...LOOK.text, fill: TINT.doubtful.fill, border: {} };
  page.row(row, [[computed(`IF(Table_check="${OK}",${formula},"")`, text + CAUTION), look]], 38);
  page.merge(row, 1, lastColumn);
}
