import { InputError } from '../../common/errors.js';

/** What can be told of a STEP file (ISO 10303-21) without building its shapes. */
export interface StepFile {
  readonly bytes: Uint8Array;
  readonly solids: number;
  readonly faces: number;
  /** In the unit of length that it names. */
  readonly metres?: number;
}

export const MAX_STEP_MEGABYTES = 100;
export const EXPORT_SOLID = 'Export the body from its CAD program as one closed solid, in STEP.';

const PREFIXES: Readonly<Record<string, number>> = {
  $: 1,
  '.KILO.': 1e3,
  '.DECI.': 0.1,
  '.CENTI.': 1e-2,
  '.MILLI.': 1e-3,
  '.MICRO.': 1e-6,
};
/** Of a context, and in a chain of units that are each defined by the next. Each costs a search of the file. */
const MOST_UNITS = 6;

const textOf = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);

export const isStep = (bytes: Uint8Array, file: string): boolean =>
  /\.(step|stp)$/i.test(file) || /^.{0,3}\s*ISO-10303-21\s*;/.test(textOf(bytes.subarray(0, 99)));

/** The unit of length of the shapes' context. A file may define others, for its densities or its notes. */
function lengthUnit(text: string): number | undefined {
  const entity = (id: string): string =>
    new RegExp(String.raw`${id}\s*=([^;]*)`).exec(text)?.[1] ?? '';
  function metresIn(unit: string, depth = 0): number | undefined {
    const measure = /CONVERSION_BASED_UNIT\s*\([^#]*(#\d+)/.exec(unit)?.[1];
    if (!measure)
      return PREFIXES[/SI_UNIT\s*\(\s*(\$|\.\w+\.)\s*,\s*\.METRE\./.exec(unit)?.[1] ?? ''];
    const [, factor, base] = /\(\s*([\d.E+-]+)\s*\)?\s*,\s*(#\d+)/i.exec(entity(measure)) ?? [];
    const metres = base && depth < MOST_UNITS ? metresIn(entity(base), depth + 1) : undefined;
    return (metres && Number((Number(factor) * metres).toPrecision(12))) || undefined;
  }
  const units =
    /GLOBAL_UNIT_ASSIGNED_CONTEXT\s*\(\s*\(([^)]*)/.exec(text)?.[1].match(/#\d+/g) ?? [];
  return units
    .slice(0, MOST_UNITS)
    .map((id) => metresIn(entity(id)))
    .find(Boolean);
}

/** Refuses what is plainly not one body; `file` is for messages. */
export function readStep(bytes: Uint8Array, file: string): StepFile {
  const refuse = (problem: string, cure = EXPORT_SOLID): never => {
    throw new InputError(problem, cure, { file });
  };
  const text = textOf(bytes);
  if (text.trim() === '') refuse('The file is empty.');
  const start = text.slice(0, 4096).search(/ISO-10303-21\s*;/);
  if (start < 0) refuse('This is not a STEP file: it does not begin with ISO-10303-21.');
  if (!text.includes('END-ISO-10303-21'))
    refuse('The file ends too early.', 'It may have been cut short: copy or export it again.');
  const count = (entities: string): number =>
    text.match(new RegExp(`=\\s*(${entities})\\s*\\(`, 'g'))?.length ?? 0;
  const solids = count('MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS|FACETED_BREP');
  const faces = count('ADVANCED_FACE|FACE_SURFACE|FACE');
  if (faces === 0) refuse('The STEP file is empty: it holds no solid and no surface.');
  if (solids > 1)
    refuse(`The file holds ${solids} solids.`, 'Unite them into one, or export the one to solve.');
  return { bytes: bytes.subarray(start), solids, faces, metres: lengthUnit(text) };
}
