import { openWindow, TINY_CASE } from '../support/window.js';
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { newCase, openDraft, openPaths } from '../../src-renderer/files/documents.js';
import { receive } from '../../src-renderer/files/pick.js';
import { saveCase } from '../../src-renderer/files/saving.js';
import { backend } from '../../src-renderer/host/backend.js';
import { readMeasured } from '../../src-renderer/results/measured-file.js';
import { startRun } from '../../src-renderer/run/start.js';
import { reportContents } from '../../src-renderer/run/report-request.js';
import { useCaseStore } from '../../src-renderer/stores/case.js';
import { useComparisonStore } from '../../src-renderer/stores/comparison.js';
import { useOutlineStore } from '../../src-renderer/stores/outline.js';
import { useResultStore } from '../../src-renderer/stores/results.js';
import { nacaFile } from '../support/naca-file.js';

const TEXT = stringify(TINY_CASE);
const setMach = (mach: number): void => useCaseStore().set(['flow', 'mach'], mach);
const mach = (): unknown => useCaseStore().get('flow', 'mach');

/** As a browser takes a file, which tells it no path. */
const upload = (name: string, text: string, id: string = crypto.randomUUID()): Promise<string[]> =>
  receive([{ name, file: new File([text], name) }], id);

describe('Save looks at the disk', () => {
  test('lines that an editor added are kept, beside the edits of the window', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TEXT);
    setMach(0.45);
    app.write('wing.yaml', `# Tunnel run 7\n${TEXT}notes: checked\n`);
    await saveCase(false);
    const both = `# Tunnel run 7\n${TEXT.replace('mach: 0.3', 'mach: 0.45')}notes: checked\n`;
    expect([app.read('wing.yaml'), useCaseStore().text]).toEqual([both, both]);
  });

  test.each([
    [undefined, 0.6, 0.45, 0.3],
    ['Load the file', 0.6, 0.6, 0.45],
    ['Save mine over it', 0.45, 0.45, 0.6],
  ])('a clash is asked about; answered %s', async (answer, onDisk, inWindow, undone) => {
    const app = openWindow();
    await app.open('wing.yaml', TEXT);
    setMach(0.45);
    app.write('wing.yaml', TEXT.replace('mach: 0.3', 'mach: 0.6'));
    app.user.answer = answer;
    await saveCase(false);
    expect(app.user.questions).toEqual(['wing.yaml was changed elsewhere']);
    expect(app.read('wing.yaml')).toContain(`mach: ${onDisk}`);
    expect(mach()).toBe(inWindow);
    useCaseStore().undo();
    expect(mach()).toBe(undone);
  });

  test('the backend itself refuses to write over a newer save', async () => {
    const app = openWindow();
    const path = app.write('wing.yaml', TEXT);
    const { document } = await backend.openPaths([path]);
    await backend.saveDocument({ document: { ...document, text: `${TEXT}name: A\n` }, path });
    const older = backend.saveDocument({
      document: { ...document, text: `${TEXT}name: B\n` },
      path,
    });
    await expect(older).rejects.toThrow('has been changed since it was opened');
    expect(app.read('wing.yaml')).toContain('name: A');
  });

  test('a file that is changed elsewhere is shown as it is now', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TEXT);
    app.write('wing.yaml', TEXT.replace('mach: 0.3', 'mach: 0.6'));
    await app.focus();
    expect([mach(), useCaseStore().edited]).toEqual([0.6, false]);
  });
});

