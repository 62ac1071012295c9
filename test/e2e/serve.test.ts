import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { get } from 'node:https';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { defaultGridPath } from '../support/default-grid';
import { CLI, scratchFolder } from '../support/cli';

const home = scratchFolder();
const place = { cwd: home, env: { ...process.env, HOME: home, USERPROFILE: home } };
const [cert, key] = ['crt', 'key'].map((ending) => join(home, `.tranchevar/localhost.${ending}`));
const children: ChildProcess[] = [];

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function serveAndFail(...flags: string[]) {
  return spawnSync(process.execPath, [CLI, 'serve', ...flags], {
    ...place,
    encoding: 'utf8',
    timeout: 600_000,
  });
}

/** Resolves once the server says that it is ready. */
async function serve(...flags: string[]) {
  const port = await freePort();
  const child = spawn(process.execPath, [CLI, 'serve', `--port=${port}`, ...flags], place);
  children.push(child);
  let output = '';
  await new Promise<void>((resolve, reject) => {
    child.stderr.on('data', (data) => (output += data));
    child.stdout.on('data', (data) => (output += data).includes('Sideload') && resolve());
    child.on('exit', () => reject(new Error(output)));
  });
  /** Trusts the first server's certificate, and no other. */
  async function request(path: string) {
    const call = get({ host: 'localhost', port, path, ca: firstCertificate });
    const [response] = (await once(call, 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  return { port, output, request };
}

let server: Awaited<ReturnType<typeof serve>>;
let firstCertificate: Buffer;
beforeAll(async () => {
  cpSync(defaultGridPath(), join(home, 'out/grid.json'));
  server = await serve();
  firstCertificate = readFileSync(cert);
});
afterAll(() => children.forEach((child) => child.kill()));

test('says which grid it found, what to trust and what to sideload', async () => {
  const manifest = join('out', 'manifest.xml');
  for (const part of [`Using ${join('out', 'grid.json')}`, cert, manifest]) {
    expect(server.output).toContain(part);
  }
  expect(readFileSync(join(home, manifest), 'utf8')).toContain(
    `https://localhost:${server.port}/index.html`,
  );
  const { grid_id } = JSON.parse(readFileSync(defaultGridPath(), 'utf8'));
  expect(JSON.parse((await server.request('/grids/index.json')).body)).toMatchObject({
    current: grid_id,
  });
});

test("serves the site and nothing else, and keeps the grid from other sites' pages", async () => {
  const cors = async (path: string) =>
    (await server.request(path)).headers['access-control-allow-origin'];
  expect((await server.request('/?_host_Info=Excel')).body).toContain('addin.js');
  expect(await cors('/functions.json')).toBe('*');
  expect(await cors('/grids/index.json')).toBeUndefined();
  for (const path of ['/out/grid.json', '/../package.json', '/constructor']) {
    expect((await server.request(path)).status).toBe(404);
  }
});

test('keeps its certificate between runs, and takes one from flags', async () => {
  for (const flags of [[], ['--cert', cert, '--key', key]]) {
    expect((await (await serve(...flags)).request('/')).status).toBe(200);
  }
});

test('refuses a port in use, a bad port and a bad certificate', () => {
  const port = `--port=${server.port}`;
  const cases: [string[], string][] = [
    [[port], `Port ${server.port} is in use`],
    [['--port=http'], '--port cannot be "http"'],
    [[port, '--cert', cert], '--cert and --key go together'],
    [[port, '--cert', cert, '--key', cert], 'not a current certificate and its key'],
  ];
  for (const [flags, message] of cases) {
    const { status, stderr } = serveAndFail(...flags);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  }
});

test('exits, rather than serving nothing, when the grid is missing', async () => {
  const { status, stderr } = serveAndFail(`--port=${await freePort()}`, '--grid=gone.json');
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('gone.json') });
});
