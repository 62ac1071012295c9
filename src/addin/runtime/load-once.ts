import type { Eventually } from './eventually';

/** A failure stands this long, so that one recalculation makes one attempt. */
const RETRY_AFTER_MS = 3000;

/** Loads at the first call. Once that has succeeded, calls give the value without a promise. */
export function loadOnce<T>(load: () => Promise<T>): () => Eventually<T> {
  let held: { value: Eventually<T> } | null = null;

  async function loadAndHold(): Promise<T> {
    try {
      const value = await load();
      held = { value };
      return value;
    } catch (error) {
      setTimeout(() => (held = null), RETRY_AFTER_MS);
      throw error;
    }
  }
  return () => (held ??= { value: loadAndHold() }).value;
}
