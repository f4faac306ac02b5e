import { InputError } from '../../common/errors.js';
import type { Vec3 } from '../../element/3d/shape.js';
import { EXPORT_SOLID, type StepFile } from '../../formats/3d/step.js';
import { frameMap, sideOfHalf, spanAxis, type Frame } from '../../geometry/3d/frame.js';
import { bounds3, pointsOf, scale3, type Box } from '../../geometry/3d/vector.js';
import { brief, describePoint } from '../../geometry/vector.js';
import { edgeKey } from '../../mesh/3d/edges.js';
import { isSupersonic, type Stream } from '../../mesh/3d/generate/far-field.js';
import { openEdges } from '../../mesh/3d/generate/hull.js';
import { NO_NOSE, noseSizes, type NoseSizes } from '../../mesh/3d/generate/nose.js';
import { shellsOf, type Shell } from '../../mesh/3d/generate/shell.js';
import { SIZES } from '../../mesh/3d/generate/sizes.js';
import { surfaceSizes, withSizes, type SurfaceSizes } from '../../mesh/3d/generate/solid-sizes.js';
import { evenSize, type Wall } from '../../mesh/3d/generate/surface.js';
import type { RawFace, RawMesh3 } from '../../mesh/3d/import/raw-mesh.js';
import { MeshingFailure } from '../../mesh/limits.js';
import type { Gmsh } from './gmsh.js';

/** A STEP file, and a rough mesh of its body in the file's own numbers. */
export interface Solid {
  readonly file: string;
  readonly step: StepFile;
  readonly rough: Shell;
}

/** OpenCASCADE converts to this unit, and takes a file that names none to be in it. */
const MILLIMETRE = 1e-3;
/** Sources whose sizes are within this factor share one of Gmsh's fields. */
const SIZE_CLASS = 1.15;

/** OpenCASCADE may fail to cut along a face's seam, so a second cut is made a hair beside the plane. */
const CUT_GAPS = [0, 1e-4];

const millimetresIn = ({ metres = MILLIMETRE }: StepFile): number => metres / MILLIMETRE;

/** The surface that a script makes of the body, in the file's own numbers. */
async function meshSurface(
  { file, step }: Omit<Solid, 'rough'>,
  gmsh: Gmsh,
  script: readonly string[],
): Promise<RawMesh3> {
  const opening = [
    'SetFactory("OpenCASCADE");',
    'Geometry.OCCTargetUnit = "MM";',
    ...(step.solids === 0 ? ['Geometry.OCCSewFaces = 1;', 'Geometry.OCCMakeSolids = 1;'] : []),
    'Merge "body.step";',
    'Mesh.ElementOrder = 2;',
    'Mesh.MeshSizeFromPoints = 0;',
    'Mesh.MeshSizeExtendFromBoundary = 0;',
    // Loose surfaces beside a solid are a drawing's aids.
    step.solids > 0 ? 'Mesh.SaveAll = 0;' : 'Mesh.SaveAll = 1;',
  ];
  const closing = step.solids > 0 ? ['Physical Surface(1) = Abs(Boundary{ Volume{:}; });'] : [];
  try {
    const job = { dimension: 2, files: { 'body.step': step.bytes } } as const;
    const made = await gmsh.run([...opening, ...script, ...closing], job);
    return { ...made, coordinates: made.coordinates.map((x) => x / millimetresIn(step)) };
  } catch (error) {
    if (!(error instanceof MeshingFailure)) throw error;
    const problem = `Gmsh could not mesh this body's surface: ${error.message.replace(/\.?$/, '.')}`;
    throw new InputError(problem, `Repair its faces. ${EXPORT_SOLID}`, { file });
  }
}

const gapsOf = ({ points, triangles }: Shell): Vec3[] =>
  openEdges(triangles)
    .flat()
    .map((node) => points[node]);

