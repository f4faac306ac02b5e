// Windows as far as writing goes: a drive's root cannot be made, and a new file is held for a moment.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeFileAtomically } from '../../solver/formats/write-file.js';
import { scratchFolder } from '../support/scratch.js';

const drive = vi.hoisted(() => ({ root: '', heldRenames: 0 }));
vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  const refuse = () => {
    throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
  };
  return {
    ...real,
    mkdirSync: (path, options) => (path === drive.root ? refuse() : real.mkdirSync(path, options)),
    renameSync: (from, to) => (drive.heldRenames-- > 0 ? refuse() : real.renameSync(from, to)),
  };
});

test("a file is written in a drive's root", () => {
  drive.root = scratchFolder();
  writeFileAtomically(join(drive.root, 'wing.pdf'), 'new');
  expect(fs.readdirSync(drive.root)).toEqual(['wing.pdf']);
});

test('a file that a virus scanner holds is replaced once it lets go', () => {
  const file = join(scratchFolder(), 'study.csv');
  fs.writeFileSync(file, 'old');
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => platform.mockRestore());
  drive.heldRenames = 3;
  writeFileAtomically(file, 'new');
  expect(fs.readFileSync(file, 'utf8')).toBe('new');
});
