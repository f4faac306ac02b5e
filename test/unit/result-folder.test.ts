import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { InputError } from '../../solver/common/errors.js';
import { loadCase, loadCaseFile } from '../../solver/storage/case-file.js';
import { formatCsv } from '../../solver/formats/csv.js';
import { readResult, readSnapshot } from '../../solver/storage/result-folder.js';
import { writeResult } from '../../solver/storage/result-writer.js';
import { solveToFolder } from '../../solver/storage/run-to-folder.js';
import { cylinderSolution, resultOf, ringMesh } from '../support/exact-solution.js';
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
      if (name.startsWith('.lock')) fs.rmSync(join(folder, name));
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
