import {
  isAnswer,
  probeLine,
  probePoint,
  quantityNames,
  type Probe,
  type Vec2,
} from '../../../solver/api/results.js';
import { describePoint, InputError } from '../../../solver/api/cases.js';
import { readResult, recordsCsv } from '../../../solver/api/files.js';
import { print, printJson, tellWarnings } from '../output.js';

interface Options {
  readonly at?: readonly Vec2[];
  readonly from?: Vec2;
  readonly to?: Vec2;
  readonly points: number;
  readonly json?: boolean;
}

export function probe(folder: string, { at, from, to, points, json }: Options): void {
  if (at ? from || to : !from || !to) {
    throw new InputError(
      'Say where to sample.',
      'Give either --at X,Y, or --from X,Y and --to X,Y.',
    );
  }
  const { solution, summary } = readResult(folder).result;
  const inFlow = (point: Vec2): Probe => {
    const found = probePoint(solution, point);
    if (found) return found;
    throw new InputError(
      `The point ${describePoint(point)} is outside the flow.`,
      'Choose one between the walls and the outer boundary.',
      { file: folder },
    );
  };
  const probes = from && to ? probeLine(solution, from, to, points) : (at ?? []).map(inFlow);
  const names = quantityNames(solution.scales);
  const outside = probes.filter((found) => found[names[0]] === undefined).length;
  tellWarnings([
    ...(isAnswer(summary)
      ? []
      : [`This run's status is ${summary.status}: its values are no answer.`]),
    ...(outside > 0 ? [`${outside} of the points are outside the flow, and have no values.`] : []),
  ]);
  if (json) printJson({ points: probes });
  else print(recordsCsv(['x', 'y', ...names], probes));
}
