import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../solver/formats/table.js';
import { formatNumber, formatWithError, niceRange, ticks } from '../../solver/report/numbers.js';
import { answerRows } from '../../solver/report/outputs.js';
import { plotAsSeen } from '../../solver/report/plots/as-seen.js';
import { comparisonPlots } from '../../solver/report/plots/comparison.js';
import { captionedSvg, legendSvg, plotSvg } from '../../solver/report/plots/echarts.js';
import { forcePlot, residualPlot } from '../../solver/report/plots/history.js';
import { linePlot } from '../../solver/report/plots/line.js';
import { measuredOn } from '../../solver/report/plots/measured.js';
import { PAPER, plotCsv, seriesColor } from '../../solver/report/plots/plot.js';
import { sweepPlots } from '../../solver/report/plots/polars.js';
import { criticalCp } from '../../solver/post/flow-state.js';
import { wallPlot, wallRun } from '../../solver/report/plots/walls.js';
import { studyTable } from '../../solver/report/study-table.js';
import { studyCsv } from '../../solver/study/tables.js';
import { cylinderSolution, resultOf } from '../support/exact-solution.js';

const lifting = cylinderSolution({ cl: 2 });
const { summary } = resultOf(lifting);
const read = (text) => Number(text.replace('−', '-'));

describe('numbers', () => {
  test.each([
    [0.3517264, 0.00042, '0.3517 ± 0.0005'],
    [0.0226341, 1.23e-5, '0.022634 ± 0.000013'],
    [-0.04, 0.003, '−0.040 ± 0.003'],
    [-1e-7, 4e-5, '0.00000 ± 0.00004'],
    [279.31, 42, '280 ± 50'],
    [0.3517264, undefined, '0.35173'],
  ])('%s with a bar of %s reads %s', (value, error, text) => {
    expect(formatWithError(value, error)).toBe(text);
  });

  test('a printed bar is never smaller than the computed one, nor a third larger', () => {
    const exponent = fc.double({ min: -9, max: 2, noNaN: true });
    const property = fc.property(fc.double({ min: -9, max: 9, noNaN: true }), exponent, (x, e) => {
      const [value, bar] = formatWithError(x, 10 ** e)
        .split(' ± ')
        .map(read);
      expect(bar / 10 ** e).toBeGreaterThan(1 - 1e-8);
      expect(bar / 10 ** e).toBeLessThan(1.34);
      expect(Math.abs(value - x)).toBeLessThan(bar / 5);
    });
    fc.assert(property, { seed: 1 });
  });

  test('ticks and ranges are round, also for a constant', () => {
    expect(ticks([-0.05, 0.62], 4)).toEqual([0, 0.2, 0.4, 0.6]);
    expect(niceRange([0.013, 1.37], 20)).toEqual([0, 1.4]);
    expect(niceRange([2, 2], 10)).toEqual([1.9, 2.1]);
    expect(formatNumber(-1.234567e-7, 2)).toBe('−1.2×10⁻⁷');
  });

  test.each(['not-converged', 'diverged', 'stopped'])('a %s run has no answer', (status) => {
    expect(answerRows(summary).length).toBe(3);
    expect(answerRows({ ...summary, status })).toEqual([]);
  });
});

