import fc from 'fast-check';
import { attachmentSweep } from '../../../src/addin/taskpane/charts/attachment-sweep';

test('the sweep holds the tranche, keeps its thickness, rises, and stays within the pool', () => {
  const basisPoints = fc.uniqueArray(fc.nat(10_000), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(basisPoints, (ends) => {
      const [attach, detach] = ends.map((end) => end / 10_000).sort((a, b) => a - b);
      const sweep = attachmentSweep({ maturity: 5, attach, detach }, { excess_spread: 0 });
      expect(sweep).toContainEqual({ maturity: 5, attach, detach });
      sweep.forEach((tranche, index) => {
        expect(tranche.detach - tranche.attach).toBeCloseTo(detach - attach, 9);
        expect(tranche.detach).toBeLessThanOrEqual(1);
        expect(tranche.attach).toBeGreaterThan(sweep[index - 1]?.attach ?? -1);
      });
    }),
    { examples: [[[0, 10_000]], [[9999, 10_000]]] },
  );
});

test('the sweep stops before a slice that excess spread would move out of the pool', () => {
  const tranche = { maturity: 10, attach: 0.7, detach: 0.72 };
  const highest = (excess_spread) => attachmentSweep(tranche, { excess_spread }).at(-1).attach;
  expect(highest(0)).toBe(0.98);
  expect(highest(0.006)).toBeGreaterThan(0.7);
  expect(highest(0.006)).toBeLessThan(0.94);
});
