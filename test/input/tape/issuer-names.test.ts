import { issuerIn } from '../../../src/input/tape/issuer-names';

// prettier-ignore
test.each([
  ['QLMR', ['5 ⅛ 01/15/30', '5 1/8 01/15/30', '5 01/15/30', '5.125 01/15/2030 Corp', 'Float 01/15/30', '6 ¼ PERP', 'TL B 1L USD', 'TLB0', '0 03/15/32']],
  ['Quillmere Foods Ltd', ['- Facility B1', '- Facility 2', '- B1', 'Term Loan 2', '2024 Refinancing Term Loan (Fungible)', '5.25% 15-Jan-2030', '144A', '(Term Loan B)', '- Project Heron Unitranche Loan', '5 01/15/30', '2030', 'Sr Unsecured 144A 01/30 5.25']],
  ['Quillmere Foods', ['Term Loan B', '2024 1st Lien Term Loan', '- Initial Term Loan (Second Lien)', 'T/L B2', 'EUR TLB', 'Revolver', '5.25% due 2030', '5,25% 24/30', 'Senior Secured Notes due 2030', '| Tranche B-2', 'L+350 2030', '4.5 2031', '- Acquisition Facility', '- Super Senior RCF', '- Unitranche', 'Term B', '5.250 % 01/30', '5 1/4 30', '5.25 Jan 30', '5.25 15 March 2030', '2030 Notes', 'Cl B', 'RegS']],
  ['ASH CORP', ['COMPANY GUAR 144A 03/31 8', '8 31', '8 03/31', '7.25 20290615', '8%31', 'VAR RT 06/15/29', 'Zero Coupon 03/01/31', '/ Delayed Draw']],
  ['Ash Foods', ['7 06/15/29', 'EUR 500m 5% 2029', '– Add-on', '- B1', '(aka Project Fir) - TL B', 'Closing Date Term Loan']],
  ['Larkfen CLO 3', ['Class A-1', 'Class B', '5.5% 2037', '01/15/37']],
  ['Larkfen CLO 2019', ['Class A']],
  ['Obligor A', ['Term Loan B']],
  ['Heron - Finland', ['- Term Loan B']],
  ['3M', ['3.05% 04/15/30', 'Term Loan']],
  ['Coca-Cola', ['- Term Loan B']],
  ['Heron Senior Living', ['Term Loan']],
  ['Heron Facility Services Inc.', ['TL B']],
  ['Heron Fund 2', ['01/15/30', '5 1/8 01/15/30']],
])('%s issues %j', (issuer, endings) => {
  expect(endings.map((ending) => issuerIn(`${issuer} ${ending}`))).toEqual(endings.map(() => issuer));
});

test.each([
  'Term Loan B - Ash AG',
  '7.25% Ash AG 2024(29)',
  '8% Ash AG 15.03.2031',
  'Ash AG-Term Loan',
])('Ash AG issues %s', (name) => expect(issuerIn(name)).toBe('Ash AG'));

// prettier-ignore
test.each([
  'Fund 2', '3M', 'Coca-Cola', 'Total SA', 'Cash America', 'Retail Loan 17', 'Pool A - Loan 1', 'Heron 2030', 'Heron 1.2',
  'Heron Bond Ltd', 'Heron - Finland', 'Heron Facility Services', 'Heron Holdings II', 'Heron Senior', 'Larkfen CLO 2019-1', 'Heron Co 2',
  'Heron Senior Loan Fund 2', 'Heron Inc Europe', 'Heron - Senior Loan Fund 2', 'Heron Term Loan 17', 'Obligor B', 'Loan - 17', 'Obligor 8 31', 'Rolls-Royce', 'Heron - Senior Living',
])('%s stays whole', (name) => expect(issuerIn(name)).toBe(name));

test.each(['Term Loan B', 'Senior Secured Loan', 'Fund Class A', 'Loan 5% 2030'])(
  '%s names no issuer',
  (name) => expect(issuerIn(name)).toBeNull(),
);