function checkClosed(shell: Shell, file: string): void {
  const [gap] = gapsOf(shell);
  if (!gap) return;
  throw new InputError(
    `The body is open: its surfaces leave a gap near ${describePoint(gap)}.`,
    `Add the missing face, or sew the faces together. ${EXPORT_SOLID}`,
    { file },
  );
}

const holds = (outer: Box, inner: Box): boolean =>
  outer.min.every((low, axis) => low < inner.min[axis] && inner.max[axis] < outer.max[axis]);

/** Meshes a body roughly, and refuses it unless it is one and closed. Hollows within it are passed over. */
export async function surveySolid(step: StepFile, file: string, gmsh: Gmsh): Promise<Solid> {
  const { coordinates, faces } = await meshSurface({ file, step }, gmsh, [
    'size = General.BoundingBoxSize;',
    'Mesh.MeshSizeFromCurvature = 14;',
    'Mesh.MeshSizeMin = size / 120;',
    'Mesh.MeshSizeMax = size / 25;',
  ]);
  const shells = shellsOf(coordinates, faces);
  if (shells.length === 0)
    throw new InputError(
      'The STEP file is empty: none of its shapes could be built.',
      EXPORT_SOLID,
      { file },
    );
  const [rough, ...others] = shells;
  checkClosed(rough, file);
  const apart = others.filter(({ points }) => !holds(bounds3(rough.points), bounds3(points)));
  if (apart.length > 0) {
    const cure = 'Unite them into one, or export the one to solve.';
    throw new InputError(`The file holds ${apart.length + 1} separate bodies.`, cure, { file });
  }
  return { file, step, rough };
}

function sizeScript({ sources, growth, longest }: SurfaceSizes, scale: number): string[] {
  const classes = new Map<number, number[]>();
  sources.forEach(({ size }, k) => {
    const level = Math.round(Math.log(size / longest) / Math.log(SIZE_CLASS));
    (classes.get(level) ?? classes.set(level, []).get(level)!).push(k);
  });
  const fields = [...classes].flatMap(([level, members], k) => {
    const [near, rising, size] = [2 * k + 2, 2 * k + 3, longest * SIZE_CLASS ** level];
    return [
      `Field[${near}] = Distance;`,
      `Field[${near}].PointsList = {${members.map((member) => `first + ${member}`).join(', ')}};`,
      `Field[${rising}] = Threshold;`,
      `Field[${rising}].InField = ${near};`,
      `Field[${rising}].SizeMin = ${scale * size};`,
      `Field[${rising}].SizeMax = ${scale * (size + longest)};`,
      `Field[${rising}].DistMin = 0;`,
      `Field[${rising}].DistMax = ${(scale * longest) / growth};`,
    ];
  });
  const least = [
    'Field[1] = Min;',
    `Field[1].FieldsList = {${[...classes].map((_, k) => 2 * k + 3).join(', ')}};`,
    'Background Field = 1;',
  ];
  return [
    `Mesh.MeshSizeMax = ${scale * longest};`,
    'first = newp;',
    ...sources.map(({ point }, k) => `Point(first + ${k}) = {${scale3(point, scale).join(', ')}};`),
    ...fields,
    ...(classes.size > 0 ? least : []),
  ];
}

function checkSymmetric(box: Box, axis: number): void {
  const [low, high] = [box.min[axis], box.max[axis]];
  if (Math.abs(low + high) > 0.05 * (high - low)) {
    const name = 'xyz'[axis];
    throw new InputError(
      `The body is not symmetric about ${name} = 0: it reaches from ${name} = ${brief(low, 3)} to ${brief(high, 3)}.`,
      'Check `geometry.up`, centre the body, or remove `symmetric`.',
      { key: 'geometry.symmetric' },
    );
  }
}

/** Keeps what lies beyond `gap` times the body's size along this axis. */
function cutScript({ rough, step }: Solid, axis: number, gap: number): string[] {
  const box = bounds3(rough.points);
  const size = millimetresIn(step) * box.size;
  const corner = box.centre.map((x, k) =>
    k === axis ? gap * size : millimetresIn(step) * x - size,
  );
  return [
    'body() = Volume{:};',
    'half = newv;',
    `Box(half) = {${[...corner, 2 * size, 2 * size, 2 * size].join(', ')}};`,
    'BooleanIntersection{ Volume{body()}; Delete; }{ Volume{half}; Delete; }',
  ];
}

