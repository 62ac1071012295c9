import { FluentProvider, webDarkTheme } from '@fluentui/react-components';
import { type ReactElement, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import type { Calculator } from '../runtime/calculator';
import { Pane } from './pane';
import { useTheme } from './use-theme';

export function mountPane(container: HTMLElement, calculator: Calculator): void {
  createRoot(container).render(<ThemedPane calculator={calculator} />);
}

function ThemedPane({ calculator }: { calculator: Calculator }): ReactElement {
  const theme = useTheme();
  // Scroll bars and the browser's own lists follow the page's scheme, not Fluent's theme.
  useEffect(() => {
    const { style } = document.documentElement;
    style.colorScheme = theme === webDarkTheme ? 'dark' : 'light';
    style.background = theme.colorNeutralBackground1;
  }, [theme]);

  return (
    <FluentProvider theme={theme} applyStylesToPortals={false}>
      <Pane calculator={calculator} />
    </FluentProvider>
  );
}
