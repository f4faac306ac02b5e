import { SECTION_KEYS, valueAt } from '../../solver/api/cases.js';
import type { Edit } from '../../src-main/backend/case-text.js';
import { TEMPLATES, type ShapeType } from './templates.js';

const hasSection = (type: unknown): boolean =>
  Object.values(TEMPLATES).some(({ geometry }) => geometry.type === type && 'naca' in geometry);

/** Boundaries, reference values and refinement regions belong to a shape, and go with it. */
function replaceShape(geometry: object, boundaries?: object): Edit[] {
  return [
    [['geometry'], geometry],
    [['boundaries'], boundaries],
    [['reference'], undefined],
    [['mesh', 'regions'], undefined],
  ];
}

/** Turns the case `input` into one of this shape. An airfoil and a cascade pass on their section. */
export function shapeEdits(input: unknown, type: ShapeType): Edit[] {
  const given = (key: string): unknown => valueAt(input, ['geometry', key]);
  if (given('type') === type) return [];
  const { geometry, boundaries, flow } = TEMPLATES[type];
  const kept = hasSection(given('type')) && hasSection(type) ? SECTION_KEYS : [];
  const section = Object.fromEntries(kept.map((key) => [key, given(key)]));
  const has = (...path: string[]): boolean => valueAt(input, path) !== undefined;
  const machAt =
    (has('flow', 'mach') || has('flow', 'speed')) && !has('time') ? flow?.machAt : undefined;
  return [
    ...replaceShape({ ...geometry, ...section }, boundaries),
    ...(machAt || has('flow', 'machAt') ? [[['flow', 'machAt'], machAt] as Edit] : []),
  ];
}

/** One mesh for another keeps the conditions: it is most often the same flow, meshed anew. */
export function meshFileEdits(input: unknown, file: string, type = 'mesh'): Edit[] {
  return valueAt(input, ['geometry', 'type']) === type
    ? [[['geometry', 'file'], file]]
    : replaceShape({ type, file });
}

/** One drawing for another keeps the conditions, as one mesh for another does. */
export function drawingFileEdits(input: unknown, file: string): Edit[] {
  return valueAt(input, ['geometry', 'file']) === undefined
    ? replaceShape({
        type: 'outline',
        file,
        axisymmetric: valueAt(input, ['geometry', 'axisymmetric']),
      })
    : [[['geometry', 'file'], file]];
}
