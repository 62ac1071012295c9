/** What a book's figures rest on, and how to get them again. */
import {
  ASSUMPTION_NAMES,
  type AssumptionName,
  ASSUMPTIONS,
  DEFAULT_ASSUMPTIONS,
  optionName,
} from '../../credit/assumptions';
import type { Model } from '../../credit/models';
import { formatQuantity } from '../../credit/quantity';
import { formatAssumption } from '../../input/assumption-values';
import type { ResultTable } from '../../report/result-table';
import type { BookResult } from '../book-result';
import { BOOK_DEFAULTS } from '../defaults';
import type { Term } from '../note';
import { share } from './cells';
import { TERM_WORDS } from './terms-assumed';

/** What a report says beyond the result. */
export interface BookRun {
  readonly title?: string;
  /** As one would type it in the folder that holds the files. */
  readonly command?: string;
  /** By role. Names have no folders. */
  readonly files?: Readonly<Record<string, { readonly name: string; readonly sha256: string }>>;
}

export function assumedTermsTable({ assumed }: BookResult): ResultTable {
  return {
    name: 'Assumed terms',
    rows: [
      ['Term', 'Taken as', 'Notes', 'Of VaR'],
      ...Object.entries(assumed.terms).map(([term, { notes, share_of_var }]) => [
        ...TERM_WORDS[term as Term],
        notes,
        share(share_of_var),
      ]),
    ],
    note: 'The share of the VaR shows where real terms matter most, and not how far the VaR would move.',
  };
}

/** Those of the VaR's model and the stresses'. Each note has its own coupon and price. */
export function assumptionsTable({ assumptions, model, stress_model }: BookResult): ResultTable {
  const usedBy = (each: Model): AssumptionName[] => {
    const names = ASSUMPTION_NAMES.filter(
      (name) => ASSUMPTIONS[name].models?.includes(each) ?? true,
    );
    const unused = ['coupon', 'price', ...names.map((name) => ASSUMPTIONS[name].replaces)];
    return names.filter((name) => !unused.includes(name));
  };
  const defaults = { ...DEFAULT_ASSUMPTIONS, ...BOOK_DEFAULTS };
  const rows = [...new Set([model, stress_model].flatMap(usedBy))].map((name) => {
    const [value, usual] = [assumptions, defaults].map((set) => formatAssumption(name, set[name]));
    const shown = value === usual ? value : `${value} (the default is ${usual})`;
    return [optionName(name), shown, ASSUMPTIONS[name].help];
  });
  return {
    name: 'Assumptions',
    rows: [['Assumption', 'Value', 'Meaning'], ...rows],
    note: "These are behind the VaR and the stresses. The result's JSON has the other models' too.",
  };
}

export function methodLines(result: BookResult, amount: (value: number) => string): string[] {
  const { assumptions, portfolio, fx, base_rates, currency } = result;
  return [
    "Each note is a slice of its deal's loan losses, and pays a floating rate. The deal's own order of payments, its manager and its call dates are not modelled.",
    `All deals share one economy and one market, so the VaR of ${amount(portfolio.portfolio_var)} should be read beside the plain sum of the notes' own VaRs, ${amount(portfolio.sum_of_vars)}. The calculation's standard error is ${amount(portfolio.standard_error)}; doubt about the model is far larger.`,
    `Excess spread, the interest that a deal diverts to protect its notes, adds ${formatQuantity(assumptions.excess_spread, 'fraction')} a year to the cushion beneath every note but equity.`,
    ...Object.entries(fx).map(
      ([code, rate]) => `1 ${code} is worth ${rate} ${currency ?? "in the book's currency"}.`,
    ),
    ...Object.entries(base_rates).map(
      ([code, rate = 0]) => `The base rate of ${code} is ${formatQuantity(rate, 'fraction')}.`,
    ),
  ];
}

export function readingLines({ left_out, remarks }: BookResult): string[] {
  return [
    ...left_out.map(({ row, reason, text }) => `Row ${row} is left out (${reason}): ${text}`),
    ...remarks,
  ];
}

export function describeEngine({ engine_version, model, revisions }: BookResult): string {
  return `Computed by tranchevar ${engine_version}, with revision ${revisions[model]} of the ${model} model.`;
}

export function filesTable({ files = {} }: BookRun): ResultTable {
  return {
    name: 'Files',
    rows: [
      ['Input', 'File', 'SHA-256'],
      ...Object.entries(files).map(([role, { name, sha256 }]) => [role, name, sha256]),
    ],
  };
}
