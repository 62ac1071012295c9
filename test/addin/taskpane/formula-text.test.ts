import fc from 'fast-check';
import {
  trancheVarArguments,
  trancheVarFormula,
} from '../../../src/addin/taskpane/sheet/formula-text';

const TRANCHE = { maturity: 5.5, attach: 0.07, detach: 0.145 };

test('any text stays one argument, and reads back as it was', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a"(),&=\'!\n'), minLength: 1 });
  fc.assert(
    fc.property(text, text, (rating, options) => {
      const formula = trancheVarFormula('RISK.', rating, TRANCHE, options);
      expect(trancheVarArguments('RISK.', formula)).toEqual(
        [rating.trim(), 5.5, 0.07, 0.145, options].map((literal) => ({ literal })),
      );
    }),
  );
});

test("text beyond Excel's 255 characters is joined from pieces", () => {
  expect(trancheVarFormula('', 'B', TRANCHE, 'x'.repeat(256))).toBe(
    `=TRANCHEVAR("B", 5.5, 7%, 14.5%, "${'x'.repeat(255)}"&"x")`,
  );
});

test.each([
  '=2*TRANCHEVAR("B",5,0,1)',
  '=TRANCHEVAR("B",5,0,1)+TRANCHEVAR("B",5,0,1)',
  '=TRANCHEVAR("B",5,A1+1%,1)',
  '=TRANCHEVAR(rating,5,0,1)',
  '=TRANCHEVAR(A1#,5,0,1)',
  '=TRANCHEVAR("B",5,,1)',
  '=TRANCHEVAR([Other.xlsx]Book!A1,5,0,1)',
  "=TRANCHEVAR('[Other.xlsx]My book'!A1,5,0,1)",
  '=OTHER.TRANCHEVAR("B",5,0,1)',
  '=TRANCHESPREAD("B",5,0,1)',
])('%s is not guessed at', (formula) => {
  expect(trancheVarArguments('', formula)).toBeNull();
});
