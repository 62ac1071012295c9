/** A build's label, as-of date and source notes. */
import { ASSUMPTION_NAMES, optionName } from '../credit/assumptions';
import { InputError, locating } from '../credit/input-error';
import type { GridNotes } from '../grid/grid';
import { byName, type OptionEntry } from './options';
import { isBlank, quote } from './typed-value';

/** It names a folder on any system, and is typed in formula options. */
const LABEL = /^[\p{L}\d]([\p{L}\d ._-]{0,38}[\p{L}\d])?$/u;

export function parseLabel(typed: unknown): string {
  if (typeof typed === 'number' && !Number.isInteger(typed)) {
    throw new InputError(
      'label reads as a number, so 2027.10 would become 2027.1.',
      'Put it in quotes.',
    );
  }
  const label = typeof typed === 'object' ? '' : `${typed as string}`.trim();
  if (LABEL.test(label)) return label;
  throw new InputError(
    `label cannot be ${quote(typed)}.`,
    'Use up to 40 letters, digits, spaces, dots and hyphens, such as 2027Q1.',
  );
}

/** Windows takes these for devices, in any case and whatever follows a dot. */
const DEVICE_NAME = /^(CON|PRN|AUX|NUL|COM\d|LPT\d) *(\.|$)/i;

/** For a new build only: a grid or a configuration that has such a label still opens. */
export function assertLabelCanNameFolder(label: string): void {
  const device = DEVICE_NAME.exec(label)?.[1];
  if (!device) return;
  throw new InputError(
    `label cannot be ${quote(label)}: it names a folder, and Windows reserves ${device.toUpperCase()}.`,
    'Choose another, such as 2027Q1.',
  );
}

/** As YYYY-MM-DD. Also takes the Finnish 31.3.2027; slashes would leave the order in doubt. */
export function parseDate(name: string, typed: unknown): string {
  const text = typeof typed === 'string' ? typed.trim() : '';
  const parts =
    /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text)?.slice(1) ??
    /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(text)?.slice(1).reverse();
  const date = parts?.map((part) => part.padStart(2, '0')).join('-');
  if (date && new Date(date).toJSON()?.startsWith(date)) return date;
  throw new InputError(`${name} cannot be ${quote(typed)}.`, 'Give a date such as 2027-03-31.');
}

/** As YYYY-MM-DD, in UTC. */
export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

/** A date in a cell arrives as its count of days from 30 December 1899. */
export function parseCellDate(name: string, typed: unknown): string {
  const serial = Number(typed);
  return Number.isInteger(serial) && serial > 20_000 && serial < 100_000
    ? new Date(Date.UTC(1899, 11, 30 + serial)).toISOString().slice(0, 10)
    : parseDate(name, typed);
}

export function parseSources(entries: readonly OptionEntry[]): GridNotes['sources'] {
  const given = locating('sources', () => byName(entries, ASSUMPTION_NAMES));
  const notes = ASSUMPTION_NAMES.filter((name) => given.has(name)).map((name) => {
    const note = given.get(name);
    if (!isBlank(note) && typeof note !== 'object')
      return [name, `${note as string}`.trim()] as const;
    throw new InputError(
      `The source of ${optionName(name)} cannot be ${quote(note)}.`,
      'Write a line of text, in quotes if it has a colon.',
    );
  });
  return Object.fromEntries(notes);
}
