import { MessageBar, MessageBarBody } from '@fluentui/react-components';
import type { ReactElement } from 'react';

interface Props {
  readonly intent: 'warning' | 'error';
  readonly children: string;
}

export function Notice({ intent, children }: Props): ReactElement {
  return (
    <MessageBar intent={intent} layout="multiline">
      <MessageBarBody>{children}</MessageBarBody>
    </MessageBar>
  );
}
