import type { DomainDescriptor } from '../domains/descriptor.js';
import type { CellKind } from '../mesh/generators/generate.js';
import type { Regime } from '../mesh/sizing/regime.js';
import type { Physics } from '../physics/model.js';
import type { MeshCase } from '../schema/mesh.js';
import type { ReferenceCase } from '../schema/reference.js';

/** The part of the plan that a mesh is made from. */
export interface MeshRequest extends Pick<MeshCase, 'generator' | 'regions'> {
  readonly domain: DomainDescriptor;
  readonly physics: Physics;
  /** What the case puts in place of the shape's own. */
  readonly reference?: ReferenceCase;
  readonly cells: CellKind;
  /** The geometric order. */
  readonly order: number;
  /** The polynomial degree; 1 for the second-order methods. */
  readonly degree: number;
  /** The cells that the user, and that the method, asks for; over those of a `medium` mesh for DG. */
  readonly resolution: number;
  readonly cellFactor: number;
  /** The edges that free transition wants on the walls, once a run knows where it is. */
  readonly transitions?: Regime['transitions'];
}

/** The same request with `ratio` times fewer cells. */
export function coarsened(request: MeshRequest, ratio: number): MeshRequest {
  const regions = request.regions.map((region) => ({
    ...region,
    size: region.size * Math.sqrt(ratio),
  }));
  return { ...request, resolution: request.resolution / ratio, regions };
}
