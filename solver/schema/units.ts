/** One other unit: its spellings, of which the first is shown, its size, and where its zero lies. */
type Conversion = readonly [spellings: string, size: number, zero?: number];

const FOOT = 0.3048;
const INCH = FOOT / 12;
const POUND = 0.45359237;
const POUND_FORCE = POUND * 9.80665;
const MILLIMETRE_OF_MERCURY = 133.322387415;

/** What may be typed for each unit that a case is held in. Factors: NIST SP 811, appendix B. */
const CONVERSIONS = {
  m: [
    ['m|metre|metres|meter|meters', 1],
    ['mm', 1e-3],
    ['cm', 1e-2],
    ['km', 1e3],
    ['µm|um', 1e-6],
    ['in|inch|inches', INCH],
    ['ft|foot|feet', FOOT],
  ],
  'm/s': [
    ['m/s', 1],
    ['mm/s', 1e-3],
    ['cm/s', 1e-2],
    ['km/s', 1e3],
    ['km/h|kph|kmh', 1 / 3.6],
    ['kt|kts|kn|knot|knots', 1852 / 3600],
    ['mph', (5280 * FOOT) / 3600],
    ['ft/s|fps', FOOT],
  ],
  Pa: [
    ['Pa|N/m²', 1],
    ['hPa', 100],
    ['kPa', 1e3],
    ['MPa', 1e6],
    ['bar|bara', 1e5],
    ['mbar', 100],
    ['atm', 101_325],
    ['psi|psia', POUND_FORCE / INCH ** 2],
    ['psf|lbf/ft²', POUND_FORCE / FOOT ** 2],
    ['mmHg', MILLIMETRE_OF_MERCURY],
    ['inHg', 25.4 * MILLIMETRE_OF_MERCURY],
    ['Torr', 101_325 / 760],
  ],
  K: [
    ['K|°K|kelvin', 1],
    ['°C|C|degC|celsius', 1, -273.15],
    ['°F|F|degF|fahrenheit', 5 / 9, -459.67],
    ['°R|R|degR|rankine', 5 / 9],
  ],
  'kg/m³': [
    ['kg/m³|g/l', 1],
    ['g/cm³|kg/l', 1e3],
    ['lb/ft³|lbm/ft³', POUND / FOOT ** 3],
    ['slug/ft³', POUND_FORCE / FOOT ** 4],
  ],
  '°': [
    ['°|deg|degree|degrees', 1],
    ['rad|radian|radians', 180 / Math.PI],
  ],
  s: [
    ['s|sec|second|seconds', 1],
    ['ms', 1e-3],
    ['µs|us', 1e-6],
    ['min|minute|minutes', 60],
    ['h|hour|hours', 3600],
  ],
  'kg/s': [
    ['kg/s|kg/s/m|kg/(s m)', 1],
    ['g/s', 1e-3],
    ['kg/min', 1 / 60],
    ['kg/h', 1 / 3600],
    ['lb/s|lbm/s', POUND],
  ],
  'W/m²': [
    ['W/m²', 1],
    ['kW/m²', 1e3],
    ['MW/m²', 1e6],
    ['W/cm²', 1e4],
  ],
  'J/(kg K)': [
    ['J/(kg K)|J/kg/K', 1],
    ['kJ/(kg K)|kJ/kg/K', 1e3],
  ],
  chords: [
    ['chords|chord|c', 1],
    ['%|%c', 0.01],
  ],
} as const satisfies Record<string, readonly Conversion[]>;

export type Unit = keyof typeof CONVERSIONS;

/** The usual spelling of each unit that converts to this one. */
export function unitNames(unit: Unit): string[] {
  return CONVERSIONS[unit].map(([spellings]) => spellings.split('|')[0]);
}

/** A number as people type it, where only one reading is possible: "5,000" has two. */
export function typedNumber(text: string): number | undefined {
  let plain = text.trim().replace(/[−–]/g, '-');
  if (
    /^[+-]?[1-9]\d{0,2}(([ _'\u00a0\u202f]\d{3})+|(,\d{3}){2,}|,\d{3}(?=\.))(\.\d+)?$/.test(plain)
  ) {
    plain = plain.replace(/[^\d.+-]/g, '');
  }
  if (!/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) plain = plain.replace(',', '.');
  plain = plain.replace(/d(?=[+-]?\d+$)/i, 'e');
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : undefined;
}

const LEADING_NUMBER = /^[-+−–]?[.,]?\d(?:[\d.,_'\s]*[\d.])?(?:[ed][-+−–]?\d+)?/i;

/** The digits of "150 kPa" and the word after them, which may be empty; nothing for other text. */
export function splitQuantity(text: string): [digits: string, word: string] | undefined {
  const trimmed = text.trim();
  const digits = LEADING_NUMBER.exec(trimmed)?.[0];
  const word = trimmed.slice(digits?.length).trim();
  return digits && /^$|^[\p{L}°℃℉%]/u.test(word) ? [digits, word] : undefined;
}

/** "kg/m^3" is "kg/m³", and some keyboards have the ordinal "º" for a degree sign. */
const plainSpelling = (word: string): string =>
  word
    .replace('º', '°')
    .normalize('NFKC')
    .replace(/[\s^()·*]/g, '');

/** Capitals are forgiven, but for the one that tells milli from mega, as in "mPa". */
function isSpelling(word: string, spelling: string): boolean {
  const [typed, known] = [word, spelling].map(plainSpelling);
  const meansCapitals = typed !== typed.toLowerCase() && typed !== typed.toUpperCase();
  const hasOtherPrefix = meansCapitals && /^m/i.test(typed) && typed[0] !== known[0];
  return typed.toLowerCase() === known.toLowerCase() && !hasOtherPrefix;
}

/** A typed number, with or without a unit of its own, in `unit`. */
export function typedQuantity(text: string, unit?: Unit): number | undefined {
  const [digits, word] = splitQuantity(text) ?? [];
  const number = typedNumber(digits ?? '');
  if (!word || number === undefined) return number;
  const conversions: readonly Conversion[] = unit ? CONVERSIONS[unit] : [];
  const found = conversions.find(([all]) => all.split('|').some((one) => isSpelling(word, one)));
  if (!found) return undefined;
  const [, size, zero = 0] = found;
  // The last digits are binary dust, as in 1.1 * 1e5.
  return Number(((number - zero) * size).toPrecision(14));
}
