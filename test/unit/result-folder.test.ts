import { spawnSync } from 'node:child_process';
import { hostname } from 'node:os';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { InputError } from '../../solver/common/errors.js';
import { loadCase, loadCaseFile } from '../../solver/storage/case-file.js';
import { formatCsv } from '../../solver/formats/csv.js';
import { safeFileName } from '../../solver/formats/write-file.js';
import { readResult, readSnapshot } from '../../solver/storage/result-folder.js';
import { writeResult } from '../../solver/storage/result-writer.js';
import { solveToFolder } from '../../solver/storage/run-to-folder.js';
import { cylinderSolution, resultOf, ringMesh } from '../support/exact-solution.js';
import { sample } from '../support/samples.js';
import { scratchFolder } from '../support/scratch.js';

/** Once `callsLeft` changes to the disk have been made, each further one fails with `code`. */
const disk = vi.hoisted(() => ({ callsLeft: Infinity, code: '', failing: /./ }));
vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  const failing =
    (name) =>
    (...args) => {
      if (disk.failing.test(name) && disk.callsLeft-- <= 0)
        throw Object.assign(new Error(disk.code), { code: disk.code });
      return real[name](...args);
    };
  const names = ['writeFileSync', 'renameSync', 'rmSync'];
  return { ...real, ...Object.fromEntries(names.map((name) => [name, failing(name)])) };
});

const mesh = ringMesh({ nx: 6, ny: 2 });
const withLift = (cl, status?) => resultOf(cylinderSolution({ mesh, cl }), status);
const source = (set = {}) =>
  loadCase({ geometry: { type: 'cylinder' }, flow: { mach: 0.1 } }, '.', undefined, set);
const visible = (folder) => fs.readdirSync(folder).filter((name) => !name.startsWith('.'));
const liftIn = (folder) => Math.round(readResult(folder).result.summary.coefficients.cl);

test('a result reads back bit for bit, and its case runs from the folder alone', async () => {
  const folder = scratchFolder();
  fs.writeFileSync(join(folder, 'wing.dat'), '1 0\n0 0\n1 0\n');
  const wing = loadCase({ geometry: { type: 'airfoil', file: '.\\wing.dat' } }, folder);
  const result = { ...withLift(1), solverState: { numbers: { cfl: Infinity }, arrays: {} } };
  await writeResult(join(folder, 'out'), wing, result);
  expect(readResult(join(folder, 'out')).result).toEqual(result);
  expect(loadCaseFile(join(folder, 'out/case.yaml')).flowCase.geometry).toMatchObject({
    file: 'inputs/wing.dat',
  });
  expect(fs.readFileSync(join(folder, 'out/inputs/wing.dat'), 'utf8')).toBe('1 0\n0 0\n1 0\n');
  expect(fs.readFileSync(join(folder, 'out/wall-cylinder.csv'), 'utf8')).toMatch(
    /^s,x,y,cp,cf,ch,mach,density,pressure,temperature,entropy\n/,
  );
});

test('an answer outlives bad input and a failed run, and the user keeps their own files', async () => {
  const folder = scratchFolder();
  await writeResult(folder, source(), withLift(1));
  fs.writeFileSync(join(folder, 'wall-mine.csv'), '');
  const refuse = () => Promise.reject(new InputError('Bad.', 'Mend it.'));
  await expect(solveToFolder(refuse, source(), folder)).rejects.toThrow('Bad.');
  await expect(solveToFolder(refuse, source(), join(folder, 'new/deep'))).rejects.toThrow('Bad.');
  expect([liftIn(folder), fs.existsSync(join(folder, 'new'))]).toEqual([1, false]);
  await writeResult(folder, source(), withLift(2, 'diverged'));
  await writeResult(folder, source(), withLift(3, 'stopped'));
  expect([liftIn(folder), liftIn(join(folder, 'previous'))]).toEqual([3, 1]);
  await writeResult(folder, source(), withLift(4));
  expect(visible(folder)).toContain('wall-mine.csv');
  expect(visible(folder)).not.toContain('previous');
});

test("the user's own case.yaml is not written over", async () => {
  const folder = scratchFolder();
  fs.writeFileSync(join(folder, 'case.yaml'), '# mine');
  await expect(writeResult(folder, source(), withLift(1))).rejects.toThrow(
    /would replace "case.yaml"/,
  );
  expect(fs.readdirSync(folder)).toEqual(['case.yaml']);
});

