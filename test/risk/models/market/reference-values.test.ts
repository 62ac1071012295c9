import { DEFAULT_ASSUMPTIONS } from '../../../../src/credit/assumptions';
import { parseOptions, splitOptionText } from '../../../../src/input/options';
import { stressReturns } from '../../../../src/risk/models/market/stress-returns';
import { expectWithin, referenceRows, request, risk } from '../../../support/engine';

test.each(referenceRows('market-values.csv'))(
  '$rating $maturity years $attach–$detach, coupon $coupon, price $price, $options',
  ({ rating, maturity, attach, detach, coupon, price, options, ...row }) => {
    const { assumptions } = parseOptions(splitOptionText(options ?? ''), DEFAULT_ASSUMPTIONS);
    const ours = risk(rating, maturity, attach, detach, {
      ...assumptions,
      model: 'market',
      coupon,
      price,
    });
    expectWithin(ours.final_var_97_1y, row.final_var_97_1y, 0.001);
    expectWithin(ours.expected_shortfall_97_1y, row.expected_shortfall_97_1y, 0.002);
    expectWithin(ours.expected_return_1y, row.expected_return_1y, 0.0002);
    for (const name of ['fair_spread_bp', 'curve_premium_bp', 'risk_premium_bp']) {
      expectWithin(ours[name], row[name], Math.max(0.3, 0.003 * row[name]));
    }
  },
);

test.each(referenceRows('market-stress.csv'))(
  '$attach–$detach when $b_default_rate default and premiums are times $premium_multiple',
  ({ rating, maturity, attach, detach, coupon, price, ...row }) => {
    const note = request(rating, maturity, attach, detach, { coupon, price });
    const stress = { default_rate: row.b_default_rate, premium_multiple: row.premium_multiple };
    const [[{ return: total, ...terms }]] = stressReturns([note], [stress]);
    expectWithin(total, row.stress_return, 0.001);
    expectWithin(
      Object.values(terms).reduce((sum, term) => sum + term),
      total,
      1e-12,
    );
  },
);
