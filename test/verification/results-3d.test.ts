import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../solver/formats/table.js';
import { formatVtu3 } from '../../solver/formats/3d/field-vtu.js';
import { writeFileAtomically } from '../../solver/formats/write-file.js';
import { areaVector, norm3, pointAt } from '../../solver/geometry/3d/vector.js';
import {
  cutPlane,
  isResult3,
  picture,
  probePoint,
  quantityValues,
  readResult,
  report,
  run,
} from '../../solver/index.js';
import { spanLoading, spanSection, streamlines, sweep } from '../../solver/index.js';
import { pitotCp } from '../../solver/post/3d/newtonian.js';
import { measuredAt, measuredStations } from '../../solver/report/3d/measured.js';
import { DgDiscretization3 } from '../../solver/schemes/dg/3d/discretization.js';
import { sonicline } from '../support/command.js';
import { ALL_FAR, sessionOn, warp } from '../support/flows-3d.js';
import { blockMesh3 } from '../support/meshes-3d.js';
import { projected, WEDGE_DEPTH, WEDGE_SLOPE, writeWedge } from '../support/results-3d.js';
import { sample } from '../support/samples.js';
import { scratchFolder } from '../support/scratch.js';

const MACH = 0.5;
const SOUND = Math.sqrt(1.4 * 287.058 * 288.15);
const stateOf = (velocity, cp) => [
  1,
  ...velocity,
  (1 / 1.4 + 0.5 * MACH ** 2 * cp) / 0.4 + 0.5 * norm3(velocity) ** 2,
];

/** A result whose field is given, and not solved for. */
function resultOf(mesh, degree, stateAt, reference?) {
  const { session, kernels } = sessionOn(
    mesh,
    { flow: { mach: MACH, alpha: 0 }, solver: {} },
    {},
    reference,
  );
  const scheme = new DgDiscretization3(kernels, degree);
  const state = scheme.engine.heap.doubles(projected(mesh, degree, stateAt).coefficients);
  const result = session.result({ status: 'converged', residual: 0, scheme, state });
  session.engine.close();
  return result;
}

function areaOf({ points, triangles }) {
  let area = 0;
  for (let k = 0; k < triangles.length; k += 3)
    area += norm3(areaVector([...triangles.subarray(k, k + 3)].map((n) => pointAt(points, n))));
  return area;
}

/** VTK's own place and values at an inner point of every cell. */
const READER = `
import json, sys
from vtkmodules.vtkCommonCore import reference
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader
rows = []
for name in sys.argv[1:]:
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(name)
    reader.Update()
    grid, own = reader.GetOutput(), []
    for index in range(grid.GetNumberOfCells()):
        cell = grid.GetCell(index)
        at, weights = [0.0] * 3, [0.0] * cell.GetNumberOfPoints()
        cell.EvaluateLocation(reference(0), [0.21, 0.37, 0.13], at, weights)
        array = grid.GetPointData().GetArray("velocity")
        own.append([at, sum(w * array.GetComponent(cell.GetPointId(k), 2) for k, w in enumerate(weights))])
    rows.append(own)
print(json.dumps(rows))
`;
const python = (...args) => spawnSync('/usr/bin/python3', ['-c', ...args], { encoding: 'utf8' });
const hasVtk = python('import vtkmodules').status === 0;

