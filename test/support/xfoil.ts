// XFOIL as a peer, run by a script that is not part of the project.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { parseCase } from '../../solver/case/parse.js';
import { domainOf } from '../../solver/domains/index.js';
import { sourcesIn } from '../../solver/domains/sources.js';
import { formatSelig } from '../../solver/formats/airfoil.js';
import { sharedFile } from './shared.js';

export interface PeerPoint {
  readonly alpha: number;
  readonly cl: number;
  readonly cd: number;
  readonly cm: number;
  readonly transition: { readonly upper: number; readonly lower: number };
}

/** Points that did not converge are missing. */
export interface PeerPolar {
  readonly cpuSeconds: number;
  readonly points: readonly PeerPoint[];
}

const SCRIPT = sharedFile('peer', 'run-xfoil');
const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'sonicline-xfoil');

export const hasXfoil = (): boolean =>
  existsSync(SCRIPT) && spawnSync('which', ['xfoil', 'xvfb-run']).status === 0;

/** The paths of other people's files that hold a whole airfoil of one element. */
export function oneElementFiles(): string[] {
  return readdirSync(sharedFile('files', 'airfoils'))
    .filter((name) => !/^(30p30n|SOURCES|blade)/.test(name))
    .map((name) => sharedFile('files', 'airfoils', name));
}

function cached(key: string, extension: string, make: () => string): string {
  const file = join(CACHE, `xfoil-${createHash('sha1').update(key).digest('hex')}.${extension}`);
  mkdirSync(CACHE, { recursive: true });
  if (!existsSync(file)) writeFileSync(file, make());
  return file;
}

/** The section as Sonicline understands it, in the one layout that the peer reads. */
function seligText(geometry: object): string {
  const flowCase = parseCase(JSON.stringify({ geometry: { type: 'airfoil', ...geometry } }));
  const { elements } = domainOf(flowCase.geometry).section!(sourcesIn('.', true));
  return formatSelig('section', [elements[0].section]);
}

/** `options` are the script's, such as `panels=160`. */
export function runXfoil(
  section: string,
  reynolds: number,
  angles: string,
  ...options: string[]
): PeerPolar {
  const words = [SCRIPT, section, `${reynolds}`, angles, ...options];
  const { status, stdout } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  return status === 0 ? (JSON.parse(stdout) as PeerPolar) : { cpuSeconds: NaN, points: [] };
}

/** Whole degrees, swept outward from 0 as XFOIL's users do. The answers are kept between runs. */
export function xfoilSweep(
  geometry: object,
  reynolds: number,
  [from, to]: readonly [number, number],
  ...options: string[]
): PeerPoint[] {
  const text = seligText(geometry);
  const section = cached(text, 'dat', () => text);
  const sweep = (angles: string): readonly PeerPoint[] => {
    const make = (): string => JSON.stringify(runXfoil(section, reynolds, angles, ...options));
    const file = cached([text, reynolds, angles, ...options].join(), 'json', make);
    return (JSON.parse(readFileSync(file, 'utf8')) as PeerPolar).points;
  };
  const points = [...sweep(`0:${to}:1`), ...sweep(`0:${from}:-1`)];
  return [...new Map(points.map((point) => [point.alpha, point])).values()].sort(
    (a, b) => a.alpha - b.alpha,
  );
}
