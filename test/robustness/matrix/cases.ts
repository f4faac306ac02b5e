import { existsSync, readdirSync } from 'node:fs';
import type { CaseInput } from '../../../solver/case/schema.js';
import { line } from '../../support/channels.js';
import { sharedFile } from '../../support/shared.js';

export interface Trial {
  readonly name: string;
  readonly input: CaseInput;
}

type Geometry = CaseInput['geometry'];
type Flow = NonNullable<CaseInput['flow']>;

const NOZZLE_TOTALS = { totalPressure: 120_000, totalTemperature: 300 };
const NACA = ['0003', '0006', '0012', '0021', '0030', '1408', '2412', '4415', '6409', '23012'];
/** Parts of a three-element section, and a file that holds a whole blade. */
const NOT_A_SECTION = /^30p30n|\.md$|\.iso_prop$/;

/** Numbers in [0, 1) by the Park-Miller generator. */
function seeded(seed: number): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function airfoilFiles(): string[] {
  const folder = sharedFile('files', 'airfoils');
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names.filter((name) => !NOT_A_SECTION.test(name));
}

/** The cold starts, in a shuffled order, so that any leading part of them is a fair sample. */
export function trials(seed: number): Trial[] {
  const random = seeded(seed);
  const between = (low: number, high: number): number =>
    Number((low + (high - low) * random()).toPrecision(3));
  const scaled = (low: number, high: number): number =>
    Number((low * (high / low) ** random()).toPrecision(2));
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
  const files = airfoilFiles();

  const airfoil = (flow: Flow): Trial => {
    const isReal = random() < 0.55 && files.length > 0;
    const shape = pick(isReal ? files : NACA);
    const geometry: Geometry = isReal
      ? { type: 'airfoil', file: sharedFile('files', 'airfoils', shape) }
      : { type: 'airfoil', naca: shape, nacaShape: pick(['closed', 'standard'] as const) };
    const edge = 'nacaShape' in geometry ? ` (${geometry.nacaShape})` : '';
    return { name: shape + edge, input: { geometry, flow } };
  };
  const bump = (flow: Flow, height: number): Trial => {
    // prettier-ignore
    const lower = [line([-1.5, 0], [-0.5, 0]), { arc: [[-0.5, 0], [0, height], [0.5, 0]] }, line([0.5, 0], [2, 0])];
    const geometry = { type: 'channel', lower, upper: [line([-1.5, 1], [2, 1])] } as Geometry;
    return { name: `bump of ${height}`, input: { geometry, flow } };
  };
  const nozzle = (): Trial => {
    const [throat, ratio] = [between(0.4, 0.65), between(0.55, 0.97)];
    const formula = `0.75 - ${0.75 - throat} * exp(-x^2 / 2)`;
    const input: CaseInput = {
      geometry: {
        type: 'channel',
        lower: [line([-4, 0], [4, 0])],
        upper: [{ formula, from: -4, to: 4 }],
      },
      flow: { mach: 0.4 },
      boundaries: {
        inlet: { type: 'inlet', ...NOZZLE_TOTALS },
        outlet: { type: 'outlet', pressure: ratio * NOZZLE_TOTALS.totalPressure },
        lower: { type: 'symmetry' },
      },
    };
    return { name: `nozzle, throat ${throat}, pressure ratio ${ratio}`, input };
  };
  const euler = (mach: number): Trial => airfoil({ mach, alpha: between(-4, 12) });
  const laminar = (mach: number, reynolds: number): Flow => ({
    model: 'navier-stokes',
    mach,
    reynolds,
  });
  const turbulent = (mach: number): Flow => ({
    model: 'rans-sa',
    mach,
    reynolds: scaled(5e5, 1e7),
  });

  const groups: [count: number, make: () => Trial][] = [
    [30, () => euler(scaled(0.001, 0.1))],
    [45, () => euler(between(0.1, 0.6))],
    [50, () => euler(between(0.6, 1))],
    [45, () => euler(between(1, 3))],
    [25, () => bump({ mach: between(0.05, 0.85) }, between(0.03, 0.15))],
    [15, () => bump({ mach: between(1.4, 3) }, between(0.02, 0.06))],
    [20, nozzle],
    [24, () => airfoil({ ...laminar(scaled(0.01, 0.8), scaled(50, 1000)), alpha: between(-4, 8) })],
    [10, () => airfoil({ ...laminar(between(1.1, 3), scaled(100, 3000)), alpha: between(-4, 12) })],
    [12, () => bump(laminar(between(0.1, 0.5), scaled(50, 1500)), between(0.03, 0.15))],
    [20, () => airfoil({ ...turbulent(between(0.1, 0.7)), alpha: between(-4, 10) })],
    [4, () => bump(turbulent(between(0.1, 0.6)), between(0.03, 0.1))],
  ];
  return groups
    .flatMap(([count, make]) => Array.from({ length: count }, make))
    .map((trial) => ({ trial, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ trial }) => trial);
}

export function describeTrial({ name, input }: Trial): string {
  const { model = 'euler', mach, alpha, reynolds } = input.flow!;
  const parts = [name, model, `Mach ${mach}`, alpha !== undefined && `${alpha} degrees`];
  return [...parts, reynolds && `Re ${reynolds}`].filter(Boolean).join(', ');
}
