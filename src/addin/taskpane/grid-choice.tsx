/** Which grid the workbook uses, and pinning it to one. */
import { Button, Caption1, Field, Select } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { Grid } from '../../grid/grid';
import type { PublishedGrid } from '../../grid/published';
import type { Calculator } from '../runtime/calculator';
import { asError } from '../runtime/outcome';
import type { PinStatus } from '../runtime/pinning';
import { Notice } from './notice';
import { Section } from './section';
import { useLayout } from './styles';

interface Props {
  readonly calculator: Calculator;
  /** Null while it is not known. */
  readonly pins: PinStatus | null;
  readonly onChange: () => void;
}

const nameOf = ({ label, grid_id }: PublishedGrid): string => label ?? grid_id;

/** Speaks up when the pinned grid is not the site's current one. */
export function PinNotice(props: Props): ReactElement | null {
  const { pin, failure } = usePin(props);
  if (!props.pins) return null;
  const { pinned, current, available } = props.pins;
  if (pinned === null || pinned === current.grid_id) return null;

  const kept = available.find(({ grid_id }) => grid_id === pinned);
  const unpin = (
    <Button size="small" onClick={() => pin(null)}>
      Unpin and use {nameOf(current)}
    </Button>
  );
  return (
    <>
      <Notice intent={kept ? 'info' : 'error'} action={unpin}>
        {kept
          ? `A newer grid exists. This workbook is pinned to ${nameOf(kept)} and keeps its numbers.`
          : `This workbook is pinned to grid ${pinned}, which the site no longer lists. ` +
            'Have it published again, or unpin, which may change the numbers.'}
      </Notice>
      {failure}
    </>
  );
}

export function GridChoice(
  props: Props & { readonly grid: Grid | null; readonly canPin: boolean },
): ReactElement {
  const { grid, pins, canPin } = props;
  const layout = useLayout();
  const { pin, failure } = usePin(props);
  const [picked, setPicked] = useState<string | null>(null);
  const choices = pins?.available ?? [];
  const chosen = picked ?? grid?.grid_id ?? pins?.current.grid_id ?? '';

  return (
    <Section title="Grid">
      <Caption1 className={layout.quiet} role="status">
        {grid ? describe(grid) : 'No grid is loaded.'}
        {canPin &&
          pins &&
          (pins.pinned ? ' Pinned to this workbook.' : " Follows the site's current grid.")}
      </Caption1>
      {canPin && choices.length > 1 && (
        <Field label="Grid to pin">
          <Select value={chosen} onChange={(_, { value }) => setPicked(value)}>
            {choices.map((choice) => (
              <option key={choice.grid_id} value={choice.grid_id}>
                {nameOf(choice)}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {canPin && (
        <div className={layout.buttons}>
          <Button disabledFocusable={!pins || chosen === pins.pinned} onClick={() => pin(chosen)}>
            Pin
          </Button>
          {/* Also while the pin is unknown: unpinning mends one that cannot be read. */}
          <Button disabledFocusable={pins?.pinned === null} onClick={() => pin(null)}>
            Unpin
          </Button>
        </div>
      )}
      {failure}
    </Section>
  );
}

function describe({ label, as_of, grid_id }: PublishedGrid): string {
  return `${label ?? 'No label'}${as_of ? `, as of ${as_of}` : ''}, id ${grid_id}.`;
}

function usePin({ calculator, onChange }: Props): {
  pin: (gridId: string | null) => void;
  failure: ReactElement | null;
} {
  const [error, setError] = useState<Error | null>(null);
  function pin(gridId: string | null): void {
    setError(null);
    // A failure may come after the grid has changed, so the pane refreshes either way.
    void calculator.pinning
      .pin(gridId)
      .catch((thrown) => setError(asError(thrown)))
      .finally(onChange);
  }
  return { pin, failure: error && <Notice intent="error">{error.message}</Notice> };
}