describe('work is kept', () => {
  test('a recent file opens with its unsaved changes, and says so', async () => {
    const app = openWindow();
    await app.open('wing.yaml', TEXT);
    setMach(0.45);
    await app.restart();
    expect((await backend.earlierWork()).drafts).toMatchObject([{ path: app.path('wing.yaml') }]);
    await app.open('wing.yaml');
    expect([mach(), app.user.notices]).toEqual([
      0.45,
      [expect.stringContaining('unsaved changes')],
    ]);
    expect((await backend.earlierWork()).drafts).toHaveLength(1);
    useCaseStore().undo();
    expect(useCaseStore().text).toBe(TEXT);
  });

  test('the first Save keeps undo, the files of earlier steps, and what is typed meanwhile', async () => {
    const app = openWindow();
    await openPaths(await upload('thin.dat', nacaFile(0.06)));
    const [store, outlines] = [useCaseStore(), useOutlineStore()];
    const { id, directory } = store.document!;
    const [path] = await upload('thick.dat', nacaFile(0.18), id);
    store.set(['geometry', 'file'], await backend.nameInCase({ path, directory }));
    const { document } = store;
    const saving = backend.saveDocument({ document: document!, path: app.path('wing.yaml') });
    setMach(0.45);
    store.saved(document!, await saving);
    const seen = [];
    for (let step = 0; step < 3; step++, store.undo()) {
      await app.quiet();
      seen.push([mach(), outlines.problem, outlines.outline?.sections?.[0].thickness.toFixed(2)]);
    }
    expect(seen).toEqual([
      [0.45, undefined, '0.18'],
      [0.3, undefined, '0.18'],
      [0.3, undefined, '0.06'],
    ]);
  });

  test('overlays, measurements and the study form outlive the first Save and a restart', async () => {
    const app = openWindow();
    await newCase('airfoil');
    useCaseStore().setText(TEXT);
    await app.run();
    await app.run();
    const sweep = { first: { key: 'flow.mach', list: ['0.2', '0.25'] } };
    const comparison = useComparisonStore();
    comparison.wallRuns = [(comparison.beside = useResultStore().runs[0].folder)];
    comparison.wallFiles = [await readMeasured(new File(['x,Cp\n0.1,-1\n0.5,-0.4\n'], 'taps.csv'))];
    comparison.sweep = sweep;
    comparison.entitle(useResultStore().current!.folder, 'Wing root');
    function expectKept(): void {
      const [kept, first] = [useComparisonStore(), app.path('wing.runs/run-1')];
      expect([kept.beside, kept.sweep]).toEqual([first, sweep]);
      expect(kept.wallData[0].table.rows.flat()).toEqual([0.1, -1, 0.5, -0.4]);
      expect(reportContents(useResultStore().current!.folder)).toMatchObject({
        overlays: [{ folder: first }],
        measured: [{ name: 'taps.csv' }],
        title: 'Wing root',
      });
    }
    await app.saveAs('wing.yaml');
    expectKept();
    await app.restart();
    expect((await backend.earlierWork()).drafts).toEqual([]);
    await app.open('wing.yaml');
    expectKept();
  });

  test('a case that is saved in mid-run gets the run, even after a restart', async () => {
    const app = openWindow();
    await newCase('airfoil');
    useCaseStore().setText(TEXT);
    app.solver.hold();
    await startRun();
    await app.saveAs('wing.yaml');
    await app.restart();
    await app.open('wing.yaml');
    expect(existsSync(app.path('wing.runs/run-1'))).toBe(true);
    expect((await backend.earlierWork()).drafts).toEqual([]);
  });

  test('a dropped file that is not edited is on the start page', async () => {
    const app = openWindow();
    await openPaths(await upload('wing.yaml', TEXT));
    await app.restart();
    const [{ id }] = (await backend.earlierWork()).drafts;
    await openDraft(id);
    expect(useCaseStore().text).toBe(TEXT);
  });

  test('unreadable files are listed nowhere', async () => {
    const app = openWindow();
    await expect(app.open('letter.txt', 'Dear Sir,\n')).rejects.toThrow('letter.txt');
    await expect(app.open('cut.su2', 'NDIME= 2\nNELEM= 4\n5 0 1')).rejects.toThrow('cut.su2');
    await expect(openPaths(await upload('letter.txt', 'Dear Sir,\n'))).rejects.toThrow(
      'letter.txt',
    );
    await app.open('package.json', '{ "name": "other" }');
    await app.open('wing.dat', nacaFile(0.12));
    expect(await backend.earlierWork()).toEqual({ recent: [app.path('wing.dat')], drafts: [] });
  });
});
