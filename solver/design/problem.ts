import type { Case } from '../case/schema.js';
import { InputError } from '../common/errors.js';
import { domainOf } from '../domains/index.js';
import { sourcesIn } from '../domains/sources.js';
import type { GoalKind, PressureCurve } from '../field/design.js';
import { formatSelig, parseAirfoil } from '../formats/airfoil.js';
import { makeAirfoil } from '../geometry/airfoil.js';
import { chordOf, type Section } from '../geometry/section.js';
import { brief } from '../geometry/vector.js';
import { modelOf } from '../physics/models.js';
import { designSchema, type DesignCase } from '../schema/design.js';
import type { LoadedCase } from '../storage/case-file.js';
import { DESIGN_FILE, designPoints, type DesignPoint } from './points.js';
import { targetPressure } from './pressure.js';
import { checkShapeLimits, shapeLimits, type ShapeLimit } from './shape-limits.js';
import { ShapeSpace } from './shape.js';

/** What a design will do. It is made from the case before any flow is solved. */
export interface DesignProblem {
  readonly name: string;
  readonly settings: DesignCase;
  readonly goal: GoalKind;
  readonly target?: PressureCurve;
  readonly points: readonly DesignPoint[];
  readonly space: ShapeSpace;
  readonly limits: readonly ShapeLimit[];
  /** The model has panels, and no mesh. */
  readonly isMeshless: boolean;
  /** A pressure comes at an angle of its own, which is then sought with the shape. */
  readonly seeksAngle: boolean;
  readonly warnings: readonly string[];
}

/** A coordinate file's section, as a run reads it. */
export function sectionOf(text: string): Section {
  const sections = parseAirfoil(text, DESIGN_FILE).elements.map(({ section }) => section);
  return makeAirfoil('', sections).elements[0].section;
}

function refuse(key: string, problem: string, cure: string): never {
  throw new InputError(problem, cure, { key });
}

function goalOf({ minimize, maximize, pressure }: DesignCase): GoalKind {
  const given = [minimize, maximize, pressure && ('pressure' as const)].flatMap(
    (goal) => goal || [],
  );
  if (given.length > 1)
    refuse(
      'design',
      'A design has one goal.',
      'Keep one of `minimize`, `maximize` and `pressure`.',
    );
  return given[0] ?? 'cd';
}

function checkCase({ geometry, time }: Case): void {
  const { section, isExternal, surroundings } = domainOf(geometry);
  if (!section || !isExternal)
    refuse('geometry.type', 'Only an airfoil can be designed.', 'Give one, by `naca` or `file`.');
  if (surroundings) {
    const cure = 'Design it in free air, and run its design.dat there afterwards.';
    refuse('geometry', 'A design has no ground or tunnel walls.', cure);
  }
  if ('flap' in geometry && geometry.flap) {
    const cure = 'Design the plain section, and deflect its flap afterwards.';
    refuse('geometry.flap', 'A design moves the whole wall, so it has no hinge.', cure);
  }
  if (time) refuse('time', 'A design is for steady flow.', 'Remove `time`.');
}

/** The written section is one chord long, so the first must be too for the two to compare. */
function checkChord({ geometry }: Case, section: Section): void {
  const { length } = chordOf(section);
  if ('chord' in geometry && geometry.chord && Math.abs(length - 1) > 1e-3) {
    const problem = `A design's section is one chord long, and this makes it ${brief(length, 3)}.`;
    refuse('geometry.chord', problem, 'Remove it; `reference.length` sets the coefficients.');
  }
}

function checkPoints(points: readonly DesignPoint[], goal: GoalKind, { keep }: DesignCase): void {
  if (goal === 'pressure' && points.length > 1)
    refuse('design.points', 'A pressure belongs to one flow.', 'Keep one point.');
  for (const { flowCase } of points) {
    const model = modelOf(flowCase.flow);
    if (model.medium === 'scalar')
      refuse('flow.model', 'This model has no forces.', 'Choose a model of a fluid.');
    if (goal !== 'pressure' && model.analysis && !model.layers)
      refuse('flow.reynolds', 'Without its layers the panel model has no drag.', 'Give one.');
  }
  for (const name of ['cl', 'cm'] as const) {
    const { min, max } = keep?.[name] ?? {};
    if (Number(min) > Number(max))
      refuse(
        `design.keep.${name}`,
        `No ${name} is at least ${min} and at most ${max}.`,
        'Ease one.',
      );
  }
  if (keep?.cl && points.every(({ flowCase }) => flowCase.flow.targetCl !== undefined))
    refuse('design.keep.cl', 'Every point has its lift already.', 'Remove this, or `targetCl`.');
}

export function designProblem(source: LoadedCase): DesignProblem {
  const { flowCase, directory } = source;
  const settings = flowCase.design ?? designSchema.parse({});
  const goal = goalOf(settings);
  checkCase(flowCase);
  const points = designPoints(source);
  checkPoints(points, goal, settings);
  const { flow } = points[0].flowCase;
  const { analysis, layers } = modelOf(flow);
  const sources = sourcesIn(directory, analysis !== undefined || layers !== undefined);
  const { name, elements, warnings } = domainOf(flowCase.geometry).section!(sources);
  if (elements.length > 1)
    refuse('geometry.file', `This airfoil has ${elements.length} elements.`, 'Design one.');
  checkChord(flowCase, elements[0].section);
  // Read back from a file, its nose is where every later shape's is.
  const first = sectionOf(formatSelig(name, [elements[0].section]));
  const space = new ShapeSpace(first, settings.modes);
  const limits = shapeLimits(space, settings.keep ?? {}, goal !== 'pressure');
  checkShapeLimits(space, limits);
  const losesLift =
    goal === 'cd' &&
    !settings.keep?.cl &&
    points.some(({ flowCase: { flow: own } }) => own.targetCl === undefined && own.alpha !== 0);
  return {
    name: flowCase.name ?? `Design from ${name}`,
    settings,
    goal,
    target:
      settings.pressure === undefined ? undefined : targetPressure(settings.pressure, directory),
    points,
    space,
    limits,
    isMeshless: analysis !== undefined,
    seeksAngle: goal === 'pressure' && flow.targetCl === undefined,
    warnings: [
      ...warnings,
      ...(losesLift
        ? ['At a given angle, less drag may come from less lift: flow.targetCl holds the lift.']
        : []),
    ],
  };
}
