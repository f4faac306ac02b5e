import { differingKeys, isTree, keyPath, valueAt } from '../case/keys.js';
import { optionLabel } from '../case/labels.js';
import type { Case } from '../case/schema.js';
import { domainOf } from '../domains/index.js';
import type { StudyPlan } from '../field/study.js';
import { modelOf } from '../physics/models.js';
import { keyPhrase, pointLabel } from './value-text.js';

export interface ResultToName {
  /** Left out for a single run. */
  readonly study?: StudyPlan;
  /** That of the run, or the one that the study's points vary. */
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

/** A value that was given in other units, as 250 kt, has many digits in ours. */
const rounded = (value: number): number => Number(value.toPrecision(5));

function formatReynolds(reynolds: number): string {
  return `Re ${reynolds < 1e5 ? reynolds : reynolds.toExponential().replace('+', '')}`;
}

/** The names of the files or the NACA number, else the kind of shape. */
export function shapeName({ geometry }: Case): string {
  if ('file' in geometry && geometry.file) {
    const stems = [geometry.file].flat().map((file) => file.replace(/^.*[\\/]|\.[^./\\]*$/g, ''));
    return stems.join(' + ');
  }
  if ('naca' in geometry && geometry.naca)
    return `NACA ${String(geometry.naca).replace(/naca\s*/i, '')}`;
  return optionLabel(geometry.type);
}

type WordsByKey = Readonly<Record<string, string | false | undefined>>;

/** The free stream in a few words, each under the key that sets it. */
export function streamWords({ flow, geometry }: Case): WordsByKey {
  const { isLifting, isExternal } = domainOf(geometry);
  const hasAngle = (isLifting && isExternal) || flow.alpha !== 0;
  const reynolds = modelOf(flow).layers && flow.reynolds;
  return {
    'flow.mach': flow.mach !== undefined && `M ${rounded(flow.mach)}`,
    'flow.speed': flow.speed !== undefined && `${rounded(flow.speed)} m/s`,
    'flow.targetCl': flow.targetCl !== undefined && `Cl ${rounded(flow.targetCl)}`,
    'flow.alpha': flow.targetCl === undefined && hasAngle && `α ${rounded(flow.alpha)}°`,
    'flow.reynolds': reynolds !== undefined && formatReynolds(rounded(reynolds)),
  };
}

function variedKeys({ study }: ResultToName): string[] {
  return study?.axes.flatMap(({ key }) => [key, REPLACES[key] ?? key]) ?? [];
}

/** What an aerodynamicist would write on a polar, less what the study varies. */
function conditions(named: ResultToName): string[] {
  const { flowCase } = named;
  const flap = valueAt(flowCase.geometry, ['flap', 'angle']);
  const byKey: WordsByKey = {
    'geometry.naca': shapeName(flowCase),
    'geometry.flap.angle': flap !== undefined && `flap ${flap}°`,
    ...streamWords(flowCase),
    'flow.model': modelOf(flowCase.flow).label,
  };
  const varied = variedKeys(named);
  return Object.entries(byKey).flatMap(([key, text]) =>
    text && !varied.includes(key) ? text : [],
  );
}

/** Such as "sweep of Mach number". */
export function studyPurpose({ kind, axes }: StudyPlan): string {
  const keys = axes.map(({ key }) => keyPhrase(key)).join(' and ');
  return `${kind === 'sweep' ? 'sweep of' : 'comparison by'} ${keys}`;
}

/** Neither a run nor a polar needs a word for what it is. */
function purpose({ study }: ResultToName): string {
  const keys = study?.axes.map(({ key }) => key).join();
  const isPolar = study?.kind === 'sweep' && (keys === 'flow.alpha' || keys === 'flow.targetCl');
  return study && !isPolar ? `: ${studyPurpose(study)}` : '';
}

/** The settings that set a result apart from those of the same conditions. */
function extras(named: ResultToName, alike: readonly ResultToName[]): string[] {
  const keys = new Set(alike.flatMap(({ flowCase }) => differingKeys(named.flowCase, flowCase)));
  const unsaid = ['name', 'notes', ...variedKeys(named)];
  return [...keys]
    .filter((key) => !unsaid.includes(key))
    .flatMap((key) => {
      const value = valueAt(named.flowCase, keyPath(key));
      if (value === undefined) return [];
      return isTree(value) ? keyPhrase(key) : pointLabel({ [key]: value });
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

/** Names such as "NACA 2412, M 0.3, Re 3e6, Turbulent (SA)", of which no two are the same. */
export function resultNames(results: readonly ResultToName[]): string[] {
  const plain = results.map((named) => conditions(named).join() + purpose(named));
  const names = results.map((named, k) => {
    const alike = results.filter((_, other) => plain[other] === plain[k]);
    const parts = [...conditions(named), ...extras(named, alike)];
    return named.givenName ?? parts.join(', ') + purpose(named);
  });
  return names.map((name, k) => {
    const before = names.slice(0, k).filter((other) => other === name).length;
    return before > 0 ? `${name} (${before + 1})` : name;
  });
}