describe('walls', () => {
  test('the sides of a body are told apart, and each has the exact pressure', () => {
    const plot = wallPlot([wallRun('', lifting, 'cp')], 'cp');
    expect(plot.y.inverted).toBe(true);
    expect(plot.series.map((series) => series.name)).toEqual(['upper side', 'lower side']);
    plot.series.forEach(({ x, y }, side) => {
      expect(x.length).toBeGreaterThanOrEqual(48);
      x.slice(1, -1).forEach((position, k) => {
        const sine = (side ? -1 : 1) * Math.sqrt(1 - 4 * position ** 2);
        expect(y[k + 1]).toBeCloseTo(1 - (2 * sine + 1 / Math.PI) ** 2, 2);
      });
    });
  });

  // From the isentropic tables: p0/p is 1.893 at Mach 1, and 1.186, 1.387 and 1.524 at these.
  test.each([
    [0.5, -2.13],
    [0.7, -0.779],
    [0.8, -0.435],
  ])('the critical pressure coefficient at Mach %s is %s', (mach, cp) => {
    expect(criticalCp(mach, 1.4)).toBeCloseTo(cp, 2);
  });

  test.each([
    'x/c,Cp\n0.1,-0.5\n0.4,0.25\n',
    'CP;X/C\r\n-0,5;0,1\r\n0,25;0,4\r\n',
    '# tunnel run 7\n# x  y  -Cp\n0.1 0.03 0.5\n0.4 0.06 -0.25\n',
    'x (m)\tC_p\n1.0D-1\t-5.0D-1\n4.0D-1\t2.5D-1\n',
  ])('measurements are found by their headings in %j', (text) => {
    const table = readTable(text, 'cp.csv');
    const [series] = measuredOn([{ name: '', table }], 'x', 'cp');
    expect(series).toMatchObject({ x: [0.1, 0.4], y: [-0.5, 0.25] });
  });

  test('a plot along a line has the exact speed, and a gap in the body', () => {
    const line = [
      [0, -2],
      [0, 2],
    ] as const;
    const [{ x, y }] = linePlot([{ label: '', solution: cylinderSolution() }], 'u', line).series;
    const stream = 0.1 * lifting.scales.velocity;
    x.forEach((height, k) => {
      if (Math.abs(height) < 0.499) expect(y[k]).toBeNaN();
      else expect(y[k] / stream).toBeCloseTo(1 + 0.25 / height ** 2, 2);
    });
  });
});

function studyOf(kind, key, values, change) {
  const points = values.map((value, k) => ({
    ...summary,
    values: { [key]: value },
    folder: `points/${k}`,
    ...change(value),
  }));
  return { version: 1, name: 'study', kind, axes: [{ key, values }], points };
}

describe('studies', () => {
  const polar = studyOf('sweep', 'flow.alpha', [0, 2, 4], (alpha) => ({
    alpha,
    status: alpha === 2 ? 'not-converged' : 'converged',
    coefficients: { ...summary.coefficients, cl: alpha / 10, cd: 0.01 },
    errorEstimate: { cl: 0.002, cd: 0.0005 },
  }));

  test('measurements take colours of their own, and their stall does not flatten the drag polar', () => {
    const table = readTable(
      'grit,alpha,cl,cd\n80,0,0,0.008\n80,4,0.4,0.012\n120,0,0,0.008\n120,19,1,0.4\n',
      'a',
    );
    const { plot } = sweepPlots([{ label: 'a', study: polar }], [{ name: 'Tunnel', table }])[1];
    expect(new Set(plot.series.map((_, k) => seriesColor(plot, k, PAPER))).size).toBe(3);
    expect(plot.x.max).toBe(0.012);
    expect(plot.note).toContain('Not shown: 1 of the measured points');
  });

  test('a point that did not converge is a gap in every polar, and has no numbers', () => {
    const plots = sweepPlots([{ label: 'a', study: polar }]).map(({ plot }) => plot);
    expect(plots.map((plot) => plot.series[0].y[1])).toEqual([NaN, NaN, NaN, NaN]);
    expect(plots[0].note).toBe('No answer at α = 2°.');
    expect(plots[3].series[0].y[2]).toBeCloseTo(40);
    expect(plotCsv(plots[1])).toBe(
      'series,Cd,Cl,error of Cd,error of Cl\na,0.01,0,0.0005,0.002\na,0.01,0.4,0.0005,0.002\n',
    );
    expect(studyTable(polar).rows[1]).toEqual(['2', '–', '–', '–', 'Not converged']);
  });

  test('a comparison of different flows does not call their difference error', () => {
    const noteOf = (key: string): string | undefined => {
      const study = studyOf('compare', key, [0.2, 0.4], (value) => ({
        coefficients: { ...summary.coefficients, cd: value },
      }));
      return comparisonPlots({ label: 'a', study }, 'cd')[1].plot.note;
    };
    expect(noteOf('flow.mach')).toMatch(/^Not only error: the runs differ in Mach number\. From/);
    expect(noteOf('mesh.resolution')).toMatch(/^From/);
  });

  test('a comparison shows the order of an error that falls as the cube of the cell size', () => {
    const study = studyOf('compare', 'mesh.resolution', [1, 4, 16], (factor) => ({
      elements: 100 * factor,
      unknowns: 1000 * factor,
      coefficients: { ...summary.coefficients, cd: 0.05 + 0.01 * factor ** -1.5 },
    }));
    const { plot, sources } = comparisonPlots({ label: 'a', study }, 'cd')[1];
    expect(plot.series[0].name).toBe('order 3.0');
    expect(plot.series[0].y[1]).toBeCloseTo(0.01 / 8, 8);
    expect(sources[0].points[1]).toBe(study.points[1]);

    const [header, ...rows] = studyCsv(study)
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    const last = (name: string): number => Number(rows[2][header.indexOf(name)]);
    expect(last('seconds')).toBe(summary.seconds.mesh + summary.seconds.solve);
    expect(last('cdReference')).toBeCloseTo(0.05, 8);
    expect(last('cdFromReference')).toBeCloseTo(0.01 / 64, 8);
    expect(last('cdOrder')).toBeCloseTo(3, 4);
  });
});

