/** The body of any function of (rating, maturity, attach, detach, [options]). */
import type { Answer } from '../../grid/answer';
import type { Calculator } from '../runtime/calculator';
import { andThen, type Eventually } from '../runtime/eventually';
import { attempt, type Outcome } from '../runtime/outcome';
import { readQuery, readSettings } from './arguments';
import { asRange, broadcast, type Range } from './ranges';

/** Throws or rejects where the whole call is wrong; a wrong row is an error in its own cell. */
export type WorksheetFunction = (
  calculator: Calculator,
  args: readonly unknown[],
  signal: AbortSignal,
) => Eventually<Range<Outcome<number | string>>>;

export function trancheFunction(pick: (answer: Answer) => number): WorksheetFunction {
  return (calculator, args, signal) => {
    const [rating, maturity, attach, detach, options] = args.map(asRange);
    const rows = broadcast({ rating, maturity, attach, detach });
    const width = rows[0].length;

    const answers = andThen(calculator.grid(), ({ assumptions, pools }) => {
      const settings = readSettings(options, assumptions);
      const queries = rows.flat().map((cells) => attempt(() => readQuery(cells, settings, pools)));
      return calculator.answer(queries, signal);
    });
    return andThen(answers, (outcomes) => {
      const values = outcomes.map((outcome) =>
        outcome instanceof Error ? outcome : pick(outcome),
      );
      return rows.map((_, row) => values.slice(row * width, (row + 1) * width));
    });
  };
}
