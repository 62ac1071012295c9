/** A row for each position: inputs in A to G, answers in H to L, the steps folded, then its terms. */
import type { Worksheet } from 'exceljs';
import type { Model } from '../../../src/credit/models';
import { MODEL_RULES } from '../../../src/risk/models/rules';
import { fieldCells, fieldRule, FIELDS, validation } from '../fields';
import { lookUp, type Position } from '../look-up';
import { FLAGS, OK, PROBLEMS, RATING_REMINDER } from '../messages';
import { writeBuildNotice } from '../notes';
import { OWN_TERMS_WIDTHS, OwnTerms, writeTermsNotice } from '../own-terms';
import { type Cell, columnLetter, computed, type Contents, Page } from '../page';
import { STEP_WIDTHS, StepsAcross } from '../steps-across';
import { formatted, LOOK } from '../style';

export const HOLDINGS_HEADING_ROW = 9;
const FIRST = HOLDINGS_HEADING_ROW + 1;
const LAST = HOLDINGS_HEADING_ROW + 300;
/** The totals look this far down, to notice positions typed below the formulas. */
const WATCHED = 5000;
const WIDTHS = [24, 13, 11, 14, 14, 13, 16, 12, 15, 11, 15, 72, 4];
const LAST_STEP_COLUMN = WIDTHS.length + STEP_WIDTHS.length;
const NAME = { ...LOOK.input, alignment: LOOK.subtitle.alignment };
const NOTIONAL = formatted(LOOK.input, LOOK.money.numFmt);
const INCOMPLETE = 'Incomplete';
const FLAGGED = ' flagged, and included in the sum';

type Holding = Position & { readonly name: string; readonly notional: number | '' };

// prettier-ignore
const EXAMPLES: readonly Omit<Holding, 'model'>[] = [
  { name: 'Example: senior', rating: 'B', maturity: 7.25, attach: 0.38, detach: 1, notional: 25_000_000 },
  { name: 'Example: mezzanine', rating: 'B', maturity: 5.5, attach: 0.14, detach: 0.18, notional: 8_000_000 },
  { name: 'Example: junior', rating: 'BB', maturity: 4, attach: 0.05, detach: 0.1, notional: 3_000_000 },
];
// prettier-ignore
const BLANK: Holding = { name: '', rating: '', maturity: '', attach: '', detach: '', model: '', notional: '' };

interface Valued {
  readonly notional: number;
  readonly amount: number;
  readonly flagged: boolean;
}

export function writeHoldings(sheet: Worksheet, { table, facts }: Contents): void {
  const page = new Page(sheet, 'Holdings', [...WIDTHS, ...STEP_WIDTHS, ...OWN_TERMS_WIDTHS], facts);
  page.foldColumns(WIDTHS.length + 1, LAST_STEP_COLUMN);
  writeBuildNotice(page, facts, WIDTHS.length - 2);
  writeTermsNotice(page, facts, HOLDINGS_HEADING_ROW - 2, WIDTHS.length - 2);
  writeHeadings(page, table.models);
  // The examples are notes held without a known coupon, which suit a model that assumes a usual one.
  const model = table.models.find((one) => MODEL_RULES[one].hasPremiumCurve) ?? facts.model.value;
  const examples = EXAMPLES.map((example): Holding => ({ ...example, model }));
  const steps = new StepsAcross(page, HOLDINGS_HEADING_ROW, WIDTHS.length + 1);
  const terms = new OwnTerms(page, HOLDINGS_HEADING_ROW, LAST, LAST_STEP_COLUMN + 1);
  const valued: Valued[] = [];

  for (let row = FIRST; row <= LAST; row++) {
    const holding = examples.at(row - FIRST) ?? BLANK;
    const working = lookUp(table, holding);
    const inputs = fieldCells((index) => columnLetter(index + 2) + row);
    const at = steps.write(row, inputs, working);
    const { name, notional } = holding;
    const amount = notional === '' ? '' : notional * Number(working.final_var);
    if (amount !== '') valued.push({ notional: +notional, amount, flagged: working.status !== OK });

    const hasNotional = `IF(ISNUMBER(G${row}),G${row}>=0,FALSE)`;
    const money = `IF(AND(ISNUMBER(H${row}),${hasNotional}),G${row}*H${row},"")`;
    const hasOwnTerms = terms.write(row);
    const answer = (step: string): string => `IF(${hasOwnTerms},"",${step})`;
    // A list pasted with two more columns, such as coupon and price, lands on H and I.
    const differs = (column: string, formula: string): string =>
      `IFERROR(${column}${row}<>${formula},TRUE)`;
    const status = [
      [differs('I', money), `"${PROBLEMS.typedOver}"`],
      [`COUNTA(A${row}:G${row})=0`, '""'],
      [`AND(ISNUMBER(I${row}),${differs('H', answer(at.final_var))})`, `"${FLAGS.ownVar}"`],
      [`${at.problem}<>""`, at.problem],
      [hasOwnTerms, `"${PROBLEMS.ownTerms}"`],
      [`NOT(${hasNotional})`, `"${PROBLEMS.notional}"`],
    ].reduceRight((rest, [condition, result]) => `IF(${condition},${result},${rest})`, at.status);
    page.row(row, [
      [name || null, NAME],
      ...FIELDS.map((field): Cell => [holding === BLANK ? null : holding[field.name], field.look]),
      [notional || null, NOTIONAL],
      [computed(answer(at.final_var), working.final_var), LOOK.percent],
      [computed(money, amount), LOOK.money],
      [computed(answer(at.error), working.error), LOOK.percent],
      [computed(answer(at.source), working.source), LOOK.number],
      [computed(status, holding === BLANK ? '' : working.status), LOOK.text],
    ]);
  }
  writeTotals(page, valued);
  page.printUpTo(LAST, WIDTHS.length - 1);
}

