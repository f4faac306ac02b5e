import { version } from '../../package.json';
import { isSupersonic } from '../mesh/3d/generate/far-field.js';
import { freeStream } from '../physics/free-stream.js';
import { caseFiles } from '../case/files.js';
import { isTree } from '../case/keys.js';
import { keyLabel, labelOf, optionLabel } from '../case/labels.js';
import { formatCase, withoutDefaults } from '../case/parse.js';
import type { Case } from '../case/schema.js';
import { domainOf } from '../domains/index.js';
import type { FlowScales } from '../field/solution.js';
import { describePoint } from '../geometry/vector.js';
import { modelOf } from '../physics/models.js';
import { criticalAmplification } from '../physics/transition.js';
import { methodOf } from '../schemes/index.js';
import { section, type Block, type Fact } from './document.js';
import { shapeName } from './names.js';
import { formatNumber } from './numbers.js';
import { OUTPUTS } from './outputs.js';
import { reynoldsText, valueText } from './value-text.js';

export function caseTitle(flowCase: Case): string {
  return flowCase.name?.trim() || shapeName(flowCase);
}

/** What was computed, for the line under a title that may say something else. */
export function caseSummary(flowCase: Case, varied: readonly string[] = []): string {
  return setUpFacts(flowCase, 0, undefined, varied)
    .filter(([label]) => label === 'Geometry' || label === 'Equations')
    .map(([, value]) => value)
    .join(' · ');
}

const TIME_UNITS = { seconds: ' s', convective: ' L/U', periods: ' periods' };

/** A fact, and the case keys that it follows from. */
type Setting = readonly [keys: RegExp, label: string, value: string | false | undefined];

function settingsOf(flowCase: Case, alpha: number, scales?: FlowScales): Setting[] {
  const { reference: given = {} } = flowCase;
  const length = scales?.reference.length ?? given.length ?? 1;
  // A report in three dimensions has `referenceFacts`.
  const { area, point } = scales?.dimension === 3 ? {} : given;
  // A duct that takes its stream from its inlet has none of the defaults of `flow`.
  const hasStream = !scales?.inlet;
  const { geometry, flow, solver, time, adapt } = flowCase;
  const stream = freeStream(flow, length);
  const [model, method] = [modelOf(flow), methodOf(solver)];
  const { isAxisymmetric, isExternal, is3d } = domainOf(geometry);
  const shownArea = area ?? (isAxisymmetric && hasStream ? scales?.reference.area : undefined);
  const fluid = model.medium !== 'scalar';
  const isMeshed = !model.analysis;
  // At Mach 0 the panel model's speed and pressure are only units.
  const hasState = fluid && hasStream && (isMeshed || Boolean(flow.mach || flow.speed));
  const gas = model.medium === 'compressible';
  const state = /^flow\.(mach|speed|altitude|temperature|gamma|gasConstant)/;
  const degree = method.isHighOrder && !adapt?.hp ? `, degree ${solver.degree}` : '';
  const amount = (value: number, unit: string): string => `${formatNumber(value, 6)}${unit}`;
  return [
    [/^geometry\.(naca|file|type)$/, 'Geometry', shapeName(flowCase)],
    [/^flow\.model/, 'Equations', `${model.title}${isAxisymmetric ? ', axisymmetric' : ''}`],
    [
      state,
      'Mach number',
      gas && (hasStream || flow.machAt === 'inlet') && formatNumber(stream.mach, 4),
    ],
    [
      /^flow\.(gamma|gasConstant)/,
      'Gas',
      gas && !hasStream && `γ = ${flow.gamma}, R = ${amount(flow.gasConstant, ' J/kg/K')}`,
    ],
    [
      /^flow\.(alpha|targetCl)/,
      isExternal ? 'Angle of attack' : 'Flow angle',
      fluid && !isAxisymmetric && amount(alpha, '°'),
    ],
    [/^flow\.targetCl/, 'Target lift', flow.targetCl !== undefined && amount(flow.targetCl, '')],
    [
      flow.reynolds ? /^flow\.(reynolds|model)/ : /^flow\.(?!alpha|targetCl)/,
      'Reynolds number',
      model.layers && (hasStream || flow.reynolds !== undefined) && reynoldsText(stream.reynolds),
    ],
    [
      /^flow\.(transition\.(ncrit|turbulence)|model)/,
      'Transition',
      model.predictsTransition &&
        flow.transition?.ncrit === undefined &&
        `Free, at N = ${formatNumber(criticalAmplification(flow), 3)}`,
    ],
    [state, 'Speed', hasState && `${formatNumber(stream.speed, 4)} m/s`],
    [/^flow\.(pressure|altitude)/, 'Static pressure', hasState && amount(stream.pressure, ' Pa')],
    [
      /^flow\.(temperature|altitude)/,
      'Static temperature',
      gas && hasStream && amount(stream.temperature, ' K'),
    ],
    [
      /^geometry\.(diameter|file)|^reference\.length/,
      'Reference length',
      fluid && hasStream && amount(length, ' m'),
    ],
    [
      /^(geometry|reference)\./,
      'Reference area',
      shownArea !== undefined && amount(shownArea, ' m²'),
    ],
    [/^reference\.point/, 'Moments about', point && `${describePoint(point)} m`],
    [
      /^geometry\.farfield/,
      'Far field',
      isMeshed &&
        'farfield' in geometry &&
        !('tunnel' in geometry) &&
        !(is3d && isSupersonic(stream)) &&
        geometry.farfield !== undefined &&
        amount(
          geometry.farfield,
          isAxisymmetric || is3d || given.length ? ' body lengths' : ' reference lengths',
        ),
    ],
    [/^solver\.(method|degree)/, 'Method', isMeshed && `${method.label}${degree}`],
    [
      /^solver\.(flux|method)/,
      'Flux',
      isMeshed && fluid && method.hasFlux && optionLabel(solver.flux),
    ],
    [/^time/, 'End time', time && amount(time.end, TIME_UNITS[time.unit])],
    [
      /^adapt/,
      'Adapted for',
      adapt &&
        (adapt.output ? OUTPUTS[adapt.output].name : 'The Mach number') +
          (adapt.tolerance ? `, to ${formatNumber(adapt.tolerance)}` : ''),
    ],
  ];
}

