import fc from 'fast-check';
import { isInputError } from '../../../src/credit/input-error';
import { readTape } from './loan-tape';

const SEED = 2026;
const SAMPLE =
  'Title\nobligor;par (€);rating;recovery (%)\n"A; B";1 000,5;B+;40\nC;2.000;BB;50 %\nTotal;3 000,5;;\n';
// prettier-ignore
const PIECES = [
  ',', ';', '\t', '"', '""', '\n', '\r', '#', '%', '€', '.', '-', '(', ')', ' ', '0', '1e9', '\0', '\uFEFF',
  'par', 'rating', 'Total', 'sep=', '__proto__',
];

function expectTableOrClearError(content: string | Buffer) {
  let table;
  try {
    table = readTape(content);
  } catch (error) {
    if (!isInputError(error)) throw error;
    expect(error.message).toMatch(/\. .*\.$/s); // a cause, then a remedy
    return;
  }
  expect(table.loans.length).toBeGreaterThan(0);
  expect(table.loans.every(({ par }) => Number.isFinite(par))).toBe(true);
}

test('any bytes give a table or a clear error', () => {
  const bytes = fc.uint8Array({ maxLength: 200 }).map((array) => Buffer.from(array));
  fc.assert(fc.property(bytes, expectTableOrClearError), { seed: SEED, numRuns: 500 });
});

test('so does any edit of a real file', () => {
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(4), fc.constantFrom(...PIECES));
  const edited = fc
    .array(edit, { maxLength: 6 })
    .map((edits) =>
      edits.reduce(
        (text, [at, cut, add]) => text.slice(0, at) + add + text.slice(at + cut),
        SAMPLE,
      ),
    );
  fc.assert(fc.property(edited, expectTableOrClearError), { seed: SEED, numRuns: 3000 });
});

test.each(PIECES)('a very long run of %j does not hang', (piece) => {
  const run = piece.repeat(200_000);
  const start = performance.now();
  expectTableOrClearError(`${run}x`);
  expectTableOrClearError(`par;rating\n${run}x;B`);
  expect(performance.now() - start).toBeLessThan(5000);
});

test("any amounts come back exactly, in any country's notation", () => {
  const cents = fc.array(fc.nat(2e9), { minLength: 1 });
  const locale = fc.constantFrom('en-US', 'fi-FI', 'de-DE', 'de-CH', 'fr-FR');
  const property = fc.property(cents, locale, (amounts, country) => {
    const { format } = new Intl.NumberFormat(country, { style: 'currency', currency: 'EUR' });
    const pars = amounts.map((amount) => amount / 100);
    const { loans } = readTape(`par;rating\n${pars.map((par) => `${format(par)};B\n`).join('')}`);
    expect(loans.map(({ par }) => par)).toEqual(pars);
  });
  fc.assert(property, { seed: SEED, numRuns: 300 });
});
