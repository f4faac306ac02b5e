import { flowScales } from '../../solver/physics/free-stream.js';
import { caseSchema } from '../../solver/case/schema.js';
import { gaussRule } from '../../solver/element/quadrature.js';
import { sidePoint } from '../../solver/element/shape.js';
import type { Result } from '../../solver/field/result.js';
import type { BoundaryTrace, Solution } from '../../solver/field/solution.js';
import { projectFunction } from '../../solver/field/transfer.js';
import { structuredMesh } from '../../solver/mesh/generators/structured.js';
import { cellShape, mapPoint } from '../../solver/mesh/mesh.js';
import { measureSolution } from '../../solver/post/measure.js';

const GAMMA = 1.4;

function exactTrace(mesh, { name, edges }, type, primitive, friction): BoundaryTrace {
  const rule = gaussRule(4);
  const points: Record<string, number[]>[] = [];
  for (let edge = 0; edge < edges.length; edge += 2) {
    const [cell, side] = edges.subarray(edge);
    const [from, to] = [0, 1].map((t) => sidePoint(cellShape(mesh, cell), side, t));
    rule.points.forEach((t, k) => {
      const at = mapPoint(mesh, cell, ...sidePoint(cellShape(mesh, cell), side, t));
      const tx = at.xXi * (to[0] - from[0]) + at.xEta * (to[1] - from[1]);
      const ty = at.yXi * (to[0] - from[0]) + at.yEta * (to[1] - from[1]);
      const length = Math.hypot(tx, ty);
      const [nx, ny] = [ty / length, -tx / length];
      const [rho, u, v, p] = primitive(at.x, at.y);
      const state = conserved([rho, u, v, p]);
      const un = type === 'wall' ? 0 : u * nx + v * ny;
      const enthalpy = state[3] + p + 1 / GAMMA;
      points.push({
        positions: [at.x, at.y],
        normals: [nx, ny],
        weights: [length * rule.weights[k]],
        cells: [cell],
        states: state,
        convective: [rho * un, rho * u * un + p * nx, rho * v * un + p * ny, enthalpy * un],
        diffusive: [0, ...(type === 'wall' ? friction(at.x, at.y) : [0, 0]), 0],
      });
    });
  }
  const all = (key) => Float64Array.from(points.flatMap((point) => point[key]));
  const keys = ['positions', 'normals', 'weights', 'states', 'convective', 'diffusive'];
  const arrays = Object.fromEntries(keys.map((key) => [key, all(key)]));
  return { ...arrays, name, type, cells: Int32Array.from(all('cells')) } as BoundaryTrace;
}

function conserved([rho, u, v, p]) {
  return [rho, rho * u, rho * v, (p + 1 / GAMMA) / (GAMMA - 1) + 0.5 * rho * (u * u + v * v)];
}

/** A solution from formulas for density, velocity and pressure above the free stream's. */
export function exactSolution({
  mesh,
  flow,
  types,
  primitive,
  degree = 3,
  friction = (_x, _y) => [0, 0],
}): Solution {
  const flowCase = caseSchema.parse({ geometry: { type: 'cylinder' }, flow });
  return {
    field: projectFunction(mesh, 4, degree, (x, y) => conserved(primitive(x, y))),
    scales: flowScales(flowCase.flow, { length: 1, momentCentre: [0, 0] }),
    boundaries: mesh.boundaries
      .filter(({ name }) => name in types)
      .map((boundary) => exactTrace(mesh, boundary, types[boundary.name], primitive, friction)),
    extras: {},
  };
}

/** A ring round the cylinder of diameter 1, whose wall starts at its rear. */
export function ringMesh({ nx = 24, ny = 8, order = 3, radius = (v) => 0.5 * 10 ** v } = {}) {
  return structuredMesh({
    nx,
    ny,
    order,
    shape: 'mixed',
    map: (u, v) => [radius(v) * Math.cos(2 * Math.PI * u), -radius(v) * Math.sin(2 * Math.PI * u)],
    names: { lower: 'cylinder', upper: 'farfield' },
    periodic: 'u',
  });
}

/** Potential flow past a cylinder, with the circulation that gives `cl` (Kutta and Joukowski). */
export function cylinderSolution({
  mach = 0.1,
  cl = 0,
  alpha = 0,
  mesh = ringMesh(),
  ...rest
} = {}) {
  const primitive = (x, y) => {
    const r = Math.hypot(x, y);
    const angle = Math.atan2(y, x) - (alpha * Math.PI) / 180;
    const radial = mach * Math.cos(angle) * (1 - 0.25 / r ** 2);
    const round = -mach * (Math.sin(angle) * (1 + 0.25 / r ** 2) + cl / (4 * Math.PI * r));
    const pressure = 0.5 * (mach ** 2 - radial ** 2 - round ** 2);
    return [1, (radial * x - round * y) / r, (radial * y + round * x) / r, pressure];
  };
  const types = { cylinder: 'wall', farfield: 'farfield' };
  return exactSolution({ mesh, flow: { mach, alpha }, types, primitive, ...rest });
}

export function resultOf(
  solution: Solution,
  status: Result['summary']['status'] = 'converged',
): Result {
  const measured = measureSolution(solution, { hasBody: true });
  const { cl, cd, cm } = measured.coefficients;
  const row = {
    iteration: 1,
    seconds: 0.1,
    degree: 3,
    residual: 1e-9,
    cfl: 10,
    linearIterations: 4,
  };
  return {
    summary: {
      version: 1,
      status,
      iterations: 1,
      linearIterations: 4,
      residual: 1e-9,
      elements: solution.field.degrees.length,
      unknowns: solution.field.coefficients.length,
      seconds: { mesh: 0, solve: 0.1 },
      ...measured,
      warnings: [],
    },
    solution,
    history: [{ ...row, cl, cd, cm }],
    solverState: { numbers: { cfl: 10 }, arrays: { previous: Float64Array.of(1, 2) } },
  };
}
