// Cases of each kind of domain, with their shapes drawn from a seed.
import { existsSync, readdirSync } from 'node:fs';
import type { CaseInput } from '../../solver/case/schema.js';
import { line } from './channels.js';
import type { Draws } from './draws.js';
import { sharedFile } from './shared.js';

export interface Trial {
  readonly name: string;
  readonly input: CaseInput;
}

type Geometry = CaseInput['geometry'];
export type Flow = NonNullable<CaseInput['flow']>;

const NOZZLE_TOTALS = { totalPressure: 120_000, totalTemperature: 300 };
const NACA = ['0003', '0006', '0012', '0021', '0030', '1408', '2412', '4415', '6409', '23012'];
/** Parts of a three-element section, and a file that holds a whole blade. */
const NOT_A_SECTION = /^30p30n|\.md$|\.iso_prop$/;

function airfoilFiles(): string[] {
  const folder = sharedFile('files', 'airfoils');
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names.filter((name) => !NOT_A_SECTION.test(name));
}

/** The same trial with further keys of its geometry. */
export function reshaped({ name, input }: Trial, keys: object): Trial {
  return {
    name: `${name}, ${JSON.stringify(keys).replaceAll('"', '').slice(1, -1)}`,
    input: { ...input, geometry: { ...input.geometry, ...keys } },
  };
}

/** A real section, or one of some NACA sections from 3% to 30% thick. */
export function airfoil(draw: Draws, flow: Flow): Trial {
  const files = airfoilFiles();
  const isReal = draw.random() < 0.55 && files.length > 0;
  const shape = draw.pick(isReal ? files : NACA);
  const geometry: Geometry = isReal
    ? { type: 'airfoil', file: sharedFile('files', 'airfoils', shape) }
    : { type: 'airfoil', naca: shape, nacaShape: draw.pick(['closed', 'standard'] as const) };
  const edge = 'nacaShape' in geometry ? ` (${geometry.nacaShape})` : '';
  return { name: shape + edge, input: { geometry, flow } };
}

/** Any four-digit section, with its thickness in this range of percents. */
export function fourDigit(draw: Draws, flow: Flow, [thinnest, thickest] = [8, 18]): Trial {
  const camber = draw.pick([0, 1, 2, 3, 4]);
  const thickness = `${Math.round(draw.between(thinnest, thickest))}`.padStart(2, '0');
  const naca = `${camber}${camber && draw.pick([3, 4, 5])}${thickness}`;
  return { name: `NACA ${naca}`, input: { geometry: { type: 'airfoil', naca }, flow } };
}

export function bump(flow: Flow, height: number): Trial {
  // prettier-ignore
  const lower = [line([-1.5, 0], [-0.5, 0]), { arc: [[-0.5, 0], [0, height], [0.5, 0]] }, line([0.5, 0], [2, 0])];
  const geometry = { type: 'channel', lower, upper: [line([-1.5, 1], [2, 1])] } as Geometry;
  return { name: `bump of ${height}`, input: { geometry, flow } };
}

export function nozzle(draw: Draws, isRound = false): Trial {
  const [throat, ratio] = [draw.between(0.4, 0.65), draw.between(0.55, 0.97)];
  const formula = `0.75 - ${0.75 - throat} * exp(-x^2 / 2)`;
  const input: CaseInput = {
    geometry: {
      type: 'channel',
      lower: [line([-4, 0], [4, 0])],
      upper: [{ formula, from: -4, to: 4 }],
      ...(isRound && { axisymmetric: true }),
    },
    flow: { mach: 0.4 },
    boundaries: {
      inlet: { type: 'inlet', ...NOZZLE_TOTALS },
      outlet: { type: 'outlet', pressure: ratio * NOZZLE_TOTALS.totalPressure },
      lower: { type: 'symmetry' },
    },
  };
  return {
    name: `${isRound ? 'round ' : ''}nozzle, throat ${throat}, pressure ratio ${ratio}`,
    input,
  };
}

