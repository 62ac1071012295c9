import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { byClass } from './engine';
import { sharedBuild } from './shared-build';

/** Flags for a build that takes seconds: one PD, σ and γ for all notches leave one pool to compute. */
export const SMALL_BUILD = [
  '--loans',
  '20',
  '--pd',
  '3%',
  '--spread-volatility',
  '100',
  '--pd-shape',
  '1.1',
];

export const SMALL_ASSUMPTIONS = {
  ...DEFAULT_ASSUMPTIONS,
  loans: 20,
  pd: byClass(0.03),
  spread_volatility: byClass(100),
  pd_shape: byClass(1.1),
};

/** The folder of the small build, made on two threads. Read it, and never write in it. */
export const smallBuildPath = () => sharedBuild('small', [...SMALL_BUILD, '--threads', '2']);
