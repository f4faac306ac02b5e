// test/samples/interface holds the public interface of each release. Those files are never renewed.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import * as z from 'zod';
import { packageFile } from '../../solver/common/package-files.js';
import { libraryShape } from '../interface/library-shape.js';
import { losses } from '../interface/losses.js';
import { PRESENT } from '../interface/present.js';
import type { Shape } from '../interface/shape.js';
import { scratchFolder } from '../support/scratch.js';

const RELEASES = packageFile('test/samples/interface');

test.each(Object.entries(PRESENT))('no release had more in its %s', (part, shape) => {
  const present = shape();
  const files = readdirSync(RELEASES);
  expect(files).not.toHaveLength(0);
  for (const file of files) {
    const released = parse(readFileSync(join(RELEASES, file), 'utf8'))[part] as Shape;
    expect(losses(released, present), file).toEqual([]);
  }
});

describe('the comparison of interfaces', () => {
  function moduleShape(source: string): Shape {
    const file = join(scratchFolder(), 'index.ts');
    writeFileSync(file, source);
    return libraryShape(file);
  }

  test('finds what a library took away, and nothing that it added or renamed inside', () => {
    const released = moduleShape(`
      interface Options { threads?: number; out?: string; mode: 'a' | 'b'; size: number }
      interface Answer { cl: number; cd: number; cm: number; next?: Answer }
      export declare function run(options: Options): Promise<Answer>;
      export declare function mesh(file: string): void;
      export type Gone = string;`);
    const present = moduleShape(`
      interface Settings { threads: number; mode: 'a' | 'c'; size?: number | string; more?: 1 }
      interface Reply { cl?: number; cd: number | null; cm: number; next?: Reply; more: 1 }
      export declare function run(options: Settings, more?: 1): Promise<Reply>;
      export declare function mesh(file: string, out: string): void;
      export type More = 1;`);
    expect(losses(released, present)).toEqual([
      'run parameter.0.out is gone',
      'run parameter.0.mode is no longer b',
      'run parameter.0.threads is now required',
      'run()[].cl may now be missing',
      'run()[].cd may now be missing',
      'mesh parameter.1 is now required',
      'Gone is gone',
    ]);
  });

  test('finds the tighter limits and the other defaults of a schema', () => {
    const shape = (members: z.ZodRawShape): Shape =>
      z.toJSONSchema(z.object(members), { io: 'input', target: 'draft-7' }) as Shape;
    const [number, whole] = [z.number(), z.int()];
    const released = { a: number.max(30), b: number.min(0), c: number, d: number.default(1) };
    const present = { a: number.max(5), b: number.positive(), c: whole, d: number.default(2) };
    expect(losses(shape(released), shape(present))).toEqual([
      'a has a tighter maximum',
      'b has a tighter exclusiveMinimum',
      'c is no longer number',
      'd has another default',
    ]);
    expect(losses(shape(present), shape(released))).toEqual(['d has another default']);
  });
});