/** A duct whose width changes smoothly by this factor. */
export function diffuser(flow: Flow, widening: number, isRound = false): Trial {
  const formula = `0.5 + ${(widening - 1) / 4} * (1 + tanh(x))`;
  const geometry: Geometry = {
    type: 'channel',
    lower: [line([-4, 0], [6, 0])],
    upper: [{ formula, from: -4, to: 6 }],
    ...(isRound && { axisymmetric: true }),
  };
  return {
    name: `${isRound ? 'pipe' : 'duct'} widening by ${widening}`,
    input: { geometry, flow },
  };
}

export function step(flow: Flow, height: number): Trial {
  const end = 4 + 20 * height;
  const loop = [
    { name: 'inlet', ...line([-2, 1], [-2, 0]) },
    { name: 'floor', ...line([-2, 0], [0, 0], [0, -height], [end, -height]) },
    { name: 'outlet', ...line([end, -height], [end, 1]) },
    { name: 'roof', ...line([end, 1], [-2, 1]) },
  ];
  const geometry: Geometry = { type: 'outline', loops: [loop] };
  return { name: `step of ${height}`, input: { geometry, flow } };
}

/** A right-angled bend of width 1, with this inner radius. */
export function bend(flow: Flow, radius: number): Trial {
  const [outer, half] = [radius + 1, Math.SQRT1_2];
  // prettier-ignore
  const loop = [
    { name: 'inlet', ...line([-3, -radius], [-3, -outer]) },
    { name: 'outer', ...line([-3, -outer], [0, -outer]) },
    { name: 'outer', arc: [[0, -outer], [half * outer, -half * outer], [outer, 0]] },
    { name: 'outer', ...line([outer, 0], [outer, 6]) },
    { name: 'outlet', ...line([outer, 6], [radius, 6]) },
    { name: 'inner', ...line([radius, 6], [radius, 0]) },
    { name: 'inner', arc: [[radius, 0], [half * radius, -half * radius], [0, -radius]] },
    { name: 'inner', ...line([0, -radius], [-3, -radius]) },
  ];
  const geometry = { type: 'outline', loops: [loop] } as Geometry;
  return { name: `bend of radius ${radius}`, input: { geometry, flow } };
}

export function cascade(draw: Draws, flow: Flow): Trial {
  const [naca, pitch] = [draw.pick(['2410', '4412', '6412']), draw.between(0.7, 1.4)];
  const stagger = draw.between(0, 35);
  const alpha = Number((stagger + draw.between(0, 5)).toFixed(1));
  return {
    name: `cascade of ${naca}, pitch ${pitch}, stagger ${stagger}`,
    input: { geometry: { type: 'cascade', naca, pitch, stagger }, flow: { ...flow, alpha } },
  };
}

export const cylinder = (flow: Flow): Trial => ({
  name: 'cylinder',
  input: { geometry: { type: 'cylinder' }, flow },
});

export function cone(flow: Flow, degrees: number): Trial {
  const height = Math.tan((degrees * Math.PI) / 180);
  const loop = [
    line([-0.2, 0], [0, 0]),
    { name: 'cone', ...line([0, 0], [1, height]) },
    { name: 'outlet', ...line([1, height], [1, 1.5]) },
    { name: 'farfield', ...line([1, 1.5], [-0.2, 1.5], [-0.2, 0]) },
  ];
  const geometry: Geometry = { type: 'outline', axisymmetric: true, loops: [loop] };
  return { name: `cone of ${degrees} degrees`, input: { geometry, flow } };
}

/** A body of revolution of length 1, whose side is an arc: a sphere at a radius of 0.5, and else pointed. */
export function spindle(flow: Flow, radius: number): Trial {
  // prettier-ignore
  const loops = [[{ name: 'body', arc: [[-0.5, 0], [0, radius], [0.5, 0]] }]];
  const geometry = { type: 'outline', axisymmetric: true, farfield: 50, loops } as Geometry;
  return { name: `spindle of radius ${radius}`, input: { geometry, flow } };
}

export function describeTrial({ name, input }: Trial): string {
  const { model = 'euler', mach, alpha, targetCl, reynolds, transition } = input.flow!;
  return [
    name,
    input.solver?.method,
    model,
    transition && (transition === 'free' ? 'free transition' : 'tripped'),
    mach && `Mach ${mach}`,
    alpha !== undefined && `${alpha} degrees`,
    targetCl && `cl ${targetCl}`,
    reynolds && `Re ${reynolds}`,
  ]
    .filter(Boolean)
    .join(', ');
}
