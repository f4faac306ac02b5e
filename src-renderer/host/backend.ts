import { createBirpc } from 'birpc';
import { ref } from 'vue';
import type { BackendApi } from '../../src-main/backend/api.js';
import type { WindowEvents } from '../../src-main/backend/events.js';
import { rpcOver, type Channel } from '../../src-main/backend/wire.js';
import { joiningPieces } from '../../src-main/browser/pieces.js';
import type { Bridge } from '../../src-main/electron/bridge.js';

export const bridge = (window as { sonicline?: Bridge }).sonicline;
export const disconnected = ref(false);

function socketChannel(): Channel {
  const socket = new WebSocket(new URL('rpc', location.href.replace(/^http/, 'ws')));
  socket.binaryType = 'arraybuffer';
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  socket.addEventListener('close', () => (disconnected.value = true));
  return {
    send: (bytes) =>
      void opened.then(() => socket.readyState === WebSocket.OPEN && socket.send(bytes)),
    onMessage(receive) {
      const join = joiningPieces(receive);
      socket.addEventListener('message', ({ data }) =>
        join(typeof data === 'string' ? data : new Uint8Array(data)),
      );
    },
  };
}

const handlers: Partial<WindowEvents> = {};

/** Sets the one handler of an event from the backend. */
export function onBackend<Name extends keyof WindowEvents>(
  name: Name,
  handler: WindowEvents[Name],
): void {
  handlers[name] = handler;
}

export const backend: BackendApi = createBirpc<BackendApi, Partial<WindowEvents>>(
  handlers,
  rpcOver(bridge ?? socketChannel()),
);
