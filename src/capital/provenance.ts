/** What a solvency result was computed from, so that it can be computed again. */
import type { CapitalConstants, TableName } from './constants';
import { type Assumptions, changedAssumptions, optionName } from '../credit/assumptions';
import type { Grid } from '../grid/grid';
import { ENGINE_VERSION } from '../version';

type Dating = Pick<CapitalConstants[TableName], 'source' | 'dated' | 'valid_until'>;

export interface Provenance {
  readonly format_version: 1;
  readonly as_of: string;
  readonly engine_version: string;
  readonly grid_id: string | null;
  /** The assumptions that flags or a configuration set apart from the grid's. */
  readonly changed_from_grid: readonly string[];
  /** By role; only those that were given. */
  readonly files: Readonly<Record<string, { name: string; sha256: string }>>;
  readonly constants: Readonly<Record<string, Dating>>;
}

export function provenanceOf(run: {
  asOf: string;
  grid: Grid | null;
  assumptions: Assumptions;
  constants: CapitalConstants;
  files: Provenance['files'];
}): Provenance {
  const { asOf, grid, assumptions, constants, files } = run;
  const tables = Object.entries(constants)
    .filter(([name]) => name !== 'format_version')
    .map(
      ([name, { source, dated, valid_until }]) => [name, { source, dated, valid_until }] as const,
    );
  return {
    format_version: 1,
    as_of: asOf,
    engine_version: ENGINE_VERSION,
    grid_id: grid?.grid_id ?? null,
    changed_from_grid: grid ? changedAssumptions(grid.assumptions, assumptions) : [],
    files,
    constants: Object.fromEntries(tables),
  };
}

export function describeProvenance(provenance: Provenance): string[] {
  const { as_of, engine_version, grid_id, changed_from_grid, files, constants } = provenance;
  const except =
    changed_from_grid.length > 0 ? `, except ${changed_from_grid.map(optionName).join(', ')}` : '';
  const basis = grid_id === null ? '' : `, on the assumptions of grid ${grid_id}${except}`;
  return [
    `As of ${as_of}, by tranchevar ${engine_version}${basis}.`,
    ...Object.entries(files).map(
      ([role, { name, sha256 }]) => `File of ${role}: ${name}, SHA-256 ${sha256}.`,
    ),
    ...Object.entries(constants).map(
      ([name, { source, dated }]) => `Constants for ${name}, dated ${dated}: ${source}.`,
    ),
  ];
}
