import { domainOf, InputError } from '../../../solver/api/cases.js';
import {
  describeAirfoil,
  formatSelig,
  sourcesIn,
  writeFileAtomically,
} from '../../../solver/api/files.js';
import { loadCaseArgument } from '../case-argument.js';
import { airfoilText } from '../description-text.js';
import { checkIsNoInput } from '../inputs.js';
import { print, tell, tellWarnings } from '../output.js';

/** The option for each edit, and its key under `geometry`. */
const EDIT_KEYS = {
  normalize: 'normalize',
  thicknessScale: 'thicknessScale',
  camberScale: 'camberScale',
  gap: 'trailingEdgeGap',
  flap: 'flap.angle',
  hinge: 'flap.hinge',
} as const;

type Options = Partial<Record<keyof typeof EDIT_KEYS, number | boolean>> & {
  readonly out?: string;
};

export function airfoil(name: string, options: Options): void {
  const set = Object.entries(EDIT_KEYS).flatMap(([option, key]) => {
    const value = options[option as keyof typeof EDIT_KEYS];
    return value === undefined ? [] : `geometry.${key}=${value}`;
  });
  const source = loadCaseArgument(name, { set });
  const { geometry } = source.flowCase;
  const { section } = domainOf(geometry);
  if (!section) {
    throw new InputError(
      `This is a ${geometry.type}, not an airfoil.`,
      'Name an airfoil file or a NACA section.',
      { file: name },
    );
  }
  const edited = section(sourcesIn(source.directory, true));
  const text = formatSelig(
    edited.name,
    edited.elements.map(({ section }) => section),
  );
  tellWarnings(edited.warnings);
  if (options.out === undefined) return print(text);
  checkIsNoInput(options.out, source);
  writeFileAtomically(options.out, text);
  print(airfoilText(describeAirfoil(text, options.out)));
  tell(`The coordinates are in ${options.out}.`);
}
