/** What worker threads can run. Each task takes and gives plain data, and loads only its own code. */
export const TASKS = {
  computeRisk: async () => (await import('../../src/risk/engine.js')).computeRisk,
  computePart: async () => (await import('../../src/risk/unequal-loans/parts.js')).computePart,
  portfolioVar: async () => (await import('../../src/book/portfolio-var.js')).portfolioVar,
  runModel: async () => (await import('../../src/book/model-run.js')).runModel,
  validationSection: async () =>
    (await import('../reports/validation/sections.js')).validationSection,
  buildSurface: async () => (await import('../../src/grid/build.js')).buildSurface,
  recheckSurface: async () => (await import('../../src/review/recheck.js')).recheckSurface,
  simulateLifetime: async () => (await import('../../src/deals/lifetime.js')).simulateLifetime,
  repriceScenarios: async () => (await import('../../src/deals/one-year-var.js')).repriceScenarios,
};

export type TaskName = keyof typeof TASKS;
type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
export type TaskInput<Name extends TaskName> = Parameters<Task<Name>>[0];
export type TaskResult<Name extends TaskName> = ReturnType<Task<Name>>;
