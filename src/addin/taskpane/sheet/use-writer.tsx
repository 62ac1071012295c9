/** Writes to the sheet, asks before replacing anything, and reports how it went. */
import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from '@fluentui/react-components';
import { type ReactElement, useRef, useState } from 'react';
import { asError, type Outcome } from '../../runtime/outcome';
import { Notice } from '../notice';
import { type Confirm, writeCells, type Writing } from './write-cells';

interface Question {
  readonly text: string;
  readonly answer: (replace: boolean) => void;
}

interface Writer {
  readonly write: (prepare: () => Promise<Writing>) => void;
  /** The question and the report, to be rendered beside the button. */
  readonly feedback: ReactElement;
}

export function useWriter(): Writer {
  const [question, setQuestion] = useState<Question | null>(null);
  const [written, setWritten] = useState<Outcome<string | null>>(null);
  const busy = useRef(false);

  const confirm: Confirm = (address, filled) =>
    new Promise<boolean>((answer) => {
      const cells = filled === 1 ? 'a cell that is' : `${filled} cells that are`;
      setQuestion({
        text: `${address} has ${cells} not empty. Undo may not bring them back.`,
        answer,
      });
    }).finally(() => setQuestion(null));

  function write(prepare: () => Promise<Writing>): void {
    if (busy.current) return;
    busy.current = true;
    const button = document.activeElement as HTMLElement | null;
    setWritten(null);
    void prepare()
      .then((writing) => writeCells(writing, confirm))
      .catch(asError)
      .then((outcome) => {
        busy.current = false;
        setWritten(outcome);
        // The question took the focus with it when it closed.
        setTimeout(() => document.activeElement === document.body && button?.focus());
      });
  }

  const feedback = (
    <div role="status" style={{ marginTop: written ? 8 : 0 }}>
      {written instanceof Error && <Notice intent="error">{written.message}</Notice>}
      {typeof written === 'string' && <Notice intent="success">{`Written to ${written}.`}</Notice>}
      {question && <ReplaceDialog {...question} />}
    </div>
  );
  return { write, feedback };
}

function ReplaceDialog({ text, answer }: Question): ReactElement {
  return (
    <Dialog open modalType="alert" onOpenChange={() => answer(false)}>
      <DialogSurface style={{ maxWidth: 'min(360px, 100vw - 24px)', overflowWrap: 'anywhere' }}>
        <DialogBody>
          <DialogTitle>Replace these cells?</DialogTitle>
          <DialogContent>{text}</DialogContent>
          <DialogActions>
            {/* First, so that it has the focus and a stray Enter destroys nothing. */}
            <Button appearance="primary" onClick={() => answer(false)}>
              Keep them
            </Button>
            <Button onClick={() => answer(true)}>Replace</Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
