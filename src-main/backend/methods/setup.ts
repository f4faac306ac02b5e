import * as z from 'zod';
import {
  chordOf,
  domainOf,
  InputError,
  loopsAsPieces,
  proportionsOf,
} from '../../../solver/api/cases.js';
import { formatSelig, sourcesIn } from '../../../solver/api/files.js';
import { loadChosenCase, namedFiles } from '../case-files.js';
import { method } from '../method.js';
import { domainOutline, wingOutline } from '../outline.js';
import { inputChecksum } from '../revisions.js';
import type { Outline } from '../types.js';

const shape = z.object({
  geometry: z.unknown(),
  viscous: z.boolean(),
  /** Degrees, for a section that is turned beside a ground or walls. */
  alpha: z.number().optional(),
  typed: z.array(z.string()).optional(),
  directory: z.string(),
});
const source = z.object({ flowCase: z.unknown(), directory: z.string() });

export const setupMethods = {
  /** What the files that a case names hold now, in the order of a result's own checksums. */
  inputChecksums: method(source, ({ flowCase, directory }, { folders }) =>
    namedFiles(flowCase, directory).map(({ place }) =>
      folders.allows(place) ? inputChecksum(place) : -1,
    ),
  ),

  outline: method(
    shape,
    async (
      { directory, viscous, typed, alpha = 0, ...given },
      { folders, solvers },
    ): Promise<Outline> => {
      const { flowCase } = loadChosenCase(given, directory, folders);
      const level = domainOf(flowCase.geometry);
      const domain = level.turnedTo?.(alpha) ?? level;
      if (domain.body && 'wing' in domain.body)
        return wingOutline(domain.body.wing(sourcesIn(directory, false)));
      if (!domain.outline) {
        return solvers.once('outline', (tasks) => tasks.meshOutline(flowCase, directory, typed));
      }
      const sources = sourcesIn(directory, viscous);
      const outline = domainOutline(domain.outline(sources));
      if (!domain.section) return outline;
      const sections = domain.section(sources).elements.map(({ name, section }) => ({
        name,
        gap: chordOf(section).gap,
        ...proportionsOf(section),
      }));
      return { ...outline, sections };
    },
  ),

  /** The case's geometry as loops of pieces, in metres. */
  outlineLoops: method(source, ({ flowCase, directory }, { folders }) => {
    const { outline } = domainOf(loadChosenCase(flowCase, directory, folders).flowCase.geometry);
    return outline ? loopsAsPieces(outline(sourcesIn(directory, true))) : [];
  }),

  /** The edited airfoil in Selig's layout. A blunt trailing edge stays unless the case closes it. */
  exportAirfoil: method(source, ({ flowCase, directory }, { folders }) => {
    const { geometry } = loadChosenCase(flowCase, directory, folders).flowCase;
    const { section } = domainOf(geometry);
    if (!section) {
      throw new InputError('This case has no airfoil.', 'Export its mesh instead.');
    }
    const { name, elements } = section(sourcesIn(directory, true));
    return formatSelig(
      name,
      elements.map(({ section }) => section),
    );
  }),

  generateMesh: method(source, ({ flowCase, directory }, { folders, solvers }) => {
    const loaded = loadChosenCase(flowCase, directory, folders);
    return solvers.meshing((tasks) => tasks.mesh(loaded.flowCase, directory));
  }),

  exportMesh: method(
    source.extend({ format: z.enum(['msh', 'su2', 'vtu']) }),
    ({ flowCase, directory, format }, { folders, solvers }) => {
      const loaded = loadChosenCase(flowCase, directory, folders);
      return solvers.once(format, (tasks) => tasks.meshFile(loaded.flowCase, directory, format));
    },
  ),
};
