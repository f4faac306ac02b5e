// The flow outside the layers as a `Field`, for pictures and probes. Its mesh plays no part in the answer.
import { lagrangeBasis } from '../element/lagrange.js';
import { modalBasis } from '../element/modal.js';
import { cellRule } from '../element/quadrature.js';
import { TRIANGLE, type Vec2 } from '../element/shape.js';
import { zeroField, type Field } from '../field/field.js';
import type { FlowScales, Sheet, Solution } from '../field/solution.js';
import { centreOf } from '../geometry/domain.js';
import { DEGREE, add, distance, mix, rotate } from '../geometry/vector.js';
import { fillHollow, rimEdges, type Hollow } from '../mesh/fill/fill.js';
import type { Mesh } from '../mesh/mesh.js';
import { isotropic } from '../mesh/metric.js';
import { meshFromSketch } from '../mesh/sketch.js';
import { pressureCoefficient } from './loads.js';
import { ElementInfluence, Influence } from './potential/influence.js';

/** In reference chords; and over the distance of the farthest wall, if that is more. */
const RADIUS = { least: 30, overWalls: 3 };
const RIM_POINTS = 32;
/** How fast the cells grow with the distance from a wall. */
const GROWTH = 0.3;
const DEGREE_OF_FIELD = 2;

const pointsOf = ({ x, y }: Pick<Sheet, 'x' | 'y'>): Vec2[] =>
  Array.from(x, (_, k) => [x[k], y[k]]);

/** The nodes of a wall as a closed polygon, with a blunt base divided like the panels beside it. */
function rimOf(wall: Pick<Sheet, 'x' | 'y'>): Vec2[] {
  const points = pointsOf(wall);
  const [first, last] = [points[0], points[points.length - 1]];
  const share = distance(first, last) / distance(first, points[1]);
  if (share < 1e-3) return points.slice(0, -1);
  const count = Math.min(20, Math.ceil(share));
  return [
    ...points,
    ...Array.from({ length: count - 1 }, (_, k) => mix(last, first, (k + 1) / count)),
  ];
}

/** Triangles from the panels out to a circle. */
export function outerMesh(
  walls: readonly (Pick<Sheet, 'x' | 'y'> & { name: string })[],
  centre: Vec2,
): Mesh {
  const farthest = Math.max(...walls.flatMap(pointsOf).map((point) => distance(point, centre)));
  const radius = Math.max(RADIUS.least, RADIUS.overWalls * farthest);
  const circle = Array.from({ length: RIM_POINTS }, (_, k) =>
    add(centre, rotate([radius, 0], (2 * Math.PI * k) / RIM_POINTS)),
  );
  const rims = [circle, ...walls.map(rimOf)];
  const sizes = rims.flatMap((rim) =>
    rim.map(
      (point, k) =>
        (distance(point, rim[(k + 1) % rim.length]) + distance(point, rim.at(k - 1)!)) / 2,
    ),
  );
  const points = rims.flat();
  const sizeAt = (x: number, y: number): number => {
    let size = sizes[0];
    for (let k = RIM_POINTS; k < points.length; k++) {
      const [dx, dy] = [x - points[k][0], y - points[k][1]];
      size = Math.min(size, sizes[k] + GROWTH * Math.sqrt(dx * dx + dy * dy));
    }
    return size;
  };
  const hollow: Hollow = {
    rims,
    rimMetrics: sizes.map(isotropic),
    field: (x, y) => isotropic(sizeAt(x, y)),
  };
  const filling = fillHollow(hollow);
  const names = rims.flatMap((rim, k) => rim.map(() => walls[k - 1]?.name ?? 'farfield'));
  return meshFromSketch(
    {
      points: filling.points,
      cells: Array.from({ length: filling.triangles.length / 3 }, (_, k) => ({
        corners: filling.triangles.slice(3 * k, 3 * k + 3),
      })),
      edges: rimEdges(hollow).map(([from, to], k) => ({ from, to, boundary: names[k] })),
      periodic: [],
    },
    DEGREE_OF_FIELD,
  );
}

/** The unknowns that `FlowScales` describes, where the incompressible velocity over the stream's is (u, v). */
export function outerState(
  u: number,
  v: number,
  { kind, speed: mach, gamma }: FlowScales,
): number[] {
  const speed = Math.hypot(u, v);
  if (kind !== 'compressible') return [0.5 * (1 - speed * speed), u, v];
  const pressure = Math.max(1 + 0.5 * gamma * mach * mach * pressureCoefficient(speed, mach), 0.01);
  const density = pressure ** (1 / gamma);
  const squared = Math.max(mach * mach + (2 / (gamma - 1)) * (1 - pressure / density), 0);
  const scale = speed > 0 ? (density * Math.sqrt(squared)) / speed : 0;
  return [
    density,
    scale * u,
    scale * v,
    pressure / (gamma * (gamma - 1)) + 0.5 * density * squared,
  ];
}

