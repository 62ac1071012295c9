/** The report's validation studies, and more sensitivities, in every model. */
import {
  ASSUMPTION_NAMES,
  type AssumptionName,
  ASSUMPTIONS,
  type Assumptions,
} from '../../../src/credit/assumptions';
import { usesAssumption } from '../../../src/credit/assumptions-in-force';
import { type Model, MODELS } from '../../../src/credit/models';
import { PRESET_NAMES, PRESETS } from '../../../src/credit/presets';
import { type Rating, RATING_CLASSES } from '../../../src/credit/ratings';
import type { Tranche } from '../../../src/credit/tranche';
import { MODEL_GAP_LIMIT } from '../../../src/grid/warnings';
import { SUMMARY_BUCKETS, SUMMARY_TRANCHES } from '../../../src/grid/summary-table';
import { sum } from '../../../src/maths/arrays';
import { computeRisk } from '../../../src/risk/engine';
import { formatSlice, percent } from '../../../src/risk/format';
import type { RiskOutputs } from '../../../src/risk/outputs';
import { type Html, html, table } from '../../../src/report/html';
import { lineChart } from '../../../src/report/charts/line-chart';
import {
  ALL_TRANCHES,
  atMost,
  EQUITY,
  MEZZANINE,
  overThePool,
  request,
  type Section,
} from './section';

interface Case {
  readonly label: string;
  readonly rating?: Rating;
  readonly tranche?: Partial<Tranche>;
  readonly changes?: Partial<Assumptions>;
}

interface Study {
  readonly figure: Html;
  /** For each line of the chart, a result for each case. */
  readonly lines: readonly (readonly RiskOutputs[])[];
}

/** A chart has a line for each of these tranches in each of these models. */
interface Lines {
  readonly tranches?: readonly Tranche[];
  readonly models?: readonly Model[];
}

function study(
  title: string,
  axis: string,
  cases: readonly Case[],
  assumptions: Assumptions,
  { tranches = [EQUITY, MEZZANINE], models = MODELS }: Lines = {},
): Study {
  const lines = tranches.flatMap((base) =>
    models.map((model) => ({
      name: tranches.length > 1 ? `${formatSlice(base)} ${model}` : model,
      results: computeRisk(
        cases.map(({ rating = 'B', tranche, changes }) =>
          request(rating, { ...base, ...tranche }, { ...assumptions, ...changes, model }),
        ),
      ),
    })),
  );
  const series = lines.map(({ name, results }) => ({
    name,
    values: results.map((each) => each.final_var_97_1y),
  }));
  const labels = cases.map(({ label }) => label);
  const figures = table([
    ['', ...labels],
    ...series.map(({ name, values }) => [name, ...values.map((value) => percent(value, 1))]),
  ]);
  return {
    figure: html`<div class="study">${lineChart(title, axis, labels, series)}${figures}</div>`,
    lines: lines.map(({ results }) => results),
  };
}

/** A model's own stand-in for the assumption varies with it. */
function varying<Name extends AssumptionName>(
  name: Name,
  values: readonly (Assumptions[Name] & (number | string))[],
): Case[] {
  const names = ASSUMPTION_NAMES.filter(
    (each) => each === name || ASSUMPTIONS[each].replaces === name,
  );
  return values.map((value) => ({
    label: String(value),
    changes: Object.fromEntries(names.map((each) => [each, value])),
  }));
}

/** How often a loss measure goes down from one case to the next. */
function falls(results: readonly RiskOutputs[]): number {
  const measures = ['loss_var_97_1y', 'expected_tranche_loss_1y'] as const;
  return results
    .slice(1)
    .filter((next, index) =>
      measures.some((name) => (next[name] ?? 0) < (results[index][name] ?? 0) - 1e-7),
    ).length;
}

