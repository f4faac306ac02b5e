import { unitAt } from '../case/key-units.js';
import { keyPath } from '../case/keys.js';
import { parseValue } from '../case/parse.js';
import { InputError } from '../common/errors.js';
import type { StudyAxis, StudyPoint, StudyValue } from '../field/study.js';
import { splitQuantity, typedQuantity, unitNames } from '../schema/units.js';

const MAX_POINTS = 1000;

function refuse(problem: string, cure: string, key?: string): never {
  throw new InputError(problem, cure, { key });
}

function checkCount(count: number, key?: string): void {
  if (count > MAX_POINTS) {
    refuse(
      `That makes ${count} points, and a study may have ${MAX_POINTS}.`,
      'Take larger steps.',
      key,
    );
  }
}

function range(text: string, key: string): number[] {
  const numbers = text.split(':').map((part) => (part.trim() ? Number(part) : NaN));
  const [from, to, step] = numbers;
  if (numbers.length !== 3 || !numbers.every(Number.isFinite) || step === 0) {
    refuse(
      `"${text}" is not FROM:TO:STEP.`,
      'Write it like -2:10:0.5, with a step that is not 0.',
      key,
    );
  }
  const count = Math.floor(Math.abs((to - from) / step) + 1e-9) + 1;
  checkCount(count, key);
  const stride = Math.sign(to - from) * Math.abs(step);
  // Sums of decimal steps leave binary dust, such as 0.30000000000000004 and 5e-17 for 0.
  const decimals = Math.max(0, Math.min(100, 10 - Math.floor(Math.log10(Math.abs(step)))));
  return Array.from({ length: count }, (_, k) => Number((from + k * stride).toFixed(decimals)) + 0);
}

/** Numbers in a unit of their own: `150 kPa`, or `0:30:10 °C`. A range is laid out in that unit. */
function withUnit(item: string, key: string): number[] | undefined {
  const parts = item.split(':').map((part) => splitQuantity(part) ?? []);
  const [word, other] = new Set(parts.map(([, name]) => name).filter(Boolean));
  const unit = word ? unitAt(keyPath(key)) : undefined;
  if (!unit) return undefined;
  const digits = parts.map(([number = '']) => number);
  return (digits.length > 1 ? range(digits.join(':'), key) : digits).map(
    (number) =>
      (other ? undefined : typedQuantity(`${number} ${word}`, unit)) ??
      refuse(`"${item}" cannot be read.`, `Use one of: ${unitNames(unit).join(', ')}.`, key),
  );
}

/** From `KEY=FROM:TO:STEP` or `KEY=A,B,C`. A list may hold ranges: `flow.alpha=0:8:2,9,9.5`. */
export function parseAxis(text: string): StudyAxis {
  const [, name, list] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name)
    refuse(
      `"${text}" is not KEY=VALUES.`,
      'Write it like flow.alpha=0:8:2 or solver.degree=1,2,3.',
    );
  const key = keyPath(name.trim()).join('.');
  const items = list.replace(/−/g, '-').split(',');
  const converted = items.map((item) => withUnit(item, key));
  if (converted.some(Boolean) && !converted.every(Boolean))
    refuse('Only some of the values have a unit.', 'Give it with each one.', key);
  const values = items.flatMap((item, k): StudyValue[] => {
    if (converted[k]) return converted[k];
    if (/^[\s\d.e+-]*:[\s\d.e:+-]*$/i.test(item)) return range(item, key);
    const value = parseValue(item);
    if (typeof value === 'object' || value === '') {
      refuse(
        `"${item}" is not a number or a word.`,
        'Separate plain values by single commas.',
        key,
      );
    }
    return [value as StudyValue];
  });
  return { key, values: [...new Set(values)] };
}

/** Every combination of the axes' values, the first axis changing fastest. */
export function combinations(axes: readonly StudyAxis[]): StudyPoint['values'][] {
  if (axes.length < 1 || axes.length > 2 || axes[0].key === axes[1]?.key) {
    refuse('A study varies one key, or two different ones.', 'Give --vary once or twice.');
  }
  const [first, second] = axes.map(({ key, values }) =>
    [...new Set(values)].map((value) => ({ [key]: value })),
  );
  const count = first.length * (second?.length ?? 1);
  if (count === 0) refuse('The study has no points.', 'Give each key a value.');
  checkCount(count);
  return (second ?? [{}]).flatMap((outer) => first.map((inner) => ({ ...inner, ...outer })));
}
