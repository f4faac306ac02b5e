import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { projectFunction } from '../../solver/field/transfer.js';
import { structuredMesh } from '../../solver/mesh/generators/structured.js';
import { contours } from '../../solver/post/contours.js';
import { joinedValues } from '../../solver/post/joined.js';
import { boundaryLines, meshLines } from '../../solver/post/mesh-lines.js';
import { rasterize, rasterValue } from '../../solver/post/raster.js';
import { streamlines, vectorSegments } from '../../solver/post/streamlines.js';
import { divisionsFor, pointValues, tessellate } from '../../solver/post/tessellate.js';
import { bodyBox, fitFrame } from '../../solver/post/view-box.js';
import { COLOR_MAPS, parseColor } from '../../solver/report/picture/color-maps.js';
import { colorScale } from '../../solver/report/picture/color-scale.js';
import { shownList, shownNamed } from '../../solver/report/picture/shown.js';
import { STROKES } from '../../solver/report/picture/strokes.js';
import { fieldPng } from '../../solver/report/png.js';
import { cylinderSolution, ringMesh } from '../support/exact-solution.js';

const square = (half) => ({ left: -half, right: half, bottom: -half, top: half });
const cylinder = cylinderSolution();
const frame = fitFrame(square(1.5), 300, 300);
const pieces = tessellate(cylinder.field.mesh, divisionsFor(cylinder.field, frame));
const valuesOf = (name) => pointValues(pieces, shownNamed(cylinder, name));
const first = (field) => ({ field, needsGradient: false, value: ({ state }) => state[0] });
const pairs = (flat) =>
  Array.from({ length: flat.length / 2 }, (_, k) => [flat[2 * k], flat[2 * k + 1]]);
const worst = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const length = (lines) =>
  pairs(pairs(lines)).reduce((sum, [a, b]) => sum + Math.hypot(a[0] - b[0], a[1] - b[1]), 0);
const block = (n) =>
  structuredMesh({ nx: n, ny: n, order: 1, shape: 'mixed', map: (u, v) => [2 * u - 1, 2 * v - 1] });

function exactCp(x, y) {
  const q = 0.25 / (x * x + y * y);
  return 2 * q * Math.cos(2 * Math.atan2(y, x)) - q * q;
}

test('a level that is passed in a jump between cells is drawn on their common sides', () => {
  const mesh = block(4);
  const uneven = tessellate(
    mesh,
    mesh.shapes.map((_, cell) => 2 ** (cell % 3)),
  );
  const step = projectFunction(mesh, 1, 0, (x) => [x < 0 ? 0 : 2]);
  const lines = contours(uneven, joinedValues(uneven, first(step)), [1]);
  expect(worst(pairs(lines).map(([x]) => x))).toBeLessThan(1e-12);
  expect(length(lines)).toBeCloseTo(2, 12);
});

describe('tessellation', () => {
  test('covers the flow without cracks, leaves the body clear, and shows the exact pressure', () => {
    const { values } = rasterize(pieces, valuesOf('cp'), frame);
    const errors: number[] = [];
    let paintedInside = 0;
    values.forEach((value, k) => {
      const x = frame.left + ((k % 300) + 0.5) * frame.pixel;
      const y = frame.top - (Math.floor(k / 300) + 0.5) * frame.pixel;
      const height = (Math.hypot(x, y) - 0.5) / frame.pixel;
      if (height > 0.3) errors.push(value - exactCp(x, y));
      if (height < -0.3 && !Number.isNaN(value)) paintedInside++;
    });
    expect(paintedInside).toBe(0);
    expect(worst(errors)).toBeLessThan(0.03);
  });

  test('closes the cracks between curved cells that are cut differently', () => {
    const { mesh } = cylinder.field;
    const uneven = tessellate(
      mesh,
      mesh.shapes.map((_, cell) => 2 ** ((7 * cell) % 4)),
    );
    const beside = fitFrame({ left: 0.6, right: 3, bottom: -1.2, top: 1.2 }, 300, 300);
    const holes = (tessellation) =>
      rasterize(tessellation, new Float64Array(uneven.points.length), beside).values.filter(
        Number.isNaN,
      ).length;
    expect(holes({ ...uneven, seams: new Uint32Array() })).toBeGreaterThan(100);
    expect(holes(uneven)).toBe(0);
  });

  test('stays within its budget of triangles', () => {
    const divisions = divisionsFor(cylinder.field, fitFrame(square(5), 8000, 8000), 5000);
    const whole = 2 * 24 * 8;
    expect(tessellate(cylinder.field.mesh, divisions).triangles.length / 3).toBeLessThanOrEqual(
      5000 + whole,
    );
  });

  test('gives exact gradients where degrees vary from cell to cell', () => {
    const mesh = block(3);
    const field = projectFunction(
      mesh,
      1,
      mesh.shapes.map((_, cell) => 2 + (cell % 3)),
      (x, y) => [x * x + 3 * x * y],
    );
    const value = ({ x, y, dx, dy }) => Math.hypot(dx[0] - 2 * x - 3 * y, dy[0] - 3 * x);
    const cut = tessellate(mesh, divisionsFor(field, frame));
    expect(worst(pointValues(cut, { field, needsGradient: true, value }))).toBeLessThan(1e-11);
  });
});

