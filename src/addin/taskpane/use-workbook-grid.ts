/** The workbook's grid and pin, kept up with changes made outside the pane. */
import { useCallback, useEffect, useReducer } from 'react';
import type { Grid } from '../../grid/grid';
import type { Calculator } from '../runtime/calculator';
import type { PinStatus } from '../runtime/pinning';
import { useOutcome, valueOf } from './use-outcome';

interface WorkbookGrid {
  /** Each is null while it is not known. */
  readonly grid: Grid | null;
  readonly pins: PinStatus | null;
  /** Rises when the grid may have changed, which voids everything that came from it. */
  readonly revision: number;
  readonly refresh: () => void;
  /** Refreshes if a co-author has moved the pin, or a failed download has since worked. */
  readonly recheck: () => void;
}

export function useWorkbookGrid(calculator: Calculator): WorkbookGrid {
  const [revision, refresh] = useReducer((count: number) => count + 1, 0);
  const loadGrid = useCallback(async () => calculator.grid(), [calculator, revision]);
  const loadPins = useCallback(() => calculator.pinning.status(), [calculator, revision]);
  const outcome = useOutcome(loadGrid);
  const pins = valueOf(useOutcome(loadPins));

  const recheck = useCallback(() => {
    if (outcome === undefined) return;
    void loadGrid()
      .catch(() => null)
      .then((grid) => grid?.grid_id !== valueOf(outcome)?.grid_id && refresh());
  }, [loadGrid, outcome]);

  useEffect(() => {
    window.addEventListener('focus', recheck);
    return () => window.removeEventListener('focus', recheck);
  }, [recheck]);

  return { grid: valueOf(outcome), pins, revision, refresh, recheck };
}
