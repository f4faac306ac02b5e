import { backend } from '../host/backend.js';
import { chooseAction, notify } from '../shell/notices.js';
import { useCaseStore } from '../stores/case.js';
import { useComparisonStore } from '../stores/comparison.js';
import { useJobStore } from '../stores/jobs.js';
import { keepDraft } from './drafts.js';
import { mergeTexts } from './merge.js';
import { baseName, fileNameFor, isWithin } from './names.js';
import { pickPath } from './pick.js';
import { inTurn } from './turns.js';

/** Takes in what others have written to the case's file. Gives its text if that clashes with our edits. */
export async function takeInFile(): Promise<string | undefined> {
  const store = useCaseStore();
  const path = store.document?.path;
  const theirs = path && (await backend.readCaseFile(path));
  const { document } = store;
  if (!path || document?.path !== path || theirs === undefined) return undefined;
  if (theirs === document.cleanText) return undefined;
  const merged = mergeTexts(document.text, document.cleanText, theirs);
  if (merged === undefined) return theirs;
  store.fileChanged(theirs, merged);
  if (merged !== document.text)
    notify(`${baseName(path)} was changed elsewhere. That is now here too.`);
  return undefined;
}

/** Whether the case is to be written over the file. Whichever text gives way is one undo away. */
async function settleClash(path: string, theirs: string): Promise<boolean> {
  const store = useCaseStore();
  const choice = await chooseAction(
    `${baseName(path)} was changed elsewhere`,
    'Those changes clash with yours. Whichever version you keep, Undo brings back the other.',
    ['Load the file', 'Save mine over it'],
  );
  if (!choice) return false;
  const ours = store.text;
  store.fileChanged(theirs, theirs);
  if (choice === 'Load the file') return false;
  store.fileChanged(theirs, ours);
  return true;
}

/** Follows the runs, which were in the folder `from`, to where the case now has them. */
async function followRuns(from: string): Promise<void> {
  const [{ document }, jobs] = [useCaseStore(), useJobStore()];
  if (!document || document.runsFolder === from) return;
  if (jobs.selected && isWithin(from, jobs.selected))
    jobs.selected = document.runsFolder + jobs.selected.slice(from.length);
  await useComparisonStore().keep();
  await jobs.refresh();
  await keepDraft();
}

/** A case that was saved in mid-run gets its runs when they have ended. */
export async function gatherRuns(): Promise<void> {
  const store = useCaseStore();
  const { document } = store;
  if (!document?.path) return;
  const { runsFolder } = await backend.gatherRuns(document);
  if (runsFolder !== document.runsFolder) store.runsMoved(runsFolder);
  await followRuns(document.runsFolder);
}

async function saveTo(path: string): Promise<void> {
  const store = useCaseStore();
  const clashing = path === store.document?.path ? await takeInFile() : undefined;
  if (clashing !== undefined && !(await settleClash(path, clashing))) return;
  const { document } = store;
  if (!document) return;
  const { setAside, ...saved } = await backend.saveDocument({ document, path });
  store.saved(document, saved);
  await followRuns(document.runsFolder);
  const aside = setAside ? `. The results of the case that it replaced are in ${setAside}` : '';
  notify(`Saved ${saved.path}${aside}`);
}

export async function saveCase(askWhere: boolean): Promise<void> {
  const store = useCaseStore();
  const id = store.document?.id;
  const suggestedName = `${fileNameFor(store.title)}.yaml`;
  const path =
    (!askWhere && store.document?.path) ||
    (await pickPath({
      purpose: 'save',
      title: 'Save the case',
      extensions: ['yaml'],
      suggestedName,
    }));
  // Another case may have been opened meanwhile, and must not be written to this one's file.
  if (path) await inTurn(async () => store.document?.id === id && saveTo(path));
}
