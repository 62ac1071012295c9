/** The regulations' numbers are data, which a user may replace. docs/reference/file-formats.md has their layout. */
import shipped from '../../assets/capital-constants.json';
import { InputError } from '../credit/input-error';

type Shipped = typeof shipped;
export type TableName = Exclude<keyof Shipped, 'format_version'>;
export type CapitalConstants = {
  readonly [Name in TableName]: Omit<Shipped[Name], 'valid_until'> & {
    readonly valid_until: string | null;
  };
};

export const SHIPPED_CONSTANTS: CapitalConstants = shipped;

/** An edited copy must have the shipped file's shape. Only bands and notes may differ in number. */
export function parseConstants(content: unknown): CapitalConstants {
  const version = (content as Partial<Shipped> | null)?.format_version;
  if (version !== shipped.format_version) {
    throw new InputError(
      `format_version must be ${shipped.format_version}.`,
      'Start from the shipped capital-constants.json, or upgrade tranchevar.',
    );
  }
  checkShape(content, shipped, '');
  const constants = content as CapitalConstants;
  for (const [kind, bands] of Object.entries(constants.solvency2)) {
    if (!Array.isArray(bands)) continue;
    const starts = bands.map((band) => band.from_year);
    if (starts.includes(0) && new Set(starts).size === starts.length) continue;
    throw new InputError(
      `solvency2.${kind} must have a band from year 0, and no two from one year.`,
      'Correct from_year.',
    );
  }
  return constants;
}

/** The Finnish figures are fractions, though the other tables are in percent. */
const FRACTION = /^\.finnish\.(?!tau$)/;
/** Only these may be negative. */
const SIGNED = /^\.(basel3\.irba|finnish\.expected_return)\./;

function checkShape(given: unknown, model: unknown, path: string): void {
  const refuse = (needed: string): never => {
    throw new InputError(
      `${path.slice(1)} must be ${needed}.`,
      'Compare it with the shipped capital-constants.json.',
    );
  };
  if (path.endsWith('.valid_until')) {
    if (given !== null && !/^\d{4}-\d\d-\d\d$/.test(given as string))
      refuse('null, or a date such as 2027-01-29');
  } else if (Array.isArray(model)) {
    const fixed = typeof model[0] === 'number';
    const fits =
      Array.isArray(given) &&
      (fixed ? given.length === model.length : typeof model[0] === 'string' || given.length > 0);
    if (!fits) refuse(fixed ? `a list of ${model.length} numbers` : 'a list');
    (given as unknown[]).forEach((item, index) => checkShape(item, model[0], `${path}.${index}`));
  } else if (typeof model === 'object' && model !== null) {
    const entries = (given ?? {}) as Record<string, unknown>;
    const stray = Object.keys(entries).find((key) => !Object.hasOwn(model, key));
    if (stray !== undefined)
      throw new InputError(`${`${path}.${stray}`.slice(1)} is unknown.`, 'Check its spelling.');
    for (const [key, value] of Object.entries(model))
      checkShape(entries[key], value, `${path}.${key}`);
  } else if (
    typeof given !== typeof model ||
    (typeof given === 'number' && !Number.isFinite(given))
  ) {
    refuse(`a ${typeof model}`);
  } else if (typeof given === 'number') {
    if (given < 0 && !SIGNED.test(path)) refuse('0 or more');
    if (given > 1 && FRACTION.test(path)) refuse('a fraction, such as 0.32 for 32%');
  }
}

/** Null while the table holds. `asOf` is YYYY-MM-DD. */
export function expiryWarning(
  constants: CapitalConstants,
  table: TableName,
  asOf: string,
): string | null {
  const { valid_until } = constants[table];
  return valid_until !== null && asOf > valid_until
    ? `The ${table} constants held until ${valid_until}, before the as-of date ${asOf}.`
    : null;
}
