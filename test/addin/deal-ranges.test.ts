import { dealContent } from '../../src/addin/analytics/deal-ranges';

test("a comma is part of an industry's name, and a semicolon parts two", () => {
  const loans = [['industry'], ['Hotel, Gaming & Leisure'], ['Media;Retail']];
  expect(dealContent([], loans, [], []).collateral.loans).toEqual([
    { industry: ['Hotel, Gaming & Leisure'] },
    { industry: ['Media', 'Retail'] },
  ]);
});
