/** Every labelled grid is also kept under labels/, so that the next build does not lose it. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../src/credit/input-error';
import { isSwitchLink } from './switch-files';

const LABELS = 'labels';

function keptLabels(folder: string): string[] {
  return existsSync(join(folder, LABELS)) ? readdirSync(join(folder, LABELS)) : [];
}

/** From the build's folder, and ending in a slash. */
export function archiveFolder(folder: string, label: string): string {
  // Labels match in any case, as they do in formulas and on Windows.
  const kept = keptLabels(folder).find((each) => each.toLowerCase() === label.toLowerCase());
  return `${LABELS}/${kept ?? label}/`;
}

/** For `writeAtomically` to remove: release 0.1.0 left a link to nowhere beside each unsigned copy. */
export function danglingSignatures(folder: string): Record<string, null> {
  const dangles = (path: string): boolean =>
    existsSync(join(dirname(path), 'grid.json')) && isSwitchLink(path) && !existsSync(path);
  const names = keptLabels(folder).map((label) => `${LABELS}/${label}/grid.json.sig`);
  return Object.fromEntries(
    names.filter((name) => dangles(join(folder, name))).map((name) => [name, null]),
  );
}

export function assertLabelIsFree(folder: string, label: string): void {
  const path = join(folder, archiveFolder(folder, label), 'grid.json');
  if (!existsSync(path)) return;
  throw new InputError(
    `label ${label} is taken by ${path}.`,
    'Choose another, or add --overwrite to replace it.',
  );
}
