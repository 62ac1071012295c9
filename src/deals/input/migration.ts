import { formatQuantity } from '../../credit/quantity';
import type { Matrix } from '../../maths/matrices';
import { listOf, nameKey, quote } from '../../input/typed-value';
import { DealProblems, type FieldPath, refuse } from './problems';
import { DEAL_LIMITS } from './schema';

/** Published matrices are rounded to 0.01 points in each cell. The slack goes to the diagonal. */
const ROUNDING = 0.0005;

export interface Migration {
  readonly grades: readonly string[];
  readonly rows: Matrix;
}

export function checkMigration(
  typed: Readonly<Record<string, readonly number[]>>,
  path: FieldPath,
): Migration {
  const names = Object.keys(typed);
  checkNames(names, path);
  const rows = Object.values(typed);
  // A square matrix ends with default's own row.
  const isSquare =
    rows.length > 1 &&
    rows.every(({ length }) => length === rows.length) &&
    rows[rows.length - 1].every((each, g) => each === Number(g === rows.length - 1));
  const grades = isSquare ? names.slice(0, -1) : names;
  if (grades.length > DEAL_LIMITS.grades)
    refuse(path, `it has over ${DEAL_LIMITS.grades} grades. Merge some.`);
  const sumOf = (grade: string): number => typed[grade].reduce((sum, each) => sum + each, 0);
  const problems = grades.flatMap((grade) => {
    const { length } = typed[grade];
    const message =
      length !== grades.length + 1
        ? `the row has ${length} entries. Give ${grades.length + 1}: one for each grade, then default.`
        : Math.abs(sumOf(grade) - 1) > ROUNDING + 1e-12 &&
          `the row sums to ${formatQuantity(sumOf(grade), 'fraction')}. Make it 100%; if withdrawn ratings are left out, scale the row up.`;
    return message ? [{ path: [...path, grade], message }] : [];
  });
  if (problems.length > 0) throw new DealProblems(problems);
  return {
    grades,
    rows: grades.map((grade, g) =>
      typed[grade].with(g, Math.max(0, typed[grade][g] + 1 - sumOf(grade))),
    ),
  };
}

/** Names are matched in any letter case, so the second of two alike would never be found. */
export function checkDistinct(names: readonly string[], path: FieldPath): void {
  const known = new Set<string>();
  for (const name of names) {
    if (known.has(nameKey(name)))
      refuse(
        [...path, name],
        'an earlier name differs only in letter case or spacing. Rename one.',
      );
    known.add(nameKey(name));
  }
}

/** Of a table whose order matters. JavaScript sorts keys that are whole numbers first, whatever the file's order. */
export function checkNames(names: readonly string[], path: FieldPath): void {
  checkDistinct(names, path);
  const numeric = names.find((name) => /^\d+$/.test(name));
  if (numeric !== undefined)
    refuse(
      [...path, numeric],
      `a name cannot be a bare number, since order matters here. Write G${numeric} or the like.`,
    );
}

/** The place of a name in a list, in any letter case. */
export function placeOf(
  typed: string,
  names: readonly string[],
  kind: string,
  path: FieldPath,
): number {
  const place = names.findIndex((name) => nameKey(name) === nameKey(typed));
  if (place >= 0) return place;
  return refuse(
    path,
    `there is no ${kind} ${quote(typed)}. ${names.length > 0 ? `Use ${listOf(names)}.` : 'Define it first.'}`,
  );
}