describe.each(['tetrahedra', 'pyramids', 'prisms', 'hexahedra'])('on %s', (cells) => {
  const block = (order, place?) =>
    blockMesh3({ cells, counts: [2, 2, 2], order, place, names: ALL_FAR });
  /** A helix about the line x = y = 0.5. It is linear, so that cells of order 2 and degree 2 hold it exactly. */
  const helix = ([x, y]) => stateOf([0.5 - y, x - 0.5, 0.1], 0).with(4, 2);

  test('probes, cuts and streamlines find a known flow in curved cells', () => {
    const { solution } = resultOf(block(2, warp), 2, helix);
    const { velocity } = solution.scales;
    for (const unit of [
      [0.02, 0.5, 0.9],
      [0.5, 0.5, 0.5],
      [0.77, 0.13, 0.41],
    ]) {
      const place = warp(unit);
      expect(probePoint(solution, place).v / velocity).toBeCloseTo(place[0] - 0.5, 7);
    }
    expect(probePoint(solution, warp([1.05, 0.5, 0.5]))).toBeUndefined();

    const cut = cutPlane(
      solution,
      { axis: 'y', at: 0.4 },
      { min: [0.2, 0, 0.3], max: [0.9, 1, 0.8] },
    );
    expect(areaOf(cut)).toBeCloseTo(0.35, 3);
    for (const u of quantityValues(cut.states, solution.scales, 'u'))
      expect(u / velocity).toBeCloseTo(0.1, 9);

    const [line] = streamlines(solution, [[0.8, 0.5, 0.5]]);
    expect(line.at(-1) - line[2]).toBeGreaterThan(0.85);
    for (let k = 0; k < line.length; k += 3) {
      const angle = (line[k + 2] - 0.5) / 0.1;
      const gap = Math.hypot(
        line[k] - 0.5 - 0.3 * Math.cos(angle),
        line[k + 1] - 0.5 - 0.3 * Math.sin(angle),
      );
      expect(gap).toBeLessThan(2e-3);
    }
  });

  test.skipIf(!hasVtk)("VTK's interpolation gives the field's polynomial", () => {
    const folder = scratchFolder();
    const degrees = [1, 2, 3];
    const wave = (degree, [x, y, z]) => (0.3 * x + 0.5 * y - 0.4 * z) ** degree;
    const files = degrees.map((degree) => {
      const { solution } = resultOf(block(1), degree, (place) => [1, 0, 0, wave(degree, place), 2]);
      writeFileAtomically(join(folder, `${degree}.vtu`), formatVtu3(solution));
      return join(folder, `${degree}.vtu`);
    });
    JSON.parse(python(READER, ...files).stdout).forEach((rows, k) => {
      expect(rows).toHaveLength(block(1).shapes.length);
      for (const [at, w] of rows) expect(w / SOUND).toBeCloseTo(wave(degrees[k], at), 5);
    });
  });
});

describe('half an ellipsoid with a given loading', () => {
  const [A, B, SPAN] = [0.5, 0.08, 3];
  const angles = ([, round, out]) => [2 * Math.PI * round, 0.4995 * Math.PI * out];
  const place = (unit) => {
    const [[theta, phi], grown] = [angles(unit), 1 + unit[0]];
    return [
      A * Math.cos(theta) * Math.cos(phi),
      B * Math.sin(theta) * Math.cos(phi),
      SPAN * Math.sin(phi),
    ].map((part) => grown * part);
  };
  const names = { ...ALL_FAR, x0: 'wall', z0: 'symmetry' };
  const mesh = blockMesh3({ cells: 'hexahedra', counts: [1, 12, 10], order: 2, place, names });
  const area = (Math.PI * A * SPAN) / 2;

  /** cp = -sin(theta) (1 + bulge eta²) gives each section a cl of pi / 2 times that factor. */
  function loaded(bulge) {
    const cp = ([x, y, z]) =>
      -Math.sin(Math.atan2(y / B, x / A)) *
      (1 + (bulge * (z / SPAN) ** 2) / ((x / A) ** 2 + (y / B) ** 2 + (z / SPAN) ** 2));
    const reference = { area, length: 1, momentCentre: [0, 0], momentZ: 0 };
    return resultOf(mesh, 2, (at) => stateOf([0, 0, 0], cp(at)), reference);
  }

  test("has each section's numbers, and the rolling moment of an elliptic loading", () => {
    const { solution, summary } = loaded(0);
    expect(summary.coefficients.cl / (Math.PI / 2)).toBeCloseTo(1, 2);
    expect(-summary.coefficients.cRoll / summary.coefficients.cl / SPAN).toBeCloseTo(
      4 / (3 * Math.PI),
      2,
    );
    for (const station of [0, 0.6]) {
      const { chord, cl, cm, curves } = spanSection(solution, station);
      expect(chord).toBeCloseTo(2 * A * Math.sqrt(1 - station ** 2), 3);
      expect(cl / (Math.PI / 2)).toBeCloseTo(1, 2);
      expect(cm / cl).toBeCloseTo(-0.25, 2);
      expect(curves.map(({ side }) => side)).toEqual(['upper', 'lower']);
      for (const { xOverC, cp } of curves[0].points.filter(
        (point) => Math.abs(point.xOverC - 0.5) < 0.45,
      ))
        expect(cp).toBeCloseTo(-2 * Math.sqrt(xOverC * (1 - xOverC)), 1.7);
    }
    expect(spanSection(solution, 1.1)).toBeUndefined();
  });

  test.each([0, 2])(
    "has Glauert's span efficiency and induced drag, with a bulge of %d",
    (bulge) => {
      const { efficiency, cdInduced } = spanLoading(loaded(bulge).solution);
      const exact = 1 / (1 + 3 * (bulge / (4 + bulge)) ** 2);
      const lift = (Math.PI / 2) * (1 + bulge / 4);
      expect(efficiency).toBeCloseTo(exact, 2);
      expect(cdInduced / (lift ** 2 / ((Math.PI * 2 * SPAN ** 2) / area) / exact)).toBeCloseTo(
        1,
        2,
      );
    },
  );

  test('is pictured with suction above and pressure below', async () => {
    const { solution } = loaded(0);
    const middle = async (tilt) => {
      const { data } = decode(
        await picture(solution, {
          width: 41,
          height: 41,
          from: { turn: 90, tilt },
          colorMap: 'diverging',
        }),
      );
      return data.subarray(3 * 840, 3 * 841);
    };
    const [above, below] = [await middle(90), await middle(-90)];
    expect(above[2]).toBeGreaterThan(2 * above[0]);
    expect(below[0]).toBeGreaterThan(2 * below[2]);
  });
});