describe('lines', () => {
  test('an isoline of x² + y² is a circle', () => {
    const field = projectFunction(block(4), 1, 2, (x, y) => [x * x + y * y]);
    const cut = tessellate(field.mesh, divisionsFor(field, frame));
    const lines = contours(cut, joinedValues(cut, first(field)), [0.49]);
    expect(worst(pairs(lines).map(([x, y]) => Math.hypot(x, y) - 0.7))).toBeLessThan(1e-3);
    expect(length(lines)).toBeCloseTo(2 * Math.PI * 0.7, 2);
  });

  test('cell means get isolines too', () => {
    const field = projectFunction(block(30), 1, 0, (x, y) => [x * x + y * y]);
    const cut = tessellate(field.mesh, divisionsFor(field, frame));
    const lines = contours(cut, joinedValues(cut, first(field)), [0.49]);
    expect(length(lines) / (2 * Math.PI * 0.7)).toBeCloseTo(1, 1);
  });

  test.each([1, 2, 3])('isolines of degree %i have no loose ends where cells jump', (degree) => {
    const mesh = block(6);
    const field = projectFunction(mesh, 1, degree, (x, y) => [
      Math.tanh(12 * (x * x + y * y - 0.3)),
    ]);
    const tessellation = tessellate(
      mesh,
      mesh.shapes.map((_, cell) => 2 ** (1 + (cell % 3))),
    );
    const input = { tessellation, shown: first(field), scale: { levels: [-0.5, 0.1, 0.6] } };
    const ends = new Map<string, number>();
    for (const place of pairs(STROKES.isolines.lines(input as never))) {
      const key = String(place.map((part) => Math.round(1e7 * part) + 0));
      ends.set(key, (ends.get(key) ?? 0) + 1);
    }
    expect(ends.size).toBeGreaterThan(100);
    expect([...ends].filter(([, count]) => count % 2)).toEqual([]);
  });

  test('edges are curved to a fraction of a pixel, and each is drawn once', () => {
    const close = fitFrame(square(0.6), 2000, 2000);
    const middles = pairs(pairs(boundaryLines(cylinder.field.mesh, close))).map(([a, b]) =>
      Math.hypot((a[0] + b[0]) / 2, (a[1] + b[1]) / 2),
    );
    expect(worst(middles.filter((r) => r < 4).map((r) => r - 0.5))).toBeLessThan(0.3 * close.pixel);
    expect(length(meshLines(block(2), frame))).toBeCloseTo(12 + 2 * Math.SQRT2, 10);
  });

  const velocity = {
    u: rasterize(pieces, valuesOf('u'), frame),
    v: rasterize(pieces, valuesOf('v'), frame),
  };

  test('the stream function is constant along each streamline, which runs downstream', () => {
    const lines = streamlines(velocity, 0.2);
    const psi = ([x, y]) => y * (1 - 0.25 / (x * x + y * y));
    expect(lines.length).toBeGreaterThan(10);
    for (const line of lines) {
      expect(worst(line.map((point) => psi(point) - psi(line[0])))).toBeLessThan(0.2 * frame.pixel);
      expect(line.at(-1)[0]).toBeGreaterThan(line[0][0]);
    }
  });

  test('an eddy gets closed streamlines, and a fluid at rest none', () => {
    const turning = (value) => {
      const values = Float64Array.from(pairs(whole.points), ([x, y]) => value(x, y));
      return rasterize(whole, values, frame);
    };
    const whole = tessellate(block(2), new Uint8Array(6).fill(1));
    const eddy = streamlines({ u: turning((_, y) => -y), v: turning((x) => x) }, 0.2);
    expect(eddy.filter((line) => line[0] === line.at(-1)).length).toBeGreaterThanOrEqual(3);
    const rest = { u: turning(() => 0), v: turning(() => 0) };
    expect(streamlines(rest, 0.2)).toEqual([]);
    expect(vectorSegments(rest, 0.2).length).toBe(0);
  });

  test('a raster has no value inside the body', () => {
    expect(rasterValue(velocity.u, 0.1, 0.2)).toBeNaN();
  });
});

describe('pictures', () => {
  test('the view finds a body, and none in a channel', () => {
    expect(bodyBox(ringMesh())?.right).toBeCloseTo(0.5, 12);
    expect(bodyBox(block(4))).toBeUndefined();
  });

  test('every quantity gets a usable scale, uniform ones included', () => {
    for (const shown of shownList(cylinder)) {
      const { range, ticks } = colorScale(shown);
      expect(range[1], shown.name).toBeGreaterThan(range[0]);
      expect(ticks.length, shown.name).toBeGreaterThan(0);
    }
    expect(colorScale(shownNamed(cylinder, 'cp')).range).toEqual([
      expect.closeTo(-3, 0),
      expect.closeTo(1, 0),
    ]);
  });

  test('a PNG has the colour of the exact pressure', async () => {
    const options = { quantity: 'cp', range: [-3, 1], strokes: [], box: square(1.5) };
    const { data } = decode(await fieldPng(cylinder, { ...options, width: 300, height: 300 }));
    const pixel = (i, j) => [...data.subarray(3 * (300 * j + i), 3 * (300 * j + i + 1))];
    expect(pixel(150, 150)).toEqual([255, 255, 255]);
    for (const [i, j] of [
      [90, 150],
      [150, 90],
      [220, 190],
    ]) {
      const cp = exactCp((i - 149.5) / 100, (149.5 - j) / 100);
      const expected = parseColor(COLOR_MAPS.viridis.at((cp + 3) / 4));
      expect(worst(pixel(i, j).map((part, k) => part - expected[k]))).toBeLessThan(5);
    }
  });
});
