/** A book's report for the terminal: what an analyst wants first, within 100 columns. */
import type { BookResult, HoldingResult } from '../../src/book/book-result';
import type { Term } from '../../src/book/note';
import { formatQuantity } from '../../src/credit/quantity';
import { describeRows } from '../../src/input/table/sheet';
import { groupBy, sum } from '../../src/maths/arrays';
import { counted } from '../../src/report/figure-text';
import { printChange, printWhatIf } from './print-book-change';
import { moneyFormatter, NOT_AVAILABLE } from '../../src/report/result-table';
import { mapRows, reverseSentences, stressHeadings, termCells, yearCells } from './stress-tables';
import { percent, print, printable, printTable } from '../cli/terminal';
import { GUTTER, printWrapped, shortened, WIDTH } from './wrapped-text';

const STRESSES_BY_NOTE = 4;

/** Each term's letter in the table of notes, its label, and what stands in for it. */
const ASSUMED: Readonly<Record<Term, readonly [mark: string, label: string, source: string]>> = {
  rating: ['r', 'Rating', '--note-rating, or the nearest attachment'],
  attach: ['a', 'Attachment', "the typical note's"],
  detach: ['d', 'Detachment', "attachment + the typical note's thickness"],
  life: ['l', 'Life', 'the legal maturity, less a typical gap'],
  pool: ['p', 'Pool', 'loans rated'],
  margin: ['m', 'Margin', "the model's own, at the note's price"],
  price: ['v', 'Price', 'par'],
};

type Money = (amount: number) => string;

export function printBook(result: BookResult): void {
  const money = moneyFormatter([result.portfolio.value]);
  for (const section of [
    printOpening,
    printSummary,
    printChange,
    printWhatIf,
    printStresses,
    printStressMap,
    printAssumed,
    printNotes,
    printRewards,
    printReading,
  ]) {
    section(result, money);
  }
}

function printOpening({
  holdings,
  as_of,
  currency,
  model,
  assumed,
  warnings,
  left_out,
}: BookResult): void {
  const leftOut = left_out.length > 0 ? ` ${counted(left_out.length, 'other row')} left out.` : '';
  printWrapped(
    `${counted(holdings.length, 'note')} as of ${as_of}${currency ? `, in ${currency}` : ''}, under the ${model} model.${leftOut}`,
  );
  print(
    assumed.notes > 0
      ? `${percent(assumed.share_of_var, 0)} of the VaR is from notes with an assumed term; see "Assumed" below.`
      : 'No term is assumed.',
  );
  if (warnings.length > 0) print();
  for (const warning of warnings) printWrapped(`Warning: ${warning}`);
}

function printSummary(
  { portfolio, stresses, confidence, horizon, currency }: BookResult,
  money: Money,
): void {
  const line = (label: string, amount: number): string[] => [
    label,
    money(amount),
    percent(amount / portfolio.value, 1),
  ];
  const [level, tail] = [confidence, 1 - confidence].map((share) =>
    formatQuantity(share, 'fraction'),
  );
  const worst = portfolio.worst_stress;
  print();
  printTable([
    ['', currency ?? 'Amount', 'Of value'],
    ['Value', money(portfolio.value)],
    line(`VaR (${level}, ${counted(horizon, 'year')})`, portfolio.portfolio_var),
    line(`Expected shortfall (mean loss in the worst ${tail})`, portfolio.expected_shortfall),
    line('Expected return over cash', portfolio.expected_return),
    line(`Loss in the worst stress (${worst})`, -stresses[worst].return),
    [],
    line("Sum of the notes' own VaRs", portfolio.sum_of_vars),
    ...Object.entries(portfolio.other_models).map(([model, amount]) =>
      line(`VaR under the ${model} model`, amount),
    ),
  ]);
}

function printStresses({ stresses, stress_model, portfolio }: BookResult, money: Money): void {
  const ofValue = (amount: number): string => percent(amount / portfolio.value, 1);
  const labels = stressLabels(stresses);
  print(
    `\nStresses, valued in the ${stress_model} model. Each return's four terms are shares of the book's value.\n`,
  );
  printNamed(0, 1, [
    ...stressHeadings('Return', 'Of value'),
    ...Object.entries(stresses).map(([name, stress], at) => [
      stress.own ? `${labels[at]} ${name}` : name,
      ...yearCells(stress),
      money(stress.return),
      ofValue(stress.return),
      ...termCells(stress, ofValue),
    ]),
  ]);
}

/** Short enough to head a column: a named stress's year, and numbers for the user's own. */
function stressLabels(stresses: BookResult['stresses']): string[] {
  const own = Object.keys(stresses).filter((name) => stresses[name].own);
  return Object.keys(stresses).map((name) =>
    own.includes(name) ? `(${own.indexOf(name) + 1})` : name.split('-')[0],
  );
}

