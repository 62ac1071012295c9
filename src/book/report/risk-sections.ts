/** The report's pages on the book's returns, and on where its risk lies. */
import { footnote, heading, pairedBars, pairLegend, section } from '../../report/board-report';

import { bubbleChart } from '../../report/charts/bubble-chart';
import { histogram, type Marker } from '../../report/charts/histogram';
import { clippedName } from '../../report/clipped-text';
import { roundMoney } from '../../report/figure-text';
import { tailOf } from '../../report/front-page';
import { type Html, html } from '../../report/html';

import { percent } from '../../risk/format';
import type { BookResult } from '../book-result';
import { byContribution, inCurrency, shareOfVar } from './cells';
import {
  folded,
  type Group,
  groupsOf,
  groupTable,
  type RatingGroup,
  ratingGroupOf,
  totalOf,
} from './contributions';

/** From cool to warm as seniority falls. */
const RATING_COLOURS: Readonly<Record<RatingGroup, string>> = {
  AAA: '#17365d',
  AA: '#3a78b5',
  A: '#6fb7c9',
  BBB: '#5c9e62',
  BB: '#e0a526',
  B: '#d9692b',
  CCC: '#b4232f',
  'CC or lower': '#5e1219',
  Unrated: '#8b939c',
  Equity: '#7b4fa0',
};
const MOST_MARKED = 5;
const MOST_GROUPS = { Rating: Infinity, Deal: 14, Currency: 6 };

export function outcomesSection(result: BookResult): Html {
  const { portfolio, return_distribution: distribution } = result;
  const marker = (label: string, amount: number, sign: number): Marker => ({
    label: `${label} ${roundMoney(amount)}`,
    at: sign * amount,
  });
  const notes = byContribution(result);
  const bubbles = notes.map((holding, at) => ({
    name: holding.name,
    x: holding.var / holding.value,
    y: holding.expected_return / holding.value,
    size: holding.value,
    group: ratingGroupOf(holding),
    mark: at < MOST_MARKED ? String(at + 1) : undefined,
  }));
  const key = notes
    .slice(0, MOST_MARKED)
    .map(({ name }, at) => `(${at + 1})\u00A0${clippedName(name, 50)}`);
  const tail =
    portfolio.portfolio_var > 0
      ? `The red bars are the worst ${tailOf(result)}: they start at the VaR, and their average is the expected shortfall.`
      : `Losses, which are red, come in no more than ${tailOf(result)}, so the VaR is zero.`;
  return section(
    'Risk and return',
    `The first chart shows how likely each return is. ${tail}`,
    histogram('The chance of each return', inCurrency('Return over cash', result), distribution, [
      ...[
        marker('Expected shortfall', portfolio.expected_shortfall, -1),
        marker('VaR', portfolio.portfolio_var, -1),
      ].filter(({ at }) => at < 0),
      marker('Expected return', portfolio.expected_return, 1),
    ]),
    footnote(
      `Returns worse than those drawn have a chance of ${percent(distribution.below, 1)}, and better ones ${percent(distribution.above, 1)}.`,
    ),
    bubbleChart(
      'Risk against expected return, note by note',
      [
        "The note's own VaR, as a share of its value",
        'Expected return over cash, as a share of value',
      ],
      bubbles,
      RATING_COLOURS,
    ),
    footnote(
      `Each circle is a note, and its area shows its value. The higher and the further left it lies, the better it pays for its risk. The largest contributors to the VaR are numbered: ${key.join('; ')}.`,
    ),
  );
}

export function contributionsSection(result: BookResult): Html {
  const groups = groupsOf(result);

  return section(
    'Contributions to the VaR',
    'Where the dark bar is the longer, a group holds more of the risk than of the value.',
    pairLegend('Share of the value', 'Share of the VaR'),
    (['Rating', 'Deal', 'Currency'] as const).map((by) => groupBars(by, groups[by], result)),
  );
}

function groupBars(by: keyof typeof MOST_GROUPS, all: readonly Group[], result: BookResult): Html {
  const groups = folded(all, MOST_GROUPS[by]);
  // Bars for all the rest together would dwarf the others.
  const shares = groups.map((group) =>
    !all.includes(group)
      ? []
      : [
          totalOf(group, 'value') / result.portfolio.value,
          shareOfVar(totalOf(group, 'contribution'), result) ?? 0,
        ],
  );
  const named = groups.map((group) => ({ ...group, name: clippedName(group.name, 70) }));
  const table = groupTable(by, named, result);
  return html`<div class="bars by">${heading(table.name)}${pairedBars(table, 'Shares', shares)}</div>`;
}
