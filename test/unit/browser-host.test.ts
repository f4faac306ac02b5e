import { once } from 'node:events';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { decode, encode } from '../../src-main/backend/wire.js';
import { startBrowserHost } from '../../src-main/browser/server.js';
import { forkWorker } from '../../src-main/browser/worker-process.js';
import { connectToHost as connect } from '../support/host-client.js';
import { scratchFolder } from '../support/scratch.js';

const CASE = 'geometry: { type: airfoil, naca: "0012" }\n';

/** A host that was started in `chosen`, which lies beside `outside`. */
async function start() {
  const root = scratchFolder();
  const [chosen, outside] = ['chosen', 'chosen-not'].map((name) => join(root, name));
  for (const folder of [chosen, outside]) {
    mkdirSync(folder);
    writeFileSync(join(folder, 'case.yaml'), CASE);
  }
  const dataFolder = join(root, 'data');
  const host = await startBrowserHost({ dataFolder, folders: [chosen], startWorker: forkWorker });
  onTestFinished(() => host.close());
  const { port, searchParams } = new URL(host.url);
  return { chosen, outside, port, token: searchParams.get('token') };
}

async function statusOf(port: string, path: string, headers = {}): Promise<number | undefined> {
  const request = get({ host: '127.0.0.1', port, path, headers });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  return response.resume().statusCode;
}

describe('the browser host', () => {
  it('refuses a request without its token, or with a foreign Origin or Host', async () => {
    const { port, token } = await start();
    const wrong = '0'.repeat(48);
    expect(await statusOf(port, `/?token=${token}`)).toBe(302);
    for (const path of ['/', '/index.html', `/?token=${wrong}`, `/${wrong}/`]) {
      expect(await statusOf(port, path)).toBe(401);
    }
    await expect(connect(port, '/rpc')).rejects.toThrow('401');
    const foreign = [
      { Origin: 'http://other.invalid' },
      { Origin: 'null' },
      { Host: `other.invalid:${port}` },
    ];
    for (const headers of foreign) {
      expect(await statusOf(port, `/?token=${token}`, headers)).toBe(403);
      await expect(connect(port, `/${token}/rpc`, headers)).rejects.toThrow('403');
    }
  });

  it("serves nothing but the page's own files", async () => {
    const { port, token } = await start();
    expect(await statusOf(port, `/${token}/../../scripts/build.js`)).toBe(404);
  });

  // What ended the host was an unhandled rejection, which fails the test run.
  it('drops a message that is no call, and goes on serving', async () => {
    const { port, token } = await start();
    const socket = new WebSocket(`ws://127.0.0.1:${port}/${token}/rpc`);
    await once(socket, 'open');
    const unnamed = { t: 'q', i: '1', m: { toString: 1 } };
    for (const message of [null, 7, [], unnamed]) socket.send(encode(message));
    socket.send('null');
    socket.send(encode({ t: 'q', i: '2', m: 'newDocument', a: [CASE] }));
    const [reply] = await once(socket, 'message');
    expect(decode(reply)).toMatchObject({ i: '2', r: { text: CASE } });
  });

  it('reads and writes only in the chosen folders', async () => {
    const { port, token, chosen, outside } = await start();
    const backend = await connect(port, `/${token}/rpc`);
    const { document } = await backend.openPaths([join(chosen, 'case.yaml')]);
    expect(document.text).toBe(CASE);
    symlinkSync(outside, join(chosen, 'link'));
    const target = join(outside, 'new.yaml');
    const geometry = { type: 'airfoil', file: '../chosen-not/case.yaml' };
    const requests = [
      () => backend.openPaths([join(outside, 'case.yaml')]),
      () => backend.openPaths([`${chosen}/../chosen-not/case.yaml`]),
      () => backend.openPaths([join(chosen, 'link/case.yaml')]),
      () => backend.listFolder(outside),
      () => backend.loadRun(outside),
      () => backend.saveDocument({ document, path: target }),
      () => backend.startJob({ document: { ...document, runsFolder: outside } }),
      () => backend.outline({ geometry, viscous: false, directory: chosen }),
    ];
    for (const request of requests) await expect(request()).rejects.toThrow('outside the folders');
    expect(existsSync(target)).toBe(false);
  });
});
