/** The models on the notes of a typical CLO, where risk should rise as the rating falls. */
import {
  type Assumptions,
  changedAssumptions,
  DEFAULT_ASSUMPTIONS,
} from '../../src/credit/assumptions';
import { usesAssumption } from '../../src/credit/assumptions-in-force';
import { MODELS } from '../../src/credit/models';
import { sum } from '../../src/maths/arrays';
import { computeRisk } from '../../src/risk/engine';
import { formatSlice, percent } from '../../src/risk/format';
import { html, table } from '../html/html';
import { lineChart, type Series } from '../html/line-chart';
import { atMost, request, type Section } from './section';

const RATED_NOTES = ['AAA', 'AA', 'A', 'BBB', 'BB'];
/** In years, of a deal with 12 to its legal maturity. */
const LIVES = [5, 6.5, 7, 7.5, 8];
/** From the top of the AAA note to the foot of the BB. */
const DEALS = [
  { title: 'A dollar deal', strikes: [1, 0.35, 0.245, 0.18, 0.125, 0.08] },
  { title: 'A euro deal', strikes: [1, 0.38, 0.28, 0.225, 0.155, 0.115] },
];
const TERMS = { excess_spread: 0.006, coupon: null, price: 1, spread_duration: null };

const AS_CALIBRATED: Assumptions = { ...DEFAULT_ASSUMPTIONS, model: 'market' };

function falls(vars: readonly number[]): number {
  return vars.slice(1).filter((value, k) => !(value >= vars[k])).length;
}

/** The order is checked as calibrated: under stressed PDs a BB note's carry can rightly reverse it. */
export function typicalNotes(assumptions: Assumptions): Section {
  const { model: checked } = AS_CALIBRATED;
  const isCalibrated = !changedAssumptions(AS_CALIBRATED, { ...assumptions, model: checked }).some(
    (name) => usesAssumption(checked, name),
  );
  const deals = DEALS.map(({ title, strikes }) => {
    const tranches = LIVES.map((maturity, k) => ({
      maturity,
      attach: strikes[k + 1],
      detach: strikes[k],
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
      html`<p>Final VaRs of notes on B loans, at par and with no coupon given, with excess spread of ${percent(TERMS.excess_spread, 1)} a year. On the default assumptions, the market model's must rise from AAA to BB. The other models shock every note's spread alike, so theirs need not.</p>`,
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
