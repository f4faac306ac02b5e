import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import type { Vec2 } from '../../solver/element/shape.js';
import type { MeshedCase } from '../../solver/meshing/first-mesh.js';
import { nodePoint } from '../../solver/mesh/import/cells.js';
import { cellCorners } from '../../solver/mesh/mesh-metric.js';
import type { Mesh } from '../../solver/mesh/mesh.js';
import { meshCase } from '../../solver/run.js';

/** The mesh of a case; by the built-in generator, unless the case names another. */
export function meshed(input: CaseInput, directory?: string): Promise<MeshedCase> {
  const flowCase = parseCase({ ...input, mesh: { generator: 'builtin', ...input.mesh } });
  return meshCase(flowCase, { directory });
}

/** The corners of every cell. */
export function polygonsOf(mesh: Mesh): Vec2[][] {
  return Array.from(mesh.shapes, (_, cell) =>
    cellCorners(mesh, cell).map((node) => nodePoint(mesh.nodes, node)),
  );
}

/** The nodes as sorted text, mirrored in y = 0 if `sign` is -1. */
export function nodeList({ nodes }: Mesh, sign = 1): string[] {
  return Array.from({ length: nodes.length / 2 }, (_, k) =>
    [nodes[2 * k], sign * nodes[2 * k + 1]].map((value) => Math.round(1e7 * value)).join(),
  ).sort();
}