function printStressMap({ stress_map, reverse_stress, portfolio }: BookResult, money: Money): void {
  print("\nThe book's return as a share of its value, by default rate and multiple of spreads:\n");
  printTable(mapRows(stress_map, (amount) => percent(amount / portfolio.value, 1)));
  const { loss, basis, spreads, defaults } = reverse_stress;
  print(
    `\nReverse stress: what it takes to lose ${basis === 'var' ? 'the VaR of ' : ''}${money(loss)}.`,
  );
  reverseSentences(spreads, defaults).forEach(printWrapped);
}

function printAssumed({ assumed, holdings, assumptions }: BookResult): void {
  const pool = holdings.find((holding) => holding.assumed.includes('pool'))?.pool ?? '';
  const rows = Object.entries(assumed.terms).map(([term, { notes, share_of_var }]) => {
    const [mark, label, source] = ASSUMED[term as Term];
    return [
      `${label} (${mark})`,
      term === 'pool' ? shortened(`${source} ${pool}`, 50) : source,
      String(notes),
      percent(share_of_var, 0),
    ];
  });
  print();
  if (rows.length > 0) {
    printTable([['Assumed', 'Taken as', 'Notes', 'Share of VaR'], ...rows], { leftAligned: 2 });
    print(
      'To correct these, write them out with --terms-template FILE, and give that as --terms FILE.',
    );
  }
  const excess = formatQuantity(assumptions.excess_spread, 'fraction');
  print(`Excess spread adds ${excess} a year to the subordination of every note but equity.`);
}

function printNotes({ holdings, stresses }: BookResult, money: Money): void {
  const ofValue = (amount: number, { value }: HoldingResult): string =>
    percent(amount / value, 1).slice(0, -1);
  const labels = stressLabels(stresses);
  // The user's own come first for a column, and then the worst.
  const shown = Object.values(stresses)
    .map((stress, at) => ({ ...stress, at }))
    .sort((a, b) => Number(b.own) - Number(a.own) || a.return - b.return)
    .slice(0, STRESSES_BY_NOTE)
    .sort((a, b) => a.at - b.at);
  const figures = holdings
    .map((holding, at) => ({ holding, at }))
    .sort((a, b) => b.holding.contribution - a.holding.contribution)
    .map(({ holding, at }) => [
      String(holding.row),
      holding.name,
      holding.rating ?? (holding.typical_note === 'Equity' ? 'Eq' : 'NR'),
      holding.assumed.map((term) => ASSUMED[term][0]).join(''),
      money(holding.contribution),
      ofValue(holding.var, holding),
      ofValue(holding.expected_return, holding),
      ...shown.map((stress) => ofValue(stress.holdings[at].return, holding)),
    ]);
  const years = shown.map(({ at }) => labels[at]);
  const rows = [['Row', 'Note', '', 'Assumed', 'Contrib.', 'VaR', 'Return', ...years], ...figures];
  print(
    "\nThe notes, by contribution to the book's VaR. Each note's own VaR, expected return and stress",
  );
  print('returns are in percent of its value.\n');
  printNamed(1, 4, rows);
}

function printRewards({ holdings }: BookResult, money: Money): void {
  const perUnit = (holding: HoldingResult): number => holding.return_per_contribution ?? Infinity;
  const figures = holdings
    .toSorted((a, b) => perUnit(a) - perUnit(b) || 0)
    .map((holding) => [
      String(holding.row),
      holding.name,
      money(holding.marginal_var),
      money(holding.expected_return),
      holding.return_per_contribution?.toFixed(2) ?? NOT_AVAILABLE,
    ]);
  print();
  printWrapped(
    "The notes, from the worst paid for its risk. The marginal VaR is the fall in the book's VaR if the note were sold. Per unit is its expected return divided by its contribution.",
  );
  print();
  printNamed(1, 2, [['Row', 'Note', 'Marginal VaR', 'Expected return', 'Per unit'], ...figures]);
}

/** A table whose column of names is shortened to fit the width. */
function printNamed(names: number, leftAligned: number, rows: readonly string[][]): void {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const room = WIDTH - (sum(widths) - widths[names]) - GUTTER * (widths.length - 1);
  printTable(
    rows.map((row) =>
      row.map((cell, at) => (at === names ? shortened(cell, Math.max(12, room)) : cell)),
    ),
    { leftAligned },
  );
}

function printReading({ left_out, remarks }: BookResult): void {
  if (left_out.length > 0) print('\nLeft out:');
  for (const [reason, entries] of groupBy(left_out, (entry) => entry.reason)) {
    const lines =
      reason === 'above the headings'
        ? [`${describeRows(entries.map(({ row }) => row))} (${reason})`]
        : entries.map(({ row, text }) => `row ${row} (${reason}): ${text}`);
    for (const line of lines) print(`  ${shortened(printable(line), WIDTH - GUTTER, 0)}`);
  }
  if (remarks.length > 0) print();
  remarks.forEach(printWrapped);
}
