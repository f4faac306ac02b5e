// Each file is written beside its place and renamed, the record last. So after a kill at any moment the
// folder holds a whole shape, and a record that is at most one step behind it.
import { existsSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { differingKeys } from '../case/keys.js';
import { formatCase } from '../case/parse.js';
import { InputError } from '../common/errors.js';
import type { Design } from '../field/design.js';
import { recordsCsv } from '../formats/csv.js';
import { writeFileAtomically, writing } from '../formats/write-file.js';
import { loadCaseFile, type PortableCase } from '../storage/case-file.js';
import { DESIGN_RECORD, isDesignFolder, readDesignRecord } from '../storage/design-folder.js';
import { DESIGN_FILE } from './points.js';
import type { SearchState } from './search.js';

const [CASE_FILE, STEPS_FILE] = ['case.yaml', 'steps.csv'];
const RUNS = ['before', 'after'];
const NAMES = [CASE_FILE, STEPS_FILE, DESIGN_FILE, 'inputs', ...RUNS];
/** A design may go on with other values of these. */
const FREE_KEYS = /^(name|notes|design\.(maxSteps|tolerance|offDesign))$/;

export function writeRecord(folder: string, design: Design, search?: SearchState): void {
  writeFileAtomically(join(folder, DESIGN_RECORD), `${JSON.stringify({ ...design, search })}\n`);
}

export function writeShape(folder: string, text: string, { steps }: Design): void {
  writeFileAtomically(join(folder, DESIGN_FILE), text);
  const columns = ['step', 'goal', 'isKept', 'meetsLimits', 'seconds'] as const;
  writeFileAtomically(join(folder, STEPS_FILE), recordsCsv(columns, steps));
}

/** Removes the halves of its files that a kill has left. The caller holds the folder's lock. */
export function removeDrafts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const own = /^\.(.*)\.\d+\.tmp$/.exec(name)?.[1] ?? '';
    if ([DESIGN_RECORD, ...NAMES].includes(own)) rmSync(join(folder, name), { force: true });
  }
}

export function writeCase(folder: string, { flowCase, inputs }: PortableCase): void {
  for (const [name, contents] of [...inputs, [CASE_FILE, formatCase(flowCase)] as const])
    writeFileAtomically(join(folder, name), contents);
}

/** Makes the folder that of a design which has not begun. The record goes first, so that no older one outlives its case. */
export function startFolder(folder: string, design: Design): void {
  const foreign =
    !isDesignFolder(folder) && readdirSync(folder).find((name) => NAMES.includes(name));
  if (foreign) {
    throw new InputError(
      `The design would replace "${foreign}", which is not from an earlier design.`,
      'Choose a new or empty folder.',
      { file: folder },
    );
  }
  writeRecord(folder, design);
  for (const name of RUNS)
    writing(folder, () => rmSync(join(folder, name), { recursive: true, force: true }));
}

/** The folder's design, if it has come far enough to be worth going on with. One of another case is refused. */
export function earlierDesign(
  folder: string,
  { flowCase, inputs }: PortableCase,
): { design: Design; search?: SearchState } | undefined {
  const earlier = isDesignFolder(folder) ? readDesignRecord(folder) : undefined;
  if (!earlier?.search) return undefined;
  const isChanged = ([name, bytes]: [string, Uint8Array]): boolean =>
    !existsSync(join(folder, name)) || !readFileSync(join(folder, name)).equals(bytes);
  const [change] = [
    ...differingKeys(loadCaseFile(join(folder, CASE_FILE)).flowCase, flowCase).filter(
      (key) => !FREE_KEYS.test(key),
    ),
    ...[...inputs].filter(isChanged).map(([name]) => name),
  ];
  if (change === undefined) return earlier;
  throw new InputError(
    `The design in this folder is of another case: ${change} differs.`,
    `Undo that change, or start a new design from its ${DESIGN_FILE}.`,
    { file: folder },
  );
}
