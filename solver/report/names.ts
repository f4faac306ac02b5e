import { differingKeys, isTree, keyPath, valueAt } from '../case/keys.js';
import type { Case } from '../case/schema.js';
import { domainOf } from '../domains/index.js';
import type { StudyPlan } from '../field/study.js';
import { modelOf } from '../physics/models.js';

export interface StudyToName {
  readonly study: StudyPlan;
  /** The case that its points vary. */
  readonly flowCase: Case;
  /** The user's own name for it, which takes the place of ours. */
  readonly givenName?: string;
}

/** More settings than this would not fit in a legend. */
const MOST_EXTRAS = 2;

/** Setting the first of each pair takes the place of the second. */
const REPLACES: Readonly<Record<string, string>> = {
  'flow.mach': 'flow.speed',
  'flow.speed': 'flow.mach',
  'flow.alpha': 'flow.targetCl',
  'flow.targetCl': 'flow.alpha',
};

const lastWord = (key: string): string => key.replace(/^.*\./, '');

export function formatReynolds(reynolds: number): string {
  return `Re ${reynolds < 1e5 ? reynolds : reynolds.toExponential().replace('+', '')}`;
}

/** The NACA number or the file's name, else the kind of shape. */
export function shapeName({ geometry }: Case): string {
  if ('file' in geometry && geometry.file)
    return [geometry.file].flat()[0].replace(/^.*[\\/]|\.[^./\\]*$/g, '');
  if ('naca' in geometry && geometry.naca)
    return `NACA ${String(geometry.naca).replace(/naca\s*/i, '')}`;
  return geometry.type[0].toUpperCase() + geometry.type.slice(1);
}

function variedKeys({ study }: StudyToName): string[] {
  return study.axes.flatMap(({ key }) => [key, REPLACES[key] ?? key]);
}

/** What an aerodynamicist would write on a polar, less what the study varies. */
function conditions(named: StudyToName): string[] {
  const { flow, geometry } = named.flowCase;
  const flap = valueAt(geometry, ['flap', 'angle']);
  const [{ isLifting, isExternal }, model] = [domainOf(geometry), modelOf(flow)];
  const hasAngle = (isLifting && isExternal) || flow.alpha !== 0;
  const byKey = {
    'geometry.naca': shapeName(named.flowCase),
    'geometry.flap.angle': flap !== undefined && `flap ${flap}°`,
    'flow.mach': flow.mach !== undefined && `M ${flow.mach}`,
    'flow.speed': flow.speed !== undefined && `${flow.speed} m/s`,
    'flow.targetCl': flow.targetCl !== undefined && `Cl ${flow.targetCl}`,
    'flow.alpha': flow.targetCl === undefined && hasAngle && `α ${flow.alpha}°`,
    'flow.reynolds': model.layers && flow.reynolds && formatReynolds(flow.reynolds),
    'flow.model': flow.model,
  };
  const varied = variedKeys(named);
  return Object.entries(byKey).flatMap(([key, text]) =>
    text && !varied.includes(key) ? text : [],
  );
}

/** A polar needs no word for what it is. */
function purpose({ study: { kind, axes } }: StudyToName): string {
  const isPolar = kind === 'sweep' && ['flow.alpha', 'flow.targetCl'].includes(axes[0].key);
  if (isPolar && axes.length === 1) return '';
  const keys = axes.map(({ key }) => lastWord(key)).join(' and ');
  return `: ${kind === 'sweep' ? 'sweep' : 'comparison'} of ${keys}`;
}

/** The settings that set a study apart from those of the same conditions. */
function extras(named: StudyToName, alike: readonly StudyToName[]): string[] {
  const keys = new Set(alike.flatMap(({ flowCase }) => differingKeys(named.flowCase, flowCase)));
  const unsaid = ['name', 'notes', ...variedKeys(named)];
  return [...keys]
    .filter((key) => !unsaid.includes(key))
    .flatMap((key) => {
      const value = valueAt(named.flowCase, keyPath(key));
      if (value === undefined) return [];
      return isTree(value) ? lastWord(key) : `${lastWord(key)} ${value}`;
    })
    .slice(0, MOST_EXTRAS);
}

/** For a legend: each name's first part, and those that the others do not share. */
export function shortNames(names: readonly string[]): string[] {
  const parts = names.map((name) => name.split(', '));
  const isShared = (part: string): boolean => parts.every((others) => others.includes(part));
  const short = parts.map((own) => own.filter((part, k) => k === 0 || !isShared(part)).join(', '));
  return new Set(short).size === names.length ? short : [...names];
}

/** Names such as "NACA 2412, M 0.3, Re 3e6, rans-sa", of which no two are the same. */
export function studyNames(studies: readonly StudyToName[]): string[] {
  const plain = studies.map((named) => conditions(named).join() + purpose(named));
  const names = studies.map((named, k) => {
    const alike = studies.filter((_, other) => plain[other] === plain[k]);
    const parts = [...conditions(named), ...extras(named, alike)];
    return named.givenName ?? parts.join(', ') + purpose(named);
  });
  return names.map((name, k) => {
    const before = names.slice(0, k).filter((other) => other === name).length;
    return before > 0 ? `${name} (${before + 1})` : name;
  });
}
