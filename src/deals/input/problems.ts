/** What is wrong with a deal, by field. Whoever read it knows the line or the cell. */
import { z } from 'zod';
import { InputError } from '../../credit/input-error';
import { listOf, nearestChoice, quote } from '../../input/typed-value';
import type { SchemaNode } from './schema';

export type FieldPath = readonly (string | number)[];

export interface Problem {
  readonly path: FieldPath;
  readonly message: string;
}

export class DealProblems extends InputError {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ path, message }) => `${fieldName(path)}: ${message}`).join('\n'));
  }
}

export function refuse(path: FieldPath, message: string): never {
  throw new DealProblems([{ path, message }]);
}

/** collateral.loans[3].pd, counting from 1 as a reader would. */
export function fieldName(path: FieldPath): string {
  return (
    path
      .map((key) => (typeof key === 'number' ? `[${key + 1}]` : `.${key}`))
      .join('')
      .slice(1) || 'the file'
  );
}

export function checked<Output>(schema: z.ZodType<Output>, content: unknown): Output {
  const result = schema.safeParse(content);
  if (result.success) {
    refuseDroppedName(content, []);
    return result.data;
  }
  const root = z.toJSONSchema(schema, { io: 'input' }) as SchemaNode;
  throw new DealProblems(result.error.issues.flatMap((issue) => explain(issue, root, content)));
}

/** Zod drops this one name from a table in silence. */
function refuseDroppedName(value: unknown, path: FieldPath): void {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of Object.entries(value)) {
    if (key === '__proto__') refuse([...path, key], 'this name is reserved. Choose another.');
    refuseDroppedName(inner, [...path, Array.isArray(value) ? Number(key) : key]);
  }
}

function childOf(node: SchemaNode, key: string | number, value: unknown): SchemaNode {
  const child =
    (typeof key === 'number'
      ? node.items
      : (node.properties?.[key] ?? node.additionalProperties)) || {};
  return (
    child.oneOf?.find(
      ({ properties }) => properties?.rule.const === (value as { rule?: unknown } | null)?.rule,
    ) ?? child
  );
}

const FORMS: Partial<Record<string, string>> = {
  array: 'a list',
  object: 'named fields',
  record: 'named fields',
};

function explain(issue: z.core.$ZodIssue, root: SchemaNode, content: unknown): Problem[] {
  const path = issue.path as FieldPath;
  let [parent, node, value] = [root, root, content];
  for (const key of path) {
    value = (value as Record<string | number, unknown> | null)?.[key];
    [parent, node] = [node, childOf(node, key, value)];
  }
  const choose = (typed: string, choices: string[]): string => {
    const nearest = nearestChoice(typed.toLowerCase(), choices);
    return nearest ? `Did you mean ${nearest}?` : `Use ${listOf(choices)}.`;
  };

  if (issue.code === 'custom') return [{ path, message: issue.message }];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      path: [...path, key],
      message: /^\d[\d.]*\s*(%|bps?)?$/.test(key)
        ? 'a comma split a number here. Write it with a decimal point and no thousands separator.'
        : key === '<<'
          ? 'YAML merge keys are not read. Write the fields out.'
          : `this field is unknown. ${choose(key, Object.keys(node.properties ?? {}))}`,
    }));
  }
  if (parent.oneOf) {
    if (value === undefined)
      return [{ path, message: 'this is missing. Start the entry with "rule: NAME".' }];
    const rules = parent.oneOf.map(({ properties }) => properties?.rule.const as string);
    return [
      {
        path,
        message: `the rule ${quote(value)} is unknown. ${choose(typeof value === 'string' ? value : '', rules)}`,
      },
    ];
  }
  if (node.oneOf) return [{ path, message: 'this is not a rule. Write it as "- rule: NAME".' }];
  if (issue.code === 'too_big')
    return [{ path, message: `it is over the limit of ${issue.maximum} in length. Shorten it.` }];
  const cause =
    value === undefined || value === null
      ? 'this is missing or blank'
      : `it cannot be ${quote(value)}`;
  const form = issue.code === 'invalid_type' && FORMS[issue.expected];
  return [
    {
      path,
      message: `${cause}. Give ${form || 'a value'}${node.description ? ` (${node.description})` : ''}.`,
    },
  ];
}
