import { BlockSums, type BlockLayout, type BlockMatrix } from '../../linear/matrix.js';
import type { Engine, PointKernel } from '../../runtime/parallel/engine.js';
import { mapPoints, type Term } from '../../runtime/parallel/records.js';
import { entropyVariables } from '../../physics/entropy-variables.js';
import type { State } from '../../physics/equations.js';
import type { Gas } from '../../physics/gas.js';
import { jacobianColumns } from '../../runtime/symbolic/derivative.js';
import { add, dot, mul, runsOf, scaled, sum, type Real } from '../../runtime/symbolic/real.js';
import { VARIABLES, weigh, type Integrand, type Patches } from './patches.js';

const BLOCK = VARIABLES ** 2;
/** The value and two slopes of each entropy variable. */
const POINT_INPUTS = 3 * VARIABLES;
/** Patches at a time, which bounds the memory for their points' derivatives. */
const BATCH = 4096;

export interface Domain {
  readonly patches: Patches;
  /** On cells it gives only `slopes`, and on edges only `value`. */
  readonly integrand: Integrand;
}

/** The derivatives of an integrand by a point's value and slopes, by columns. */
function pointKernel(engine: Engine, { patches, integrand }: Domain): PointKernel {
  return engine.compile({
    inputs: POINT_INPUTS + patches.kind.data,
    data: 0,
    body(record) {
      const inputs = record.slice(0, POINT_INPUTS);
      const [value, alongX, alongY] = runsOf(inputs, VARIABLES);
      const terms = integrand(
        { value, slopes: [alongX, alongY], rate: [] },
        record.slice(POINT_INPUTS),
      );
      return jacobianColumns(terms.value ?? terms.slopes!.flat(), inputs).flat();
    },
  });
}

const mix = (weights: State, vectors: readonly State[]): State =>
  vectors.map((vector, k) => scaled(weights[k], vector)).reduce(sum);

/**
 * A patch's matrix from its points' derivatives, plus `mass` times its mass matrix on a cell. Blocks
 * go by column corner, then row corner; they are derivatives by the corners' conserved states.
 */
function patchKernel(patches: Patches, gas: Gas, mass: Real): PointKernel {
  const { isEdge, rule } = patches.kind;
  const outputs = isEdge ? VARIABLES : 2 * VARIABLES;
  const pointWidth = POINT_INPUTS * outputs;
  return patches.compile(rule.points.length * pointWidth, (points, states, inputs) => {
    const derivatives = runsOf(inputs, pointWidth).map((point) => runsOf(point, outputs));
    const weights = points.map(({ weight }) => weight);
    const weightedHats = points.map(({ hats, weight }) => hats.map((hat) => scaled(weight, hat)));
    return states.flatMap((state, b) => {
      const changes = points.map(({ hats }, q) =>
        state.map((_, j) => {
          const byPart = [0, 1, 2].map((part) => derivatives[q][part * VARIABLES + j]);
          const [first, second] = runsOf(mix(hats[b], byPart), VARIABLES);
          return isEdge ? { value: first } : { slopes: [first, second] as const };
        }),
      );
      const byState = jacobianColumns(entropyVariables(gas, state), state);
      return states.flatMap((_, a) => {
        const byEntropy = state.map((_, j) =>
          changes.map((change, q) => weigh(change[j], weightedHats[q][a])).reduce(sum),
        );
        const products = points.map(({ hats }) => mul(hats[a][0], hats[b][0]));
        const overlap = isEdge ? 0 : mul(mass, dot(products, weights));
        return byState.flatMap((column, j) =>
          mix(column, byEntropy).map((entry, i) => (i === j ? add(entry, overlap) : entry)),
        );
      });
    });
  });
}

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}

/** The exact derivative of the domains' integrals by the vertices' conserved states. */
export class Tangent {
  private readonly kernels: { points: PointKernel; slopes: PointKernel; blocks: PointKernel }[];
  private readonly values: Float64Array;
  private readonly derivatives: Float64Array;
  private readonly blocks: Float64Array;
  private readonly sums: BlockSums;

  constructor(
    private readonly engine: Engine,
    layout: BlockLayout,
    private readonly domains: readonly Domain[],
    gas: Gas,
    mass: Real,
  ) {
    const byIntegrand = new Map<Integrand, PointKernel>();
    const byKind = new Map<string, { points: PointKernel; blocks: PointKernel }>();
    this.kernels = domains.map((domain) => ({
      slopes: cached(byIntegrand, domain.integrand, () => pointKernel(engine, domain)),
      ...cached(byKind, JSON.stringify(domain.patches.kind), () => ({
        points: domain.patches.compile(0, (points) =>
          points.flatMap(({ value, slopes, data }) => [...value, ...slopes.flat(), ...data]),
        ),
        blocks: patchKernel(domain.patches, gas, mass),
      })),
    }));
    const room = (width: (kernels: Tangent['kernels'][number]) => number): Float64Array =>
      engine.heap.doubles(BATCH * Math.max(...this.kernels.map(width)));
    this.values = room(({ points }) => points.outputs);
    this.derivatives = room(({ blocks }) => blocks.inputs);
    const terms = layout.neighbours.map(() => new Map<number, Term[]>());
    let next = 0;
    for (const { vertices } of domains.flatMap(({ patches }) => patches.members)) {
      for (const column of vertices) {
        for (const row of vertices) cached(terms[row], column, () => []).push([BLOCK * next++, 1]);
      }
    }
    this.blocks = engine.heap.doubles(BLOCK * next);
    this.sums = new BlockSums(engine, layout, (row, column) => terms[row].get(column)!);
  }

  assemble(entropy: Float64Array, state: Float64Array, matrix: BlockMatrix): void {
    const { engine, values, derivatives } = this;
    let next = 0;
    this.domains.forEach(({ patches }, k) => {
      const { points, slopes, blocks } = this.kernels[k];
      engine.run(...patches.load(entropy, state));
      for (let first = 0; first < patches.members.length; first += BATCH) {
        const count = Math.min(BATCH, patches.members.length - first);
        const records = patches.records.subarray(first * patches.width);
        engine.run(
          mapPoints(points, count, records, records, values),
          mapPoints(slopes, count * patches.kind.rule.points.length, values, values, derivatives),
          mapPoints(blocks, count, derivatives, records, this.blocks.subarray(next)),
        );
        next += count * blocks.outputs;
      }
    });
    engine.run(this.sums.stage(this.blocks, matrix));
  }
}
