/** quarter.json: what a quarter was made from, and what each step found. checksums.json has the hashes. */
import { existsSync, readFileSync } from 'node:fs';
import * as z from 'zod/mini';
import { InputError } from '../../src/credit/input-error';
import { STEP_TITLES, type StepName } from './step-names';

export const RECORD = 'quarter.json';
export const RECORD_FORMAT = 'tranchevar-quarter';
export const RECORD_VERSION = 1;

const FIGURE = z.object({
  label: z.string(),
  detail: z.string(),
  /** In the book's currency. Null if it could not be computed. */
  amount: z.nullable(z.number()),
  /** Of the book's value. */
  share: z.nullable(z.number()),
});

/** What the index page leads with. */
const HEADLINE = z.object({
  facts: z.readonly(z.array(z.readonly(z.tuple([z.string(), z.string()])))),
  currency: z.nullable(z.string()),
  figures: z.readonly(z.array(FIGURE)),
  remarks: z.readonly(z.array(z.string())),
});

const FINDING = z.object({
  verdict: z.string(),
  warnings: z.array(z.string()),
  headline: z.nullable(HEADLINE),
});

const STEP = z.object({
  step: z.string(),
  outcome: z.enum(['passed', 'failed', 'left_out', 'not_reached']),
  ...FINDING.shape,
  /** The hash of all that its result depends on. Null if it did not run. */
  fingerprint: z.nullable(z.string()),
  files: z.array(z.string()),
});

const INPUT = z.object({
  role: z.string(),
  /** From the folder of the quarter's file. */
  path: z.string(),
  /** In the quarter's folder. */
  copy: z.string(),
});

const HEAD = z.object({ format: z.literal(RECORD_FORMAT), format_version: z.int() });
const SCHEMA = z.object({
  ...HEAD.shape,
  label: z.string(),
  as_of: z.string(),
  engine_version: z.string(),
  inputs: z.array(INPUT),
  warnings: z.array(z.string()),
  steps: z.array(STEP),
});

export type Finding = z.infer<typeof FINDING>;
export type StepRecord = z.infer<typeof STEP>;
export type QuarterRecord = z.infer<typeof SCHEMA>;

export const titleOf = ({ step }: Pick<StepRecord, 'step'>): string =>
  STEP_TITLES[step as StepName];

/** Each once, in the order of the steps. */
export function warningsOf({ warnings, steps }: QuarterRecord): string[] {
  return [...new Set([...warnings, ...steps.flatMap((step) => step.warnings)])];
}

export const serialise = (content: object): string => `${JSON.stringify(content, null, 2)}\n`;

/** The same bytes, whether its steps were just made or were read back. */
export const serialiseRecord = (record: QuarterRecord): string => serialise(SCHEMA.parse(record));

/** Null if it is missing or damaged, since a run can then make it again. */
export function readRecord(path: string): QuarterRecord | null {
  const content = readJson(path);
  const version = HEAD.safeParse(content).data?.format_version ?? 0;
  if (version <= RECORD_VERSION) return SCHEMA.safeParse(content).data ?? null;
  throw new InputError(
    `${path} has format version ${version}, newer than the version ${RECORD_VERSION} that this tranchevar reads.`,
    'Upgrade tranchevar.',
  );
}

export function readStepRecord(path: string): StepRecord | null {
  return STEP.safeParse(readJson(path)).data ?? null;
}

function readJson(path: string): unknown {
  if (!existsSync(path)) return null;
  const text = readFileSync(path, 'utf8');
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
