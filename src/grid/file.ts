/**
 * grid.json: writing it, and refusing one that is damaged, foreign or newer. The id and the
 * signature cover what was stored, so what an older file lacks is filled in only after the check.
 */
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { ASSUMPTION_NAMES, ASSUMPTIONS } from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import { MODELS } from '../credit/models';
import {
  FIGURE_NAMES,
  type Grid,
  GRID_FORMAT,
  GRID_FORMAT_VERSION,
  type GridContent,
} from './grid';
import { GRID_SCHEMA } from './schema';

const ID_DIGITS = 32;
const REMEDY = 'Copy it again from its source, or rebuild it with "tranchevar build".';

export class NewerGridError extends InputError {}

export function sealGrid(content: GridContent): Grid {
  const { format, format_version, ...rest } = content;
  return { format, format_version, grid_id: contentHash(content), ...rest };
}

/** The head is indented, for people; each pool and surface takes one line. */
export function serialiseGrid(grid: Grid): string {
  const { maturities, pools, surfaces, ...head } = asStored(grid);
  const list = (items: readonly object[]): string =>
    `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(',')}\n  ]`;
  return (
    `${JSON.stringify(head, null, 2).slice(0, -2)},\n` +
    `  "maturities": ${JSON.stringify(maturities)},\n` +
    `  "pools": ${list(pools)},\n` +
    `  "surfaces": ${list(surfaces)}\n}\n`
  );
}

export function parseGrid(text: string): Grid {
  const file = parseJson(text);
  if (file?.format !== GRID_FORMAT) {
    throw new InputError(
      'This is not a tranchevar grid.',
      'Use a grid.json from "tranchevar build".',
    );
  }
  if (typeof file.format_version === 'number' && file.format_version > GRID_FORMAT_VERSION) {
    throw new NewerGridError(
      `The grid has format version ${file.format_version}, newer than the version ` +
        `${GRID_FORMAT_VERSION} that this tranchevar reads. Upgrade tranchevar.`,
    );
  }
  const { grid_id, ...content } = file;
  const isIntact = grid_id === contentHash(content);
  const unknown = isIntact ? unknownNames(file) : [];
  if (unknown.length > 0) {
    throw new NewerGridError(
      `The grid has ${unknown.join(', ')}, which this tranchevar does not know. Upgrade tranchevar.`,
    );
  }
  const checked = GRID_SCHEMA.safeParse(file);
  if (!checked.success) {
    const place = checked.error.issues[0].path.join('.') || 'its table';
    throw new InputError(`The grid is damaged: ${place} is missing or wrong.`, REMEDY);
  }
  if (!isIntact) {
    throw new InputError('The grid is damaged: its content does not match its grid_id.', REMEDY);
  }
  return filledIn(file as unknown as Grid);
}

/** What a later release may have added without changing the format. */
function unknownNames({ assumptions, surfaces }: Record<string, unknown>): string[] {
  const list = (Array.isArray(surfaces) ? surfaces : []) as ({
    model?: unknown;
    cells?: object;
  } | null)[];
  const others = (kind: string, found: unknown[], known: readonly string[]): string[] =>
    [...new Set(found)]
      .filter((name) => typeof name === 'string' && !known.includes(name))
      .map((name) => `the ${kind} ${JSON.stringify(name)}`);
  return [
    ...others('assumption', Object.keys(assumptions ?? {}), ASSUMPTION_NAMES),
    ...others(
      'model',
      list.map((surface) => surface?.model),
      MODELS,
    ),
    ...others(
      'figure',
      list.flatMap((surface) => Object.keys(surface?.cells ?? {})),
      FIGURE_NAMES,
    ),
  ];
}

function filledIn(stored: Grid): Grid {
  const absent = ASSUMPTION_NAMES.filter((name) => !(name in stored.assumptions));
  const grid = {
    ...stored,
    revisions: Object.fromEntries(
      stored.surfaces.map(({ model }) => [
        model,
        (stored as Partial<Grid>).revisions?.[model] ?? 1,
      ]),
    ),
    assumptions: {
      ...stored.assumptions,
      ...Object.fromEntries(absent.map((name) => [name, ASSUMPTIONS[name].absent])),
    },
  };
  // Hidden from copies, so that only this very grid is written back as the file it came from.
  return Object.defineProperty(grid, 'toJSON', { value: () => stored });
}

/** The content that its id and signature cover. `JSON.stringify` writes the same. */
export function asStored(grid: Grid): Grid {
  return (grid as { toJSON?: () => Grid }).toJSON?.() ?? grid;
}

function parseJson(text: string): Record<string, unknown> | null {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, '')) as Record<string, unknown> | null;
  } catch {
    throw new InputError('The grid is damaged: it is cut short or is not JSON.', REMEDY);
  }
}

function contentHash(content: object): string {
  return bytesToHex(sha256(canonicalJson(content))).slice(0, ID_DIGITS);
}

/** Compact and with sorted keys, so that reformatting a file keeps its id and its signature. */
export function canonicalJson(content: object): string {
  return JSON.stringify(withSortedKeys(content));
}

function withSortedKeys(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(withSortedKeys);
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, item]) => [key, withSortedKeys(item)]));
}
