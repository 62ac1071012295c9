/** Every labelled grid is also kept under labels/, so that the next build does not lose it. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/credit/input-error';

const LABELS = 'labels';

/** Relative to the build's folder. */
export function keptGridPath(folder: string, label: string): string {
  // Labels match in any case, as they do in formulas and on Windows.
  const kept = existsSync(join(folder, LABELS)) ? readdirSync(join(folder, LABELS)) : [];
  const name = kept.find((each) => each.toLowerCase() === label.toLowerCase()) ?? label;
  return join(LABELS, name, 'grid.json');
}

export function assertLabelIsFree(folder: string, label: string): void {
  const path = join(folder, keptGridPath(folder, label));
  if (!existsSync(path)) return;
  throw new InputError(
    `label ${label} is taken by ${path}.`,
    'Choose another, or add --overwrite to replace it.',
  );
}
