import { InputError } from '../common/errors.js';
import { parseAirfoil } from '../formats/airfoil.js';
import { makeAirfoil, type Airfoil } from '../geometry/airfoil.js';
import { nacaDigits, nacaSection } from '../geometry/naca.js';
import type { SectionCase } from '../schema/geometry.js';
import type { DomainSources } from './descriptor.js';

const NACA_HAS_NO_UNITS =
  'geometry.chord has no effect on a NACA section, which is solved at a chord of 1 m: ' +
  'for another size in viscous flow, give flow.reynolds.';

/** The airfoil that a case describes, edits included. */
export function airfoilFromCase(geometry: SectionCase, sources: DomainSources): Airfoil {
  const { naca, file, base = 'auto' } = geometry;
  const edits = { ...geometry, close: base === 'auto' ? !sources.viscous : base === 'close' };
  if (naca !== undefined && file === undefined) {
    const section = nacaSection(naca, geometry.nacaShape);
    const made = makeAirfoil(`NACA ${nacaDigits(naca)}`, [section], { ...edits, chord: undefined });
    const notes = (geometry.chord ?? 1) === 1 ? [] : [NACA_HAS_NO_UNITS];
    return { ...made, warnings: [...notes, ...made.warnings] };
  }
  if (naca !== undefined || file === undefined) {
    throw new InputError(
      `The airfoil has ${file === undefined ? 'no shape' : 'both a NACA name and a file'}.`,
      'Give either naca, such as "0012", or file.',
      { key: 'geometry' },
    );
  }
  const paths = [file].flat();
  const files = paths.map((path) => parseAirfoil(sources.readText(path), path));
  const sections = files.flatMap(({ elements }) => elements.map(({ section }) => section));
  const airfoil = makeAirfoil(files[0].name, sections, edits);
  const notes = files.flatMap(({ warnings }, k) => warnings.map((note) => `${paths[k]}: ${note}`));
  return { ...airfoil, warnings: [...notes, ...airfoil.warnings] };
}
