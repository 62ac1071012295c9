/** Writes to the sheet, asks before replacing anything, and reports how it went. */
import { type ReactElement, useRef, useState } from 'react';
import { asError, type Outcome } from '../../runtime/outcome';
import { Notice } from '../notice';
import { type Question, ReplaceDialog } from './replace-dialog';
import { type Confirm, writeCells, type Writing } from './write-cells';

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
        text: `${address} has ${cells} not empty. Undo may not reverse this.`,
        answer,
      });
    }).finally(() => setQuestion(null));

  function write(prepare: () => Promise<Writing>): void {
    if (busy.current) return;
    busy.current = true;
    setWritten(null);
    void prepare()
      .then((writing) => writeCells(writing, confirm))
      .catch(asError)
      .then((outcome) => {
        busy.current = false;
        setWritten(outcome);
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
