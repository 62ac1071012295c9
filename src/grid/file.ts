/** grid.json: writing it, and refusing one that is damaged, foreign or newer. */
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import * as z from 'zod/mini';
import { ASSUMPTION_NAMES, isLegalAssumption, MODELS } from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import {
  cellCount,
  FIGURE_NAMES,
  type Grid,
  GRID_FORMAT,
  GRID_FORMAT_VERSION,
  type GridContent,
} from './grid';

const ID_DIGITS = 32;
const REMEDY = 'Copy it again from its source, or rebuild it with "tranchevar build".';

export function sealGrid(content: GridContent): Grid {
  const { format, format_version, ...rest } = content;
  return { format, format_version, grid_id: contentHash(content), ...rest };
}

/** The head is indented, for people; each surface takes one line. */
export function serialiseGrid({ surfaces, maturities, ...head }: Grid): string {
  const lines = surfaces.map((surface) => `    ${JSON.stringify(surface)}`);
  return (
    `${JSON.stringify(head, null, 2).slice(0, -2)},\n` +
    `  "maturities": ${JSON.stringify(maturities)},\n` +
    `  "surfaces": [\n${lines.join(',\n')}\n  ]\n}\n`
  );
}

export function parseGrid(text: string): Grid {
  const file = parseJson(text);
  if (file?.format !== GRID_FORMAT) {
    throw new InputError('This is not a tranchevar grid. Use a grid.json from "tranchevar build".');
  }
  if (typeof file.format_version === 'number' && file.format_version > GRID_FORMAT_VERSION) {
    throw new InputError(
      `The grid has format version ${file.format_version}, newer than the version ` +
        `${GRID_FORMAT_VERSION} that this tranchevar reads. Upgrade tranchevar.`,
    );
  }
  const checked = GRID_SCHEMA.safeParse(file);
  if (!checked.success) {
    const place = checked.error.issues[0].path.join('.') || 'its table';
    throw new InputError(`The grid is damaged: ${place} is missing or wrong. ${REMEDY}`);
  }
  const { grid_id, ...content } = file;
  if (grid_id !== contentHash(content)) {
    throw new InputError(`The grid is damaged: its content does not match its grid_id. ${REMEDY}`);
  }
  return file as unknown as Grid;
}

function parseJson(text: string): Record<string, unknown> | null {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, '')) as Record<string, unknown> | null;
  } catch {
    throw new InputError(`The grid is damaged: it is cut short or is not JSON. ${REMEDY}`);
  }
}

/** SHA-256 of the content as compact JSON with sorted keys, so that reformatting keeps the id. */
function contentHash(content: object): string {
  return bytesToHex(sha256(JSON.stringify(withSortedKeys(content)))).slice(0, ID_DIGITS);
}

function withSortedKeys(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(withSortedKeys);
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, item]) => [key, withSortedKeys(item)]));
}

const AXIS = z.array(z.number()).check(
  z.minLength(4),
  z.refine((nodes) => nodes.every((node, index) => index === 0 || node > nodes[index - 1])),
);

// A schema for each element would be slow over a million cells.
const CELLS = z.custom<(number | null)[]>(
  (cells) => Array.isArray(cells) && cells.every((cell) => cell === null || Number.isFinite(cell)),
);

const SURFACE_SCHEMA = z.object({
  names: z.array(z.string()),
  model: z.enum(MODELS),
  strikes: AXIS.check(z.refine((nodes) => nodes[0] === 0 && nodes.at(-1) === 1)),
  strike_offset: z.number().check(z.positive()),
  spread_volatility: z.number(),
  pool_loss_var: z.array(z.number()),
  expected_pool_loss: z.array(z.number()),
  error_scale: z.number().check(z.gte(1)),
  cells: z.record(z.enum(FIGURE_NAMES), CELLS),
});

const GRID_SCHEMA = z
  .object({
    format_version: z.literal(GRID_FORMAT_VERSION),
    engine_version: z.string(),
    assumptions: z.object(
      Object.fromEntries(
        ASSUMPTION_NAMES.map((name) => [name, z.custom((value) => isLegalAssumption(name, value))]),
      ),
    ),
    check: z.object({ sampled: z.number(), interpolated: z.number(), largest_error: z.number() }),
    maturities: AXIS,
    surfaces: z.array(SURFACE_SCHEMA),
  })
  .check(
    z.refine(({ maturities: { length }, surfaces }) =>
      surfaces.every(
        ({ strikes, cells, pool_loss_var, expected_pool_loss }) =>
          pool_loss_var.length === length &&
          expected_pool_loss.length === length &&
          FIGURE_NAMES.every((name) => cells[name].length === cellCount(length, strikes.length)),
      ),
    ),
  );
