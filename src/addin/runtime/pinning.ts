/** Which grid a workbook uses: the one that it has pinned, or else the site's current one. */
import type { Grid } from '../../grid/grid';
import type { PublishedGrid } from '../../grid/published';
import { andThen, type Eventually } from './eventually';
import type { GridSource } from './grid-source';
import { asError } from './outcome';
import { parsePinSetting, toPinSetting } from './pin-setting';
import type { Workbook } from './workbook';

export interface PinStatus {
  /** A `grid_id`, which the site may no longer hold. */
  readonly pinned: string | null;
  readonly current: PublishedGrid;
  /** The latest to be published comes first. */
  readonly available: PublishedGrid[];
}

export class Pinning {
  constructor(
    private readonly grids: GridSource,
    private readonly workbook: () => Eventually<Workbook>,
  ) {}

  pinned(): Eventually<string | null> {
    return andThen(this.workbook(), (workbook) => parsePinSetting(workbook.readPin()));
  }

  grid(): Eventually<Grid> {
    return andThen(this.pinned(), (id) => {
      if (id === null) return this.grids.current();
      const grid = this.grids.withId(id);
      return grid instanceof Promise ? grid.catch(failAsPinned) : grid;
    });
  }

  /** Rejects if the workbook's pin cannot be read. `pin` still works then, and mends it. */
  async status(): Promise<PinStatus> {
    const pinned = await this.pinned();
    const index = await this.grids.index();
    const [current] = index.grids.filter(({ grid_id }) => grid_id === index.current);
    return { pinned, current, available: [...index.grids] };
  }

  /** Null unpins. A grid that does not load is not pinned. */
  async pin(gridId: string | null): Promise<void> {
    if (gridId !== null) await this.grids.withId(gridId);
    const workbook = await this.workbook();
    await workbook.savePin(gridId === null ? null : toPinSetting(gridId));
    await workbook.recalculate().catch((cause: unknown) => {
      const message = 'The change is saved, but the cells still show the earlier grid.';
      throw new Error(`${message} Press Ctrl+Alt+F9.`, { cause });
    });
  }
}

function failAsPinned(cause: unknown): never {
  throw new Error(`This workbook is pinned. ${asError(cause).message}`, { cause });
}
