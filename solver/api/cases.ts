// The case, its keys, its geometry and the descriptors.
export { caseFiles, namesFile, type CaseFile } from '../case/files.js';
export {
  differingKeys,
  isTree,
  keyPath,
  valueAt,
  withSettings,
  withValue,
  type KeyPath,
  type Settings,
} from '../case/keys.js';
export { keyLabel, labelOf, optionLabel, optionsOf } from '../case/labels.js';
export { checkCase, formatCase, parseSettings, type CheckedCase } from '../case/parse.js';
export { planCase } from '../case/plan-case.js';
export { caseSchema, type Case, type CaseInput } from '../case/schema.js';
export { suggest } from '../case/suggest.js';
export { parseCaseDocument, readYaml } from '../case/yaml-source.js';
export { InputError, type InputPlace } from '../common/errors.js';
export { loopsAsPieces } from '../domains/as-pieces.js';
export { domainOf } from '../domains/index.js';
export { loopName } from '../domains/outline.js';
export { pieceCurves } from '../domains/pieces.js';
export { planformOf, wingPoint, type Planform, type Wing } from '../geometry/3d/wing.js';
export { namesOnAxis } from '../geometry/axis.js';
export { sampleCurve } from '../geometry/curves.js';
export type { Domain, PeriodicPair, Reference, Segment } from '../geometry/domain.js';
export { parseFormula } from '../geometry/formula.js';
export { chordOf, proportionsOf, spanAt, type Proportions } from '../geometry/section.js';
export { bounds, DEGREE, describePoint, rotate, signedArea } from '../geometry/vector.js';
export { ductStream, leavesStreamOpen, type DuctStream } from '../physics/duct/stream.js';
export { freeStream } from '../physics/free-stream.js';
export type { ModelDescriptor } from '../physics/model.js';
export { modelOf, MODELS } from '../physics/models.js';
export { criticalAmplification } from '../physics/transition.js';
export { boundarySchema } from '../schema/boundaries.js';
export { guessBoundaries, isStirred } from '../schema/boundary-types.js';
export type { FlowCase } from '../schema/flow.js';
export { SECTION_KEYS, type GeometryCase, type WallPiece } from '../schema/geometry.js';
export { splitQuantity, typedNumber, typedQuantity } from '../schema/units.js';
export { methodOf, METHODS } from '../schemes/index.js';
export type { MethodDescriptor } from '../schemes/method.js';
