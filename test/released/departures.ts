/** Compares a result with a release's record of it. Additions are allowed, and nothing else. */
import Papa from 'papaparse';

const RELATIVE_TOLERANCE = 1e-9;
/** For a figure that is zero but for rounding. */
const ABSOLUTE_TOLERANCE = 1e-12;

/** Text that may change, but not vanish. */
const FREE_TEXT = new Set(['engine_version', 'detail', 'basis', 'description']);
/** Sentences that may be reworded, or joined by others. */
const REMARKS = new Set(['warnings', 'notes', 'remarks', 'unverified', 'missing']);
/** Lists that may gain entries anywhere, with the fields that identify an entry. */
const KEYED_LISTS = new Map([
  ['surfaces', ['model', 'names']],
  ['cells', ['model', 'rating', 'maturity', 'attach', 'detach']],
  ['checks', ['name', 'check']],
  ['commands', ['name']],
  ['flags', ['flag']],
  ['choices', ['choice']],
]);

const isObject = (value) => typeof value === 'object' && value !== null;
const show = (value) => String(JSON.stringify(value)).slice(0, 200);

/** A line for each way in which `actual` breaks the record. `field` is the name that it goes by. */
export function departures(recorded, actual, path = '', field = ''): string[] {
  const unless = (kept) => (kept ? [] : [`${path}: was ${show(recorded)}, is ${show(actual)}`]);

  if (typeof recorded === 'number') {
    const tolerance = RELATIVE_TOLERANCE * Math.abs(recorded) + ABSOLUTE_TOLERANCE;
    return unless(typeof actual === 'number' && Math.abs(actual - recorded) <= tolerance);
  }
  if (typeof recorded === 'string' && (FREE_TEXT.has(field) || REMARKS.has(field))) {
    return unless(typeof actual === 'string' && (actual !== '' || recorded === ''));
  }
  if (!isObject(recorded)) return unless(actual === recorded);
  if (!isObject(actual) || Array.isArray(recorded) !== Array.isArray(actual)) return unless(false);
  if (!Array.isArray(recorded)) {
    return Object.keys(recorded).flatMap((key) =>
      departures(recorded[key], actual[key], `${path}.${key}`, key),
    );
  }

  if (REMARKS.has(field)) return unless(actual.length >= recorded.length);
  const keys = KEYED_LISTS.get(field);
  if (keys) {
    const keyOf = (entry) => keys.flatMap((key) => entry[key] ?? []).join(' ');
    const entries = new Map(actual.map((entry) => [keyOf(entry), entry]));
    return recorded.flatMap((entry) =>
      departures(entry, entries.get(keyOf(entry)), `${path}[${keyOf(entry)}]`),
    );
  }
  if (actual.length !== recorded.length) {
    return [`${path}: had ${recorded.length} entries, has ${actual.length}`];
  }
  return recorded.flatMap((entry, i) => departures(entry, actual[i], `${path}[${i}]`));
}

/** Formulas and scripts read a table by position, so it may grow only at its right and its foot. */
export function tableDepartures(recorded, actual): string[] {
  return recorded.flatMap((row, r) =>
    row.flatMap((cell, c) => {
      const labels = [r > 0 && recorded[0][c], c > 0 && row[0]];
      const field = labels.find((label) => FREE_TEXT.has(label) || REMARKS.has(label));
      return departures(cell, actual[r]?.[c], `row ${r + 1}, column ${c + 1}`, field);
    }),
  );
}

export function csvTable(text: string) {
  const { data } = Papa.parse<unknown[]>(text.trimEnd(), { dynamicTyping: true });
  return data.map((row) => row.map((cell) => cell ?? ''));
}
