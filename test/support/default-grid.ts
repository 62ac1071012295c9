import { join } from 'node:path';
import { sharedBuild } from './shared-build';

/** The default build's grid.json. It takes over a minute, so `npm test` does without it. */
export const defaultGridPath = () =>
  process.env.TRANCHEVAR_TEST_GRID ?? join(sharedBuild('default', []), 'grid.json');
