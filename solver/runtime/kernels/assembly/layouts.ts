// What both the kernels and TypeScript read, so it is valid in both languages. Every field of a
// record is one word of 32 bits, and `parallel/layout.ts` writes them by name.
declare type f32 = number;
declare type i32 = number;
declare type u32 = number;
declare type usize = number;

// @unmanaged
export class Matrix {
  /** The rows at which tasks start. */
  chunks!: usize;
  sizes!: usize;
  /** Where each block starts in a padded vector, and in an unpadded one. */
  offsets!: usize;
  plainOffsets!: usize;
  /** Each row's entries start with the diagonal. */
  starts!: usize;
  columns!: usize;
  blocks!: usize;
}

// @unmanaged
export class Ordering {
  groupCount!: i32;
  /** Where each group starts in `order` and in `queue`. */
  groups!: usize;
  order!: usize;
  /** Starts as the blocks, group by group. */
  queue!: usize;
  /** Each block's index in `queue`; -1 once it has left. */
  places!: usize;
  weights!: usize;
}

// @unmanaged
export class Node {
  /** Its neighbours that are left, and the cliques that it is in; or, once eliminated, its clique. */
  first!: usize;
  count!: i32;
  isClique!: i32;
  /** The last pivot whose clique held this block, or overlapped this clique. */
  touchedBy!: i32;
  /** How many of a clique's members are neither the latest pivot nor in its clique. */
  outside!: i32;
}

/** Rows are in elimination order. */
// @unmanaged
export class Row {
  size!: i32;
  /** Where its block starts in a padded vector. */
  offset!: i32;
  /** The column length of its blocks in the matrix, which is larger on a coarse level. */
  sourceRows!: i32;
  /** Its entries, by ascending column: the lower ones, the diagonal, the upper ones. */
  first!: usize;
  diagonal!: usize;
  end!: usize;
}

// @unmanaged
export class Entry {
  /** The index of this column's `Row`; its size and offset follow, to save the sweeps a load. */
  column!: i32;
  size!: i32;
  offset!: i32;
  block!: usize;
  /** The matrix's block; 0 for fill. */
  source!: usize;
}

// @unmanaged
export class Pattern {
  count!: i32;
  order!: usize;
  /** Each row's later blocks, end to end. */
  starts!: usize;
  later!: usize;
  /** Room for each block's position in the order. */
  positions!: usize;
}

/** A basis at a set of points: for each point its values, then its reference derivatives. */
// @unmanaged
export class Table {
  points!: i32;
  /** For each point: one more than the dimension. */
  rows!: i32;
  modes!: i32;
  doubles!: usize;
  singles!: usize;
  weights!: usize;
  /** The mesh's shape functions, laid out as the basis is. */
  nodes!: i32;
  mapping!: usize;
  /** On a side: the reference step from one end to the other, the way that the points run. */
  alongXi!: i32;
  alongEta!: i32;
  /** On a side: for each point, as many Legendre modes as there are points, and then their slopes. */
  line!: usize;
  /** On a side: the `TraceTerm`s of the modes. */
  firstTerm!: usize;
  endTerm!: usize;
}

/** The share of a cell's mode in one of the modes of its trace on a side. */
// @unmanaged
export class TraceTerm {
  weight!: f32;
  mode!: i32;
  place!: i32;
}

/**
 * An integrand. Its inputs are the first `trial` rows of the table for each cell involved, and its
 * outputs multiply the rows `firstTest` up to `endTest`. Each is a run of `Space.width` numbers.
 */
// @unmanaged
export class Form {
  value!: u32;
  /** The kernel of its Jacobian, in the precision of the matrix. */
  derivative!: u32;
  trial!: i32;
  firstTest!: i32;
  endTest!: i32;
  inputBytes!: usize;
  outputBytes!: usize;
}

// @unmanaged
export class Side {
  form!: Form;
  data!: usize;
  dataBytes!: usize;
  own!: Table;
  /** The neighbour's basis at the same points; 0 on a boundary. */
  other!: Table;
  otherCell!: i32;
  otherOffset!: i32;
  /** The neighbour's record of this face, whose points in the plane run the other way. */
  mirror!: usize;
  /** The matrix entry that couples the two cells. */
  entry!: i32;
  /** How many points the inner sides before it have. */
  firstPoint!: i32;
}

// @unmanaged
export class Cell {
  /** Where its coefficients start. */
  offset!: i32;
  table!: Table;
  data!: usize;
  /** Inner sides come first, with their data end to end. */
  firstSide!: usize;
  endSide!: usize;
}

// @unmanaged
export class Space {
  count!: i32;
  chunk!: i32;
  cells!: usize;
  variables!: i32;
  /** `variables`, rounded up to whole vectors of float64. */
  width!: i32;
  volume!: Form;
  /** The shock sensor's kernel, or 0. Cells where its sum is positive take the `shock` form. */
  sensor!: u32;
  sensors!: usize;
  shock!: Form;
  /** The derivatives of the sensor by the state, and of the shock form by the sensor. */
  sensorSlope!: u32;
  shockSlope!: u32;
}

