/** The correlated model against a plain simulation of its definition, loan by loan. */
import seedrandom from 'seedrandom';
import { trancheLoss } from '../../src/credit/tranche';
import { normalQuantile } from '../../src/maths/normal';
import { GAUSSIAN } from '../../src/credit/copulas';
import { forwardThresholds } from '../../src/risk/thresholds';
import { expectWithin, risk } from '../support/engine';

test.each([0, 0.8, 1])('expected losses at persistence %d', (persistence) => {
  const [loans, pd, rho, maturity, paths] = [12, 0.08, 0.35, 2.6, 100_000];
  const tranche = { maturity, attach: 0.1, detach: 0.2 };
  const random = seedrandom('simulation');
  const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
  const latent = (factor) => Math.sqrt(rho) * factor + Math.sqrt(1 - rho) * normal();
  const early = normalQuantile(pd);
  const late = forwardThresholds(
    { copula: GAUSSIAN, regimes: GAUSSIAN.regimes(1) },
    { pd, pdShape: 1, correlation: rho },
    persistence,
    1,
  )(maturity);

  let [firstYear, final, defaults] = [0, 0, 0];
  for (let path = 0; path < paths; path++) {
    const y = normal();
    const z = persistence * y + Math.sqrt(1 - persistence ** 2) * normal();
    let [soFar, later] = [0, 0];
    for (let loan = 0; loan < loans; loan++) {
      // Beta(1, 1) is uniform.
      if (latent(y) < early) soFar += random() / loans;
      else if (latent(z) < late) later += random() / loans;
      else continue;
      defaults++;
    }
    firstYear += trancheLoss(tranche, soFar) / paths;
    final += trancheLoss(tranche, soFar + later) / paths;
  }

  const result = risk(pd, maturity, 0.1, 0.2, {
    model: 'correlated',
    loans,
    correlation: rho,
    persistence,
    recovery_concentration: 2,
  });
  const threeErrors = 3 * Math.sqrt(0.16 / paths);
  expectWithin(defaults / loans / paths, 1 - (1 - pd) ** maturity, threeErrors);
  expectWithin(result.expected_tranche_loss_1y, firstYear, threeErrors);
  expectWithin(result.conditional_remaining_el, final - firstYear, threeErrors);
});
