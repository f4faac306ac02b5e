// Usage: node scripts/run-ts.js test/interface/snapshot.ts
// At a release, stores its public interface for test/unit/interface.test.ts to hold later ones to.
import { writeFileSync } from 'node:fs';
import { stringify } from 'yaml';
import { version } from '../../package.json';
import { packageFile } from '../../solver/common/package-files.js';
import { PRESENT } from './present.js';

const shapes = Object.fromEntries(Object.entries(PRESENT).map(([part, shape]) => [part, shape()]));
const withoutProse = (key: string, value: unknown): unknown =>
  key === 'description' && typeof value === 'string' ? undefined : value;

writeFileSync(
  packageFile(`test/samples/interface/${version}.yaml`),
  stringify(shapes, withoutProse, {
    collectionStyle: 'flow',
    flowCollectionPadding: false,
    lineWidth: 160,
    aliasDuplicateObjects: false,
  }),
);
