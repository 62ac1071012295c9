/**
 * A deal laid out in ranges, as the content of a deal file. Desktop Excel passes a blank as 0, so a
 * 0 counts as blank where that cannot mislead, and is refused elsewhere.
 */
import { InputError } from '../../credit/input-error';
import { DEAL_FORMAT_VERSION } from '../../deals/input/schema';
import { splitList } from '../../input/lists';
import { optionKey, splitOptionText } from '../../input/options';
import { isBlank } from '../../input/typed-value';
import { mayBeBlank } from '../functions/arguments';
import { checkCell, type Range } from '../functions/ranges';

type Fields = Record<string, unknown>;

/** A 0 in these would differ from a blank, which takes the collateral's value or its default. */
const LOAN_FIELDS_WITH_DEFAULTS = ['recovery', 'coupon', 'spread', 'count', 'notional'];
const LISTS = /^(tranches|collateral\.(recovery_timing|migration\..*))$/;
/** One name may hold commas, as in "Hotel, Gaming & Leisure", so only semicolons part them. */
const NAME_LISTS = ['industry', 'region'];
/** Their keys are the user's own names, whose spelling is kept. */
const NAMED =
  /^\s*(collateral\.migration|collateral\.mortgages\.payment.shock|rating.scale\.limits)\.(.*)$/i;

function filledRows(name: string, range: Range): Range {
  for (const cell of range.flat()) checkCell(name, cell);
  return range.filter((row) => !row.every(mayBeBlank));
}

function valueOf(field: string, cell: unknown): unknown {
  if (typeof cell !== 'string') return cell;
  if (LISTS.test(field)) return splitList(field, cell);
  if (NAME_LISTS.includes(field)) return cell.split(';');
  return /^\s*(true|false)\s*$/i.test(cell) ? /true/i.test(cell) : cell.trim();
}

function refuseZero(place: string): never {
  throw new InputError(
    `${place} is blank or 0.`,
    "Fill it in; for zero, type '0 with the apostrophe.",
  );
}

function setOnce(
  fields: Fields,
  [key, ...rest]: readonly string[],
  value: unknown,
  place: string,
): void {
  const known = Object.hasOwn(fields, key) ? fields[key] : undefined;
  if (known !== undefined && (rest.length === 0 || typeof known !== 'object'))
    throw new InputError(`${place} is given twice.`, 'Keep one.');
  const inner = rest.length === 0 ? value : (known ?? {});
  // Defined, not assigned, so that any name is only ever a name.
  Object.defineProperty(fields, key, { value: inner, enumerable: true, writable: true });
  if (rest.length > 0) setOnce(inner as Fields, rest, value, place);
}

function records(name: string, range: Range, doubtful: readonly string[]): Fields[] {
  const [headings = [], ...rows] = filledRows(name, range);
  return rows.map((row, k) => {
    const fields: Fields = {};
    row.forEach((cell, column) => {
      const field = mayBeBlank(headings[column])
        ? `column ${column + 1}`
        : optionKey(String(headings[column]));
      const place = `${name}[${k + 1}].${field}`;
      if (cell === 0 && doubtful.includes(field)) refuseZero(place);
      if (!mayBeBlank(cell)) setOnce(fields, [field], valueOf(field, cell), place);
    });
    return fields;
  });
}

function pairs(name: string, range: Range): Range {
  const rows = filledRows(name, range);
  if (rows.every((row) => row.length <= 2)) return rows;
  throw new InputError(
    `${name} has more than two columns.`,
    'Give names and values, without headings.',
  );
}

export function dealContent(terms: Range, loans: Range, tranches: Range, rules: Range): Fields {
  const content: Fields = { format_version: DEAL_FORMAT_VERSION };
  for (const [name, value] of pairs('terms', terms)) {
    const [, table, own] = NAMED.exec(String(name)) ?? [];
    const path = table
      ? [...optionKey(table).split('.'), own.trim()]
      : optionKey(String(name)).split('.');
    if (mayBeBlank(value)) refuseZero(path.join('.'));
    setOnce(content, path, valueOf(path.join('.'), value), path.join('.'));
  }
  setOnce(
    content,
    ['collateral', 'loans'],
    records('loans', loans, LOAN_FIELDS_WITH_DEFAULTS),
    'loans',
  );
  setOnce(content, ['tranches'], records('tranches', tranches, []), 'tranches');

  const listed = pairs('rules', rules).map(([rule, settings], k) => {
    const fields: Fields = { rule: isBlank(rule) ? null : String(rule).trim().toLowerCase() };
    for (const [name, value] of mayBeBlank(settings) ? [] : splitOptionText(String(settings))) {
      setOnce(
        fields,
        [optionKey(name)],
        valueOf(optionKey(name), value),
        `rules[${k + 1}].${optionKey(name)}`,
      );
    }
    return fields;
  });
  if (listed.length > 0) setOnce(content, ['rules'], listed, 'rules');
  return content;
}
