/** How a kind of table is declared, and how its user settles what a file leaves open. */
import { type Advice, advice, option, type Spelling } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { parseChoice, quote } from '../typed-value';
import type { Heading } from './heading';

export type ColumnUnit = 'fraction' | 'years' | 'amount' | 'millions' | 'bp';

export interface Column<Value = unknown> {
  /** Besides the field's own name. Case, accents, spaces and punctuation do not matter. */
  readonly headings: readonly string[];
  /** Families of headings, best first, each matched against a `headingKey`. They outrank `headings`. */
  readonly patterns?: readonly RegExp[];
  /**
   * Likewise, but tried only where the field has no column, and among those that no field has.
   * Those of an `alternative` are tried only if the table has none of the others.
   */
  readonly fallbacks?: readonly RegExp[];
  /** A heading with this in its text is another column's, whatever else it says. */
  readonly unless?: RegExp;
  readonly required?: true;
  /** Every column that fits is read. `parse` gives a list, and a row's lists are joined. */
  readonly several?: true;
  /** The table needs at least one of the columns that are marked so. */
  readonly alternative?: true;
  /** An alternative that messages do not suggest. */
  readonly rare?: true;
  /** It takes the first column that fits, of those that the fields before it have left. */
  readonly spare?: true;
  /** Where several columns fit, the earliest of `headings` wins. Otherwise the user must choose. */
  readonly ranked?: true;
  /**
   * Which of the columns that fit it to keep, where that depends on the table's other columns.
   * `has` gives another field's, if it has any. Fields are narrowed in their order.
   */
  readonly narrow?: (found: Heading[], has: (field: string) => Heading[] | undefined) => Heading[];
  /** Excel may pass a blank cell as 0. Here a 0 is always zero, or else never is. */
  readonly zeroInRange?: 'zero' | 'blank';
  /** How to choose among several columns, if there is a better way than --column. */
  readonly howToChoose?: Advice;
  /** Only the ratios of its numbers count, so they may be in thousands, millions or percent. */
  readonly scaleFree?: true;
  /** Every row's value where the table lacks the column, if a blank cell means something else. */
  readonly ifAbsent?: Value;
  /** Its numbers are read in the file's notation, and scaled by the unit in its heading. */
  readonly unit?: ColumnUnit;
  /** The unit in its heading and the currency in its cells are left for `parse` to apply. */
  readonly asWritten?: true;
  /** A row that is named only as a total holds this column's sum, however complete it is. */
  readonly totalled?: true;
  /** It holds names, which may be anything: also "Total" or "# Senior". */
  readonly freeText?: true;
  /**
   * Gets null for a blank cell or an absent column. With a unit, it gets a number or text in plain
   * notation ("14.5%"); without one, always text. Throws InputError for a bad value.
   */
  readonly parse: (typed: string | number | null, origin?: Origin) => Value;
}

/** What stands above and around a cell's number. */
export interface Origin {
  readonly heading: Heading;
  /** In lower case, from a sign or code in the cell. */
  readonly currency: string | null;
}

/** A row before it is parsed. */
export interface RawRow {
  readonly row: number;
  /** The text of each field that has a column. */
  readonly fields: Readonly<Record<string, string | undefined>>;
  /** The text of every cell that has any. */
  readonly texts: readonly string[];
}

export interface Layout {
  /** By field name. */
  readonly columns: Readonly<Record<string, Column>>;
  /** Columns that the table cannot use, and that their author would expect to count. */
  readonly refused?: readonly { readonly headings: readonly string[]; readonly reason: Advice }[];
  /** For a table that has none of the `alternative` columns: another remedy, or null to allow it. */
  readonly ifNoAlternative?: Advice | null;
  /** What it guesses at besides rows, and so what `keep` may name. */
  readonly guesses?: readonly Guess[];
  /** For a table that is a report, with a preamble, other rows and footers among its own. */
  readonly report?: {
    /** What it writes in a cell for "nothing", in place of the usual marks. */
    readonly blank?: RegExp;
    /** Why a row is none of the table's own, or null if it is one. It replaces the usual guesses. */
    readonly leaveOut?: (row: RawRow, keep: readonly Guess[]) => string | null;
    /** Why more rows are none, by row number, where only all the rows under the headings can tell. */
    readonly sift?: (rows: readonly SiftedRow[], keep: readonly Guess[]) => Map<number, string>;
  };
}

/** As written, with the reason if it is already left out. */
export type SiftedRow = RawRow & { readonly reason: string | null };

/**
 * Skipping rows and joining rows of headings; leaving cash out; grouping securities by issuer;
 * reading bare numbers as percent.
 */
export type Guess = 'rows' | 'cash' | 'names' | 'numbers';

export interface Schema<Values, Row> extends Layout {
  readonly columns: { readonly [Field in keyof Values]: Column<Values[Field]> };
  /** Throws InputError where a row's values contradict each other. */
  readonly toRow: (values: Values) => Row;
}

export type DecimalMark = 'point' | 'comma';

export interface TableOptions {
  readonly decimal?: DecimalMark;
  readonly sheet?: string;
  /** For a field, the heading or letter of its column. */
  readonly columns?: ReadonlyMap<string, string>;
  /** Headings or letters of columns to leave unread. */
  readonly ignore?: readonly string[];
  /** What to take as it is written, with no guess. */
  readonly keep?: readonly Guess[];
  /** For the options that remarks mention. As flags, by default. */
  readonly spelling?: Spelling;
}

export interface TypedTableOptions {
  readonly decimal?: string;
  readonly sheet?: string;
  /** Each is FIELD=HEADING. */
  readonly column?: readonly string[];
  readonly ignore?: readonly string[];
  readonly keep?: readonly string[];
}

export function parseTableOptions(typed: TypedTableOptions, layout: Layout): TableOptions {
  const columns = new Map<string, string>();
  for (const entry of typed.column ?? []) {
    const [name, ...rest] = entry.split('=');
    const heading = rest.join('=').trim();
    if (!heading) {
      throw new InputError(
        advice`${option('column')} cannot be ${quote(entry)}.`,
        'Write FIELD=HEADING.',
      );
    }
    const field = parseChoice(
      advice`The field in ${option('column')}`,
      name,
      Object.keys(layout.columns),
    );
    if (columns.has(field))
      throw new InputError(advice`${option('column')} gives ${field} twice.`, 'Keep one.');
    columns.set(field, heading);
  }
  const decimal =
    typed.decimal === undefined
      ? undefined
      : parseChoice<DecimalMark>([option('decimal')], typed.decimal, ['point', 'comma']);
  const keep = (typed.keep ?? [])
    .flatMap((entry) => entry.split(','))
    .map((name) => parseChoice<Guess>([option('keep')], name, ['rows', ...(layout.guesses ?? [])]));
  return { decimal, sheet: typed.sheet, columns, ignore: typed.ignore, keep };
}
