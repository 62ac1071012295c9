/** How sampling converges, and how far interpolation strays. */
import seedrandom from 'seedrandom';
import { type Assumptions } from '../../../src/credit/assumptions';
import { MODELS } from '../../../src/credit/models';
import type { Pool } from '../../../src/credit/pool';
import { RATINGS } from '../../../src/credit/ratings';
import { assembleGrid, buildSurface, planSurfaces, poolProfile } from '../../../src/grid/build';
import { type Grid, gridModels } from '../../../src/grid/grid';
import { lossReach } from '../../../src/grid/layout';
import { lookUp } from '../../../src/grid/look-up';
import { randomTranche } from '../../../src/grid/random-tranches';
import { computeRisk } from '../../../src/risk/engine';
import { percent } from '../../../src/risk/format';
import { html, table } from '../../../src/report/html';
import { lineChart } from '../../../src/report/charts/line-chart';
import { atMost, MEZZANINE, request, type Section } from './section';

const PATHS = [256, 512, 1024, 2048, 4096, 8192];
/** The exact engine's own accuracy. */
const QUADRATURE_ERROR = 0.001;

export function convergence(assumptions: Assumptions): Section {
  const sampledPool: Pool = { kind: 'mix', parts: [{ rating: 'B', share: 1 }] };
  const lines = MODELS.map((model) => {
    const [exact, ...runs] = computeRisk([
      request('B', MEZZANINE, { ...assumptions, model }),
      ...PATHS.map((paths) => request(sampledPool, MEZZANINE, { ...assumptions, model, paths })),
    ]);
    return {
      model,
      exact: exact.final_var_97_1y,
      runs,
      gaps: runs.map((run) => Math.abs(run.final_var_97_1y - exact.final_var_97_1y)),
    };
  });
  const strays = lines.flatMap(({ runs, gaps }) =>
    runs.filter((run, k) => gaps[k] > 4 * run.standard_error + QUADRATURE_ERROR),
  );
  const series = lines.flatMap(({ model, runs, gaps }) => [
    { name: `${model}: gap to exact`, values: gaps },
    { name: `${model}: standard error`, values: runs.map((run) => run.standard_error) },
  ]);
  return {
    title: 'Convergence in the number of paths',
    body: [
      html`<p>Equal loans need no sampling. Here the Monte Carlo for loan tapes runs on such a pool (B, 14–18%, 5.5 years), so the exact value is known.</p>`,
      html`<div class="study">${lineChart('Error of the final VaR', 'Paths', PATHS.map(String), series)}</div>`,
      table([
        ['Model', ...PATHS, 'Exact'],
        ...lines.map(({ model, runs, exact }) => [
          model,
          ...runs.map((run) => percent(run.final_var_97_1y)),
          percent(exact),
        ]),
      ]),
    ],
    checks: [
      atMost(
        'Sampled VaRs off by over four standard errors plus 0.1 points',
        strays.length,
        0,
        'runs',
      ),
    ],
  };
}

const SAMPLE_PER_MODEL = 200;
const PERCENTILES = [50, 75, 90, 95, 99, 100];

export function interpolationError(assumptions: Assumptions, given: Grid | null): Section {
  const grid =
    given ??
    assembleGrid(
      assumptions,
      [],
      planSurfaces(assumptions, [])
        .filter(({ names }) => names.includes('B'))
        .map(buildSurface),
    );
  const ratings = given ? RATINGS.slice(0, -1) : (['B'] as const);
  const random = seedrandom(`validate ${assumptions.seed}`);
  const models = gridModels(grid);
  const answered = Array.from({ length: SAMPLE_PER_MODEL * models.length }, (_, index) => {
    const rating = ratings[Math.floor(index / models.length) % ratings.length];
    const pool: Pool = { kind: 'rating', rating };
    const model = models[index % models.length];
    const inModel = { ...grid.assumptions, model, excess_spread: 0 };
    const asked = request(
      pool,
      randomTranche(random, lossReach(poolProfile(pool, inModel))),
      inModel,
    );
    return { asked, answer: lookUp({ ...asked, mode: 'auto' }, grid) };
  }).flatMap(({ asked, answer }) => (answer ? { asked, answer } : []));
  const live = computeRisk(answered.map(({ asked }) => asked));
  const errors = answered
    .map(({ answer }, k) => ({
      model: answer.model,
      gap: Math.abs(answer.final_var_97_1y - live[k].final_var_97_1y),
    }))
    .sort((a, b) => a.gap - b.gap);

  const at = (percentile: number, sorted = errors): number =>
    sorted[Math.ceil((percentile * sorted.length) / 100) - 1]?.gap ?? 0;
  const series = models.map((name) => {
    const own = errors.filter(({ model }) => model === name);
    return { name, count: own.length, values: PERCENTILES.map((each) => at(each, own)) };
  });
  const counts = series.map(({ name, count }) => `${count} in ${name}`).join(', ');
  const absent = MODELS.filter((model) => !models.includes(model)).map(
    (model) => ` The grid was built without the ${model} model, whose answers are all live.`,
  );
  const subject = given ? `grid ${grid.grid_id}` : 'a grid for B pools that this run built';
  return {
    title: 'Interpolation error',
    body: [
      html`<p>In each model, ${SAMPLE_PER_MODEL} seeded random tranches (1–11 years, 2–20% thick, attaching within reach of losses) were put to ${subject}. Mode auto answered from the grid ${counts}, and sent the rest to the engine.${absent} The checks take all these answers together.</p>`,
      html`<div class="study">${lineChart(
        "Gap to the engine's final VaR",
        'Percentile of the answers',
        PERCENTILES.map(String),
        series,
      )}</div>`,
      table([
        ['Percentile', ...PERCENTILES],
        ...series.map(({ name, values }) => [name, ...values.map((gap) => percent(gap))]),
      ]),
    ],
    checks: [
      atMost('Interpolation error, 99th percentile', 100 * at(99), 0.5, 'points'),
      atMost('Interpolation error, largest', 100 * at(100), 1, 'points'),
    ],
  };
}
