/** What `verify` reports. */
import { isInputError } from '../../src/credit/input-error';
import { NewerGridError } from '../../src/grid/file';
import type { Mismatch } from '../../src/review/recheck';
import { NewerChecksumsError } from '../io/checksums';

export interface Check {
  readonly check: 'hash' | 'signature' | 'values' | 'csv' | 'workbook' | 'files' | 'archive';
  readonly passed: boolean;
  readonly detail: string;
  readonly mismatches?: readonly Mismatch[];
  readonly faults?: readonly FileNote[];
}

/** `path` is from the folder that is verified, with forward slashes. */
export interface FileNote {
  readonly path: string;
  readonly reason: string;
}

/** `test` returns the detail of a pass, or throws an InputError with that of a failure. */
export function attempt(check: Check['check'], test: () => string): Check {
  try {
    return { check, passed: true, detail: test() };
  } catch (error) {
    // A newer file may be sound: this release cannot say.
    const isNewer = error instanceof NewerGridError || error instanceof NewerChecksumsError;
    if (!isInputError(error) || isNewer) throw error;
    return { check, passed: false, detail: error.message };
  }
}
