/** Serves a site from memory, over HTTPS, to this computer only. */
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createServer } from 'node:https';
import { extname } from 'node:path';
import { InputError } from '../../src/credit/input-error';
import { GRID_FOLDER } from '../../src/grid/published';
import type { Certificate } from './certificate';
import type { SiteFiles } from './site-files';

/** localhost may mean either, and another program on one of them would answer in our place. */
const LOOPBACK = { ipv4: '127.0.0.1', ipv6: '::1' };

const LOCAL_NAMES = ['localhost', LOOPBACK.ipv4, `[${LOOPBACK.ipv6}]`];

const CONTENT_TYPES: Readonly<Record<string, string | undefined>> = {
  '.gz': 'application/gzip',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  '.xml': 'application/xml',
};

export interface SiteServer {
  /** Until this is called, every request is told to come back later. */
  publish(files: SiteFiles): void;
  close(): void;
}

export async function startServer(port: number, { cert, key }: Certificate): Promise<SiteServer> {
  let files: SiteFiles | null = null;
  const certificate = new X509Certificate(cert);
  const listeners = Object.values(LOOPBACK).map((host) => ({
    host,
    server: createServer({ cert, key }, (request, response) => {
      if (isAddressedToUs(request, certificate)) respond(files, request, response);
      else response.writeHead(421).end(`This server answers only as https://localhost:${port}/.`);
    }),
  }));
  const close = (): void => listeners.forEach(({ server }) => server.close().closeAllConnections());

  for (const { host, server } of listeners) {
    try {
      await once(server.listen(port, host), 'listening');
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (host === LOOPBACK.ipv6 && (code === 'EADDRNOTAVAIL' || code === 'EAFNOSUPPORT')) continue;
      close();
      if (code !== 'EADDRINUSE' && code !== 'EACCES') throw error;
      const cause = code === 'EACCES' ? 'is not open to this user' : 'is in use by another program';
      throw new InputError(`Port ${port} ${cause}.`, 'Choose another with --port.');
    }
  }
  return { publish: (published) => void (files = published), close };
}

/** Another site could point its own name at this computer, and its pages could then read the grid. */
function isAddressedToUs({ headers }: IncomingMessage, certificate: X509Certificate): boolean {
  const name = /^(\w[\w.-]*|\[::1\])(:\d+)?$/.exec(headers.host ?? '')?.[1].toLowerCase();
  if (!name) return false;
  return LOCAL_NAMES.includes(name) || certificate.checkHost(name) !== undefined;
}

function respond(
  files: SiteFiles | null,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const path = (request.url ?? '/').split('?')[0].slice(1) || 'index.html';
  if (!files) {
    response.writeHead(503, { 'Retry-After': '10' }).end('The grid is being built.');
  } else if (!Object.hasOwn(files, path)) {
    response.writeHead(404).end('Not found.');
  } else {
    // Excel on the web reads functions.json from its own origin. No other site may read the grid.
    if (!path.startsWith(GRID_FOLDER)) response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader('Content-Type', CONTENT_TYPES[extname(path)] ?? 'text/plain');
    response.setHeader('Cache-Control', 'no-cache');
    response.end(files[path]);
  }
}
