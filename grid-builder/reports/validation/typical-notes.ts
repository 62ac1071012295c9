/** The models on the notes of a typical CLO, where risk should rise as the rating falls. */
import { BOOK_DEFAULTS } from '../../../src/book/defaults';
import { notesIn, type TypicalDeal, typicalLife } from '../../../src/book/typical-deal';
import {
  type Assumptions,
  changedAssumptions,
  DEFAULT_ASSUMPTIONS,
} from '../../../src/credit/assumptions';
import { usesAssumption } from '../../../src/credit/assumptions-in-force';
import { MODELS } from '../../../src/credit/models';
import { sum } from '../../../src/maths/arrays';
import { computeRisk } from '../../../src/risk/engine';
import { formatSlice, percent } from '../../../src/risk/format';
import { html, table } from '../../../src/report/html';
import { lineChart, type Series } from '../../../src/report/charts/line-chart';
import { atMost, request, type Section } from './section';

const RATED_NOTES = ['AAA', 'AA', 'A', 'BBB', 'BB'];
const YEARS_TO_LEGAL_MATURITY = 12;
const DEALS = [
  { title: 'A dollar deal', currency: 'USD' },
  { title: 'A euro deal', currency: 'EUR' },
];
const TERMS = {
  excess_spread: BOOK_DEFAULTS.excess_spread,
  coupon: null,
  price: 1,
  spread_duration: null,
};

const AS_CALIBRATED: Assumptions = { ...DEFAULT_ASSUMPTIONS, model: BOOK_DEFAULTS.model };

function falls(vars: readonly number[]): number {
  return vars.slice(1).filter((value, k) => !(value >= vars[k])).length;
}

/** The order is checked as calibrated: under stressed PDs a BB note's carry can rightly reverse it. */
export function typicalNotes(assumptions: Assumptions, typicalDeal: TypicalDeal): Section {
  const { model: checked } = AS_CALIBRATED;
  const isCalibrated = !changedAssumptions(AS_CALIBRATED, { ...assumptions, model: checked }).some(
    (name) => usesAssumption(checked, name),
  );
  const deals = DEALS.map(({ title, currency }) => {
    const notes = notesIn(typicalDeal, currency);
    const tranches = RATED_NOTES.flatMap((rating) =>
      notes.filter(({ note }) => note === rating),
    ).map((note) => ({
      maturity: typicalLife(note, YEARS_TO_LEGAL_MATURITY),
      attach: note.attach,
      detach: note.detach,
    }));
    const line = (name: string, basis: Assumptions): Series => ({
      name,
      values: computeRisk(
        tranches.map((tranche) => request('B', tranche, { ...basis, ...TERMS })),
      ).map((each) => each.final_var_97_1y),
    });
    const series = MODELS.map((model) => line(model, { ...assumptions, model }));
    const own = series[MODELS.indexOf(checked)];
    const calibrated = isCalibrated ? own : line(`${checked}, on the defaults`, AS_CALIBRATED);
    if (!isCalibrated) series.push(calibrated);
    const figures = table([
      ['', ...RATED_NOTES],
      ['Tranche', ...tranches.map(formatSlice)],
      ['Life, years', ...tranches.map(({ maturity }) => maturity)],
      ...series.map(({ name, values }) => [name, ...values.map((value) => percent(value, 1))]),
    ]);
    return {
      figure: html`<div class="study">${lineChart(title, "The note's rating", RATED_NOTES, series)}${figures}</div>`,
      own: own.values,
      calibrated: calibrated.values,
    };
  });
  return {
    title: 'The notes of a typical CLO',
    body: [
      html`<p>Final VaRs of notes on B loans, ${YEARS_TO_LEGAL_MATURITY} years from their legal maturity, at par and with no coupon given, with excess spread of ${percent(TERMS.excess_spread, 1)} a year. On the default assumptions, the market model's must rise from AAA to BB. The other models shock every note's spread alike, so theirs need not.</p>`,
      deals.some(({ own }) => falls(own) > 0) &&
        html`<p><strong>On the assumptions of this run, the market model's VaRs are out of order.</strong> A note that is likely to lose earns a high carry, which lowers its VaR.</p>`,
      html`<div class="side-by-side">${deals.map(({ figure }) => figure)}</div>`,
    ],
    checks: [
      atMost(
        'Market VaRs of typical notes that fall from AAA to BB',
        sum(deals.map(({ calibrated }) => falls(calibrated))),
        0,
        'cases',
      ),
    ],
  };
}
