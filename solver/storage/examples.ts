import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { didYouMean } from '../case/suggest.js';
import { InputError } from '../common/errors.js';
import { loadCaseFile } from './case-file.js';
import { packageFile } from '../common/package-files.js';

export interface Example {
  readonly name: string;
  readonly title: string;
  readonly file: string;
}

const FOLDER = 'resources/examples';

export function exampleNames(): string[] {
  return readdirSync(packageFile(FOLDER))
    .filter((file) => file.endsWith('.yaml') && !file.endsWith('.expected.yaml'))
    .map((file) => file.slice(0, -'.yaml'.length))
    .sort();
}

export function exampleFile(name: string): string {
  const names = exampleNames();
  if (!names.includes(name)) {
    throw new InputError(`There is no example "${name}".`, didYouMean(name, names));
  }
  return join(packageFile(FOLDER), `${name}.yaml`);
}

/** An example's case file, with the path of any data file made absolute so that a copy runs anywhere. */
export function exampleText(name: string): string {
  return readFileSync(exampleFile(name), 'utf8').replace(/(?<=\bfile: )[\w.-]+/g, (file) =>
    JSON.stringify(join(packageFile(FOLDER), file)),
  );
}

export function listExamples(): Example[] {
  return exampleNames().map((name) => {
    const file = exampleFile(name);
    return { name, title: loadCaseFile(file).flowCase.name ?? name, file };
  });
}
