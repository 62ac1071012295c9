/** A row for each note, by its contribution to the VaR. */
import { cellAs, type ResultCell, type ResultTable } from '../../report/result-table';
import type { BookResult, HoldingResult } from '../book-result';
import type { Term } from '../note';
import { byContribution, inCurrency, money, ratingOf, share } from './cells';
import { stressLabel, worstFirst } from './stress-tables';
import { inWords } from './terms-assumed';

export interface NoteColumn {
  readonly heading: string;
  readonly cell: (holding: HoldingResult) => ResultCell;
  /** The term that it shows, which may have been assumed. */
  readonly term?: Term;
  readonly total?: ResultCell;
}

const percent = cellAs('percent');

export const NAME: NoteColumn = { heading: 'Note', cell: ({ name }) => name, total: 'Whole book' };

/** A sheet has room for these beside the name. */
export const IDENTITY: readonly NoteColumn[] = [
  NAME,
  { heading: 'Identifier', cell: ({ id }) => id ?? '' },
  { heading: 'Deal', cell: ({ deal }) => deal ?? '' },
  { heading: 'Row in list', cell: ({ row }) => row },
];

export const RISK_NOTE =
  "A note's own VaR is its VaR if it were held alone. Its contribution is its part of the book's VaR. Its marginal VaR is the fall in the book's VaR if it were sold. Return per unit is its expected return divided by its contribution: the higher, the better it pays for its risk.";

export function riskColumns(result: BookResult): NoteColumn[] {
  const { value, portfolio_var, expected_return } = result.portfolio;
  const ratio = cellAs('ratio');
  const amount = (
    label: string,
    field: 'value' | 'contribution' | 'marginal_var' | 'expected_return',
    total?: number,
  ): NoteColumn => ({
    heading: inCurrency(label, result),
    cell: (holding) => money(holding[field]),
    total: total === undefined ? '' : money(total),
  });
  return [
    { heading: 'Rating', cell: ratingOf, term: 'rating' },
    amount('Value', 'value', value),
    { heading: 'Own VaR, of value', cell: (holding) => share(holding.var / holding.value) },
    amount('Contribution', 'contribution', portfolio_var),
    amount('Marginal VaR', 'marginal_var'),
    amount('Expected return', 'expected_return', expected_return),
    {
      heading: 'Return per unit',
      cell: (holding) => ratio(holding.return_per_contribution),
      total: ratio(portfolio_var > 0 ? expected_return / portfolio_var : null),
    },
  ];
}

export const TERMS_NOTE =
  "A note starts to lose when the losses of its deal's loans reach its attachment, and has lost everything at its detachment. Its margin is what it pays a year over cash. Loan quality is the loans' rating, or their weighted average rating factor (WARF), which rises as they weaken.";

export const TERM_COLUMNS: readonly NoteColumn[] = [
  { heading: 'Currency', cell: ({ currency }) => currency ?? '' },
  { heading: 'Current par', cell: ({ local_notional }) => money(local_notional) },
  { heading: 'Price', cell: ({ price }) => percent(price), term: 'price' },
  {
    heading: 'Margin',
    cell: ({ coupon_bp }) => percent(coupon_bp && coupon_bp / 1e4),
    term: 'margin',
  },
  { heading: 'Attachment', cell: ({ attach }) => percent(attach), term: 'attach' },
  { heading: 'Detachment', cell: ({ detach }) => percent(detach), term: 'detach' },
  { heading: 'Life, years', cell: ({ maturity }) => cellAs('years')(maturity), term: 'life' },
  { heading: 'Loan quality', cell: ({ pool }) => pool, term: 'pool' },
];

export const ASSUMED: NoteColumn = {
  heading: 'Assumed',
  cell: ({ assumed }) => inWords(assumed),
};

export function stressColumns(result: BookResult): NoteColumn[] {
  return worstFirst(result).map(([name, stress]) => {
    const losses = new Map(stress.holdings.map((each) => [each.row, -each.return]));
    return {
      heading: inCurrency(`Loss: ${stressLabel(name, stress)}`, result),
      cell: ({ row }) => money(losses.get(row)),
      total: money(-stress.return),
    };
  });
}

/** It ends in a row for the whole book, if any column of figures has a total. */
export function noteTable(
  name: string,
  columns: readonly NoteColumn[],
  result: BookResult,
  holdings = byContribution(result),
): ResultTable {
  const totals = columns.map(({ total }) => total ?? '');
  const totalled = totals.some((total) => typeof total !== 'string');
  return {
    name,
    totalled,
    scale: result.portfolio.value,
    rows: [
      columns.map(({ heading }) => heading),
      ...holdings.map((holding) => columns.map(({ cell }) => cell(holding))),
      ...(totalled ? [totals] : []),
    ],
  };
}
