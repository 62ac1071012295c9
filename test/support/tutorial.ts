import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './cli';

export const TUTORIAL = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8');

/** The page with these sections' commands run afresh. `npm run docs:tutorial` saves it. */
export function freshTutorial(...sections: string[]) {
  const script = join(ROOT, 'scripts/docs/tutorial.mjs');
  return execFileSync(process.execPath, [script, '--print', ...sections], { encoding: 'utf8' });
}
