/** Results for the tests of a book's report. */
import { analyseBook } from '../../src/book/analyse-book';
import { parseStresses } from '../../src/input/stresses';
import { inputOf, quickSettings } from './book';

/** Markup, a formula, CSS and an escape of Excel's, none of which may take effect. */
export const ODD_TEXT = `=1+1 <img src=x> </style> "&amp; ';} _x0041_`;

const listOf = (...rows: string[]) =>
  ['ISIN,Name,Deal,Rating,Currency,Par,Price,Margin,WAL', ...rows].join('\n');
const SENIOR = 'XS0000000011,Elm A,Elm,AAA,EUR,6000000,100,130,2';
const JUNIOR = 'XS0000000029,Elm E,Elm,BB-,EUR,1000000,95,600,2';
const ODD = `US0000000036,"${ODD_TEXT.replaceAll('"', '""')}",Oak,BBB,USD,2000000,99,340,2`;

export const resultOf = (rows: string[], options = {}) =>
  analyseBook(inputOf(listOf(...rows), { settings: quickSettings(), currency: 'EUR', ...options }));

/** Three notes, with an earlier quarter, a proposed sale and a stress of the user's. */
export async function fullResult() {
  const content = await resultOf([SENIOR, JUNIOR], { asOf: '2026-09-30' });
  return resultOf([SENIOR, JUNIOR, ODD], {
    fx: { USD: 0.9 },
    previous: { name: 'last.json', content },
    trades: listOf(JUNIOR.replace(',1000000', ',-1000000')),
    stresses: parseStresses('defaults=8%; spreads=2; name=Recession'),
  });
}

/** A note that is repaid within the year, and so has no VaR. */
export const risklessResult = () => resultOf([SENIOR.replace(/2$/, '0.5')]);

/** For the layout alone: `result` with too much of everything. Its figures no longer add up. */
export function crowded(result, notes: number) {
  const long = (at: number) => `${'WORLDWIDE MIDDLE-MARKET LOAN FUNDING '.repeat(4)}${at}`;
  const times = (count: number, make) => Array.from({ length: count }, (_, at) => make(at));
  const stresses = Object.fromEntries(
    times(9, (at) => [long(at), { ...result.stresses['2008'], own: true }]),
  );
  return {
    ...result,
    model: 'published',
    portfolio: { ...result.portfolio, other_models: { market: 1e12, correlated: 1e12 } },
    warnings: times(30, (at) => `${ODD_TEXT} ${'Row 12 is in doubt. '.repeat(at % 2 ? 9 : 40)}`),
    holdings: times(notes, (at) => ({
      ...result.holdings[at % result.holdings.length],
      id: `ID${at}`.padEnd(40, 'X'),
      name: at % 2 ? long(at) : 'W'.repeat(200),
      deal: long(at),
    })),
    stresses: { ...result.stresses, ...stresses },
  };
}
