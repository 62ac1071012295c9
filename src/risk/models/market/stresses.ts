/** A stress is a year with a given default rate of B loans, and a given multiple of risk premiums. */
import type { Model } from '../../../credit/models';
import type { Quantity } from '../../../credit/quantity';
import { normalQuantile } from '../../../maths/normal';

/** Stresses are defined by this model's factors, whichever one gives the VaR. */
export const STRESS_MODEL: Model = 'market';

export interface Stress {
  /** Strictly between 0 and 1. */
  readonly default_rate: number;
  /** Positive. Under 1, premiums fall. */
  readonly premium_multiple: number;
}

/** By name. */
export type Stresses = Readonly<Record<string, Stress>>;

/** What a user may ask for. */
export const STRESS_RANGES: Readonly<Record<keyof Stress, Quantity>> = {
  default_rate: { unit: 'fraction', min: 0.0001, max: 0.99 },
  premium_multiple: { unit: 'number', min: 0.1, max: 25 },
};

/** Default rates are S&P's for B issuers; multiples are of the ICE BofA US high-yield spread. */
export const NAMED_STRESSES = {
  '2001': {
    default_rate: 0.1134,
    premium_multiple: 0.9,
    help: 'The year 2001: many defaults, while spreads fell a little',
  },
  '2008': {
    default_rate: 0.0409,
    premium_multiple: 3.06,
    help: 'The year 2008: spreads tripled, ahead of the defaults',
  },
  '2020': {
    default_rate: 0.0355,
    premium_multiple: 2.17,
    help: "The year to March 2020, with 2020's default rate",
  },
  '2009-trough': {
    default_rate: 0.1087,
    premium_multiple: 6,
    help: 'February 2009, when CLO spreads were at their widest',
  },
} as const satisfies Record<string, Stress & { help: string }>;

export type StressName = keyof typeof NAMED_STRESSES;

export function isNamedStress(name: string): name is StressName {
  return Object.hasOwn(NAMED_STRESSES, name);
}

/** Fixed, and not taken from the assumptions, so that a stress is the same year under any of them. */
const B_PD = 0.0287;
const CORRELATION = 0.12;
const PREMIUM_VOLATILITY = 0.5;

/** B loans default at their expected rate, and spreads stay as they are. */
export const USUAL_YEAR: Stress = { default_rate: B_PD, premium_multiple: 1 };

/** The factors Y and W of that year. */
export function stressFactors({ default_rate, premium_multiple }: Stress): {
  first: number;
  market: number;
} {
  const shortfall =
    normalQuantile(B_PD) - Math.sqrt(1 - CORRELATION) * normalQuantile(default_rate);
  return {
    first: shortfall / Math.sqrt(CORRELATION),
    market: -Math.log(premium_multiple) / PREMIUM_VOLATILITY,
  };
}