function writeHeadings(page: Page, models: readonly Model[]): void {
  const numbers = [...FIELDS.map(({ label }) => label), 'Notional', 'Final VaR', 'VaR amount'];
  page.row(HOLDINGS_HEADING_ROW - 1, [[RATING_REMINDER, LOOK.subtitle]]);
  page.put(HOLDINGS_HEADING_ROW - 1, WIDTHS.length + 1, [
    ['Working: the steps of Lookup_Helper, for each row', LOOK.subtitle],
  ]);
  page.row(
    HOLDINGS_HEADING_ROW,
    [
      ['Position', LOOK.heading],
      ...[...numbers, 'Error estimate', 'Source'].map((text): Cell => [text, LOOK.numberHeading]),
      ['Status', LOOK.heading],
    ],
    34,
  );
  page.put(HOLDINGS_HEADING_ROW - 1, LAST_STEP_COLUMN + 1, [
    ['The + above opens the working', LOOK.subtitle],
  ]);
  const range = (column: string): string => `${column}${FIRST}:${column}${LAST}`;
  FIELDS.forEach((field, index) =>
    page.validate(range(columnLetter(index + 2)), fieldRule(field, models)),
  );
  page.validate(
    range('G'),
    validation('Notional', 'The amount held, in one currency for all rows.', {
      type: 'decimal',
      operator: 'greaterThanOrEqual',
      formulae: [0],
    }),
  );
  page.tintStatus(range('L'));
}

/** A sum that would leave a position out is withheld. */
function writeTotals(page: Page, valued: readonly Valued[]): void {
  const watched = (column: string): string => `${column}${FIRST}:${column}${WATCHED}`;
  const allBlank = [...'ABCDEFG'].map((column) => `ISBLANK(${watched(column)})`).join('*');
  const answered = `SUMPRODUCT(ISNUMBER(${watched('I')})*(1-${allBlank})*((${watched('L')}="${OK}")+(LEFT(${watched('L')},6)="Check:")))`;
  const missing = `(SUMPRODUCT(1-${allBlank})-${answered})`;
  const flagged = `COUNTIF(${watched('L')},"Check:*")`;
  const flaggedCount = valued.filter((one) => one.flagged).length;
  const status = computed(
    `IF(${missing}>0,${missing}&" without a VaR amount: see Status, and stay within the yellow rows",IF(${flagged}>0,"Check: "&${flagged}&"${FLAGGED}","${OK}"))`,
    flaggedCount > 0 ? `Check: ${flaggedCount}${FLAGGED}` : OK,
  );
  const total = (column: string, key: 'notional' | 'amount'): Cell => [
    computed(
      `IF(${missing}>0,"${INCOMPLETE}",SUMPRODUCT(${watched(column)},1-${allBlank}))`,
      valued.reduce((sum, one) => sum + one[key], 0),
    ),
    LOOK.money,
  ];
  const note = 'A plain sum of stand-alone VaRs, not the VaR of the portfolio.';
  const lines: [string, Cell][] = [
    ['Total notional', total('G', 'notional')],
    ['Sum of VaR amounts', total('I', 'amount')],
    ['Positions', [status, LOOK.text]],
  ];
  lines.forEach(([label, cell], index) => page.row(4 + index, [[label, LOOK.text], cell]));
  page.merge(4, 2, 3);
  page.merge(5, 2, 3);
  page.merge(6, 2, 7);
  page.put(5, 4, [[note, LOOK.subtitle]]);
  page.tintStatus('B6');
}
