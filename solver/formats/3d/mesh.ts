import { InputError } from '../../common/errors.js';
import type { Frame } from '../../geometry/3d/frame.js';
import { assembleMesh3 } from '../../mesh/3d/import/assemble.js';
import type { ImportedMesh3 } from '../../mesh/3d/import/raw-mesh.js';
import { curveWalls3 } from '../../mesh/3d/import/curve-walls.js';
import { describeFolds3 } from '../../mesh/3d/validity.js';
import { meshParserFor } from '../mesh.js';
import { parseMsh } from '../msh.js';
import { parseSu2 } from '../su2.js';
import { decodeText } from '../text.js';
import { hasVolumeCells, readMsh3 } from './msh.js';
import { readSu2Volume } from './su2.js';

/** Whether a file holds a Gmsh or SU2 mesh of three dimensions. */
export function isMesh3(bytes: Uint8Array, file: string): boolean {
  const parser = meshParserFor(bytes, file);
  if (parser === parseMsh) return hasVolumeCells(bytes);
  const head = decodeText(bytes.subarray(0, 65_536));
  return parser === parseSu2 && /^[ \t]*NDIME[ \t]*=[ \t]*3/im.test(head);
}

/** Such a mesh as it stands: neither curved nor checked for folds. */
export function parseMesh3(bytes: Uint8Array, file: string, frame?: Frame): ImportedMesh3 {
  const read = meshParserFor(bytes, file) === parseSu2 ? readSu2Volume : readMsh3;
  return assembleMesh3(read(bytes, file), file, frame);
}

/** A mesh file's contents, ready to solve on. */
export function importMesh3(
  bytes: Uint8Array,
  file: string,
  { curve = true, frame }: { curve?: boolean; frame?: Frame } = {},
): ImportedMesh3 {
  const { mesh, warnings } = parseMesh3(bytes, file, frame);
  const folds = describeFolds3(mesh);
  if (folds) {
    const cure = mesh.order > 1 ? ', or set Mesh.HighOrderOptimize in Gmsh' : '';
    throw new InputError(folds, `Mesh that place again${cure}.`, { file });
  }
  if (!curve || mesh.order > 1) return { mesh, warnings };
  const curved = curveWalls3(mesh);
  return { mesh: curved.mesh, warnings: [...warnings, ...curved.warnings] };
}
