import fc from 'fast-check';
import { Counts } from '../../src/maths/counts';
import { simdCounts } from '../../src/maths/simd-counts';

const held = ({ mass, first, last }) => [first, [...mass.subarray(first, last + 1)]];
const loans = fc.array(
  fc.tuple(fc.double({ min: 0, max: 1, noNaN: true }), fc.double({ min: 0, max: 30, noNaN: true })),
  { maxLength: 30 },
);

test('the SIMD kernel equals its twin bit for bit, and both equal a plain convolution', () => {
  const simd = simdCounts();
  fc.assert(
    fc.property(loans, fc.integer({ min: 30, max: 200 }), (losses, top) => {
      const twin = new Counts(top);
      let plain = Array.from({ length: top + 1 }, (_, point) => Number(point === 0));
      for (const each of [simd, twin]) each.setCertain(0);
      for (const [pd, size] of losses) {
        for (const each of [simd, twin]) each.addLoss(pd, size, top);
        const next = plain.map((mass) => mass * (1 - pd));
        plain.forEach((mass, point) => {
          next[Math.min(top, point + Math.floor(size))] += mass * pd * (1 - (size % 1));
          next[Math.min(top, point + Math.floor(size) + 1)] += mass * pd * (size % 1);
        });
        plain = next;
      }
      expect(held(simd)).toEqual(held(twin));
      const gaps = plain.map((mass, point) =>
        Math.abs(mass - (point >= twin.first && point <= twin.last ? twin.mass[point] : 0)),
      );
      expect(Math.max(...gaps)).toBeLessThan(1e-12);
    }),
    { seed: 7, numRuns: 200 },
  );
});
