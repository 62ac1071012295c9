/** The pin as a workbook stores it. docs/reference/file-formats.md describes the format. */
import { InputError } from '../../credit/input-error';
import { GRID_ID } from '../../grid/published';

export const PIN_SETTING = 'tranchevar.pin';
const FORMAT_VERSION = 1;

interface PinSetting {
  readonly format_version: number;
  readonly grid_id: string;
}

export function toPinSetting(gridId: string): PinSetting {
  return { format_version: FORMAT_VERSION, grid_id: gridId };
}

/** The pinned grid's id. Only an absent setting means that there is none. */
export function parsePinSetting(stored: unknown): string | null {
  if (stored === null || stored === undefined) return null;
  const { format_version, grid_id } = stored as Partial<Record<keyof PinSetting, unknown>>;
  if (typeof format_version === 'number' && format_version > FORMAT_VERSION) {
    throw new InputError(
      'This workbook was pinned to a grid by a newer tranchevar.',
      'Have the add-in upgraded.',
    );
  }
  const id = GRID_ID.safeParse(grid_id);
  if (format_version === FORMAT_VERSION && id.success) return id.data;
  throw new InputError(
    "This workbook's pin is damaged, so its grid is unknown.",
    'Unpin it in the pane, and pin again.',
  );
}
