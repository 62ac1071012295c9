/** The columns of a tape that are known by their cells, where no heading tells. */
import { type Advice, advice, option } from '../../credit/advice';
import { describeColumn, type Heading } from '../table/heading';
import type { Table } from '../table/read-table';
import { columnFor } from '../table/reading';
import { numberIn } from '../table/report-words';
import { columnLetter } from '../table/sheet';
import { holdsIssuers, isVaried } from './obligors';
import type { TapeLoan } from './schema';
import { holdsWeights } from './unread-columns';

interface ColumnGuess {
  /** FIELD=LETTER. */
  readonly choice: string;
  readonly remark: Advice;
}

export function columnsByContent(table: Table<TapeLoan | null>): ColumnGuess[] {
  const { rows, reading, options } = table;
  const [obligor, name, notional] = ['obligor', 'name', 'notional'].map((field) =>
    columnFor(reading, field),
  );
  const guesses: ColumnGuess[] = [];

  // "Holding" heads a fund's names as often as its amounts.
  const isHolding = name && /^holdings?\b/i.test(name.text) && !options.columns?.has('name');
  const numbers = rows.filter(({ value }) => numberIn(value?.name ?? '') !== null);
  const holdsAmounts = isHolding && !notional && 2 * numbers.length > rows.length;
  if (holdsAmounts) guesses.push(guess('notional', name, 'numbers'));
  else if (!notional) {
    const [weights, rival] = table.unreadColumns().filter(holdsWeights);
    if (weights && !rival) guesses.push(guess('notional', weights.heading, 'shares of a whole'));
  }

  const isNamed = obligor ?? (holdsAmounts ? undefined : name);
  if (isNamed || options.keep?.includes('names')) return guesses;
  const names = table.unreadColumns().find(({ texts }) => holdsIssuers(texts) && isVaried(texts));
  return names ? [...guesses, guess('obligor', names.heading, 'companies or securities')] : guesses;
}

function guess(
  field: string,
  heading: Pick<Heading, 'index' | 'text'>,
  content: string,
): ColumnGuess {
  const letter = columnLetter(heading.index);
  return {
    choice: `${field}=${letter}`,
    remark: advice`column ${describeColumn(heading)} holds ${content}, so it is read as the ${field}. To stop that, add ${option('ignore', letter)}.`,
  };
}
