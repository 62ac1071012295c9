// Installs the locked dependencies unless they are there and newer than the lockfile.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const installed =
  modified('node_modules/typescript') > 0 &&
  modified('node_modules/.package-lock.json') >= modified('package-lock.json');

if (!installed) execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
