/** Runs the steps that are out of date, and publishes the quarter only if every one passes. */
import { join } from 'node:path';
import { MODELS } from '../../src/credit/models';
import { MODEL_RULES } from '../../src/risk/models/rules';
import { ENGINE_VERSION } from '../../src/version';
import { holdingWarnings } from '../cli/terminal';
import { sha256 } from '../io/checksums';
import {
  assertHoldsNoOtherQuarter,
  assertHoldsNoOtherWork,
  type Destination,
  openDestination,
  type Publication,
  publish,
} from './destination';
import { assertUnchanged } from './inputs';
import { type KeptStep, spoiltIn } from './kept-step';
import { type QuarterRecord, RECORD_FORMAT, RECORD_VERSION, type StepRecord } from './record';
import type { Plan, Step, Work } from './step';
import type { StepName } from './step-names';
import { WorkFolder } from './work-folder';

/** Whether a step's earlier result serves. */
export interface Decision {
  readonly step: StepName;
  readonly isSkipped: boolean;
  /** Its files that were changed or lost, if that alone is why it runs again. */
  readonly spoilt: readonly string[];
}

export interface RunOptions {
  /** Replace a quarter that has another label or date. */
  readonly overwrite?: boolean;
  /** Hears of each step as it starts. */
  readonly announce?: (decision: Decision) => void;
}

export interface Run {
  readonly record: QuarterRecord;
  readonly decisions: readonly Decision[];
  /** What the folder held before. */
  readonly replaced: QuarterRecord | null;
  /** Null if a check failed. */
  readonly publication: Publication | null;
  /** The paths of a failed step's files. */
  readonly evidence: readonly string[];
}

const ENGINE = [ENGINE_VERSION, MODELS.map((model) => MODEL_RULES[model].revision)];

export async function runQuarter(plan: Plan, options: RunOptions = {}): Promise<Run> {
  const work = new WorkFolder(`${plan.out}.unfinished`);
  try {
    const destination = await openDestination(plan.out);
    if (!options.overwrite) assertHoldsNoOtherQuarter(destination, plan);
    assertHoldsNoOtherWork(destination);

    const { kept, decisions } = await runSteps(plan.steps, destination, work, options);
    const record = recordOf(plan, kept);
    const run = { record, decisions, replaced: destination.record };
    const failure = kept.find((step) => step.record.outcome === 'failed');
    if (failure) {
      const evidence = failure.record.files.map((path) => join(failure.folder, path));
      return { ...run, publication: null, evidence };
    }
    const publication = await publish(destination, plan, record, kept);
    work.discardSteps();
    return { ...run, publication, evidence: [] };
  } finally {
    work.close();
  }
}

async function runSteps(
  steps: readonly Step[],
  destination: Destination,
  work: WorkFolder,
  { announce }: RunOptions,
): Promise<{ kept: KeptStep[]; decisions: Decision[] }> {
  const kept: KeptStep[] = [];
  const decisions: Decision[] = [];
  const makerOf = (name: string): KeptStep => {
    const maker = kept.find(({ record }) => record.files.includes(name));
    if (!maker) throw new Error(`No earlier step makes ${name}.`);
    return maker;
  };

  for (const step of steps) {
    if ('leftOut' in step) continue;
    const needs = step.needs.map((name) => makerOf(name).hashes.get(name));
    // Reports name their inputs, so a file's path counts as well as its content.
    const inputs = step.inputs.map(({ role, path, sha256 }) => [role, path, sha256]);
    const fingerprint = sha256(JSON.stringify([ENGINE, step.name, inputs, step.options, needs]));

    const candidates = [await work.find(step.name), ...destination.steps];
    const { found, spoilt } = await earlierResult(fingerprint, candidates);
    const decision = { step: step.name, isSkipped: found !== null, spoilt };
    decisions.push(decision);
    announce?.(decision);

    const pathOf = (name: string): string => join(makerOf(name).folder, name);
    const result = found ?? (await make(step, fingerprint, pathOf, work));
    kept.push(result);
    if (result.record.outcome === 'failed') break;
  }
  return { kept, decisions };
}

async function earlierResult(
  fingerprint: string,
  candidates: readonly (KeptStep | null)[],
): Promise<{ found: KeptStep | null; spoilt: string[] }> {
  let spoilt: string[] = [];
  for (const candidate of candidates) {
    if (candidate?.record.fingerprint !== fingerprint) continue;
    if (candidate.record.outcome !== 'passed') continue;
    spoilt = await spoiltIn(candidate, candidate.record.files);
    if (spoilt.length === 0) return { found: candidate, spoilt };
  }
  return { found: null, spoilt };
}

async function make(
  step: Step & Work,
  fingerprint: string,
  pathOf: (name: string) => string,
  work: WorkFolder,
): Promise<KeptStep> {
  const [made, heard] = await holdingWarnings(async () => step.make(pathOf));
  assertUnchanged(step.inputs);
  const { failed, verdict, warnings = [], headline = null } = made;
  const finding = { verdict, warnings: [...new Set([...warnings, ...heard])], headline };
  const outcome = failed ? 'failed' : 'passed';
  return work.keep({ step: step.name, outcome, ...finding, fingerprint }, made.files);
}

function recordOf(plan: Plan, kept: readonly KeptStep[]): QuarterRecord {
  const unrun = (step: Step): StepRecord => ({
    step: step.name,
    outcome: 'leftOut' in step ? 'left_out' : 'not_reached',
    verdict: 'leftOut' in step ? step.leftOut : 'An earlier step failed.',
    warnings: [],
    headline: null,
    fingerprint: null,
    files: [],
  });
  return {
    format: RECORD_FORMAT,
    format_version: RECORD_VERSION,
    label: plan.label,
    as_of: plan.as_of,
    engine_version: ENGINE_VERSION,
    inputs: plan.inputs.map(({ role, path, copy }) => ({ role, path, copy })),
    warnings: [...plan.warnings],
    steps: plan.steps.map(
      (step) => kept.find(({ record }) => record.step === step.name)?.record ?? unrun(step),
    ),
  };
}