describe('a wedge in a duct', () => {
  // NACA Report 1135: a wedge of 10 degrees at Mach 2 raises the pressure 1.7066 times.
  const RISE = 1.7066;

  test('is stopped, resumed, stored, probed and reported', async () => {
    const folder = scratchFolder();
    const [file, out, stop] = [writeWedge(folder), join(folder, 'out'), new AbortController()];
    const onProgress = ({ row }) => row?.degree === 1 && stop.abort();
    const stopped = await run(file, { out, threads: 1, signal: stop.signal, onProgress });
    expect(stopped.summary.status).toBe('stopped');
    const { summary, history, solution } = await run(file, { out, threads: 1, resume: true });
    expect(history.slice(0, stopped.history.length)).toEqual(stopped.history);
    expect(summary).toMatchObject({ status: 'converged', dimension: 3, audit: { passed: true } });
    expect(readResult(out).result.solution.field.coefficients).toEqual(solution.field.coefficients);

    const { inlet, wedge } = summary.boundaries;
    const flux = 1.225 * 2 * SOUND * 1.2 * WEDGE_DEPTH;
    const lift = -(RISE - 1) * 101325 * WEDGE_DEPTH;
    expect(-inlet.massFlow / flux).toBeCloseTo(1, 4);
    expect(wedge.force[1] / lift).toBeCloseTo(1, 1.7);
    expect(wedge.force[0] / wedge.force[1]).toBeCloseTo(-WEDGE_SLOPE, 9);
    expect(summary.nozzle.thrust / (flux * 2 * SOUND - wedge.force[0])).toBeCloseTo(1, 3);

    const { columns, rows } = readTable(readFileSync(join(out, 'wall-wedge.csv'), 'utf8'), '');
    const at = (row, name) => row[columns.indexOf(name)];
    const sum = rows.reduce(
      (total, row) => total + at(row, 'cp') * at(row, 'ny') * at(row, 'area'),
      0,
    );
    expect(sum / summary.coefficients.cl / summary.reference.area).toBeCloseTo(1, 6);

    const probed = await sonicline(folder, 'probe', 'out', '--at', '0.9,0.25,0.1', '--json');
    expect(JSON.parse(probed.stdout).points[0].pressure / 101325 / RISE).toBeCloseTo(1, 1.7);
    const cut = await sonicline(folder, 'probe', 'out', '--station', '0.5');
    expect(cut.stdout).toMatch(/^station,side,xOverC,x,y,z,cp,mach\n0.5,upper,/);
    expect(() => probePoint(solution, [0.9, 0.25])).toThrow('Give X,Y,Z');

    await report(out, join(folder, 'report.html'));
    const html = readFileSync(join(folder, 'report.html'), 'utf8').replace(/base64,[\w+/=]*/g, '');
    expect(html).toContain('Pressure at 50% of the span');
    expect(html).toContain('Outflow (kg/s)');
    expect(html).not.toMatch(/\(N\/m\)|per metre|NaN/);
  });

  test("starts a sweep's points from each other, and writes no section's polar", async () => {
    const folder = scratchFolder();
    const out = join(folder, 'sweep');
    const { points } = await sweep(writeWedge(folder, [6, 5, 1]), {
      vary: { 'flow.alpha': [0, 1], 'flow.mach': [2] },
      out,
      threads: 1,
    });
    const [cold, warm] = points.map((point) => readResult(join(out, point.folder)).result);
    expect(points.map(({ status }) => status)).toEqual(['converged', 'converged']);
    expect([cold, warm].map(({ history }) => history[0].degree)).toEqual([0, 1]);
    expect(existsSync(join(out, 'polars'))).toBe(false);
    await report(out, join(folder, 'sweep.html'));
    expect(readFileSync(join(folder, 'sweep.html'), 'utf8')).toContain(
      'Pressure at 50% of the span',
    );
  });

  test('opens and resumes from a checkpoint of version 3', async () => {
    const out = sample('../v3/wedge');
    const { result } = readResult(out);
    expect(isResult3(result)).toBe(true);
    expect(probePoint(result.solution, [0.05, 1.1, 0.1]).mach).toBeCloseTo(2, 2);
    const { summary, history } = await run(join(out, 'case.yaml'), {
      out,
      resume: true,
      threads: 1,
    });
    expect(summary.status).toBe('converged');
    expect(history.slice(0, result.history.length)).toEqual(result.history);
  });
});

