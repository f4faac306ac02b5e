import { boxAround, cornerNode, type Box, type Mesh } from '../../solver/api/results.js';
import type { Plot } from '../../solver/api/views.js';

const BINS = 10;
const binOf = (quality: number): number =>
  Math.max(0, Math.min(BINS - 1, Math.floor(quality * BINS)));

/** The axis is logarithmic, since the few bad cells are the ones that matter. */
export function qualityPlot(quality: Float64Array): Plot {
  const counts = new Array<number>(BINS).fill(0);
  for (const value of quality) counts[binOf(value)]++;
  return {
    title: 'Cell quality',
    x: { label: 'Scaled Jacobian', min: 0, max: 1 },
    y: { label: 'Cells', log: true, min: 0.1 },
    series: [
      {
        name: 'Cells',
        style: 'bars',
        x: counts.map((_, k) => (k + 0.5) / BINS),
        y: counts.map((count) => count || NaN),
      },
    ],
  };
}

export function worstFirst(quality: Float64Array): number[] {
  return [...quality.keys()].sort((a, b) => quality[a] - quality[b]);
}

export function cellsInBin(quality: Float64Array, bin: number): number[] {
  return worstFirst(quality).filter((cell) => binOf(quality[cell]) === bin);
}

export function cellBox(mesh: Mesh, cell: number): Box {
  const corners = Array.from({ length: mesh.shapes[cell] }, (_, k) => cornerNode(mesh, cell, k));
  return boxAround(corners.flatMap((node) => [mesh.nodes[2 * node], mesh.nodes[2 * node + 1]]));
}
