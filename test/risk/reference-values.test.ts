import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { equalLoans } from '../../src/credit/pool';
import { PRESETS } from '../../src/credit/presets';
import { lossStates, summedLosses } from '../../src/credit/recovery';
import { BaseLegLadder } from '../../src/risk/base-legs';
import { legsBetween, meanLegs } from '../../src/risk/base-tranches';
import { computeRisk } from '../../src/risk/engine';
import { publishedAtHorizon } from '../../src/risk/models/published/equal-loans';
import { returnRule, returnTerms } from '../../src/risk/holding-return';
import { expectWithin, referenceRows, request, risk } from '../support/engine';

const REPORT = PRESETS.report.assumptions;

function computed(file, assumptions) {
  const rows = referenceRows(file);
  const results = computeRisk(
    rows.map(({ rating, maturity, attach, detach, model = 'published' }) =>
      request(rating, maturity, attach, detach, { ...assumptions, model }),
    ),
  );
  return rows.map((row, index) => ({ ...row, ours: results[index] }));
}

describe('the independent quadrature', () => {
  const VAR_TOLERANCE = 0.001;
  test.each(computed('exact-values.csv', DEFAULT_ASSUMPTIONS))(
    '$model $rating $maturity years $attach–$detach',
    ({ ours, ...row }) => {
      for (const name of ['final_var_97_1y', 'return_var_raw_97_1y', 'loss_var_97_1y']) {
        expectWithin(ours[name], row[name], VAR_TOLERANCE);
      }
      const spread = row.fair_spread_bp;
      expectWithin(ours.fair_spread_bp, spread, Math.max(0.02, 0.002 * spread));
      for (const name of [
        'premium_annuity',
        'expected_tranche_loss_1y',
        'expected_return_1y',
        'expected_endogenous_mtm',
      ]) {
        expectWithin(ours[name], row[name], 1e-4 * Math.max(1, Math.abs(row[name])));
      }
    },
  );
});

describe('the report', () => {
  test('its 4×9 table: all within its 2.5 points of noise, and 20 cells within 0.5', () => {
    const gaps = computed('report-table-18.csv', REPORT).map((row) =>
      Math.abs(row.ours.final_var_97_1y - row.final_var_97_1y),
    );
    expect(gaps).toHaveLength(36);
    expect(Math.max(...gaps)).toBeLessThanOrEqual(0.025);
    expect(gaps.filter((gap) => gap <= 0.005).length).toBeGreaterThanOrEqual(20);
  });

  test.each(computed('report-spreads.csv', REPORT))(
    'its spread for $rating $maturity years $attach–$detach, to the digits printed or 0.1%',
    ({ ours, fair_spread_bp: spread, premium_annuity }) => {
      const lastDigit = spread > 1e6 ? 1e4 : 0.01;
      expectWithin(ours.fair_spread_bp, spread, Math.max(lastDigit / 2, 0.001 * spread));
      expectWithin(ours.premium_annuity, premium_annuity, 0.005);
    },
  );

  test('its worked path, Tables 19 and 20', () => {
    const recovery = { mean: 0.5, concentration: 20 };
    const certain = Float64Array.of(1);
    const path = {
      loans: equalLoans({ kind: 'rating', rating: 'B' }, REPORT),
      horizon: 1,
      losses: summedLosses(recovery),
      states: [{ node: { factor: -1.54192 }, defaults: 20, weight: 1, start: 0, end: 1 }],
      weights: certain,
      poolLoss: Float64Array.of(0.0511304),
    };
    const caps = [0.14, 0.18];
    const outlook = publishedAtHorizon(path, lossStates(recovery, 5), REPORT);
    const ladder = new BaseLegLadder(outlook, caps, 0);
    const legsTo = (year) => {
      const [lower, upper] = ladder.legsTo(year, caps).map((legs) => meanLegs(legs, certain));
      return legsBetween(lower, upper, 0.04);
    };

    const printed = [3.5e-7, 0.0001395, 0.0042156, 0.0337663, 0.1250109, 0.2875337, 0.4874644];
    printed.forEach((loss, index) => expectWithin(legsTo(3 + index).finalLoss, loss, 2e-5));

    const spread = risk('B', 9, 0.14, 0.18, REPORT).fair_spread_bp / 1e4;
    const terms = returnTerms(
      returnRule({ coupon: spread, valuation: spread }, 1, REPORT),
      legsTo(9),
    );
    expectWithin(legsTo(9).annuity, 7.0619, 5e-5);
    expectWithin(terms.carry, 0.0037258, 0.001 * 0.0037258);
    expectWithin(terms.endogenous_mtm, -0.46115, 2e-5);
  });
});
