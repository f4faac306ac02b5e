import { watch, watchEffect } from 'vue';
import { keepInStep, openPaths, reopenAfterReload } from '../files/documents.js';
import { backend, disconnected, onBackend } from '../host/backend.js';
import { useCaseStore } from '../stores/case.js';
import { useJobStore } from '../stores/jobs.js';
import { useSessionStore } from '../stores/session.js';
import { useThemeStore } from '../stores/theme.js';
import { handleKey, runMenuCommand } from './commands.js';
import { showError } from './notices.js';

function listen(): void {
  const jobs = useJobStore();
  onBackend('command', runMenuCommand);
  onBackend('openPath', (path) => openPaths([path]).catch(showError));
  addEventListener('keydown', handleKey, { capture: true });
  addEventListener('unhandledrejection', ({ reason }) => showError(reason));
  addEventListener('beforeunload', (event) => {
    if (jobs.active && !disconnected.value) event.preventDefault();
  });
}

/** Joins the window to the backend, and opens what it was asked to. */
export async function startUp(): Promise<void> {
  const [theme, store] = [useThemeStore(), useCaseStore()];
  listen();
  const greeting = await backend.greet();
  theme.choice = greeting.theme;
  useSessionStore().places = greeting.places;
  useJobStore().restore(greeting.jobs);
  watch(
    () => theme.choice,
    (choice) => backend.setTheme(choice),
  );
  watchEffect(() => (document.title = store.document ? `${store.title} – Sonicline` : 'Sonicline'));
  keepInStep();
  await (greeting.startPath ? openPaths([greeting.startPath]) : reopenAfterReload());
}
