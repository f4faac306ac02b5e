import * as z from 'zod';
import { InputError, modelOf, withSettings, type Case } from '../../../solver/api/cases.js';
import { loadChosenCase } from '../case-files.js';
import type { ChosenFolders } from '../folders.js';
import { method } from '../method.js';

const source = z.object({ flowCase: z.unknown(), directory: z.string() });
const ROUGH = { 'mesh.resolution': 0.5, 'solver.errorEstimate': false };

function quickCase(given: z.output<typeof source>, folders: ChosenFolders): Case {
  const { flowCase } = loadChosenCase(given.flowCase, given.directory, folders);
  if (modelOf(flowCase.flow).analysis) return flowCase;
  throw new InputError('Only the panel model is quick enough to follow a slider.', 'Choose it.', {
    key: 'flow.model',
  });
}

/** Each has a process of its own, so that the pressure never waits for a polar. */
export const liveMethods = {
  livePoint: method(
    source.extend({ quantity: z.string(), isRough: z.boolean() }),
    (request, { folders, solvers }) => {
      const flowCase = withSettings(
        quickCase(request, folders),
        request.isRough ? ROUGH : {},
      ) as Case;
      return solvers.reusing('point', (tasks) =>
        tasks.livePoint(flowCase, request.directory, request.quantity),
      );
    },
  ),

  livePolar: method(source, (request, { folders, solvers }) => {
    const flowCase = quickCase(request, folders);
    return solvers.reusing('polar', (tasks) => tasks.livePolar(flowCase, request.directory));
  }),
};
