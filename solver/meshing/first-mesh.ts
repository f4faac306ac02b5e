import { resolve } from 'node:path';
import { InputError } from '../common/errors.js';
import { sourcesIn } from '../domains/sources.js';
import { meshBoundaries } from '../physics/mesh-boundaries.js';
import { checkMeshSize, meshPlan, posedDomain } from './mesh-plan.js';
import { periodicPairs } from './periodic.js';
import { readMeshFile } from '../formats/mesh-file.js';
import type { Domain, Reference } from '../geometry/domain.js';
import { boxBlock } from '../mesh/generators/box-block.js';
import { findGmshExecutable } from '../mesh/generators/gmsh/executable.js';
import type { GmshRunner } from '../mesh/generators/gmsh/runner.js';
import { findGmshWasm } from '../mesh/generators/gmsh/wasm.js';
import { translationBetween } from '../mesh/import/periodic.js';
import { boundarySides, type Mesh } from '../mesh/mesh.js';
import { meshReference, revolvedReference } from '../mesh/reference.js';
import { FILE_UNITS } from '../schema/geometry.js';
import { withGivenReference } from './given-reference.js';
import { flowRegime } from './regime.js';
import type { MeshRequest } from './request.js';
import { runGenerators, type Generated } from './run-generators.js';

export interface MeshOptions {
  /** The folder that the case's file names are relative to. */
  readonly directory?: string;
  readonly signal?: AbortSignal;
  /** A mesh that was made for this case before, to be used in place of generating one. */
  readonly mesh?: Mesh;
  /** The boundaries of an imported mesh that have types, where the case given is only its geometry. */
  readonly typed?: readonly string[];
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

const installedGmsh = (): GmshRunner[] =>
  [findGmshWasm(), findGmshExecutable()].filter((runner) => runner !== undefined);

function importedCase(
  { physics, reference: given }: MeshRequest,
  read: Mesh,
  warnings: readonly string[],
): MeshedCase {
  const names = read.boundaries.map(({ name }) => name);
  const sidesOf = (name: string): number[] => boundarySides(read.boundaries[names.indexOf(name)]);
  const periodic = periodicPairs(physics.boundaries, names, read.periodic, (from, to) =>
    translationBetween(read, sidesOf(from), sidesOf(to)),
  );
  const mesh = { ...read, periodic };
  const conditions = meshBoundaries(physics, mesh);
  const walls = new Set(names.filter((name) => conditions.get(name)?.type === 'wall'));
  const notes = physics.model.importWarnings?.(physics, mesh) ?? [];
  const reference = (physics.domain.isAxisymmetric ? revolvedReference : meshReference)(
    mesh,
    walls,
  );
  return {
    mesh,
    reference: withGivenReference(reference, given),
    generator: 'file',
    warnings: [...warnings, ...notes],
  };
}

/** A plain box is best served by a grid, unless triangles or Gmsh are asked for. */
function isPlainBox({ domain, cells, generator, regions }: MeshRequest): boolean {
  const gridded = cells !== 'triangles' && generator !== 'gmsh';
  return gridded && regions.length === 0 && domain.isRectangle === true;
}

/** Reads or generates the mesh of a plan. The same plan always gives the same mesh. */
export async function firstMesh(
  request: MeshRequest,
  options: MeshOptions = {},
): Promise<MeshedCase> {
  const { physics, order } = request;
  const { outline, meshFile } = request.domain;
  const directory = options.directory ?? '.';
  if (meshFile) {
    const path = resolve(directory, meshFile.file);
    const { typed = Object.keys(physics.givenBoundaries ?? physics.boundaries) } = options;
    const { mesh, warnings } = readMeshFile(path, {
      ...meshFile,
      order,
      typed,
      metres: FILE_UNITS[meshFile.unit ?? 'm'],
    });
    return importedCase(request, mesh, warnings);
  }
  if (!outline) {
    const cure = 'Use a shape of two dimensions.';
    throw new InputError('This is not offered in three dimensions.', cure, {
      key: 'geometry.type',
    });
  }
  const shape = outline(sourcesIn(directory, physics.model.layers !== undefined));
  const domain = posedDomain(physics.boundaries, shape);
  const known = {
    domain,
    reference: withGivenReference(domain.reference, request.reference),
    warnings: domain.warnings,
  };
  if (options.mesh) return { ...known, mesh: options.mesh, generator: 'file' };
  const plan = meshPlan(request, domain);
  if (isPlainBox(request)) {
    const regime = flowRegime(request, domain, false);
    const mesh = boxBlock(domain, regime, order, plan.cells);
    return { ...known, mesh, generator: 'builtin' };
  }
  checkMeshSize(request, domain, options.checkCells);
  const wanted = request.generator;
  // Gmsh's start-up is much of a run by high order. Linear elements take longer, and are surer on its regular triangles.
  const isGmshFirst = wanted === 'gmsh' || (wanted === 'auto' && !physics.isHighOrder);
  const runners = isGmshFirst ? installedGmsh() : [];
  const missing = wanted === 'gmsh' && runners.length === 0 ? [NO_GMSH] : [];
  const spares = wanted === 'auto' && !isGmshFirst ? installedGmsh : undefined;
  const made = await runGenerators(plan, runners, options.signal, spares);
  return { ...known, ...made, warnings: [...domain.warnings, ...missing, ...made.warnings] };
}
