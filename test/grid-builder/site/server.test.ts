import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { get } from 'node:https';
import { type AddressInfo, createServer } from 'node:net';
import os from 'node:os';
import { localCertificate } from '../../../grid-builder/site/certificate';
import { startServer } from '../../../grid-builder/site/server';
import { scratchFolder } from '../../support/cli';

jest.spyOn(os, 'homedir').mockReturnValue(scratchFolder());

test('it answers only to the names of this computer', async () => {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const certificate = await localCertificate();
  const server = await startServer(port, certificate);
  server.publish({ 'index.html': 'page' });

  async function status(host: string) {
    const place = { host: '127.0.0.1', port, servername: 'localhost', ca: certificate.cert };
    const [response] = await once(get({ ...place, headers: { host } }), 'response');
    return (response as IncomingMessage).resume().statusCode;
  }
  try {
    for (const name of ['localhost', 'LocalHost', '127.0.0.1', '[::1]']) {
      expect(await status(`${name}:${port}`)).toBe(200);
    }
    for (const host of ['other.example', 'localhost.example:3000', 'x@localhost', '.localhost']) {
      expect(await status(host)).toBe(421);
    }
  } finally {
    server.close();
  }
});
