import { vi } from 'vitest';
import type { Channel } from '../../src-main/backend/wire.js';

/** What the page's stores need of a browser and of a user. Import it before any of them. */

/** The page's end of its channel. The backend at the other end changes with each start. */
export const line: { toBackend?: Channel['send']; toPage?: (bytes: Uint8Array) => void } = {};

export const user = {
  /** The errors and notices that the window has shown, and the titles of its questions. */
  errors: [] as string[],
  notices: [] as string[],
  questions: [] as string[],
  /** The answer to the next question or file dialog. */
  answer: undefined as string | undefined,
};

export const session = new Map<string, string>();

const bridge: Channel = {
  send: (bytes) => line.toBackend?.(bytes),
  onMessage: (receive) => (line.toPage = receive),
};
vi.stubGlobal('window', Object.assign(new EventTarget(), { sonicline: bridge }));
vi.stubGlobal('sessionStorage', {
  getItem: (key: string) => session.get(key) ?? null,
  setItem: (key: string, value: string) => session.set(key, value),
});

vi.doMock('../../src-renderer/shell/notices.js', () => {
  const showError = (error: Error): undefined => void user.errors.push(error.message);
  const ask = async (title: string) => (user.questions.push(title), user.answer);
  return {
    showError,
    notify: (text: string) => void user.notices.push(text),
    attempt: (work: () => unknown) => (async () => work())().catch(showError),
    confirmAction: async (title: string) => (await ask(title), true),
    chooseAction: ask,
    askText: ask,
  };
});