describe('files', () => {
  const names = ['=1+1', '<b>{a|x}</b>'];
  const series = names.map((name) => ({ name, x: [1, 2], y: [3, 4] }));
  const plot = { title: '', x: { label: '<i>' }, y: { label: 'y' }, series };

  test('names stay text in SVG and CSV', () => {
    expect(plotSvg(plot)).toContain('&lt;b&gt;{a|x}&lt;/b&gt;');
    expect(plotSvg(plot)).not.toMatch(/<[bi]>/);
    expect(plotCsv(plot)).toContain(`\n"'=1+1",1,3\n`);
  });

  test('a saved plot has the zoom, the curves, their colours and the note of the screen', () => {
    const runs = ['first', 'second'].map((label) => wallRun(label, lifting, 'cp'));
    const zoom = { x: [0.11, 0.19], y: [-3, 0] } as const;
    const seen = plotAsSeen(wallPlot(runs, 'cp'), { visible: { first: false }, zoom });
    const svg = captionedSvg(seen);
    for (const text of ['Pressure coefficient', 'Dashed: lower side.', 'second', '0.14'])
      expect(svg).toContain(`>${text}<`);
    expect(svg).not.toMatch(/>(first|−0.4)</);
    expect(PAPER.colors.filter((color) => svg.includes(color))).toEqual([PAPER.colors[1]]);
    expect(plotCsv(seen)).not.toContain('first');
  });

  test("a spike at the start, in many short steps, does not set a force plot's range", () => {
    const times = [...Array(40).keys()]
      .flatMap((k) => [1e-6 * 1.3 ** k, 1 + k])
      .sort((a, b) => a - b);
    const history = times.map((time) => ({
      time,
      cl: Math.sin(time),
      cd: 1 + 40 * Math.exp(-9 * time),
    }));
    expect(forcePlot(history as never, ['cl', 'cd']).y).toMatchObject({ min: -1, max: 1 });
  });

  test.each([300, 420, 680])('a legend %i pixels wide has room for all its names', (width) => {
    const names = ['DG', 'Finite volumes, M = 0.4', 'WWWWWWWWWWWWWWWW', 'iiii', 'Tunnel, run 17'];
    const series = [...names, ...names.map((name) => `${name} 2`)].map((name) => ({
      name,
      x: [0, 1],
      y: [0, 1],
    }));
    const legend = legendSvg({ title: '', x: { label: '' }, y: { label: '' }, series }, width)!;
    const rows = [...legend.svg.matchAll(/<text[^>]*translate\([\d.]+ ([\d.]+)\)/g)].map(([, y]) =>
      Number(y),
    );
    expect(rows).toHaveLength(series.length);
    expect(Math.max(...rows) + PAPER.fontSize).toBeLessThan(legend.height);
  });

  test('a history that is empty, zero or not finite still draws', () => {
    const row = { iteration: 1, degree: 1, residual: 0, cl: NaN, cd: Infinity, cm: 0 };
    for (const history of [[], [row], [row, { ...row, iteration: 2, residual: NaN }]]) {
      for (const draw of [residualPlot, forcePlot]) {
        expect(plotSvg(draw(history))).toContain('Iteration');
      }
    }
  });
});