export function reportStudies(assumptions: Assumptions): Section {
  const byPd = RATING_CLASSES.toSorted((a, b) => assumptions.pd[a] - assumptions.pd[b]);
  const rating = study(
    'By rating',
    "The pool's loans",
    byPd.map((each) => ({ label: each, rating: each })),
    assumptions,
  );
  const seniority = study(
    'By seniority',
    'Tranche',
    ALL_TRANCHES.map((tranche) => ({ label: formatSlice(tranche), tranche })),
    assumptions,
    { tranches: [EQUITY] },
  );
  const maturity = study(
    'By maturity',
    'Years',
    [1, 2.5, 4, 5.5, 7, 9, 12].map((years) => ({
      label: String(years),
      tranche: { maturity: years },
    })),
    assumptions,
  );
  const repricing = study(
    'With and without repricing',
    'Repricing',
    [false, true].map((on) => ({ label: on ? 'on' : 'off', changes: { repricing: on } })),
    assumptions,
  );

  const unshared = seniority.lines.map((results) => {
    const shared = overThePool(results.map((each) => each.expected_tranche_loss_1y));
    return 1e4 * Math.abs(shared - (results[0].expected_portfolio_loss_1y ?? NaN));
  });
  const atFairSpread = {
    ...assumptions,
    model: 'correlated',
    coupon: null,
    price: 1,
    repricing: true,
  } as const;
  const returns = computeRisk(ALL_TRANCHES.map((tranche) => request('B', tranche, atFairSpread)));
  return {
    title: "The report's validation studies",
    body: [
      html`<p>Final VaRs on a B pool at 5.5 years, unless varied. Excess spread is 0 on this page, except where it is named. They need not be monotone, as carry and spread risk count too; the loss measures must be.</p>`,
      html`<div class="side-by-side">${[rating, seniority, maturity, repricing].map((each) => each.figure)}</div>`,
    ],
    checks: [
      atMost('Losses that fall as PD rises', sum(rating.lines.map(falls)), 0, 'cases'),
      atMost(
        'Losses that rise with seniority',
        sum(seniority.lines.map((line) => falls(line.toReversed()))),
        0,
        'cases',
      ),
      atMost("Tranche losses less the pool's", Math.max(...unshared), 0.1, 'bp'),
      atMost(
        'Expected return of the correlated model at the fair spread',
        1e4 * Math.max(...returns.map((each) => Math.abs(each.expected_return_1y ?? 0))),
        0.001,
        'bp',
      ),
    ],
  };
}

export function sensitivities(assumptions: Assumptions): Section {
  const studies: [string, string, Case[]][] = [
    ['Correlation', 'ρ', varying('correlation', [0.05, 0.1, 0.2, 0.3, 0.4])],
    ['Mean recovery', 'μ', varying('recovery', [0.3, 0.4, 0.5, 0.6, 0.7])],
    ['Recovery concentration', 'ν', varying('recovery_concentration', [5, 10, 20, 50, 'fixed'])],
    ['Pool size', 'Loans', varying('loans', [25, 50, 100, 200, 400])],
    [
      'Persistence',
      'φ, which the published model does not use',
      varying('persistence', [0, 0.25, 0.5, 0.75, 1]),
    ],
    [
      'Stressed PDs',
      'Preset',
      PRESET_NAMES.map((name) => ({ label: name, changes: { pd: PRESETS[name].assumptions.pd } })),
    ],
    [
      'Excess spread',
      'A fraction a year; it does not move equity',
      varying('excess_spread', [0, 0.003, 0.006, 0.01]),
    ],
  ];
  const ofSomeModels = [
    ['Premium volatility', 'σ', 'premium_volatility', [0.25, 0.4, 0.5, 0.6, 0.75]],
    ['Premium correlation', 'κ', 'premium_correlation', [0, 0.25, 0.5, 0.75]],
    ['Recovery slope', 'b', 'recovery_slope', [0, 0.15, 0.3, 0.45]],
  ] as const;
  const figures = [
    ...studies.map(([title, axis, cases]) => study(title, axis, cases, assumptions)),
    ...ofSomeModels.map(([title, axis, name, values]) =>
      study(title, axis, varying(name, values), assumptions, {
        models: MODELS.filter((model) => usesAssumption(model, name)),
      }),
    ),
  ].map(({ figure }) => figure);
  return {
    title: 'Sensitivity to the assumptions',
    body: [
      html`<p>Final VaRs on a B pool at 5.5 years, with one assumption varied at a time. Correlation and recovery are set in every model, in place of the market model's own. The last three charts show the models that use their assumption.</p>`,
      html`<div class="side-by-side">${figures}</div>`,
    ],
    checks: [],
  };
}

export function modelsSideBySide(assumptions: Assumptions): Section {
  const rows = SUMMARY_BUCKETS.flatMap(({ label, rating }) => {
    const vars = MODELS.map((model) =>
      computeRisk(
        SUMMARY_TRANCHES.map((tranche) => request(rating, tranche, { ...assumptions, model })),
      ).map((each) => each.final_var_97_1y),
    );
    const gap = (column: number): number => {
      const all = vars.map((line) => line[column]);
      return Math.max(...all) - Math.min(...all);
    };
    const cell = (value: number, column: number): Html | string =>
      gap(column) > MODEL_GAP_LIMIT
        ? html`<strong>${percent(value, 1)}</strong>`
        : percent(value, 1);
    return MODELS.map((model, index) => [index === 0 && label, model, ...vars[index].map(cell)]);
  });
  const heading = [
    'Pool',
    'Model',
    ...SUMMARY_TRANCHES.map((tranche) => html`${formatSlice(tranche)}<br />${tranche.maturity} y`),
  ];
  return {
    title: 'The models side by side',
    body: [
      html`<p>Final VaRs, in bold where any two models differ by over 5 points.</p>`,
      table([heading, ...rows], { leftAligned: 2 }),
    ],
    checks: [],
  };
}
