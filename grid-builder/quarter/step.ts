/** A quarter's steps, as the planners make them and the runner sees them. */
import type { KeyObject } from 'node:crypto';
import type { Command } from 'commander';
import type { Flags } from '../cli/flags';
import type { Setup } from '../cli/settings';
import type { FileContent } from '../io/atomic-write';
import type { RememberedRuns } from '../threads/book-engine';
import type { Entry } from './entry';
import type { Input } from './inputs';
import type { LastQuarter } from './last-quarter';
import type { QuarterFile } from './quarter-file';
import type { Finding } from './record';
import type { StepName } from './step-names';

/** What every planner is told. */
export interface Quarter {
  readonly file: QuarterFile;
  readonly setup: Setup;
  /** The quarter's file, and the tables that its assumptions name. */
  readonly settingsInputs: readonly Input[];
  readonly last: LastQuarter | null;
  readonly key: KeyObject | null;
  /** --threads, which no result depends on. */
  readonly threads: Pick<Flags, 'threads'>;
  /** The book and solvency ask the engine the same questions, so they share its answers. */
  readonly bookRuns: RememberedRuns;
  /** A command's declaration, for its flags. */
  readonly command: (name: string) => Command;
}

/** It reads and checks its step's inputs, so that a fault shows before the long work starts. */
export type Planner = (
  quarter: Quarter,
  entry: Entry | undefined,
) => Work | LeftOut | Promise<Work | LeftOut>;

/** Its result depends on nothing but its inputs, options and needs, and on the engine. */
export interface Work {
  readonly inputs: readonly Input[];
  /** Plain data. */
  readonly options: object;
  /** The files of earlier steps that it reads. */
  readonly needs: readonly string[];
  /** `pathOf` says where each of `needs` is now. No such path may reach a file or a finding. */
  readonly make: (pathOf: (name: string) => string) => Promise<Made> | Made;
}

/** Whatever the step warns of joins its `warnings`. */
export interface Made extends Pick<Finding, 'verdict'>, Partial<Omit<Finding, 'verdict'>> {
  /** A failed check ends the run. */
  readonly failed?: boolean;
  /** By their paths in the quarter's folder. */
  readonly files: Readonly<Record<string, FileContent>>;
}

export interface LeftOut {
  /** Why, as a sentence. */
  readonly leftOut: string;
}

export type Step = { readonly name: StepName } & (Work | LeftOut);

export interface Plan extends Pick<QuarterFile, 'label' | 'as_of' | 'out'> {
  /** Each file once. */
  readonly inputs: readonly Input[];
  /** On how the inputs were read. */
  readonly warnings: readonly string[];
  readonly key: KeyObject | null;
  readonly steps: readonly Step[];
}