/** The largest surface of a mesh, placed; without its faces below z = `floor`, whose rim goes to z = 0. */
function placedShell(
  made: RawMesh3,
  place: (point: Vec3) => Vec3,
  floor: number,
): Shell | undefined {
  const nodes = Array.from(pointsOf(made.coordinates), place).flatMap(([x, y, z]) => [
    x,
    y,
    z < floor ? 0 : z,
  ]);
  const isCut = ({ nodes: own }: RawFace): boolean =>
    own.slice(0, 3).every((k) => nodes[3 * k + 2] < floor);
  const shell = shellsOf(
    nodes,
    made.faces.filter((face) => !isCut(face)),
  ).at(0);
  for (const [a, b] of openEdges(shell?.triangles ?? [])) {
    const bend = shell!.bends.get(edgeKey(a, b));
    if (bend) shell!.bends.set(edgeKey(a, b), [bend[0], bend[1], 0]);
  }
  return shell;
}

/** In the file's own numbers. */
function noseOf({ rough }: Solid, { up }: Frame, stream: Stream, scale: number): NoseSizes {
  if (!isSupersonic(stream)) return NO_NOSE;
  const [cos, sin] = [Math.cos(stream.alpha), Math.sin(stream.alpha)];
  return noseSizes(rough, up === 'z' ? [cos, 0, sin] : [cos, sin, 0], stream.mach, scale);
}

/** The triangles on a body, or on its half, in our axes and in metres. */
export async function solidWall(
  solid: Solid,
  {
    frame,
    isHalf,
    stream,
    scale,
  }: { frame: Frame; isHalf: boolean; stream: Stream; scale: number },
  gmsh: Gmsh,
): Promise<Wall> {
  const [box, axis] = [bounds3(solid.rough.points), spanAxis(frame)];
  const side = isHalf ? sideOfHalf(box, frame) : 0;
  const needsCut = isHalf && side === 0;
  if (needsCut) checkSymmetric(box, axis);
  const place = frameMap(frame, needsCut ? 1 : side);
  const triangles = SIZES.solid.triangles[Number(isSupersonic(stream))] / scale ** 2;
  const ofShape = surfaceSizes(solid.rough, needsCut ? 2 * triangles : triangles);
  const nose = noseOf(solid, frame, stream, scale);
  const wanted = { ...ofShape, sources: [...ofShape.sources, ...nose.onWall] };
  const sizing = sizeScript(wanted, millimetresIn(solid.step));
  const [sources, inFlow] = [wanted.sources, nose.inFlow].map((each) =>
    each.map(({ point, size }) => ({ ...evenSize(frame.metres * size), point: place(point) })),
  );
  const sizes = { ...wanted, sources, longest: frame.metres * wanted.longest };
  for (const gap of needsCut ? CUT_GAPS : [0]) {
    const script = [...(needsCut ? cutScript(solid, axis, gap) : []), ...sizing];
    const made = await meshSurface(solid, gmsh, script).catch((error) => {
      if (needsCut && error instanceof InputError) return undefined;
      throw error;
    });
    const floor = isHalf ? (gap + 1e-6) * frame.metres * box.size : -Infinity;
    const shell = made && placedShell(made, place, floor);
    if (!shell || gapsOf(shell).some((point) => !isHalf || point[2] !== 0)) continue;
    return { ...withSizes(shell, sizes, isHalf), inFlow };
  }
  const cure = needsCut ? 'Export one half of it, or remove `symmetric`.' : EXPORT_SOLID;
  const problem = `Gmsh could not ${needsCut ? 'cut this body in two' : "close this body's surface"}.`;
  throw new InputError(problem, cure, { file: solid.file });
}