// @unmanaged
export class Geometry {
  nodes!: usize;
  cellNodes!: usize;
  cellOffsets!: usize;
  /** For each cell: xx, xy, yy of its size over its degree, its penalty, and its `ringRadius`. */
  constants!: usize;
  areas!: usize;
  volumeBytes!: usize;
}

// @unmanaged
export class FaceFactors {
  a!: Matrix;
  couplings!: usize;
  space!: Space;
  /** Of the blocks D, step by step. */
  inverses!: Matrix;
  /** Where each group starts in the order, and each block's position in it. */
  groups!: usize;
  order!: usize;
  positions!: usize;
  /** Room for the steps, and for the copies that they point to. */
  steps!: usize;
  sides!: usize;
  orderedCouplings!: usize;
  meanColumns!: usize;
}

// @unmanaged
export class Face3Factors {
  a!: Matrix;
  couplings!: usize;
  space!: Space;
  /** As in `FaceFactors`. */
  inverses!: Matrix;
  groups!: usize;
  order!: usize;
  positions!: usize;
  steps!: usize;
  sides!: usize;
}

/** The point-implicit iteration. */
// @unmanaged
export class Sweep {
  space!: Space;
  /** Where each group starts in the order. */
  groups!: usize;
  order!: usize;
  /** The kernel of an update's relative change. */
  change!: u32;
  /** Two float64: the bound on that change, and the weighted residual under which a cell is left alone. */
  limits!: usize;
  /** For each cell, in float64: its residual's weight, and its volume over its time step. */
  weights!: usize;
  inertia!: usize;
  /** A byte for each cell: whether it may have a larger residual, its block is inverted, and the bound has acted. */
  due!: usize;
  ready!: usize;
  clipped!: usize;
  /** Each cell's last update in float32, laid out as the state is. */
  lastUpdates!: usize;
}

// @unmanaged
export class TraceFactors {
  a!: Matrix;
  couplings!: usize;
  space!: Space;
  /** As in `FaceFactors`. */
  groups!: usize;
  order!: usize;
  positions!: usize;
  /** Room for the steps, and for their links. */
  steps!: usize;
  links!: usize;
}

// @unmanaged
export class TraceStep {
  row!: i32;
  offset!: i32;
  size!: i32;
  block!: usize;
  /** Where its copies of the first four columns of each of its blocks start. */
  firstMeanNumber!: i32;
  /** Those to earlier steps, and then the others. */
  firstLink!: usize;
  firstUpper!: usize;
  endLink!: usize;
}

/** What the sweeps need of an inner side. */
// @unmanaged
export class TraceLink {
  side!: Side;
  own!: Table;
  other!: Table;
  otherCell!: i32;
  /** In a padded vector. */
  otherOffset!: i32;
  coupling!: usize;
}

// @unmanaged
export class Step {
  row!: i32;
  offset!: i32;
  size!: i32;
  /** The first four columns of the diagonal block. */
  meanColumns!: usize;
  /** The inner sides: those that face earlier steps, and then the others. */
  firstSide!: usize;
  firstUpper!: usize;
  endSide!: usize;
}

// Where things are in the data record of a quadrature point in a cell.
/** The gradients of xi and of eta, each times `weight`: x, y, x, y. */
export const VOLUME_AXES = 0;
/** The area that the point stands for, and its share of the cell's. */
export const VOLUME_WEIGHT = 4;
export const VOLUME_SHARE = 5;
/** xx, xy, yy of the cell's size over its degree. */
export const VOLUME_STRETCH = 6;
/** The cell's size where the jump indicator has flagged it, or a level added to the shock viscosity's. */
export const VOLUME_FLAGGED = 9;
export const VOLUME_POSITION = 10;
/** The source's own data follows. */
export const VOLUME_LENGTH = 12;

// Where things are in the data record of a quadrature point on a side.
export const SIDE_NORMAL = 0;
export const SIDE_WEIGHT = 2;
/** The mean of the two cells' jump flags. */
export const SIDE_FLAGGED = 3;
/** In their place on a boundary: the length that a point on the axis stands for, and else 0. */
export const SIDE_ON_AXIS = 3;
/** Without diffusion an inner side's record ends here. */
export const SIDE_CONVECTIVE_LENGTH = 4;
export const SIDE_PENALTY = 4;
/** The gradients of xi and of eta in this cell and in the neighbour. */
export const SIDE_AXES = 5;
export const SIDE_OTHER_AXES = 9;
export const SIDE_INNER_LENGTH = 13;
/** On a boundary the position takes the neighbour's place, and the condition's data follows. */
export const SIDE_POSITION = 9;
export const SIDE_BOUNDARY_LENGTH = 11;

/** What one task takes: blocks of a vector, numbers of a Krylov vector, and records of points. */
export const BLOCK_CHUNK = 512;
/** The variables of a mode that count in full in a norm, whatever their block's share: the gas's. */
export const UNSHARED_VARIABLES = 4;
export const VECTOR_CHUNK = 4096;
export const RECORD_CHUNK = 256;
