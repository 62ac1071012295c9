/** The names of the one-year models. Each has its rules and its engine under src/risk/models. */
export const MODELS = ['published', 'correlated', 'market'] as const;
export type Model = (typeof MODELS)[number];
