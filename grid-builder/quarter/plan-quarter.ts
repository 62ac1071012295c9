/** From a quarter's file to its steps. Every input is read and checked here, before any runs. */
import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Command } from 'commander';
import { InputError, isInputError } from '../../src/credit/input-error';
import { CONFIGURATION_KEYS } from '../../src/input/configuration';
import { optionKey } from '../../src/input/options';
import { readSettings } from '../cli/settings';
import { holdingWarnings } from '../cli/terminal';
import { readInput } from './inputs';
import { openLastQuarter } from './last-quarter';
import { type QuarterFile, readQuarterFile } from './quarter-file';
import type { LeftOut, Plan, Planner, Quarter, Step, Work } from './step';
import { STEP_NAMES, type StepName } from './step-names';
import { planBook } from './steps/book';
import { planBuild } from './steps/build';
import { planCompare } from './steps/compare';
import { planSign, signingKey } from './steps/sign';
import { planSite } from './steps/site';
import { planSolvency } from './steps/solvency';
import { planValidate } from './steps/validate';
import { planVerify } from './steps/verify';

const PLANNERS: Record<StepName, Planner> = {
  build: planBuild,
  sign: planSign,
  verify: planVerify,
  compare: planCompare,
  validate: planValidate,
  book: planBook,
  solvency: planSolvency,
  site: planSite,
};

/** The current folder must be that of the file, since its paths start there. */
export async function planQuarter(
  path: string,
  program: Command,
  threads: Quarter['threads'],
): Promise<Plan> {
  const [plan, warnings] = await holdingWarnings(async () => {
    const quarter = await openQuarter(readQuarterFile(path), program, threads);
    const { label, as_of, out, entries } = quarter.file;
    const steps: Step[] = [];
    for (const name of STEP_NAMES) {
      const planned = entries[name]?.isOff
        ? { leftOut: "The quarter's file turns it off." }
        : await planStep(name, quarter);
      steps.push({ name, ...planned });
    }
    const named = steps.flatMap((step) => ('inputs' in step ? step.inputs : []));
    const inputs = [...quarter.settingsInputs, ...named].filter(
      (input, at, all) => all.findIndex(({ path }) => path === input.path) === at,
    );
    assertApart(quarter, inputs);
    return { label, as_of, out, inputs, key: quarter.key, steps };
  });
  return { ...plan, warnings };
}

async function planStep(name: StepName, quarter: Quarter): Promise<Work | LeftOut> {
  const { path, entries } = quarter.file;
  const withKeys = async <Result>(work: () => Result | Promise<Result>): Promise<Result> => {
    try {
      return await work();
    } catch (error) {
      throw namingKeys(error, path, name);
    }
  };
  const planned = await withKeys(() => PLANNERS[name](quarter, entries[name]));
  if ('leftOut' in planned) return planned;
  return { ...planned, make: (pathOf) => withKeys(() => planned.make(pathOf)) };
}

/** A step runs its command's own code, whose remedies name flags. A whole command stays as it is. */
function namingKeys(error: unknown, path: string, step: StepName): unknown {
  if (!isInputError(error) || error.message.includes('run: tranchevar ')) return error;
  const hints = [...new Set(error.message.match(/(?<= --)[a-z-]+/g))].map((flag) => {
    const key = optionKey(flag);
    const isShared = CONFIGURATION_KEYS.some((each) => each === key);
    return `--${flag} is the key ${key}${isShared ? '' : ` under ${step}`}`;
  });
  if (hints.length === 0) return error;
  return new InputError(`${error.message}\n  In ${path}, ${hints.join(', and ')}.`);
}

async function openQuarter(
  file: QuarterFile,
  program: Command,
  threads: Quarter['threads'],
): Promise<Quarter> {
  const setup = await readSettings({ config: file.path });
  const { config = file.path, ...tables } = setup.paths;
  const settingsInputs = Object.entries({ "quarter's file": config, ...tables }).flatMap(
    ([role, path]) => (path === undefined ? [] : readInput(role, relative('', path))),
  );
  return {
    file,
    setup,
    settingsInputs,
    last: openLastQuarter(file),
    key: signingKey(file.entries.sign),
    threads,
    bookRuns: [],
    command: (name) => program.commands.find((each) => each.name() === name) as Command,
  };
}

/** A run replaces files in its folder, so that must be neither last quarter's nor hold an input. */
function assertApart({ file: { out }, last }: Quarter, inputs: Plan['inputs']): void {
  if (last && (holds(last.folder, out) || holds(out, last.folder))) {
    throw new InputError(
      `${out} overlaps last quarter's folder, ${last.folder}.`,
      'Name another folder as out.',
    );
  }
  const inside = inputs.find(({ path }) => holds(out, path));
  if (!inside) return;
  throw new InputError(
    `${inside.path} is an input, and lies in ${out}, which the run writes.`,
    'Move it away, or name another folder as out.',
  );
}

function holds(folder: string, path: string): boolean {
  const real = (each: string): string => (existsSync(each) ? realpathSync(each) : resolve(each));
  const way = relative(real(folder), real(path));
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
