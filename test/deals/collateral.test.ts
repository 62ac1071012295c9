import { conditionalPd } from '../../src/credit/factor-model';
import { FlowReader } from '../../src/deals/collateral/flows';
import { migrationThresholds } from '../../src/deals/collateral/stages';
import { ALIVE, World } from '../../src/deals/collateral/world';
import { creditAt, defaultProbabilities } from '../../src/deals/migration';
import { Counts } from '../../src/maths/counts';
import { normalCdf, normalQuantile } from '../../src/maths/normal';
import { normalNodes } from '../../src/maths/quadrature';
import { analyse, cdoSquared, dealOf, example } from '../support/deals';
import { expectWithin, risk } from '../support/engine';
import { price } from '../support/pricing';

test("Hein's mortgage grades: seven-year PDs, and one-year PDs under the payment shock", () => {
  const { migration, mortgages } = dealOf(example('rmbs')).collateral;
  defaultProbabilities(migration, 7).forEach((pd, g) =>
    expectWithin(100 * pd, [3.5, 5.23, 10.06, 15.19, 19.51][g], 0.01),
  );
  migration.forEach((row, g) => {
    const shocked = normalCdf(
      migrationThresholds(row)[5] + mortgages.paymentShock[g] * [0, 0.01, 0.02, 0.02, 0.02][g],
    );
    expectWithin(100 * shocked, [0.2, 0.76, 5.82, 8.69, 11.28][g], 0.01);
  });
});

test("a matrix's generator gives PDs between years, and negative rates are flagged", () => {
  const { pd, hazard, warnings } = creditAt(
    [
      [0.9, 0.08, 0.02],
      [0.1, 0.8, 0.1],
    ],
    0,
    2.5,
  );
  expectWithin(100 * pd, 6.059, 1e-4);
  expectWithin(100 * hazard, 3.1958, 1e-4);
  expect(warnings).toEqual([]);
  expect(
    creditAt(
      [
        [0.9, 0.1, 0],
        [0.1, 0.8, 0.1],
      ],
      0,
      2.5,
    ).warnings,
  ).toEqual([expect.stringMatching('negative')]);
  expect(() =>
    creditAt(
      [
        [0, 1, 0],
        [1, 0, 0],
      ],
      0,
      1,
    ),
  ).toThrow('no usable logarithm');
});

/** The collateral's loss when that many of the shared names, and of each pool's own, default. */
function lossGivenDefaults(content, shared) {
  const deal = dealOf({ ...content, maturity: 1 });
  const [world, reader] = [new World(deal), new FlowReader(deal)];
  world.recovery.fill(0.4);
  return (both, first, second) => {
    world.defaultPeriod
      .fill(ALIVE)
      .fill(0, 0, both)
      .fill(0, shared, shared + first)
      .fill(0, 100, 100 + second);
    reader.read(world);
    return reader.losses[2][0];
  };
}

test.each([
  [0, 11.916, 9.175],
  [50, 12.581, 10.018],
  [100, 12.502, 11.034],
])('a CDO-squared with %s shared names, summed over every count of defaults', (shared, pd, el) => {
  // From 17 defaults in a pool, its tranche is wiped out.
  const MOST = 17;
  const lossOf = lossGivenDefaults(cdoSquared(shared), shared);
  const [counts, certain, capped] = [new Counts(100), new Counts(0), new Counts(MOST)];
  certain.setCertain(0);
  const probabilities = (loans, q) => {
    counts.setBinomial(loans, q);
    capped.setSum(counts, certain, MOST);
    return Array.from({ length: Math.min(loans, MOST) + 1 }, (_, k) =>
      k >= capped.first && k <= capped.last ? capped.mass[k] : 0,
    );
  };
  let [hit, lost] = [0, 0];
  for (const { x, weight } of normalNodes(0.25, 6)) {
    const q = conditionalPd(normalQuantile(0.0691741), 0.2, x);
    const own = probabilities(100 - shared, q);
    probabilities(shared, q).forEach((p, both) =>
      own.forEach((pFirst, first) =>
        own.forEach((pSecond, second) => {
          const senior = 2 * lossOf(both, first, second) - 1;
          if (senior < 1e-9) return;
          hit += weight * p * pFirst * pSecond;
          lost += weight * p * pFirst * pSecond * senior;
        }),
      ),
    );
  }
  expectWithin(100 * hit, pd, 0.001);
  expectWithin(100 * lost, el, 0.001);
});

