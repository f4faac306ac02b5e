import { once } from 'node:events';
import { createBirpc } from 'birpc';
import { WebSocket } from 'ws';
import type { BackendApi } from '../../src-main/backend/api.js';
import { rpcOver, type Channel } from '../../src-main/backend/wire.js';

/** Talks to a browser host as its page does. */
export async function connectToHost(port: string, path: string, headers = {}): Promise<BackendApi> {
  const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers });
  await once(socket, 'open');
  const channel: Channel = {
    send: (bytes) => socket.send(bytes),
    onMessage: (receive) => socket.on('message', receive),
  };
  return createBirpc<BackendApi>({}, rpcOver(channel));
}
