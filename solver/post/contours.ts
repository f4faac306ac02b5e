import type { Tessellation } from './tessellate.js';
import type { Segments } from './view-box.js';

/** The lines on which `values`, given at the tessellation's points, cross ascending `levels`. */
export function contours(
  tessellation: Tessellation,
  values: Float64Array,
  levels: readonly number[],
): Segments {
  const { points } = tessellation;
  const triangles = new Uint32Array(tessellation.triangles.length + tessellation.seams.length);
  triangles.set(tessellation.triangles);
  triangles.set(tessellation.seams, tessellation.triangles.length);
  const out: number[] = [];
  const addCrossing = (a: number, b: number, level: number): void => {
    if (values[a] < level === values[b] < level) return;
    const t = (level - values[a]) / (values[b] - values[a]);
    out.push(
      points[2 * a] + t * (points[2 * b] - points[2 * a]),
      points[2 * a + 1] + t * (points[2 * b + 1] - points[2 * a + 1]),
    );
  };
  for (let k = 0; k < triangles.length; k += 3) {
    const a = triangles[k];
    const b = triangles[k + 1];
    const c = triangles[k + 2];
    const low = Math.min(values[a], values[b], values[c]);
    const high = Math.max(values[a], values[b], values[c]);
    if (!Number.isFinite(high - low)) continue;
    for (let index = 0; index < levels.length && levels[index] <= high; index++) {
      if (levels[index] <= low) continue;
      addCrossing(a, b, levels[index]);
      addCrossing(b, c, levels[index]);
      addCrossing(c, a, levels[index]);
    }
  }
  return Float64Array.from(out);
}
