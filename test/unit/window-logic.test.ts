import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { InputError } from '../../solver/common/errors.js';
import { measuredOn } from '../../solver/report/plots/measured.js';
import { editCaseText } from '../../src-main/backend/case-text.js';
import { Drafts } from '../../src-main/backend/drafts.js';
import { readSettings } from '../../src-main/backend/settings.js';
import { decode, encode } from '../../src-main/backend/wire.js';
import { useEditHistory } from '../../src-renderer/form/edit-history.js';
import { textToValue, valueToText } from '../../src-renderer/form/typed-value.js';
import { measuredData } from '../../src-main/backend/measured.js';
import { readMeasured } from '../../src-renderer/results/measured-file.js';
import { scratchFolder } from '../support/scratch.js';

describe('messages between window and backend', () => {
  it('carry typed arrays, numbers that JSON lacks and input errors', () => {
    const error = new InputError('Too fast.', 'Slow down.', { key: 'flow.mach' });
    const message = {
      odd: Uint8Array.of(1, 2, 3),
      part: Float64Array.of(1, 2, 3).subarray(1),
      error,
      numbers: [NaN, -Infinity],
    };
    const received = decode(Buffer.concat([Buffer.of(0), encode(message)]).subarray(1));
    expect(received).toEqual(message);
    expect((received as typeof message).error.place).toEqual({ key: 'flow.mach' });
  });
});

describe('forms', () => {
  it('change a key and keep the comments of the file', () => {
    const text = '# Wind tunnel\nflow:\n  mach: 0.5 # corrected\nmesh: { resolution: fine }\n';
    const edited = editCaseText(text, [
      [['flow', 'mach'], 0.7],
      [['mesh', 'resolution'], undefined],
    ]);
    expect(edited).toBe('# Wind tunnel\nflow:\n  mach: 0.7 # corrected\n');
  });

  it('read back every number that they show, and take a decimal comma', () => {
    const number = fc.double({ noNaN: true, noDefaultInfinity: true });
    const survives = (value: number): boolean =>
      textToValue(valueToText(value), 'number') === value;
    fc.assert(fc.property(number, survives), { seed: 1 });
    expect(['0,75', '5,000', ''].map((text) => textToValue(text, 'number'))).toEqual([
      0.75,
      '5,000',
      undefined,
    ]);
  });

  it('undo a burst of typing in one field as one step', () => {
    const history = useEditHistory();
    history.reset('a');
    for (const [text, subject] of [
      ['b', 'mach'],
      ['c', 'mach'],
      ['d', 'alpha'],
    ])
      history.change(text, subject);
    const seen = [history.undo, history.undo, history.redo].map(
      (step) => (step(), history.text.value),
    );
    expect(seen).toEqual(['c', 'a', 'c']);
  });

  it('undo a drag as one step, however long it paused', () => {
    const [history, drag] = [useEditHistory(), Symbol()];
    history.change('a', drag);
    vi.spyOn(Date, 'now').mockReturnValueOnce(Date.now() + 60_000);
    history.change('b', drag);
    history.undo();
    expect(history.text.value).toBe('');
  });
});

describe('measured wall data', () => {
  async function series(text: string, quantity: string) {
    const assumed = { x: 'x', y: 'cp', known: { x: ['x'], y: ['cp', 'cf'] } };
    const data = measuredData(await readMeasured(new File([text], 'a'), assumed));
    return measuredOn(data, 'x', quantity).map(({ x, y }) => [x, y]);
  }

  it('pairs each column of values with its own column of places', async () => {
    expect(await series('x,Cp upper,x,Cp lower\n1,2,3,4\n5,6,7,8', 'cp')).toEqual([
      [
        [1, 5],
        [2, 6],
      ],
      [
        [3, 7],
        [4, 8],
      ],
    ]);
  });

  it('takes a table without headings as the quantity on show, and as no other', async () => {
    expect(await series('1 2\n3 4', 'cp')).toEqual([
      [
        [1, 3],
        [2, 4],
      ],
    ]);
    expect(await series('1 2\n3 4', 'cf')).toEqual([]);
  });
});

describe('stored files of version 1', () => {
  it('give the settings, less files that have gone', () => {
    const folder = scratchFolder();
    const recent = [folder, join(folder, 'gone.yaml')].map((path) => ({ path, places: [folder] }));
    writeFileSync(
      join(folder, 'settings.json'),
      JSON.stringify({ version: 1, theme: 'dark', recent }),
    );
    expect(readSettings(folder)).toEqual({ version: 1, theme: 'dark', recent: [recent[0]] });
    writeFileSync(join(folder, 'settings.json'), '{"version": 1, "the');
    expect(readSettings(folder).theme).toBe('system');
  });

  it('give unsaved work', () => {
    const drafts = new Drafts(scratchFolder());
    const id = '0b0e7a52-6c1f-4d0b-9a57-3f1f4f6f2a10';
    mkdirSync(drafts.folder(id), { recursive: true });
    writeFileSync(
      join(drafts.folder(id), 'draft.json'),
      `{"version": 1, "title": "Wing", "time": 5, "document": {"id": "${id}", "text": "name: Wing",
        "cleanText": "", "directory": "/cases", "runsFolder": "/cases/wing.runs"}}`,
    );
    expect(drafts.list()).toMatchObject([{ title: 'Wing', document: { text: 'name: Wing' } }]);
  });
});
