import { InputError, trancheRisk } from '../../src';
import { expectWithin } from '../support/engine';

const TRANCHE = { rating: 'B2', maturity: 5.5, attach: '14%', detach: 0.18 };

test('the library takes what a formula takes', () => {
  expectWithin(trancheRisk(TRANCHE, { model: 'correlated' }).final_var_97_1y, 0.377198, 0.001);
  expect(() => trancheRisk({ ...TRANCHE, attach: 14 })).toThrow(InputError);
});
