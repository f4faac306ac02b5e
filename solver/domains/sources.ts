import { resolve } from 'node:path';
import { readInputText } from '../formats/read-file.js';
import type { DomainSources } from './descriptor.js';

/** `directory` is the folder that the case's file names are relative to. */
export function sourcesIn(directory: string, viscous: boolean): DomainSources {
  return { viscous, readText: (file) => readInputText(resolve(directory, file)) };
}
