// Reading and writing files. Not for the page.
export { packageFile } from '../common/package-files.js';
export { sourcesIn } from '../domains/sources.js';
export { describeMesh3, type MeshDescription3 } from '../formats/3d/inspect.js';
export { isMesh3, parseMesh3 } from '../formats/3d/mesh.js';
export { MAX_STEP_MEGABYTES, isStep, readStep } from '../formats/3d/step.js';
export { formatSelig, parseAirfoil } from '../formats/airfoil.js';
export { recordsCsv } from '../formats/csv.js';
export { fileKind, isDrawingFile } from '../formats/file-kind.js';
export {
  describeAirfoil,
  describeMesh,
  inspectFile,
  type AirfoilDescription,
  type MeshDescription,
} from '../formats/inspect.js';
export { MAX_MESH_MEGABYTES, meshFormatter } from '../formats/mesh-file.js';
export { meshParserFor, parseMesh } from '../formats/mesh.js';
export { readInputBytes, readInputText } from '../formats/read-file.js';
export { makeFolder, rename, writeFileAtomically, writing } from '../formats/write-file.js';
export {
  fileStem,
  loadCase,
  loadCaseFile,
  portableCase,
  type LoadedCase,
} from '../storage/case-file.js';
export { isDesignFolder, readDesign } from '../storage/design-folder.js';
export { exampleFile, exampleNames, exampleText, listExamples } from '../storage/examples.js';
export { givenNameFile, readGivenName, writeGivenName } from '../storage/given-name.js';
export {
  CHECKPOINT,
  checkpointFile,
  isResultFolder,
  readAnyResult,
  readSnapshot,
} from '../storage/result-folder.js';
export { isStudyFolder, readStudy } from '../storage/study-folder.js';