test("cross-subordination lends one pool's unused cushion to the other", () => {
  const content = cdoSquared(0);
  const crossed = lossGivenDefaults(
    { ...content, collateral: { ...content.collateral, cross_subordination: true } },
    0,
  );
  expectWithin(lossGivenDefaults(content, 0)(0, 15, 10), 2 / 6, 1e-12);
  expectWithin(crossed(0, 15, 10), 1 / 6, 1e-12);
  expect(crossed(0, 15, 0)).toBe(0);
});

describe('a deal with no rules beyond loss allocation', () => {
  const content = (collateral, coupon) => ({
    maturity: 5,
    paths: 60_000,
    collateral: {
      loans: [{ count: 40, rating: 'B' }],
      coupon: 0.1,
      recovery: 0.5,
      factors: { global: 0.2 },
      ...collateral,
    },
    tranches: [
      { name: 'Senior', size: 0.8, coupon: 0 },
      { name: 'Mezzanine', size: 0.1, coupon },
      { name: 'Equity', size: 0.1 },
    ],
  });

  test('agrees with price', () => {
    for (const tranche of analyse(content({}, 0)).tranches) {
      const { attach, detach, standard_errors: errors } = tranche;
      const { tranche_el, tranche_pd } = price(
        { pool: { kind: 'rating', rating: 'B' }, loans: 40 },
        attach,
        detach,
      );
      expectWithin(tranche.principal_el, tranche_el, 3 * errors.principal_el);
      expectWithin(tranche.impairment_rate, tranche_pd, 3 * errors.impairment_rate);
      if (tranche.name !== 'Equity')
        expect([tranche.el, tranche.pd]).toEqual([
          expect.closeTo(tranche.principal_el, 9),
          tranche.impairment_rate,
        ]);
    }
  });

  test('agrees with var under correlated', () => {
    const rules = [{ rule: 'allocate-losses' }, { rule: 'interest', on: 'closing' }];
    const { tranches } = analyse({ ...content({ recovery_concentration: 20 }, 0.03), rules }, true);
    for (const [k, coupon] of [0, 0.03].entries()) {
      const { attach, detach, var_97_1y, var_bias, attach_detach_var_97_1y, standard_errors } =
        tranches[k];
      const expected = risk('B', 5, attach, detach, {
        model: 'correlated',
        loans: 40,
        coupon,
      }).final_var_97_1y;
      expectWithin(attach_detach_var_97_1y, expected, 1e-9);
      expectWithin(var_97_1y, expected, 3 * standard_errors.var_97_1y + Math.abs(var_bias));
      expect(standard_errors.var_97_1y).toBeLessThan(0.012);
    }
  });
});

test('industries add correlation as the priced sectors do', () => {
  const { tranches } = analyse({
    maturity: 1,
    paths: 50_000,
    collateral: {
      loans: [{ count: 100, pd: 0.02323, industry: [...'abcdefghij'] }],
      ...{ coupon: 0, recovery: 1 - 1.67 / 2.323, factors: { global: 0.047, industry: 0.0995 } },
    },
    tranches: [
      { name: 'Rest', size: 0.97, coupon: 0 },
      { name: 'Equity', size: 0.03 },
    ],
  });
  expectWithin(tranches[1].principal_el, 0.489, 3 * tranches[1].standard_errors.principal_el);
  expectWithin(
    tranches[1].impairment_rate,
    0.8239,
    3 * tranches[1].standard_errors.impairment_rate,
  );
});

test('writing down notes that pay no coupon changes no cash flow, and so no VaR', () => {
  const vars = (rules) =>
    analyse(
      {
        ...{ maturity: 4, paths: 1000, rules },
        collateral: {
          loans: [{ count: 10, pd: 0.08 }],
          coupon: 0,
          recovery: 0.3,
          factors: { global: 0.3 },
        },
        tranches: [
          { name: 'Senior', size: 0.6, coupon: 0 },
          { name: 'Junior', size: 0.4 },
        ],
      },
      true,
    ).tranches.map(({ var_97_1y }) => var_97_1y);
  expect(vars([])).toEqual(
    vars([{ rule: 'allocate-losses' }]).map((each) => expect.closeTo(each, 8)),
  );
});
