import { backend } from '../host/backend.js';
import { useCaseStore } from '../stores/case.js';
import { useInputStore } from '../stores/inputs.js';
import { pickPath } from './pick.js';

/** Asks for a file that the open case is to read, and gives the name to write in the case. */
export async function chooseInput(
  title: string,
  extensions: readonly string[],
): Promise<string | undefined> {
  const { document } = useCaseStore();
  if (!document) return undefined;
  const path = await pickPath({ purpose: 'open', title, extensions }, document.id);
  // It may be the file that the case names already, with new contents.
  await useInputStore().refresh();
  return path && backend.nameInCase({ path, directory: document.directory });
}
