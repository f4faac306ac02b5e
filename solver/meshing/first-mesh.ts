import { resolve } from 'node:path';
import { buildDomain } from '../domains/build-domain.js';
import { resolveBoundaries } from '../schema/boundary-types.js';
import { checkMeshSize, meshPlan, withPeriodicPairs } from './mesh-plan.js';
import { periodicPairs } from './periodic.js';
import { cellKind, flowRegime, isViscous, meshOrder } from './regime.js';
import type { Case } from '../case/schema.js';
import { readMeshFile } from '../formats/mesh-file.js';
import type { Domain, Reference } from '../geometry/domain.js';
import { boxBlock } from '../mesh/generators/box-block.js';
import { findGmshExecutable } from '../mesh/generators/gmsh/executable.js';
import { findGmshWasm } from '../mesh/generators/gmsh/wasm.js';
import { translationBetween } from '../mesh/import/periodic.js';
import { boundarySides, type Mesh } from '../mesh/mesh.js';
import { meshReference } from '../mesh/reference.js';
import { LAYER_MESH_WARNING, isEulerOnLayerMesh } from '../physics/layer-mesh.js';
import { runGenerators, type Generated } from './run-generators.js';

export interface MeshOptions {
  /** The folder that the case's file names are relative to. */
  readonly directory?: string;
  readonly signal?: AbortSignal;
  /** A mesh that was made for this case before, to be used in place of generating one. */
  readonly mesh?: Mesh;
  /** Sees the expected size of a large mesh before it is made, and may refuse it by throwing. */
  readonly checkCells?: (cells: number) => void;
}

export interface MeshedCase {
  readonly mesh: Mesh;
  /** The exact geometry; an imported mesh has none. */
  readonly domain?: Domain;
  readonly reference: Reference;
  readonly generator: Generated['generator'] | 'file';
  readonly warnings: readonly string[];
}

const NO_GMSH = 'Gmsh is not installed, so the built-in generator made the mesh.';

function importedCase(flowCase: Case, read: Mesh, warnings: readonly string[]): MeshedCase {
  const names = read.boundaries.map(({ name }) => name);
  const sidesOf = (name: string): number[] => boundarySides(read.boundaries[names.indexOf(name)]);
  const periodic = periodicPairs(flowCase, names, read.periodic, (from, to) =>
    translationBetween(read, sidesOf(from), sidesOf(to)),
  );
  const conditions = resolveBoundaries(flowCase, names, periodic);
  const walls = new Set(names.filter((name) => conditions.get(name)?.type === 'wall'));
  const mesh = { ...read, periodic };
  const notes = isEulerOnLayerMesh(flowCase, mesh) ? [LAYER_MESH_WARNING] : [];
  const reference = meshReference(mesh, walls);
  return { mesh, reference, generator: 'file', warnings: [...warnings, ...notes] };
}

/** A plain box is best served by a grid, unless triangles or Gmsh are asked for. */
function isPlainBox(flowCase: Case): boolean {
  const { geometry, mesh } = flowCase;
  const gridded = cellKind(flowCase) !== 'triangles' && mesh.generator !== 'gmsh';
  return geometry.type === 'box' && gridded && mesh.regions.length === 0;
}

/** Reads or generates the mesh of a case. The same case always gives the same mesh. */
export async function meshCase(flowCase: Case, options: MeshOptions = {}): Promise<MeshedCase> {
  const { geometry } = flowCase;
  const directory = options.directory ?? '.';
  if (geometry.type === 'mesh') {
    const path = resolve(directory, geometry.file);
    const { mesh, warnings } = readMeshFile(path, { ...geometry, order: meshOrder(flowCase) });
    return importedCase(flowCase, mesh, warnings);
  }
  const shape = buildDomain(geometry, { directory, viscous: isViscous(flowCase) });
  const domain = withPeriodicPairs(flowCase, shape);
  const known = { domain, reference: domain.reference, warnings: domain.warnings };
  if (options.mesh) return { ...known, mesh: options.mesh, generator: 'file' };
  const plan = meshPlan(flowCase, domain);
  if (isPlainBox(flowCase)) {
    const regime = flowRegime(flowCase, domain, false);
    const mesh = boxBlock(domain, regime, meshOrder(flowCase), plan.cells);
    return { ...known, mesh, generator: 'builtin' };
  }
  checkMeshSize(flowCase, domain, options.checkCells);
  const wanted = flowCase.mesh.generator;
  const found = wanted === 'builtin' ? [] : [findGmshWasm(), findGmshExecutable()];
  const runners = found.filter((runner) => runner !== undefined);
  const missing = wanted === 'gmsh' && runners.length === 0 ? [NO_GMSH] : [];
  const made = await runGenerators(plan, runners, options.signal);
  return { ...known, ...made, warnings: [...domain.warnings, ...missing, ...made.warnings] };
}