describe("the user's files among ours", () => {
  const WING = '1 0\n0 0\n1 0\n';
  const wing = (file, directory) => loadCase({ geometry: { type: 'airfoil', file } }, directory);
  const text = (...path) => fs.readFileSync(join(...path), 'utf8');

  async function resultWithInput() {
    const home = scratchFolder();
    fs.writeFileSync(join(home, 'wing.dat'), WING);
    await writeResult(join(home, 'out'), wing('wing.dat', home), withLift(1));
    return { home, out: join(home, 'out'), inputs: join(home, 'out/inputs') };
  }

  test('outlive every later run, while our own copies go', async () => {
    const { home, out, inputs } = await resultWithInput();
    fs.writeFileSync(join(inputs, 'notes.txt'), 'mine');
    await writeResult(out, wing('wing.dat', home), withLift(2, 'diverged'));
    expect(fs.readdirSync(join(out, 'previous/inputs'))).toEqual(['wing.dat']);
    await writeResult(out, source(), withLift(3));
    expect(fs.readdirSync(inputs)).toEqual(['notes.txt']);
  });

  test('stay theirs when a run takes them as its input', async () => {
    const { out, inputs } = await resultWithInput();
    fs.writeFileSync(join(inputs, 'mine.dat'), WING);
    await writeResult(out, wing('inputs/mine.dat', out), withLift(2));
    await writeResult(out, source(), withLift(3));
    expect(fs.readdirSync(inputs)).toEqual(['mine.dat']);
  });

  test('include a copy of ours that they have edited', async () => {
    const { home, out, inputs } = await resultWithInput();
    fs.writeFileSync(join(inputs, 'wing.dat'), 'edited');
    await expect(writeResult(out, wing('wing.dat', home), withLift(2))).rejects.toThrow(
      'would replace "inputs/wing.dat"',
    );
    await writeResult(out, source(), withLift(3));
    expect(text(inputs, 'wing.dat')).toBe('edited');
  });

  test('include a folder named previous', async () => {
    const { out } = await resultWithInput();
    fs.mkdirSync(join(out, 'previous'));
    fs.writeFileSync(join(out, 'previous/summary.json'), 'mine');
    await expect(writeResult(out, source(), withLift(2, 'diverged'))).rejects.toThrow(
      'would replace "previous/summary.json"',
    );
  });

  test.each([
    ['window/cases/wing.runs/run-1', 'inputs'],
    ['stopped/unsteady', 'snapshots'],
  ])('are told from ours in the folder %s of version 1', async (name, part) => {
    const folder = sample(name);
    fs.writeFileSync(join(folder, part, 'notes.txt'), 'mine');
    await writeResult(folder, source(), withLift(1));
    expect(fs.readdirSync(join(folder, part))).toEqual(['notes.txt']);
  });
});

test('a stop after any change to the disk leaves a whole result, and the next run mends the folder', async () => {
  const [first, second] = [withLift(1), withLift(2)];
  const seen = new Set();
  for (let calls = 0, done = false; !done; calls++) {
    const folder = scratchFolder();
    await writeResult(folder, source(), first);
    const expected = visible(folder);
    Object.assign(disk, { callsLeft: calls, code: 'KILLED', failing: /./ });
    done = await writeResult(folder, source(), second).then(
      () => true,
      () => false,
    );
    disk.callsLeft = Infinity;
    for (const name of fs.readdirSync(folder))
      if (name.startsWith('.lock')) fs.rmSync(join(folder, name), { recursive: true });
    seen.add(liftIn(folder));
    await solveToFolder(async () => second, source(), folder, { resume: true });
    expect(visible(folder)).toEqual(expected);
    expect(JSON.parse(fs.readFileSync(join(folder, 'summary.json'), 'utf8'))).toEqual(
      readResult(folder).result.summary,
    );
  }
  expect([...seen]).toEqual([1, 2]);
});

