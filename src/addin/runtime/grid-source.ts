/**
 * Holds the site's grid. Without it there is no answer, not even a live one: the grid carries the
 * site's assumptions, and numbers from any others would be silently wrong.
 */
import type { Grid } from '../../grid/grid';
import type { Eventually } from './eventually';
import { asError } from './outcome';

/** A failure stands this long, so that one recalculation makes one attempt. */
const RETRY_AFTER_MS = 3000;

export class GridSource {
  private grid: Eventually<Grid> | null = null;

  constructor(private readonly download: () => Promise<Grid>) {}

  current(): Eventually<Grid> {
    return (this.grid ??= this.load());
  }

  private async load(): Promise<Grid> {
    try {
      return (this.grid = await this.download());
    } catch (cause) {
      setTimeout(() => (this.grid = null), RETRY_AFTER_MS);
      throw new Error(
        `The grid did not load: ${asError(cause).message}. ` +
          'Check the connection and recalculate. If this lasts, have the site published again.',
        { cause },
      );
    }
  }
}
