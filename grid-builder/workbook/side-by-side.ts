/** Sheets with a label, a column for each model, and a note. */
import type { Worksheet } from 'exceljs';
import { firstAndLater } from './first-release';
import { columnLetter } from './page';

/**
 * The cells of a row, or the widths of the columns. Release 0.1.0 had the note in column D, and links
 * to it must hold: it stays there, hidden, and shows again after the later models.
 */
export function sideBySide<T>(label: T, byModel: readonly T[], note: T): T[] {
  const [first, later] = firstAndLater(byModel);
  return [label, ...first, note, ...later, ...(later.length > 0 ? [note] : [])];
}

/** The letters of the models' columns, and of the note's. */
export function sideBySideColumns(models: readonly string[]): {
  byModel: string[];
  notes: string[];
} {
  const roles = sideBySide(
    'label',
    models.map(() => 'model'),
    'note',
  );
  const letters = (wanted: string): string[] =>
    roles.flatMap((role, index) => (role === wanted ? [columnLetter(index + 1)] : []));
  return { byModel: letters('model'), notes: letters('note') };
}

export function hideRepeatedNote(sheet: Worksheet, models: readonly string[]): void {
  for (const letter of sideBySideColumns(models).notes.slice(0, -1)) {
    sheet.getColumn(letter).hidden = true;
  }
}
