import { resolve } from 'node:path';
import { domainFromCase } from './case-domain.js';
import type { GeometryCase } from '../schema/geometry.js';
import { readInputText } from '../formats/read-file.js';
import type { Domain } from '../geometry/domain.js';

export interface DomainOptions {
  /** The folder that the case's file names are relative to. */
  readonly directory: string;
  /** Viscous flow keeps a blunt trailing edge; inviscid flow closes it. */
  readonly viscous: boolean;
}

/** The exact region of a case's geometry, with its files read from disk. */
export function buildDomain(geometry: GeometryCase, { directory, viscous }: DomainOptions): Domain {
  return domainFromCase(geometry, {
    viscous,
    readText: (file) => readInputText(resolve(directory, file)),
  });
}
