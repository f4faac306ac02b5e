import { planCase } from '../../../solver/case/plan-case.js';
import { sourcesIn } from '../../../solver/domains/sources.js';
import type { MeshRequest } from '../../../solver/meshing/request.js';
import { resolveBoundaries } from '../../../solver/schema/boundary-types.js';
import { checkBoundaries, meshBoundaries } from '../../../solver/physics/mesh-boundaries.js';
import { freeStream } from '../../../solver/physics/free-stream.js';
import { withPeriodicPairs } from '../../../solver/meshing/mesh-plan.js';
import { formatCase } from '../../../solver/case/parse.js';
import { boundaryNames } from '../../../solver/meshing/regime.js';
import { portableCase, type LoadedCase } from '../../../solver/storage/case-file.js';
import { fileKind } from '../../../solver/formats/file-kind.js';
import { inspectFile } from '../../../solver/formats/inspect.js';
import { firstMesh } from '../../../solver/meshing/first-mesh.js';
import { formatNumber } from '../../../solver/report/numbers.js';
import { isFile, loadCaseArgument } from '../case-argument.js';
import { airfoilText, meshText } from '../description-text.js';
import { print, printJson, table, tellWarnings } from '../output.js';

/** The outline of a case, without making a mesh for it. */
async function outlineOf(request: MeshRequest, directory: string) {
  const { outline } = request.domain;
  if (!outline) {
    const { mesh, reference, warnings } = await firstMesh(request, { directory });
    const guesses = checkBoundaries(request.physics, mesh);
    return {
      conditions: meshBoundaries(request.physics, mesh),
      reference,
      warnings: [...warnings, ...guesses],
    };
  }
  const { boundaries, model } = request.physics;
  const domain = withPeriodicPairs(
    boundaries,
    outline(sourcesIn(directory, model.layers !== undefined)),
  );
  return {
    ...domain,
    conditions: resolveBoundaries(boundaries, boundaryNames(domain), domain.periodic),
  };
}

async function describeCase(source: LoadedCase) {
  const { flowCase } = source;
  portableCase(source);
  const plan = planCase(flowCase);
  const { conditions, reference, warnings } = await outlineOf(plan.meshing, source.directory);
  return {
    kind: 'case',
    case: {
      ...flowCase,
      boundaries: Object.fromEntries(conditions),
    },
    reference,
    freeStream: freeStream(flowCase.flow, reference.length),
    warnings: [...plan.warnings, ...warnings],
  };
}

async function inspectCase(file: string, json?: boolean): Promise<void> {
  const source = loadCaseArgument(file, {});
  const description = await describeCase(source).catch((error) =>
    Promise.reject(source.placeError(error)),
  );
  tellWarnings(description.warnings);
  if (json) return printJson(description);
  const rows = Object.entries(description.freeStream).map(([name, value]) => [
    `#   ${name}`,
    formatNumber(value, 6),
  ]);
  print(`${formatCase(description.case)}# The free stream, in SI units:\n${table(rows)}`);
}

export async function inspect(file: string, { json }: { json?: boolean }): Promise<void> {
  if (!isFile(file) || fileKind(file) === 'case') return inspectCase(file, json);
  const description = inspectFile(file);
  tellWarnings(description.warnings);
  if (json) printJson(description);
  else print(description.kind === 'airfoil' ? airfoilText(description) : meshText(description));
}
