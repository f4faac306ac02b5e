import type { Mesh3 } from '../mesh.js';

/** A triangle or quadrilateral of a file. */
export interface RawFace {
  readonly corners: number;
  /** The corners, and then any others in Gmsh's order. */
  readonly nodes: readonly number[];
  /** Its boundary's name, or number if it has no name. */
  readonly group?: string | number;
}

/** What a file says of a mesh in three dimensions, before any of it is checked. */
export interface RawMesh3 {
  /** x, y, z of each node. */
  readonly coordinates: readonly number[];
  readonly order: number;
  readonly shapes: readonly number[];
  readonly cellOffsets: readonly number[];
  /** As in `Mesh3`, of either hand, with -1 for the nodes that an incomplete cell lacks. */
  readonly cellNodes: readonly number[];
  readonly faces: readonly RawFace[];
}

export interface ImportedMesh3 {
  readonly mesh: Mesh3;
  /** What was assumed or changed. */
  readonly warnings: readonly string[];
}
