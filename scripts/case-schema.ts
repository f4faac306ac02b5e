import { caseJsonSchema } from '../solver/case/json-schema.js';
import { writeFileAtomically } from '../solver/formats/write-file.js';
import { packageFile } from '../solver/common/package-files.js';

writeFileAtomically(
  packageFile('dist/case.schema.json'),
  `${JSON.stringify(caseJsonSchema(), null, 2)}\n`,
);