test.each([
  ['ENOSPC', 3, /disk is full/],
  ['EACCES', 0, /may not write/],
  ['EROFS', 0, /read-only/],
])('%s gives a message and keeps the earlier result', async (code, callsLeft, message) => {
  const folder = scratchFolder();
  await writeResult(folder, source(), withLift(1));
  Object.assign(disk, { callsLeft, code, failing: /write/ });
  const error = await writeResult(folder, source(), withLift(2)).catch((thrown) => thrown);
  disk.callsLeft = Infinity;
  expect(error).toMatchObject({ name: 'InputError', problem: expect.stringMatching(message) });
  expect(liftIn(folder)).toBe(1);
});

test('a cut-off or altered checkpoint is refused', async () => {
  const folder = scratchFolder();
  await writeResult(folder, source(), withLift(1));
  const bytes = fs.readFileSync(join(folder, 'checkpoint.bin'));
  for (const damaged of [
    bytes.subarray(0, 5),
    bytes.subarray(0, -8),
    bytes.with(5000, bytes[5000] ^ 1),
  ]) {
    fs.writeFileSync(join(folder, 'checkpoint.bin'), damaged);
    expect(() => readResult(folder)).toThrow(/cut off or damaged.*start again/);
  }
});

test('a second run on a folder in use is refused', async () => {
  const folder = scratchFolder();
  const solve = async () => {
    await expect(writeResult(folder, source(), withLift(2))).rejects.toThrow(/Another run/);
    return withLift(1);
  };
  await solveToFolder(solve, source(), folder);
  expect(liftIn(folder)).toBe(1);
});

test('the lock of a killed run, or one that version 1 left, holds nobody up', async () => {
  const folder = scratchFolder();
  const { pid } = spawnSync(process.execPath, ['--version']);
  fs.mkdirSync(join(folder, '.lock'));
  fs.writeFileSync(join(folder, `.lock@${safeFileName(hostname())}@${pid}@1@abc`), '');
  await writeResult(folder, source(), withLift(1));
  fs.writeFileSync(join(folder, '.lock@elsewhere@7@1@abc'), '');
  await writeResult(folder, source(), withLift(2));
  expect(fs.readdirSync(folder).filter((name) => name.startsWith('.lock'))).toEqual([]);
});

test('the lock of another machine holds until it lapses', async () => {
  const folder = scratchFolder();
  fs.mkdirSync(join(folder, '.lock'));
  fs.writeFileSync(join(folder, '.lock@elsewhere@7@1@abc'), '');
  await expect(writeResult(folder, source(), withLift(1))).rejects.toThrow(
    'process 7 on elsewhere',
  );
  const anHourAgo = new Date(Date.now() - 3_600_000);
  fs.utimesSync(join(folder, '.lock'), anHourAgo, anHourAgo);
  await writeResult(folder, source(), withLift(1));
  expect(liftIn(folder)).toBe(1);
});

test('a killed run resumes from its periodic checkpoint, with its snapshots', async () => {
  const folder = scratchFolder();
  const unsteady = source({ 'time.end': 2 });
  const half = withLift(1, 'stopped');
  const dies = async (_, { onProgress }) => {
    onProgress({ kind: 'snapshot', time: 1, solution: half.solution });
    onProgress({ kind: 'iteration', row: half.history[0], current: () => half });
    throw new Error('killed');
  };
  await expect(solveToFolder(dies, unsteady, folder, { checkpointSeconds: 0 })).rejects.toThrow(
    'killed',
  );
  const other = source({ 'time.end': 2, 'flow.alpha': 3 });
  await expect(solveToFolder(dies, other, folder, { resume: true })).rejects.toThrow(
    /flow.alpha differs/,
  );
  const goesOn = async (_, { onProgress, resume }) => {
    expect(resume).toEqual(half);
    onProgress({ kind: 'snapshot', time: 2, solution: withLift(2).solution });
    return withLift(2, 'finished');
  };
  await solveToFolder(goesOn, unsteady, folder, { resume: true });
  expect(readResult(folder).snapshots).toEqual([1, 2]);
  expect(readSnapshot(folder, 0)).toEqual(half.solution);
  expect(fs.readFileSync(join(folder, 'field.pvd'), 'utf8')).toContain(
    'timestep="2" file="snapshots/0001.vtu"',
  );
});

test('text stays text in a spreadsheet, and numbers stay numbers', () => {
  expect(formatCsv(['=1+1', 'a,"b"'], [[-1.5, NaN]])).toBe(`"'=1+1","a,""b"""\n-1.5,\n`);
});
