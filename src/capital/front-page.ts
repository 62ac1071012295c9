/** A solvency result's first page: a book's, with the capital that the regulations ask for. */
import { inCurrency } from '../book/report/cells';
import { bookFrontPage, contributorsOf, headlinesOf } from '../book/report/front-page';
import { factsOf, type FrontPage, type Line, type LineGroup } from '../report/front-page';
import { formatSlice } from '../risk/format';
import type { SolvencyReport } from './analyse-solvency';
import { REGIMES } from './regimes';
import { describeMarks } from './remarks';
import type { HoldingResult } from './solvency-result';
import type { Marks } from './terms';

const DEFAULT_TITLE = 'Solvency and capital of the CLO holdings';

export function solvencyFrontPage(report: SolvencyReport, title = DEFAULT_TITLE): FrontPage {
  const page = report.book ? bookFrontPage(report.book, title) : holdingsPage(report, title);
  return { ...page, warnings: report.warnings, groups: [capitalOf(report), ...page.groups] };
}

/** A table of holdings has no stresses, and no total in the other models. */
function holdingsPage(report: SolvencyReport, title: string): FrontPage {
  const { holdings, assumptions, currency, warnings } = report;
  const modelsIn = (field: 'model' | 'expected_return_model'): string =>
    [...new Set(holdings.map((holding) => holding[field]))].join(' and ');
  const { confidence, horizon } = assumptions;
  const valued = { ...report, confidence, horizon, model: modelsIn('model') };
  const describe = (holding: HoldingResult): string =>
    holding.tranche_rating ?? `${formatSlice(holding)} of its pool`;
  const forecast = modelsIn('expected_return_model');
  return {
    title,
    facts: factsOf(valued),
    warnings,
    currency,
    headlines: headlinesOf(valued),
    remarks: forecast === valued.model ? [] : [`The expected return's model is ${forecast}.`],
    groups: [contributorsOf(valued, describe)],
  };
}

function capitalOf(report: SolvencyReport): LineGroup {
  const { finnish, capital, portfolio } = report;
  const line = (label: string, what: string, amount: number | null, marks: Marks): Line => {
    const caveat = amount === null ? 'lacks an input' : describeMarks(marks);
    const share = amount === null ? null : amount / portfolio.value;
    return { label, detail: caveat ? `${what} (${caveat})` : what, amount, share };
  };
  const limit = (label: string, what: string, view: 'statutory' | 'internal'): Line => {
    const { limit: amount = null, investments = 0 } = finnish[view] ?? {};
    // The limit of a whole fund is no share of these holdings.
    return investments > portfolio.value * (1 + 1e-9)
      ? { ...line(label, `${what}, for the whole fund`, amount, finnish), share: null }
      : line(label, what, amount, finnish);
  };
  const regime = (name: 'solvency2' | 'basel3', what: string): Line =>
    line(REGIMES[name].label, what, capital[name].total, capital[name]);
  return {
    title: 'What the regulations ask for',
    headings: ['Rule', 'What it is', inCurrency('Capital', report), 'Of value'],
    lines: [
      limit('Finnish limit, statutory', "A pension fund's solvency limit", 'statutory'),
      limit('Finnish limit, internal view', "That limit with the model's VaRs", 'internal'),
      regime('solvency2', "An insurer's spread charge"),
      regime('basel3', "A bank's capital"),
    ],
    note: 'Each rule stands alone: they do not add up. The sheet Notes says what is unverified or lacking.',
  };
}
