import { type Theme, webDarkTheme, webLightTheme } from '@fluentui/react-components';
import { useSyncExternalStore } from 'react';

const systemIsDark = window.matchMedia('(prefers-color-scheme: dark)');

/** Office's theme where it has one, and otherwise the system's. */
export function useTheme(): Theme {
  return useSyncExternalStore(subscribe, isDark) ? webDarkTheme : webLightTheme;
}

function isDark(): boolean {
  const officeTheme = typeof Office === 'undefined' ? undefined : Office.context?.officeTheme;
  return officeTheme?.isDarkTheme ?? systemIsDark.matches;
}

function subscribe(onChange: () => void): () => void {
  if (typeof Office !== 'undefined') void Office.onReady().then(onChange);
  systemIsDark.addEventListener('change', onChange);
  // Excel raises no event when its theme changes, so look again when the user comes back.
  window.addEventListener('focus', onChange);
  return () => {
    systemIsDark.removeEventListener('change', onChange);
    window.removeEventListener('focus', onChange);
  };
}
