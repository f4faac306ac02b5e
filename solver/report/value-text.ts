import { isTree, keyPath } from '../case/keys.js';
import { keyLabel, labelOf, optionLabel } from '../case/labels.js';
import { formatNumber } from './numbers.js';

/** Short enough for a legend, and known to all. */
const SYMBOLS: Readonly<Record<string, string>> = {
  'flow.alpha': 'α',
  'flow.mach': 'M',
  'flow.reynolds': 'Re',
  'flow.targetCl': 'Cl',
  'geometry.naca': 'NACA',
  'geometry.flap.angle': 'Flap',
  'mesh.resolution': 'Resolution',
  'solver.degree': 'Degree',
};

/** Its values are the user's own words, and not choices of ours. */
const isFreeText = (key: string): boolean => /\.(file|naca|names?|with)\b/.test(key);

function unitOf(key: string): string | undefined {
  const { unit } = labelOf(keyPath(key));
  return unit === 'times' ? undefined : unit;
}

export function reynoldsText(reynolds: number): string {
  return reynolds < 1e6 ? formatNumber(reynolds, 4) : `${formatNumber(reynolds / 1e6, 4)} million`;
}

/** A value of the case for reading, without its unit. */
export function plainValue(key: string, value: unknown): string {
  if (typeof value === 'number')
    return key === 'flow.reynolds' ? reynoldsText(value) : formatNumber(value, 7);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return `(${value.map((part) => plainValue(key, part)).join(', ')})`;
  if (isTree(value)) return 'by a table';
  const text = String(value);
  if (isFreeText(key)) return text.replace(/^.*[\\/]/, '');
  return /^[a-z][a-z\d-]+$/i.test(text) ? optionLabel(text) : text;
}

export function valueText(key: string, value: unknown): string {
  const unit = isTree(value) && !Array.isArray(value) ? undefined : unitOf(key);
  return plainValue(key, value) + (!unit ? '' : unit === '°' ? unit : ` ${unit}`);
}

/** A key in words, for the middle of a sentence. */
export function keyPhrase(key: string): string {
  return keyLabel(key).replace(/^(?!Mach|Reynolds|Prandtl|Sutherland)\p{Lu}(?=\p{Ll})/u, (letter) =>
    letter.toLowerCase(),
  );
}

/** For an axis or a column, such as "Static pressure (Pa)". */
export function keyHeading(key: string): string {
  const unit = unitOf(key);
  const label = key === 'flow.alpha' ? SYMBOLS[key] : keyLabel(key);
  return unit ? `${label} (${unit})` : label;
}

/** The curve that a point lies on: all its values but that of the key along the curve. */
export function curveLabel(values: Readonly<Record<string, unknown>>, along: string): string {
  const { [along]: _place, ...others } = values;
  return pointLabel(others);
}

/** A point of a study, such as "α = 2°, M = 0.5" or "Fine, DG". */
export function pointLabel(values: Readonly<Record<string, unknown>>): string {
  return Object.entries(values)
    .map(([key, value]) => {
      const [name, text] = [SYMBOLS[key] ?? keyLabel(key), valueText(key, value)];
      if (typeof value !== 'string') return `${name} = ${text}`;
      // A method's initials are known to all, and its full name would fill a legend.
      if (key === 'solver.method') return value.toUpperCase();
      return key === 'geometry.naca' ? `${name} ${text}` : text;
    })
    .join(', ');
}
