import type { CaseDocument } from '../../src-main/backend/types.js';
import { backend } from '../host/backend.js';
import { useCaseStore } from '../stores/case.js';

const RELOAD_KEY = 'sonicline.document';

/** Unsaved work is always kept, so that nothing need ask before another case is opened. */
export async function keepDraft(): Promise<void> {
  const store = useCaseStore();
  // It is kept again if it was edited meanwhile.
  for (let kept: CaseDocument | undefined; store.document && store.document !== kept;) {
    kept = store.document;
    sessionStorage.setItem(RELOAD_KEY, JSON.stringify(kept));
    await backend.keepDraft({ document: kept, title: store.title });
  }
}

/** The case that was open before the page was reloaded. */
export function documentBeforeReload(): CaseDocument | undefined {
  const kept = sessionStorage.getItem(RELOAD_KEY);
  return kept ? (JSON.parse(kept) as CaseDocument) : undefined;
}
