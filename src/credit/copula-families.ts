/**
 * The copulas and their parameters, declared once. An assumption holds one as text with every
 * parameter spelled out, such as "nig alpha=1 beta=-0.3".
 */
import { inRange, type Quantity } from './quantity';

export interface CopulaParameter extends Quantity {
  /** A number, or the parameter whose value it takes. */
  readonly default: number | string;
  /** The word "normal" stands for infinitely many degrees of freedom. */
  readonly mayBeNormal?: true;
}

const DOF: CopulaParameter = { unit: 'number', min: 2.5, max: 200, default: 4 };
const CORRELATION: Quantity = { unit: 'fraction', min: 0, max: 0.99 };

export const COPULA_FAMILIES = {
  gaussian: {},
  'student-t': { dof: DOF },
  'double-t': {
    dof: { ...DOF, mayBeNormal: true },
    'own-dof': { ...DOF, mayBeNormal: true, default: 'dof' },
  },
  nig: {
    alpha: { unit: 'number', min: 0.2, max: 20, default: 1 },
    beta: { unit: 'number', min: -18, max: 18, default: -0.3 },
  },
  'random-loading': {
    stressed: { ...CORRELATION, default: 0.4 },
    threshold: { unit: 'number', min: -4, max: 0, default: -1 },
  },
  stochastic: {
    stressed: { ...CORRELATION, default: 0.5 },
    weight: { unit: 'fraction', min: 0, max: 1, default: 0.3 },
  },
} as const satisfies Record<string, Record<string, CopulaParameter>>;

export type CopulaFamily = keyof typeof COPULA_FAMILIES;
export const COPULA_NAMES = Object.keys(COPULA_FAMILIES) as CopulaFamily[];

export interface CopulaChoice {
  readonly family: CopulaFamily;
  readonly parameters: Readonly<Record<string, number>>;
}

/** Of NIG's beta to its alpha. Nearer 1, a tail stops falling. */
export const MOST_SKEW = 0.9;

export function copulaText({ family, parameters }: CopulaChoice): string {
  const spelled = Object.entries(parameters).map(
    ([name, value]) => `${name}=${value === Infinity ? 'normal' : value}`,
  );
  return [family, ...spelled].join(' ');
}

/** Null unless it is what `copulaText` writes of a legal choice. */
export function readCopulaText(text: unknown): CopulaChoice | null {
  const [name, ...spelled] = typeof text === 'string' ? text.split(' ') : [];
  const family = COPULA_NAMES.find((each) => each === name);
  if (!family) return null;
  const parameters: Record<string, number> = {};
  const declared = Object.entries<CopulaParameter>(COPULA_FAMILIES[family]);
  for (const [index, [key, parameter]] of declared.entries()) {
    const word = spelled.at(index)?.split('=')[1];
    const isNormal = word === 'normal' && parameter.mayBeNormal;
    parameters[key] = isNormal ? Infinity : Number(word);
    if (!isNormal && !inRange(parameters[key], parameter)) return null;
  }
  if (family === 'nig' && Math.abs(parameters.beta) > MOST_SKEW * parameters.alpha) return null;
  return copulaText({ family, parameters }) === text ? { family, parameters } : null;
}
