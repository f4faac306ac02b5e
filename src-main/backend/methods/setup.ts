import { resolve } from 'node:path';
import * as z from 'zod';
import {
  airfoilFromCase,
  domainFromCase,
  type DomainSources,
} from '../../../solver/domains/case-domain.js';
import { InputError } from '../../../solver/common/errors.js';
import { formatSelig } from '../../../solver/formats/airfoil.js';
import { readInputText } from '../../../solver/formats/read-file.js';
import { chordOf, proportionsOf } from '../../../solver/geometry/section.js';
import { loadChosenCase } from '../case-files.js';
import { method } from '../method.js';
import { domainOutline } from '../outline.js';
import type { Outline } from '../types.js';

const shape = z.object({ geometry: z.unknown(), viscous: z.boolean(), directory: z.string() });
const source = z.object({ flowCase: z.unknown(), directory: z.string() });

function sourcesIn(directory: string, viscous: boolean): DomainSources {
  return { viscous, readText: (file) => readInputText(resolve(directory, file)) };
}

export const setupMethods = {
  outline: method(
    shape,
    async ({ directory, viscous, ...given }, { folders, solvers }): Promise<Outline> => {
      const { flowCase } = loadChosenCase(given, directory, folders);
      const { geometry } = flowCase;
      if (geometry.type === 'mesh') {
        return solvers.once('outline', (tasks) => tasks.meshOutline(flowCase, directory));
      }
      const sources = sourcesIn(directory, viscous);
      const outline = domainOutline(domainFromCase(geometry, sources));
      if (geometry.type !== 'airfoil' && geometry.type !== 'cascade') return outline;
      const sections = airfoilFromCase(geometry, sources).elements.map(({ name, section }) => ({
        name,
        gap: chordOf(section).gap,
        ...proportionsOf(section),
      }));
      return { ...outline, sections };
    },
  ),

  /** The edited airfoil in Selig's layout. A blunt trailing edge stays unless the case closes it. */
  exportAirfoil: method(source, ({ flowCase, directory }, { folders }) => {
    const { geometry } = loadChosenCase(flowCase, directory, folders).flowCase;
    if (geometry.type !== 'airfoil' && geometry.type !== 'cascade') {
      throw new InputError('This case has no airfoil.', 'Export its mesh instead.');
    }
    const { name, elements } = airfoilFromCase(geometry, sourcesIn(directory, true));
    return formatSelig(
      name,
      elements.map(({ section }) => section),
    );
  }),

  generateMesh: method(source, ({ flowCase, directory }, { folders, solvers }) => {
    const loaded = loadChosenCase(flowCase, directory, folders);
    return solvers.once('mesh', (tasks) => tasks.mesh(loaded.flowCase, directory));
  }),

  exportMesh: method(
    source.extend({ format: z.enum(['msh', 'su2', 'vtu']) }),
    ({ flowCase, directory, format }, { folders, solvers }) => {
      const loaded = loadChosenCase(flowCase, directory, folders);
      return solvers.once(format, (tasks) => tasks.meshFile(loaded.flowCase, directory, format));
    },
  ),
};
