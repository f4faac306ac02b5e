import { parseCase } from '../../solver/case/parse.js';
import { planCase } from '../../solver/case/plan-case.js';
import { LinearSystem } from '../../solver/linear/system.js';
import { meshCase } from '../../solver/run.js';
import { Engine } from '../../solver/runtime/parallel/engine.js';
import { Session } from '../../solver/solving/session.js';
import { solveSteady } from '../../solver/solving/steady.js';
import { leastOf, printTable, secondsOf } from './table.js';

/** The blocks of degree 2 and of degree 3, on triangles. */
const SIZES = [24, 40];
const OPERATIONS = 3e8;

function plainProduct(c: Float64Array, a: Float64Array, b: Float64Array, size: number): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      let sum = 0;
      for (let k = 0; k < size; k++) sum += a[i * size + k] * b[k * size + j];
      c[i * size + j] -= sum;
    }
  }
}

/** Returns the best rate in single precision, in GFLOP/s. */
async function benchBlockProducts(): Promise<number> {
  const engine = new Engine();
  const rows = [];
  for (const size of SIZES) {
    const repeats = Math.ceil(OPERATIONS / (2 * size ** 3));
    const rate = async (work: () => void): Promise<number> =>
      OPERATIONS / 1e9 / (await leastOf(7, () => secondsOf(work)));
    const entries = Array.from({ length: size * size }, (_, k) => Math.sin(k));
    const [c, a, b] = [0, 1, 2].map(() => Float64Array.from(entries));
    const plain = await rate(() => {
      for (let k = 0; k < repeats; k++) plainProduct(c, a, b, size);
    });
    const kernelRate = (kind: 'singles' | 'doubles'): Promise<number> => {
      const blocks = [0, 1, 2].map(() => engine.heap[kind](entries));
      const values = [Number(kind === 'singles'), ...blocks, size, repeats];
      return rate(() => engine.run({ task: 'blockProduct', count: 1, values }));
    };
    const [double, single] = [await kernelRate('doubles'), await kernelRate('singles')];
    rows.push({
      Block: `${size} x ${size}`,
      JavaScript: plain,
      'Kernel, float64': double,
      'Kernel, float32': single,
      'float64 over JavaScript': double / plain,
      'float32 over JavaScript': single / plain,
    });
  }
  printTable('Block products, GFLOP/s', rows);
  return Math.max(...rows.map((row) => row['Kernel, float32']));
}

/** The parts of one Newton step, with the rate of those whose operations are simple to count. */
async function benchNewtonStep(peak: number): Promise<void> {
  const flowCase = parseCase({
    geometry: { type: 'airfoil', naca: '0012' },
    mesh: { generator: 'builtin', resolution: 4 },
    flow: { mach: 0.5, alpha: 2 },
  });
  const { mesh, reference } = await meshCase(flowCase);
  const session = new Session(planCase(flowCase), { threads: 1 });
  session.begin(reference);
  const { scheme, state, march } = await solveSteady(session, session.prepare(mesh));
  const { engine, layout } = scheme;
  const system = new LinearSystem(engine, layout, march.iterate.weights, { precision: 'single' });
  const { matrix } = system;
  const [residual, update] = [0, 1].map(() => engine.heap.doubles(state.length));
  const [x, y] = [matrix.newVector(), matrix.newVector()];
  const time = (work: () => void): Promise<number> => leastOf(5, () => secondsOf(work));
  const residualSeconds = await time(() => scheme.residual(state, residual));
  const jacobian = await time(() => scheme.jacobian(state, matrix));
  const factors = await time(() => system.factorize());
  const product = await time(() => engine.run(matrix.multiply(x, y)));
  const request = { tolerance: 0, maxIterations: 10 };
  const krylov = (await time(() => system.solve(residual, update, request))) / 10;
  const [cells, size, points] = [layout.sizes.length, layout.sizes[0], layout.faces!.points];
  // The coarse level's operations are left out, so the shares are somewhat low.
  const diagonalOperations = 2 * cells * size ** 2;
  const faceOperations = 2 * points * (2 * size + 16);
  const factorOperations = (diagonalOperations + 2 * points * size) * size + 6 * faceOperations;
  const row = (Part: string, seconds: number, operations?: number) => ({
    Part,
    Milliseconds: 1000 * seconds,
    'Share of the peak': operations ? `${Math.round(operations / seconds / peak / 1e7)}%` : '',
  });
  printTable(`One Newton step on ${scheme.areas.length} elements of degree 2`, [
    row('Residual', residualSeconds),
    row('Jacobian', jacobian),
    row('Factorization', factors, factorOperations),
    row('Matrix times vector', product, diagonalOperations + faceOperations),
    row('One GMRES iteration', krylov, 3 * diagonalOperations + 2.5 * faceOperations),
  ]);
}

export async function benchKernels(): Promise<void> {
  await benchNewtonStep(await benchBlockProducts());
}
