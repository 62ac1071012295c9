import { join } from 'node:path';
import { sharedBuild } from './shared-build';

let path = process.env.TRANCHEVAR_TEST_GRID;

/** The default build's grid.json. It takes over a minute, so `npm test` does without it. */
export const defaultGridPath = () => (path ??= join(sharedBuild('default', []), 'grid.json'));