/** Keys that the facts above speak for, and the walls' points, which only the case can hold. */
const SAID =
  /^geometry\.(type|naca$|file|names|farfield|axisymmetric|diameter|lower|upper|sections|loops)|^flow\.(model|mach$|speed|alpha|targetCl|reynolds|pressure|temperature)/;

function leaves(tree: unknown, key: string): [key: string, value: unknown][] {
  if (!isTree(tree) || Array.isArray(tree)) return [[key, tree]];
  return Object.entries(tree).flatMap(([name, value]) => leaves(value, `${key}.${name}`));
}

/** Whatever else sets this shape and flow apart, such as a flap, a trip or another gas. */
function otherSettings(flowCase: Case): [key: string, value: unknown][] {
  const { geometry, flow = {}, motion = {} } = withoutDefaults(flowCase);
  return [
    ...leaves(geometry, 'geometry'),
    ...leaves(flow, 'flow'),
    ...leaves(motion, 'motion'),
  ].filter(([key]) => !SAID.test(key));
}

/** What the case asks of each boundary, where it asks more than a type. */
function boundaryFacts({ boundaries }: Case, varied: readonly string[]): Fact[] {
  return Object.entries(boundaries).flatMap(([name, { type: _type, ...values }]) =>
    Object.entries(values)
      .map(([key, value]) => [`boundaries.${name}.${key}`, key, value] as const)
      .filter(([key, own, value]) => !varied.includes(key) && !(own === 'vortex' && value))
      .map(([key, own, value]): Fact => [
        `${labelOf([own]).label} (${name})`,
        valueText(key, value),
      ]),
  );
}

/** The set-up in words, less whatever follows from the `varied` keys of a study. */
export function setUpFacts(
  flowCase: Case,
  alpha: number,
  scales?: FlowScales,
  varied: readonly string[] = [],
): Fact[] {
  const main = settingsOf(flowCase, alpha, scales).flatMap(([keys, label, value]): Fact[] =>
    value && !varied.some((key) => keys.test(key)) ? [[label, value]] : [],
  );
  const others = otherSettings(flowCase)
    .filter(([key]) => !varied.includes(key))
    .map(([key, value]): Fact => [keyLabel(key), valueText(key, value)]);
  return [...main, ...others, ...boundaryFacts(flowCase, varied)];
}

export function coefficientNote({ geometry, reference }: Case): string {
  if (domainOf(geometry).isAxisymmetric)
    return 'Forces are those on the whole body of revolution. The drag coefficient is over the dynamic pressure of the free stream and the reference area.';
  const centre = reference?.point
    ? `about ${describePoint(reference.point)}`
    : 'and an airfoil’s is about its quarter chord';
  return `Forces are per metre of span, over the dynamic pressure of the free stream and the reference ${reference?.area ? 'area' : 'length'}. The moment is nose up positive, ${centre}.`;
}

export function notesSection(notes = ''): Block[] {
  return section('Notes', notes.trim() ? [{ kind: 'paragraph', text: notes.trim() }] : []);
}

/** Without its notes, which have their own place and may have been replaced. */
export function caseSection({ notes: _notes, ...flowCase }: Case, command: string): Block[] {
  const text = formatCase(withoutDefaults(flowCase)).trimEnd();
  const inputs =
    caseFiles(flowCase).length > 0 ? ', beside the files that it names from this result' : '';
  return section('Appendix: the case', [
    {
      kind: 'note',
      text: `To repeat this work, save the text below as case.yaml${inputs}, and run: ${command}`,
    },
    { kind: 'code', text },
    {
      kind: 'note',
      text: `Keys that are left out have their defaults, as of Sonicline ${version}.`,
    },
  ]);
}
