/** Named options, the same from flags, formulas and configuration files. */
import {
  ASSUMPTION_NAMES,
  type AssumptionName,
  ASSUMPTIONS,
  type Assumptions,
  optionName,
} from '../credit/assumptions';
import { poolAssumptions, usesAssumption } from '../credit/assumptions-in-force';
import { InputError } from '../credit/input-error';
import { PRESET_NAMES, PRESETS } from '../credit/presets';
import { type Mode, MODES } from '../grid/query';
import { formatAssumption, parseAssumption } from './assumption-values';
import { listOf, nearestChoice, parseChoice, quote } from './typed-value';

/** A name and a value, both as typed. */
export type OptionEntry = readonly [name: string, value: unknown];

export interface Settings {
  readonly mode: Mode;
  readonly assumptions: Assumptions;
  /** The assumptions that the user named. */
  readonly given: readonly AssumptionName[];
}

/** "model=correlated; mode=live" */
export function splitOptionText(text: string): OptionEntry[] {
  return text
    .split(/[;\n]/)
    .filter((part) => part.trim())
    .map((part) => {
      const equals = part.indexOf('=');
      if (equals > 0) return [part.slice(0, equals), part.slice(equals + 1)];
      throw new InputError(
        `options cannot be ${quote(part)}.`,
        'Write name=value, such as "model=correlated; mode=live".',
      );
    });
}

/** `base` is what the options change. The option `config` puts a preset in its place. */
export function parseOptions(entries: readonly OptionEntry[], base: Assumptions): Settings {
  const given = byName(entries, ['config', 'mode', ...ASSUMPTION_NAMES]);
  const start = given.has('config')
    ? PRESETS[parseChoice('config', given.get('config'), PRESET_NAMES)].assumptions
    : base;
  const assumptions = withAssumptions(start, given);
  checkSectorCorrelation(assumptions);
  checkCopula(assumptions, given.has('copula'));
  return {
    mode: given.has('mode') ? parseChoice('mode', given.get('mode'), MODES) : 'auto',
    assumptions,
    given: ASSUMPTION_NAMES.filter((name) => given.has(name)),
  };
}

function checkSectorCorrelation(assumptions: Assumptions): void {
  const { correlation, sector_correlation } = poolAssumptions(assumptions);
  if (typeof correlation !== 'number' || (sector_correlation ?? 1) >= correlation) return;
  throw new InputError(
    `sector-correlation ${formatAssumption('sector_correlation', sector_correlation)} is below ` +
      `correlation ${formatAssumption('correlation', correlation)}, which holds between sectors.`,
    'Raise the first, or lower the second.',
  );
}

function checkCopula({ copula, model, sector_correlation }: Assumptions, isGiven: boolean): void {
  if (copula === 'gaussian') return;
  if (sector_correlation !== null) {
    throw new InputError(
      'sector-correlation needs the gaussian copula.',
      'Leave out one of the two.',
    );
  }
  if (isGiven && !usesAssumption(model, 'copula')) {
    throw new InputError(
      `copula ${copula} would change nothing, since the ${model} model is Gaussian.`,
      `Set model to ${listOf(ASSUMPTIONS.copula.models ?? [])} too.`,
    );
  }
}

export function withAssumptions(
  base: Assumptions,
  given: ReadonlyMap<string, unknown>,
): Assumptions {
  const parse = (name: AssumptionName): unknown => {
    const source = [name, ASSUMPTIONS[name].replaces].find((each) => each && given.has(each));
    return source ? parseAssumption(source, given.get(source), base) : base[name];
  };
  return Object.fromEntries(
    ASSUMPTION_NAMES.map((name) => [name, parse(name)]),
  ) as unknown as Assumptions;
}

/** Matches names in any case and with hyphens, underscores or spaces. Refuses unknowns and repeats. */
export function byName<Name extends string>(
  entries: readonly OptionEntry[],
  names: readonly Name[],
): Map<Name, unknown> {
  const given = new Map<Name, unknown>();
  for (const [typedName, value] of entries) {
    const spelling = optionKey(typedName);
    const name = names.find((candidate) => candidate === spelling);
    if (name === undefined) {
      const nearest = nearestChoice(spelling, names);
      const remedy = nearest
        ? `Did you mean ${optionName(nearest)}?`
        : 'The options reference lists them all, such as model, correlation and coupon.';
      throw new InputError(`Unknown option ${quote(typedName)}.`, remedy);
    }
    if (given.has(name)) throw new InputError(`${optionName(name)} is given twice.`, 'Keep one.');
    given.set(name, value);
  }
  return given;
}

/** An option's name as it is declared, from any of its spellings. */
export function optionKey(typedName: string): string {
  return typedName
    .trim()
    .toLowerCase()
    .replace(/^--/, '')
    .replace(/[-\s]+/g, '_');
}
