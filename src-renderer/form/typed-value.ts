import { stringify } from 'yaml';
import { readCaseText } from '../../src-main/backend/case-text.js';
import { typedNumber } from '../../solver/api/cases.js';

export type InputKind = 'number' | 'text' | 'value';

function numberToText(value: number): string {
  const size = Math.abs(value);
  const long = size >= 1e6 || (size > 0 && size < 1e-3);
  return long ? value.toExponential().replace('e+', 'e') : String(value);
}

export function valueToText(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number') return numberToText(value);
  if (typeof value !== 'object') return String(value);
  const options = { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0 } as const;
  return stringify(value, options).trim();
}

/** What is no plain number stays text: the case then reads its unit, or shows the fault. */
export function textToValue(text: string, kind: InputKind): unknown {
  if (text.trim() === '') return undefined;
  if (kind === 'text') return text;
  const number = typedNumber(text);
  if (Number.isFinite(number)) return number;
  return (kind === 'value' && /^\s*[[{]/.test(text) && readCaseText(text)) || text;
}
