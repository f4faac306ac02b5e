import { version } from '../../package.json';
import { freeStream } from '../physics/free-stream.js';
import { formatCase, withoutDefaults } from '../case/parse.js';
import type { Case } from '../case/schema.js';
import { modelOf } from '../physics/models.js';
import { methodOf } from '../schemes/index.js';
import { section, type Block, type Fact } from './document.js';
import { formatNumber } from './numbers.js';

function shapeName({ geometry }: Case): string {
  if ('naca' in geometry && geometry.naca) return `NACA ${geometry.naca}`;
  if ('file' in geometry && geometry.file) {
    return [geometry.file]
      .flat()
      .map((file) => file.replace(/^.*[\\/]/, ''))
      .join(', ');
  }
  return geometry.type.charAt(0).toUpperCase() + geometry.type.slice(1);
}

export function caseTitle(flowCase: Case): string {
  return flowCase.name?.trim() || shapeName(flowCase);
}

/** A fact, and the case keys that it follows from. */
type Setting = readonly [keys: RegExp, label: string, value: string | false | undefined];

function settingsOf(flowCase: Case, alpha: number, length: number): Setting[] {
  const { geometry, flow, solver, time, adapt } = flowCase;
  const stream = freeStream(flow, length);
  const [model, method] = [modelOf(flow), methodOf(solver)];
  const fluid = model.medium !== 'scalar';
  const gas = model.medium === 'compressible';
  const state = /^flow\.(mach|speed|altitude|temperature|gamma|gasConstant)/;
  const degree = method.isHighOrder && !adapt?.hp ? `, degree ${solver.degree}` : '';
  const amount = (value: number, unit: string): string => `${formatNumber(value, 6)}${unit}`;
  return [
    [/^geometry\.(naca|file|type)$/, 'Geometry', shapeName(flowCase)],
    [/^flow\.model/, 'Equations', model.title],
    [state, 'Mach number', gas && formatNumber(stream.mach, 4)],
    [/^flow\.(alpha|targetCl)/, 'Flow angle', fluid && amount(alpha, '°')],
    [/^flow\.targetCl/, 'Target lift', flow.targetCl !== undefined && amount(flow.targetCl, '')],
    [
      flow.reynolds ? /^flow\.(reynolds|model)/ : /^flow\.(?!alpha|targetCl)/,
      'Reynolds number',
      model.layers && formatNumber(stream.reynolds, 4),
    ],
    [state, 'Speed', fluid && `${formatNumber(stream.speed, 4)} m/s`],
    [/^flow\.(pressure|altitude)/, 'Static pressure', fluid && amount(stream.pressure, ' Pa')],
    [
      /^flow\.(temperature|altitude)/,
      'Static temperature',
      gas && amount(stream.temperature, ' K'),
    ],
    [/^geometry\.(diameter|file)/, 'Reference length', fluid && amount(length, ' m')],
    [
      /^geometry\.farfield/,
      'Far field',
      'farfield' in geometry && amount(geometry.farfield, ' reference lengths'),
    ],
    [/^solver\.(method|degree)/, 'Method', `${method.label}${degree}`],
    [/^solver\.(flux|method)/, 'Flux', fluid && method.hasFlux && solver.flux],
    [/^time/, 'End time', time && amount(time.end, time.unit === 'seconds' ? ' s' : ' L/U')],
    [
      /^adapt/,
      'Adapted for',
      adapt &&
        (adapt.output ?? 'the Mach number') +
          (adapt.tolerance ? `, to ${formatNumber(adapt.tolerance)}` : ''),
    ],
  ];
}

/** The set-up in words, less whatever follows from the `varied` keys of a study. */
export function setUpFacts(
  flowCase: Case,
  alpha: number,
  length: number,
  varied: readonly string[] = [],
): Fact[] {
  return settingsOf(flowCase, alpha, length).flatMap(([keys, label, value]): Fact[] =>
    value && !varied.some((key) => keys.test(key)) ? [[label, value]] : [],
  );
}

export function notesSection({ notes }: Case): Block[] {
  return section('Notes', notes?.trim() ? [{ kind: 'paragraph', text: notes.trim() }] : []);
}

export function caseSection(flowCase: Case, command: string): Block[] {
  const text = formatCase(withoutDefaults(flowCase)).trimEnd();
  const inputs = /\bfile:/.test(text) ? ', beside the files that it names from this result' : '';
  return section('The case', [
    { kind: 'note', text: `Save this as case.yaml${inputs}, and run: ${command}` },
    { kind: 'code', text },
    {
      kind: 'note',
      text: `Keys that are left out have their defaults, as of Sonicline ${version}.`,
    },
  ]);
}