test("Rayleigh's pitot pressure is that of the tables", () => {
  // NACA Report 1135: 12.061 times the stream's pressure at Mach 3.
  expect(1 + 0.7 * 9 * pitotCp({ speed: 3, gamma: 1.4 })).toBeCloseTo(12.061, 3);
});

test.each([
  'eta,x,cp\n0.2,0.1,-1\n0.2,0.5,-0.5\n0.65,0.1,-2\n0.65,0.6,-0.3',
  'Station;Y/b;X/L;CP\n1;0.2;0.1;-1\n1;0.2;0.5;-0.5\n2;0.65;0.1;-2\n2;0.65;0.6;-0.3',
  'span (%),x/c,-Cp\n20,0.1,1\n20,0.5,0.5\n65,0.1,2\n65,0.6,0.3',
  'VARIABLES = "x/c" "cp"\nZONE T="y/b = 0.2"\n0.1 -1\n0.5 -0.5\nZONE T="y/b = 0.65"\n0.1 -2\n0.6 -0.3',
])('measured pressures are sorted by their stations: %j', (text) => {
  const files = [{ name: 'tunnel', table: readTable(text, 'tunnel') }];
  expect(measuredStations(files)).toEqual([0.2, 0.65]);
  expect(measuredAt(files, 0.65, 'cp')).toMatchObject([{ x: [0.1, 0.6], y: [-2, -0.3] }]);
  expect(measuredAt(files, 0.4, 'cp')).toEqual([]);
});

test.each([
  ['station,x/c,cp\n1,0.1,-1\n1,0.5,-0.5\n2,0.1,-2\n2,0.6,-0.3', []],
  ['span (mm),x/c,cp\n24,0.1,-1\n24,0.5,-0.5\n78,0.1,-2\n78,0.6,-0.3', []],
  ['station,x/c,cp\n20,0.1,-1\n20,0.5,-0.5\n65,0.1,-2\n65,0.6,-0.3', [0.2, 0.65]],
  ['x/c cp\nZONE T="eta = 0"\n0.1 -1\n0.5 -0.5\nZONE T="eta = 0,65"\n0.1 -2\n0.6 -0.3', [0, 0.65]],
])('only shares of the span are taken for stations: %j', (text, stations) => {
  expect(measuredStations([{ name: 'tunnel', table: readTable(text, 'tunnel') }])).toEqual(
    stations,
  );
});