function velocityField(sheets: readonly Sheet[], alpha: number): (x: number, y: number) => Vec2 {
  const influences = sheets.map((sheet) =>
    sheet.wall
      ? new ElementInfluence({ ...sheet, bisector: sheet.wall.bisector })
      : new Influence(sheet),
  );
  return (x, y) => {
    let [u, v] = rotate([1, 0], alpha * DEGREE);
    sheets.forEach(({ s, speed, defect, wall }, index) => {
      const influence = influences[index];
      influence.velocity(x, y);
      for (let k = 0; k < s.length; k++) {
        const vortex = wall ? speed[k] : 0;
        const source =
          defect && k + 1 < s.length ? (defect[k + 1] - defect[k]) / (s[k + 1] - s[k]) : 0;
        u += influence.vortex[k] * vortex + influence.source[k] * source;
        v += influence.vortexY[k] * vortex + influence.sourceY[k] * source;
      }
    });
    return [u, v];
  };
}

/** On a wall the sheets' velocity jumps, so it is the sheet's own speed along the nearest panel. */
function wallVelocity(walls: readonly Sheet[], point: Vec2): Vec2 {
  let nearest = { miss: Infinity, velocity: [0, 0] as Vec2 };
  for (const { x, y, s, speed } of walls) {
    for (let k = 1; k < s.length; k++) {
      const length = s[k] - s[k - 1];
      const [tx, ty] = [(x[k] - x[k - 1]) / length, (y[k] - y[k - 1]) / length];
      const along = Math.min(
        length,
        Math.max(0, (point[0] - x[k - 1]) * tx + (point[1] - y[k - 1]) * ty),
      );
      const miss =
        (x[k - 1] + along * tx - point[0]) ** 2 + (y[k - 1] + along * ty - point[1]) ** 2;
      const value = speed[k - 1] + ((speed[k] - speed[k - 1]) * along) / length;
      if (miss < nearest.miss) nearest = { miss, velocity: [value * tx, value * ty] };
    }
  }
  return nearest.velocity;
}

/** Each mode's coefficient in each node's Lagrange polynomial. */
function modesOfNodes(): Float64Array[] {
  const { points, weights } = cellRule(TRIANGLE, 2 * DEGREE_OF_FIELD);
  const nodal = points.map(([xi, eta]) => lagrangeBasis(TRIANGLE, DEGREE_OF_FIELD, xi, eta).value);
  const modal = points.map(([xi, eta]) => modalBasis(TRIANGLE, DEGREE_OF_FIELD, xi, eta).value);
  return Array.from(nodal[0], (_, node) =>
    modal[0].map((_, mode) =>
      points.reduce((sum, _, k) => sum + 2 * weights[k] * nodal[k][node] * modal[k][mode], 0),
    ),
  );
}

function outerField(sheets: readonly Sheet[], scales: FlowScales): Field {
  const walls = sheets.flatMap((sheet) => (sheet.wall ? { ...sheet, name: sheet.wall.name } : []));
  const mesh = outerMesh(walls, centreOf(scales.reference));
  const onWall = new Set<number>();
  for (const { edges } of mesh.boundaries.slice(1)) {
    for (let k = 0; k < edges.length; k += 2) {
      const side = edges[k + 1];
      for (const local of [side, (side + 1) % 3, 3 + side])
        onWall.add(mesh.cellNodes[mesh.cellOffsets[edges[k]] + local]);
    }
  }
  const velocityAt = velocityField(sheets, scales.alpha);
  const states = Array.from({ length: mesh.nodes.length / 2 }, (_, node) => {
    const point: Vec2 = [mesh.nodes[2 * node], mesh.nodes[2 * node + 1]];
    return outerState(
      ...(onWall.has(node) ? wallVelocity(walls, point) : velocityAt(...point)),
      scales,
    );
  });
  const variables = states[0].length;
  const field = zeroField(mesh, variables, DEGREE_OF_FIELD);
  const modes = modesOfNodes();
  mesh.shapes.forEach((_, cell) => {
    modes.forEach((shares, local) => {
      const state = states[mesh.cellNodes[mesh.cellOffsets[cell] + local]];
      for (let k = 0; k < shares.length * variables; k++) {
        field.coefficients[field.offsets[cell] + k] +=
          shares[Math.floor(k / variables)] * state[k % variables];
      }
    });
  });
  return field;
}

/** A solution whose field is made from its sheets when it is first read, or copied. */
export function withOuterField(
  solution: Omit<Solution, 'field'> & { sheets: readonly Sheet[] },
): Solution {
  let field: Field | undefined;
  return {
    ...solution,
    get field(): Field {
      return (field ??= outerField(solution.sheets, solution.scales));
    },
  };
}
