import { parseCase } from '../../solver/case/parse.js';
import type { CaseInput } from '../../solver/case/schema.js';
import type { Result } from '../../solver/field/result.js';
import { structuredMesh, type StructuredBlock } from '../../solver/mesh/generators/structured.js';
import type { RunOptions } from '../../solver/solving/run-options.js';
import { runCase } from '../../solver/run.js';

/** Runs a case on a block of cells, by default the unit square, with the sides of a channel. */
export function runOnBlock(
  block: Pick<StructuredBlock, 'nx' | 'ny'> & Partial<StructuredBlock>,
  input: Omit<CaseInput, 'geometry'>,
  options: RunOptions = {},
): Promise<Result> {
  const mesh = structuredMesh({
    order: 1,
    shape: 'quadrilaterals',
    map: (u, v) => [u, v],
    ...block,
  });
  const wall = (y: number): { line: [number, number][] }[] => [
    {
      line: [
        [0, y],
        [1, y],
      ],
    },
  ];
  const flowCase = parseCase({
    geometry: { type: 'channel', lower: wall(0), upper: wall(1) },
    ...input,
    solver: { errorEstimate: false, ...input.solver },
  });
  return runCase(flowCase, { threads: 1, mesh, ...options });
}
