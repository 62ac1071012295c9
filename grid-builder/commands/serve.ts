/** `tranchevar serve`: the site over local HTTPS, until interrupted. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Quantity } from '../../src/credit/quantity';
import { parseQuantity } from '../../src/input/numbers';
import { writeAtomically } from '../io/atomic-write';
import type { Flags } from '../cli/flags';
import { localCertificate, readCertificate, trustAdvice } from '../site/certificate';
import { startServer } from '../site/server';
import { addinFiles, gridFiles, MANIFEST_PATH } from '../site/site-files';
import { namesAGrid, siteGrid } from '../site/site-grid';

export interface ServeFlags extends Flags {
  readonly port: string;
  readonly out: string;
  readonly namespace?: string;
  readonly cert?: string;
  readonly key?: string;
}

const PORT: Quantity = { unit: 'count', min: 1, max: 65_535 };
/** Where `npm start` builds it. */
const USUAL_GRID = join('out', 'grid.json');

export async function run(flags: ServeFlags): Promise<void> {
  const port = parseQuantity('--port', flags.port, PORT);
  const url = `https://localhost:${port}/`;
  const addin = await addinFiles(url, flags.namespace);
  const local = flags.cert || flags.key ? null : await localCertificate();

  // The port is taken first, so that a clash shows before a long build.
  const server = await startServer(port, local ?? readCertificate(flags.cert, flags.key));
  try {
    await writeAtomically(flags.out, { [MANIFEST_PATH]: addin[MANIFEST_PATH] });
    const grid = await siteGrid(withUsualGrid(flags));
    server.publish({ ...addin, ...gridFiles(grid) });

    const steps = [
      local && `Trust the certificate, if you have not yet:\n   ${trustAdvice(local.path)}`,
      `Open ${url} in a browser. The calculator should show, with no warning.`,
      `Sideload ${resolve(flags.out, MANIFEST_PATH)} into Excel; docs/guides/excel.md says how.`,
    ].filter(Boolean);
    console.log(
      `Serving the add-in and grid ${grid.grid_id} at ${url} until you press Ctrl+C.\n\n` +
        steps.map((step, index) => `${index + 1}. ${step}`).join('\n'),
    );
  } catch (error) {
    server.close();
    throw error;
  }
}

function withUsualGrid(flags: ServeFlags): ServeFlags {
  if (namesAGrid(flags) || !existsSync(USUAL_GRID)) return flags;
  console.error(`Using ${USUAL_GRID}. Give --grid or --config to serve another grid.`);
  return { ...flags, grid: USUAL_GRID };
}
