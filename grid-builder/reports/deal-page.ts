/** deal.html: the results, with charts, on one page with no outside links. */
import type { DealResult } from '../../src/deals/analysis';
import type { Deal } from '../../src/deals/deal';
import type { LifetimeTally } from '../../src/deals/lifetime';
import { DEAL_TRANCHE_FIGURES } from '../../src/deals/outputs';
import { shareAbove, upperQuantileOf } from '../../src/maths/tally';
import { type Html, html, page, table } from '../../src/report/html';
import { lineChart } from '../../src/report/charts/line-chart';
import { ERROR_NOTE, poolSummary, trancheTable } from './deal-tables';

const MOST_LABELS = 12;
/** As many as fit along a chart's axis. */
const AXIS_LETTERS = 60;

export function dealPage(
  deal: Deal,
  result: DealResult,
  tally: LifetimeTally,
  subtitle: string,
): string {
  const meanings = Object.values(DEAL_TRANCHE_FIGURES).map(({ label, help }) => [label, help]);
  return page(deal.name, [
    html`<p class="note">${subtitle}</p>`,
    html`<h2>Tranches</h2>`,
    table(trancheTable(result)),
    html`<p class="note">${ERROR_NOTE} ${poolSummary(result)}</p>`,
    result.warnings.length > 0 &&
      html`<h2>Warnings</h2><ul>${result.warnings.map((warning) => html`<li>${warning}</li>`)}</ul>`,
    html`<h2>Charts</h2>`,
    html`<div class="side-by-side">${charts(deal, result, tally).map((chart) => html`<div class="study">${chart}</div>`)}</div>`,
    html`<h2>What the figures mean</h2>`,
    table([['Figure', 'Meaning'], ...meanings], { leftAligned: 2 }),
  ]);
}

function charts(deal: Deal, { tranches }: DealResult, tally: LifetimeTally): Html[] {
  const levels = (step: number): number[] => Array.from({ length: 10 }, (_, k) => k * step);
  const asPercents = (some: readonly number[]): string[] =>
    some.map((level) => `${Number((100 * level).toFixed(1))}%`);
  const reach = upperQuantileOf(tally.poolLosses, 0.005).value;
  const poolLevels = levels(
    [0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.05].find((step) => 9 * step >= reach) ?? 0.1,
  );
  const stride = deal.frequency * Math.ceil(deal.maturity / MOST_LABELS);
  const periods = [...tally.defaultedPar.keys()].filter((t) => (t + 1) % stride === 0);
  const vars = (['var_97_1y', 'attach_detach_var_97_1y'] as const)
    .filter((name) => tranches.every((each) => each[name] !== null))
    .map((name) => ({
      name: name === 'var_97_1y' ? 'Through the waterfall' : 'Attach/detach alone',
      values: tranches.map((each) => each[name] as number),
    }));
  return [
    ...(vars.length > 0
      ? [
          lineChart(
            'One-year VaR, with and without the waterfall',
            'Tranche',
            tranches.map(({ name }) => name.slice(0, Math.floor(AXIS_LETTERS / tranches.length))),
            vars,
          ),
        ]
      : []),
    lineChart(
      'Probability of exceeding a pool loss',
      'Loss by maturity, as a share of the pool',
      asPercents(poolLevels),
      [
        {
          name: 'Initial collateral',
          values: poolLevels.map((level) => shareAbove(tally.poolLosses, level)),
        },
      ],
    ),
    lineChart(
      'Probability of exceeding a principal loss',
      'Loss, as a share of the tranche',
      asPercents(levels(0.1)),
      tranches.map(({ name }, k) => ({
        name,
        values: levels(0.1).map((level) => shareAbove(tally.tranches[k].principalLoss, level)),
      })),
    ),
    lineChart(
      'Mean balance, as a share of the original',
      'Year; at maturity, the principal that is repaid',
      periods.map((t) => `${(t + 1) / deal.frequency}`),
      deal.tranches.map(({ name, size }, k) => ({
        name,
        // Rounding noise above 100% would add an empty band to the axis.
        values: periods.map((t) =>
          Number((tally.tranches[k].outstanding[t] / deal.paths / size).toFixed(6)),
        ),
      })),
    ),
  ];
}
