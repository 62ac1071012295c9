import { type Assumptions, DEFAULT_ASSUMPTIONS } from './assumptions';
import type { ClassTable } from './ratings';

export interface Preset {
  readonly help: string;
  readonly assumptions: Assumptions;
}

const withPd = (pd: Partial<ClassTable>): Assumptions => ({
  ...DEFAULT_ASSUMPTIONS,
  pd: { ...DEFAULT_ASSUMPTIONS.pd, ...pd },
});

/** PDs are S&P's, as printed in Tables 1 and 2 of Mutikainen et al. (2026). */
export const PRESETS = {
  default: { help: 'Long-run average PDs', assumptions: DEFAULT_ASSUMPTIONS },
  report: {
    help: "The defaults, with the BBB and B PDs that reproduce the report's tables",
    assumptions: withPd({ BBB: 0.0014, B: 0.0293 }),
  },
  'crisis-2008': {
    help: 'The default rates of 2008, as PDs. It shows no stress loss',
    assumptions: withPd({ AA: 0.0038, A: 0.0038, BBB: 0.0049, BB: 0.0082, B: 0.0409, CCC: 0.2727 }),
  },
  'upper-bound': {
    help: 'The upper 95% bound on each PD',
    assumptions: withPd({ AA: 0.0014, A: 0.0024, BBB: 0.006, BB: 0.0241, B: 0.0914, CCC: 0.486 }),
  },
} as const satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;
export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];
