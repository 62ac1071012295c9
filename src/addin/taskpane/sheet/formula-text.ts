/** Formulas to and from text, as `Range.formulas` has them in every locale: English, with commas. */
import type { Tranche } from '../../../credit/tranche';
import { readNumber } from '../../../input/numbers';

export type Argument =
  | { readonly literal: string | number }
  | { readonly sheet: string | null; readonly address: string };

/** Excel refuses a formula with a longer string. */
const STRING_PIECES = /.{1,255}/gs;

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d{1,7}`;
const ARGUMENT = new RegExp(
  String.raw`\s*(?:"(?<text>(?:[^"]|"")*)"` +
    String.raw`|(?<number>-?(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d{1,3})?%?)` +
    String.raw`|(?:(?:'(?<quoted>(?:[^'[\]]|'')+)'|(?<bare>[\p{L}\d_.]+))!)?(?<address>${CELL}(?::${CELL})?)` +
    String.raw`)\s*(?:,|$)`,
  'giuy',
);

export function trancheVarFormula(
  prefix: string,
  rating: string,
  { maturity, attach, detach }: Tranche,
  options: string,
): string {
  const share = (fraction: number): string => `${Number((100 * fraction).toPrecision(14))}%`;
  const args = [stringLiteral(rating.trim()), maturity, share(attach), share(detach)];
  if (options) args.push(stringLiteral(options));
  return `=${prefix}TRANCHEVAR(${args.join(', ')})`;
}

/** The standard table, whose three axes are left out. */
export function trancheTableFormula(prefix: string, options: string): string {
  return `=${prefix}TRANCHETABLE(${options && `,,,${stringLiteral(options)}`})`;
}

function stringLiteral(text: string): string {
  const pieces = text.match(STRING_PIECES) ?? [''];
  return pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join('&');
}

/** Null unless the whole formula is one TRANCHEVAR call of constants and plain references. */
export function trancheVarArguments(prefix: string, formula: string): Argument[] | null {
  const [, name, list] = /^=\s*@?([\w.]+)\((.*)\)\s*$/s.exec(formula) ?? [];
  if (name?.toUpperCase() !== `${prefix}TRANCHEVAR`) return null;
  const matches = [...list.matchAll(ARGUMENT)];
  const isWhole = matches.map(([matched]) => matched).join('') === list;
  if (!isWhole || matches.length < 4 || matches.length > 5) return null;

  return matches.map(({ groups }) => {
    const {
      text,
      number,
      quoted,
      bare,
      address = '',
    }: Partial<Record<string, string>> = groups ?? {};
    if (text !== undefined) return { literal: text.replaceAll('""', '"') };
    if (number !== undefined) return { literal: readNumber('number', number)?.value ?? NaN };
    return {
      sheet: quoted?.replaceAll("''", "'") ?? bare ?? null,
      address: address.replaceAll('$', ''),
    };
  });
}
