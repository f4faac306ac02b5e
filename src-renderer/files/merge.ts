import { diff3Merge } from 'node-diff3';
import { readCaseText } from '../../src-main/backend/case-text.js';

/** Two sets of changes to `base` in one text; nothing if they touch the same lines, or break the YAML. */
export function mergeTexts(ours: string, base: string, theirs: string): string | undefined {
  if (ours === base || ours === theirs) return theirs;
  const regions = diff3Merge(ours.split('\n'), base.split('\n'), theirs.split('\n'));
  if (regions.some(({ conflict }) => conflict)) return undefined;
  const merged = regions.flatMap(({ ok }) => ok ?? []).join('\n');
  return readCaseText(merged) === undefined ? undefined : merged;
}
