/** What the functions and the pane share: answers from the grid at once, the rest live. */
import type { Answer } from '../../grid/answer';
import type { Grid } from '../../grid/grid';
import { lookUp } from '../../grid/look-up';
import type { Query } from '../../grid/query';
import { andThen, type Eventually } from './eventually';
import type { GridSource } from './grid-source';
import type { LiveQueue } from './live-queue';
import { attempt, type Outcome } from './outcome';

export class Calculator {
  constructor(
    private readonly grids: GridSource,
    private readonly live: LiveQueue,
  ) {}

  /** Its assumptions and pools are what a user's arguments and options start from. */
  grid(): Eventually<Grid> {
    return this.grids.current();
  }

  /** An outcome for each query, in order. A query that is already an error stays one. */
  answer(queries: readonly Outcome<Query>[], signal: AbortSignal): Eventually<Outcome<Answer>[]> {
    return andThen(this.grids.current(), (grid) => {
      const found = queries.map((query) =>
        query instanceof Error ? query : attempt(() => lookUp(query, grid)),
      );
      if (found.every((outcome) => outcome !== null)) return found;

      const missed = queries.filter((_, index) => found[index] === null) as Query[];
      return this.live.answer(missed, grid.grid_id, signal).then((computed) => {
        let next = 0;
        return found.map((outcome) => outcome ?? computed[next++]);
      });
    });
  }
}
