/** OUT.unfinished, beside a quarter's folder: each finished step waits here until all have passed. */
import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../src/credit/input-error';
import { openOwnFolder, writeAtomically } from '../io/atomic-write';
import { withChecksums } from '../io/checksums';
import { removeIfEmpty } from '../io/files';
import { type KeptStep, listedIn, spoiltIn } from './kept-step';
import { readStepRecord, serialise, type StepRecord } from './record';
import type { Made } from './step';

const STEP_RECORD = 'step.json';

export class WorkFolder {
  private readonly steps: string;
  private readonly runs: string;
  private readonly claim: string;

  /**
   * Refuses if another run has the folder. Each run leaves its mark before it looks for others, so
   * two can never both go on. A lock with a timer would lapse while a workbook is being written.
   */
  constructor(readonly path: string) {
    this.steps = join(path, 'steps');
    this.runs = join(path, 'runs');
    this.claim = openOwnFolder(this.runs);
    const rival = readdirSync(this.runs).find((name) => name !== basename(this.claim));
    if (rival === undefined) return;
    this.close();
    throw new InputError(
      'another run is making this quarter.',
      `Wait for it to end. If none is running on any computer, delete ${join(this.runs, rival)}.`,
    );
  }

  async find(step: string): Promise<KeptStep | null> {
    const listed = listedIn(join(this.steps, step));
    const record = readStepRecord(join(listed.folder, STEP_RECORD));
    const isTrusted = record && (await spoiltIn(listed, [STEP_RECORD])).length === 0;
    return isTrusted ? { ...listed, record } : null;
  }

  async keep(step: Omit<StepRecord, 'files'>, contents: Made['files']): Promise<KeptStep> {
    const folder = join(this.steps, step.step);
    const record = { ...step, files: Object.keys(contents).sort() };
    rmSync(folder, { recursive: true, force: true });
    await writeAtomically(
      folder,
      withChecksums({ ...contents, [STEP_RECORD]: serialise(record) }, null),
    );
    return { ...listedIn(folder), record };
  }

  discardSteps(): void {
    rmSync(this.steps, { recursive: true, force: true });
  }

  close(): void {
    rmSync(this.claim, { recursive: true, force: true });
    [this.runs, this.path].forEach(removeIfEmpty);
  }
}
