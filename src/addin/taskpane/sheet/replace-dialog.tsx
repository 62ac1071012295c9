/** The browser's own dialog. Fluent's traps the focus with hidden tab stops, which axe-core flags. */
import { Body1, Button, makeStyles, Subtitle1, tokens } from '@fluentui/react-components';
import { type ReactElement, useEffect, useId, useRef } from 'react';
import { useLayout } from '../styles';

export interface Question {
  readonly text: string;
  readonly answer: (replace: boolean) => void;
}

const useStyles = makeStyles({
  dialog: {
    boxSizing: 'border-box',
    width: '340px',
    padding: tokens.spacingHorizontalL,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusXLarge,
    boxShadow: tokens.shadow64,
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorNeutralBackground1,
    '::backdrop': { backgroundColor: 'rgba(0, 0, 0, 0.4)' },
  },
});

export function ReplaceDialog({ text, answer }: Question): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const [titleId, textId] = [useId(), useId()];
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (!dialog.current) return;
    // Otherwise a yes to one question would stand for the next.
    dialog.current.returnValue = '';
    dialog.current.showModal();
  }, [answer]);

  return (
    <dialog
      ref={dialog}
      role="alertdialog"
      aria-labelledby={titleId}
      aria-describedby={textId}
      className={styles.dialog}
      onClose={({ currentTarget }) => answer(currentTarget.returnValue === 'replace')}
    >
      <div className={layout.stack}>
        <Subtitle1 id={titleId}>Replace these cells?</Subtitle1>
        <Body1 id={textId}>{text}</Body1>
        <div className={layout.buttons}>
          {/* First, so that it has the focus and a stray Enter destroys nothing. */}
          <Button appearance="primary" onClick={() => dialog.current?.close()}>
            Keep them
          </Button>
          <Button onClick={() => dialog.current?.close('replace')}>Replace</Button>
        </div>
      </div>
    </dialog>
  );
}
