/** The workbook's grid and pin, kept up with changes made outside the pane. */
import { useCallback, useEffect, useReducer } from 'react';
import type { Grid } from '../../grid/grid';
import type { Calculator } from '../runtime/calculator';
import type { PinStatus } from '../runtime/pinning';
import type { Inputs } from './inputs';
import { useOutcome, valueOf } from './use-outcome';

interface WorkbookGrid {
  /** Each is null while it is not known. */
  readonly grid: Grid | null;
  readonly pins: PinStatus | null;
  /** Rises when the grid may have changed, which voids everything that came from it. */
  readonly revision: number;
  readonly refresh: () => void;
}

export function useWorkbookGrid(calculator: Calculator, inputs: Inputs): WorkbookGrid {
  const [revision, refresh] = useReducer((count: number) => count + 1, 0);
  const loadGrid = useCallback(async () => calculator.grid(), [calculator, revision]);
  const loadPins = useCallback(() => calculator.pinning.status(), [calculator, revision]);
  const outcome = useOutcome(loadGrid);
  const pins = valueOf(useOutcome(loadPins));

  // A co-author may move the pin, and a failed download may since have worked. Look again
  // whenever the user types or comes back to the pane.
  useEffect(() => {
    if (outcome === undefined) return undefined;
    const shownId = valueOf(outcome)?.grid_id;
    let isLatest = true;
    const look = (): void =>
      void loadGrid()
        .catch(() => null)
        .then((grid) => isLatest && grid?.grid_id !== shownId && refresh());
    look();
    window.addEventListener('focus', look);
    return () => {
      isLatest = false;
      window.removeEventListener('focus', look);
    };
  }, [loadGrid, outcome, inputs]);

  return { grid: valueOf(outcome), pins, revision, refresh };
}
