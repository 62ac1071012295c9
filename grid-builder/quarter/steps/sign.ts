import { createPublicKey, type KeyObject } from 'node:crypto';
import { BUILD_FILES } from '../../io/build-files';
import { sha256 } from '../../io/checksums';
import { readGridFile } from '../../io/grid-file';
import { readKey, SIGNATURE_SUFFIX, signatureFile } from '../../io/signature';
import type { Entry } from '../entry';
import type { Planner } from '../step';

export const GRID_SIGNATURE = BUILD_FILES.grid + SIGNATURE_SUFFIX;

/** It is no `Input`, since those are copied into the quarter's folder. */
export function signingKey(entry: Entry | undefined): KeyObject | null {
  if (!entry || entry.isOff) return null;
  if (entry.isOn) entry.refuse('sign names no key.', 'Give its file, as in "sign: team.key".');
  const path = entry.path();
  return entry.parse(() => readKey(path, 'private'));
}

export const planSign: Planner = ({ key }) => {
  if (!key) return { leftOut: 'No key is given as sign.' };
  const signer = sha256(createPublicKey(key).export({ type: 'spki', format: 'der' }));
  return {
    inputs: [],
    options: { signer },
    needs: [BUILD_FILES.grid],
    make: (pathOf) => ({
      verdict: `Signed by key ${signer.slice(0, 16)}, as is the list of every file.`,
      files: { [GRID_SIGNATURE]: signatureFile(readGridFile(pathOf(BUILD_FILES.grid)), key) },
    }),
  };
};
