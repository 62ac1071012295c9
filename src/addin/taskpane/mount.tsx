import { FluentProvider, makeStyles, webDarkTheme } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import type { Calculator } from '../runtime/calculator';
import { Pane } from './pane';
import { useTheme } from './use-theme';

const useStyles = makeStyles({
  page: { minHeight: '100vh' },
});

export function mountPane(container: HTMLElement, calculator: Calculator): void {
  createRoot(container).render(<ThemedPane calculator={calculator} />);
}

function ThemedPane({ calculator }: { calculator: Calculator }): ReactElement {
  const theme = useTheme();
  return (
    <FluentProvider
      theme={theme}
      className={useStyles().page}
      // Scroll bars and the browser's own lists follow this, not Fluent's theme.
      style={{ colorScheme: theme === webDarkTheme ? 'dark' : 'light' }}
      applyStylesToPortals={false}
    >
      <Pane calculator={calculator} />
    </FluentProvider>
  );
}
