// Usage: node scripts/build.js [runtime|solver|app|types|schema|notices]...   (everything when none is named)
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import {
  buildAppEntries,
  buildCommandLine,
  buildNodeEntries,
  buildRuntime,
} from './build/bundle.js';
import { inRoot, root, whenStale } from './build/files.js';
import { buildNotices } from './build/notices.js';

/** Tools print to standard error, since `npm pack --json` and `npm start` own standard output. */
function runScript(script, ...args) {
  execFileSync(process.execPath, [inRoot(script), ...args], {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
}

async function buildSolver() {
  await Promise.all([buildRuntime(), buildNodeEntries(), buildCommandLine()]);
}

async function buildApp() {
  await Promise.all([buildSolver(), buildAppEntries()]);
  if (!existsSync(inRoot('vite.config.ts'))) return;
  const sources = ['src-renderer', 'src-main', 'solver', 'vite.config.ts', 'package.json'];
  await whenStale('renderer', sources, 'dist/renderer', () =>
    runScript('node_modules/vite/bin/vite.js', 'build', '--logLevel', 'warn'),
  );
}

function buildTypes() {
  return whenStale('types', ['solver', 'tsconfig.types.json'], 'dist/types', () =>
    runScript('node_modules/typescript/bin/tsc', '--project', 'tsconfig.types.json'),
  );
}

/** The JSON Schema of the case file, for editors. */
function buildSchema() {
  return whenStale('schema', ['solver/case', 'solver/schema'], 'dist/case.schema.json', () =>
    runScript('scripts/run-ts.js', 'scripts/case-schema.ts'),
  );
}

const TARGETS = {
  runtime: buildRuntime,
  solver: buildSolver,
  app: buildApp,
  types: buildTypes,
  schema: buildSchema,
  notices: buildNotices,
};

const names =
  process.argv.length > 2 ? process.argv.slice(2) : ['app', 'types', 'schema', 'notices'];
try {
  for (const name of names) {
    if (!Object.hasOwn(TARGETS, name)) {
      throw new Error(`No target "${name}". Use one of: ${Object.keys(TARGETS).join(', ')}.`);
    }
    await TARGETS[name]();
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
