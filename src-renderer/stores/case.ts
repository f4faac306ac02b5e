import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { checkCase, domainOf, valueAt, type CheckedCase } from '../../solver/api/cases.js';
import type { CaseDocument } from '../../src-main/backend/types.js';
import { relocator } from '../files/named-files.js';
import { stemOf } from '../files/names.js';
import { editCaseText, type Edit, type KeyPath } from '../../src-main/backend/case-text.js';
import { useEditHistory, type Subject } from '../form/edit-history.js';
import { nearestCase } from '../form/nearest-case.js';
import { shapeName } from '../../solver/api/views.js';

/** The open case. Its YAML text is the one truth: forms edit the text and read it back. */
export const useCaseStore = defineStore('case', () => {
  const { text, canUndo, canRedo, change, reset, rewrite, undo, redo } = useEditHistory();
  const opened = shallowRef<CaseDocument>();
  const document = computed(() => opened.value && { ...opened.value, text: text.value });
  const edited = computed(
    () => opened.value !== undefined && text.value !== opened.value.cleanText,
  );

  const checked = computed(() => checkCase(text.value));
  /** The text is not YAML, so that no form can change it. */
  const unreadable = computed(() => checked.value.input === undefined);
  const problems = computed(() => (opened.value ? checked.value.problems : []));
  /** While the text is not YAML, this case as it last was. */
  const read = computed<Partial<CheckedCase> & { id?: string }>((last) => {
    const id = opened.value?.id;
    const kept = last?.id === id ? last : undefined;
    if (unreadable.value) return kept ?? { id };
    const { input, written, flowCase = nearestCase(input, kept?.flowCase) } = checked.value;
    return { id, input, written, flowCase };
  });
  /** Without defaults, and with "150 kPa" as a number. */
  const input = computed(() => read.value.input);
  /** With its defaults. While there are problems, each faulty value is as it last was without any. */
  const flowCase = computed(() => read.value.flowCase);

  const domain = computed(() => flowCase.value && domainOf(flowCase.value.geometry));

  const title = computed(() => {
    const name = valueAt(input.value, ['name']);
    if (typeof name === 'string' && name.trim()) return name;
    if (opened.value?.path) return stemOf(opened.value.path);
    return flowCase.value ? shapeName(flowCase.value) : 'Untitled';
  });

  /** Undo leads from unsaved changes back to the text as it was saved. */
  function open(next: CaseDocument): void {
    opened.value = next;
    reset(next.cleanText);
    change(next.text, Symbol());
  }

  /** `sent` has been saved as `next`. What was typed meanwhile is kept, and so is every step of undo. */
  function saved(sent: CaseDocument, next: CaseDocument): void {
    opened.value = next;
    rewrite(relocator(sent, next));
  }

  function runsMoved(runsFolder: string): void {
    opened.value &&= { ...opened.value, runsFolder };
  }

  /** The file now holds `cleanText`, and the case goes on as `next`, in a step that can be undone. */
  function fileChanged(cleanText: string, next: string): void {
    opened.value &&= { ...opened.value, cleanText };
    change(next, Symbol());
  }

  function edit(
    edits: readonly Edit[],
    subject: Subject = edits.map(([path]) => path).join(),
  ): void {
    if (unreadable.value) throw problems.value[0];
    if (edits.length > 0) change(editCaseText(text.value, edits, input.value), subject);
  }

  function inputAfter(edits: readonly Edit[] | undefined): unknown {
    const pending = edits?.length && !unreadable.value;
    return pending ? checkCase(editCaseText(text.value, edits)).input : input.value;
  }

  /** What a field shows: a number as it was typed, with its unit. */
  function typed(...path: KeyPath): unknown {
    const meant = valueAt(input.value, path);
    return typeof meant === 'string' ? meant : valueAt(read.value.written, path);
  }

  /** The first problem with this key or with anything under it. */
  function problemAt(path: KeyPath): string | undefined {
    const found = problems.value.find(({ place }) =>
      `${place.key}.`.startsWith(`${path.join('.')}.`),
    );
    return found && `${found.problem} ${found.cure}`;
  }

  return {
    ...{ document, text, input, flowCase, domain, problems, title, edited, canUndo, canRedo },
    ...{ open, saved, runsMoved, fileChanged },
    ...{ edit, inputAfter, typed, unreadable, problemAt, undo, redo },
    get: (...path: KeyPath): unknown => valueAt(input.value, path),
    set: (path: KeyPath, value: unknown): void => edit([[path, value]]),
    setText: (next: string): void => change(next, 'text'),
  };
});
