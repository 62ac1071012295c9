import { formatQuantity } from '../../credit/quantity';
import type { Matrix } from '../../maths/matrices';
import { listOf, nameKey, quote } from '../typed-value';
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
  const grades = Object.keys(typed);
  if (grades.length > DEAL_LIMITS.grades)
    refuse(path, `it has over ${DEAL_LIMITS.grades} grades. Merge some.`);
  checkOrderIsKept(grades, path);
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

/** JavaScript puts keys that are whole numbers first and sorts them, whatever the file's order. */
export function checkOrderIsKept(names: readonly string[], path: FieldPath): void {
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
