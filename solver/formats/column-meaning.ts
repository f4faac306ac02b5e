/** What the heading of a column of measurements says: its quantity, and how to get our units. */

const SIDE = 'u|l|up|lo|low|upper|lower|top|bot|bottom|ss|ps|suction|pressure';
const COEFFICIENT = '(?: ?coef\\w*)?';

/** A name may be followed by any words but those of `DERIVED`; these also without a space. */
const named = (stems: string, joined = 'exp|meas'): RegExp =>
  new RegExp(
    `^(?:(?:${SIDE}|exp|measured|mean) )?(?:${stems})(?:${joined}|exp|meas)?(?=$|[ \\d])(.*)`,
    'u',
  );
/** A single letter is a quantity only on its own, or with a side. */
const alone = (stems: string): RegExp => new RegExp(`^(?:${stems})(?: ?(?:${SIDE}))?$()`, 'u');

/** How people head each quantity, in lower case and with spaces for punctuation. */
const HEADINGS: readonly (readonly [quantity: string, pattern: RegExp])[] = [
  ['x', alone('x(?: ?(?:over ?)?(?:c|l|m|chord))?')],
  ['y', alone('[yz](?: ?(?:over ?)?(?:c|l|m|chord))?')],
  ['s', alone('s(?: ?[cm])?')],
  ['alpha', named('alpha|alfa|aoa|α|a$|incidence|angle(?: ?of ?attack)?')],
  ['mach', named('mach|ma?$', 'number|no|inf')],
  ['reynolds', named('reynolds|rec?$', 'number')],
  ['cp', named('c ?p|pressure ?coef\\w*', SIDE)],
  ['cf', named(`c ?f|skin ?friction${COEFFICIENT}`, `${SIDE}|x`)],
  ['ch', named('c ?h|stanton', SIDE)],
  ['cl', named(`c ?l|lift${COEFFICIENT}`, 'tot|total')],
  ['cd', named(`c ?d|drag${COEFFICIENT}`, 'tot|total')],
  ['cm', named(`c ?m|(?:pitching )?moment${COEFFICIENT}`, 'c|y|z|qc|pitch')],
  ['pressure', named('pressure|p$|p pa$')],
  ['temperature', named('temperature|t$|t k$')],
];

/** Words after a name that make it another quantity: a ratio, a slope, a scatter or a share. */
const DERIVED =
  /\b(c ?[ld]|over|to|per|ratio|slope|(a|alpha)(?! ?\d)|e?rr(or)?s?|unc\w*|std\w*|sd|sigma|dev\w*|delta|diff\w*|rms|ci|tol\w*|min|max|crit\w*|star|loss|[pfivw]|press|friction|fric|visc\w*|induced|wave|form)\b/;

const DEGREES_PER_RADIAN = 180 / Math.PI;
type Conversion = readonly [factor: number, offset?: number];
const LENGTHS: Record<string, Conversion> = { '%': [0.01], mm: [0.001], cm: [0.01], in: [0.0254] };

/** The units that differ from those of the plots: degrees, chords or metres, pascals and kelvin. */
const UNITS: Readonly<Record<string, Readonly<Record<string, Conversion>>>> = {
  alpha: { rad: [DEGREES_PER_RADIAN] },
  x: LENGTHS,
  y: LENGTHS,
  s: LENGTHS,
  cd: { counts: [1e-4] },
  pressure: { hpa: [100], kpa: [1e3], mpa: [1e6], mbar: [100], bar: [1e5], psi: [6894.757] },
  temperature: { c: [1, 273.15], f: [5 / 9, 459.67 * (5 / 9)] },
};

const UNIT_IN_BRACKETS = /\s*[([]\s*([^()[\]]*?)\s*[)\]]\s*$/;
const UNIT_AS_WORD = /[\s_/,]*(?:\bin )?(deg(?:rees?)?|rad(?:ians?)?|counts|mm|[hkm]pa|%|°)$/i;
/** As in "Cf x 1000", "Cd*10^4" or "1000 Cf". */
const MULTIPLIER = /\s*[x×*]\s*(?:10\^(\d)|1e\+?(\d)|1(0+))$|^1(0+)\s*[x×*]?\s*(?=c)/i;

interface Meaning {
  readonly quantity?: string;
  /** From the table's numbers to the plots'. */
  readonly convert: (value: number) => number;
}

export function meaningOf(heading: string): Meaning {
  const text = heading.slice(0, 200).normalize('NFKC').trim();
  const given = UNIT_IN_BRACKETS.exec(text) ?? UNIT_AS_WORD.exec(text);
  const unit = (given?.[1] ?? '')
    .toLowerCase()
    .replace(/^radians?$/, 'rad')
    .replace(/^(°|\ufffd|deg ?)(?=[cf]$)/, '');
  const scaled = text.slice(0, given?.index);
  const times = MULTIPLIER.exec(scaled) ?? MULTIPLIER.exec(unit);
  const power = times ? Number(times[1] ?? times[2] ?? (times[3] ?? times[4]).length) : 0;
  const name = scaled.replace(MULTIPLIER, '').replace(/c\/4/i, '');
  const words = name
    .replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll})/gu, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
  const [quantity] =
    HEADINGS.find(([key, pattern]) => {
      const rest = pattern.exec(words)?.[1];
      if (rest === undefined || DERIVED.test(rest) || /^(err|unc|std|sigma)/.test(unit))
        return false;
      if (!key.startsWith('c')) return true;
      // Neither arithmetic on a coefficient nor a force is the coefficient.
      const isShare = key === 'cd' && /pressure/.test(rest);
      return !isShare && !/[/^*±]/.test(name) && !/^(k?n|lbf?|kg)\b|^nm$/.test(unit);
    }) ?? [];
  const units = UNITS[quantity ?? ''] ?? {};
  const [factor, offset = 0] = Object.hasOwn(units, unit) ? units[unit] : [1];
  const sign = /^[-−]\s*\p{L}/u.test(text) ? -1 : 1;
  return { quantity, convert: (value) => (sign * factor * value) / 10 ** power + offset };
}

export const quantityOf = (heading: string): string | undefined => meaningOf(heading).quantity;
