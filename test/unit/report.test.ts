import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { formatCase, parseCase } from '../../solver/case/parse.js';
import { loadCase } from '../../solver/storage/case-file.js';
import { writeResult } from '../../solver/storage/result-writer.js';
import { writeReport } from '../../solver/report/write.js';
import { sonicline } from '../support/command.js';
import { cylinderSolution, resultOf } from '../support/exact-solution.js';

const NAME = '<b>=1+1</b> Křídlo Łódź Πτέρυγα Крыло';
const hasPoppler = !spawnSync('pdftotext', ['-v']).error;
const root = mkdtempSync(join(tmpdir(), 'sonicline-report-'));
const source = loadCase(
  {
    name: NAME,
    notes: `<script>alert(1)</script>\n${'A long note. '.repeat(60)}${'x'.repeat(300)}`,
    geometry: { type: 'cylinder' },
    flow: { mach: 0.1 },
  },
  root,
);
const exact = resultOf(cylinderSolution({ cl: 1.2345678 }));
const result = { ...exact, summary: { ...exact.summary, errorEstimate: { cl: 4.2e-4 } } };
const failure = { reason: 'The residual grew.', cure: 'Refine the mesh.' };
const diverged = { ...result.summary, status: 'diverged', failure } as const;

async function report(folder, name, options = {}) {
  await writeReport(join(root, folder), join(root, name), options);
  return join(root, name);
}
const htmlOf = async (folder, options = {}) =>
  readFileSync(await report(folder, 'a.html', options), 'utf8');
const withoutPictures = (html) => html.replace(/<svg[\s\S]*?<\/svg>/g, '');

beforeAll(() => writeResult(join(root, 'study/points/0'), source, result));
afterAll(() => rmSync(root, { recursive: true }));

describe('a run', () => {
  test('its HTML is self-contained, keeps names as text and rounds to the error bar', async () => {
    const html = await htmlOf('study/points/0');
    expect(html).toContain('&lt;b&gt;=1+1&lt;/b&gt; Křídlo Łódź Πτέρυγα Крыло');
    expect(html).not.toMatch(/<script|<b>|(src|href)="(?!data:|#)/);
    expect(html).toContain('1.2346<small> ± 0.0005</small>');
    const yaml = /<pre>([^<]*)/.exec(html)[1].replaceAll('&lt;', '<').replaceAll('&gt;', '>');
    expect(parseCase(yaml.replaceAll('&quot;', '"'))).toEqual({
      ...source.flowCase,
      notes: undefined,
    });
    expect(html.match(/alert\(1\)/g)).toHaveLength(1);
    expect(yaml).not.toContain('gasConstant');
  });

  test.skipIf(!hasPoppler)('its PDF has the numbers of summary.json, and no clash', async () => {
    const file = await report('study/points/0', 'a.PDF');
    const text = execFileSync('pdftotext', ['-layout', file, '-'], { encoding: 'utf8' });
    const stored = JSON.parse(readFileSync(join(root, 'study/points/0/summary.json'), 'utf8'));
    expect(text).toContain(NAME);
    const appendix = text.slice(text.indexOf('unrounded values'));
    for (const [key, name] of Object.entries({ cl: 'Lift', cd: 'Drag', cm: 'Moment' })) {
      const value = stored.coefficients[key];
      const printed = Number(new RegExp(`${name} +(\\S+)`).exec(appendix)[1]);
      expect(Math.abs(printed - value)).toBeLessThanOrEqual(1e-9 * Math.abs(value));
    }

    const boxes = execFileSync('pdftotext', ['-bbox', file, '-'], { encoding: 'utf8' });
    for (const page of boxes.split('<page ').slice(1)) {
      const words = [
        ...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*)</g),
      ];
      const rectangles = words.map((word) => word.slice(1, 5).map(Number));
      rectangles.forEach(([left, top, right, bottom], k) => {
        expect(left > 38 && right < 557 && top > 38 && bottom < 825, words[k][5]).toBe(true);
        const clashes = rectangles
          .slice(0, k)
          .filter(([l, t, r, b]) => l < right - 2 && left < r - 2 && t < bottom - 2 && top < b - 2);
        expect(clashes, words[k][5]).toEqual([]);
      });
    }
  });

  test('one that diverged says so, and shows no coefficient', async () => {
    await writeResult(join(root, 'diverged'), source, { ...result, summary: diverged });
    const html = withoutPictures(await htmlOf('diverged'));
    expect(html).toContain('this run gave no answer. The residual grew. Refine the mesh.');
    expect(html).not.toContain('1.23');
  });

  test('it takes a title, an author and notes, and has a date', async () => {
    const html = await htmlOf('study/points/0', { title: 'Mast', author: 'R&D', notes: '' });
    expect(html).toContain('<h1>Mast</h1>');
    expect(html).toMatch(new RegExp(`R&amp;D · \\d+ \\w+ ${new Date().getFullYear()}`));
    expect(html).not.toMatch(/A long note|<h2>Notes/);
    expect(withoutPictures(html).split('<pre>')[0]).not.toMatch(/errorEstimate|cdPressure|>roe</);
  });

  test('its PDF warns of the characters that it cannot draw, in legends too', async () => {
    const onWarning = vi.fn();
    const overlays = [{ folder: join(root, 'study/points/0'), label: '比較' }];
    await report('study/points/0', 'a.pdf', { title: '翼 Крыло', overlays, onWarning });
    expect(onWarning.mock.calls).toEqual([[expect.stringMatching(/lacks "翼比較".*HTML/)]]);
  });

  test('it says that a section has no span stations', async () => {
    const onWarning = vi.fn();
    await report('study/points/0', 'a.html', { stations: [0.5], onWarning });
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining('are for a wing')]]);
  });

  test('other runs and measured data lie over its walls, and say what they are', async () => {
    const [folder, file] = [join(root, 'stopped'), join(root, 'tunnel.csv')];
    const faster = loadCase({ geometry: { type: 'cylinder' }, flow: { mach: 0.2 } }, root);
    await writeResult(folder, faster, {
      ...result,
      summary: { ...result.summary, status: 'stopped' },
    });
    writeFileSync(file, 'x,cp\n-0.4,0.1\n0,-2.9\n');
    const html = await htmlOf('study/points/0', { overlays: [folder], measured: [file] });
    expect(html).toMatch(/<text[^>]*>Cylinder, M 0.2[^<]*\(stopped\)</);
    expect(html).toMatch(/<text[^>]*>tunnel.csv</);

    writeFileSync(file, 'a,b\n1,2\n3,4\n');
    await expect(htmlOf('stopped', { measured: [file] })).rejects.toThrow(/tunnel.csv: No pair/);
  });

  test('another extension, or a folder with no result, is refused', async () => {
    await expect(report('study/points/0', 'a.docx')).rejects.toThrow('.pdf or .html');
    await expect(report('nowhere', 'a.pdf')).rejects.toThrow('no such folder');
  });
});

test.each(['sweep', 'compare'])('a %s names the points without an answer', async (kind) => {
  const points = [result.summary, diverged, { status: 'pending' }].map((summary, k) => ({
    ...summary,
    values: { 'flow.alpha': k },
    folder: `points/${k}`,
  }));
  const axes = [{ key: 'flow.alpha', values: [0, 1, 2] }];
  const study = { version: 1, name: NAME, kind, axes, points };
  writeFileSync(join(root, 'study/study.json'), JSON.stringify(study));
  writeFileSync(join(root, 'study/case.yaml'), formatCase(source.flowCase));
  const html = withoutPictures(await htmlOf('study'));
  expect(html).toContain('2 of 3 points have no answer');
  expect(html).toContain('At α = 1°: The residual grew.');
  expect(html.match(/1\.2346 ± 0\.0005/g)).toHaveLength(1);
  expect(html).toContain(`sonicline ${kind} case.yaml --vary flow.alpha=0,1,2`);
});

describe('a study', () => {
  function writeStudy(name: string, kind: string, key: string, set = {}): string {
    const [folder, values] = [join(root, name), [1, 2, 4]];
    const points = values.map((value) => ({
      ...result.summary,
      ...{ alpha: value, unknowns: 100 * value, values: { [key]: value }, folder: 'points/0' },
      coefficients: { ...result.summary.coefficients, cl: value / 8, cd: 0.01 },
    }));
    const study = { version: 1, name, kind, axes: [{ key, values }], points };
    const wing = parseCase('geometry: { type: airfoil, naca: "0012" }\nflow: { mach: 0.3 }', {
      set,
    });
    cpSync(join(root, 'study/points/0'), join(folder, 'points/0'), { recursive: true });
    writeFileSync(join(folder, 'study.json'), JSON.stringify(study));
    writeFileSync(join(folder, 'case.yaml'), formatCase(wing));
    return folder;
  }

  test('the command lays polars and measurements over it, and prints no raw key', async () => {
    writeStudy('flapped', 'sweep', 'flow.alpha', { 'geometry.flap.angle': 10 });
    writeStudy('other', 'sweep', 'flow.alpha', { 'geometry.naca': '2412' });
    writeFileSync(join(root, 'forces.csv'), 'alpha,cl,cd\n0,0,0.01\n4,0.4,0.012\n19,1,0.4\n');
    const flags = ['--title', 'Fin', '--overlay', 'other', '--measured', 'Tunnel 7=forces.csv'];
    const { status } = await sonicline(root, 'report', 'flapped', '--out', 'b.html', ...flags);
    expect(status).toBe(0);
    const [html] = readFileSync(join(root, 'b.html'), 'utf8').split('<h2>Appendix');
    expect(html).toContain('<h1>Fin</h1>');
    for (const name of ['NACA 0012, flap 10°', 'NACA 2412', 'Tunnel 7'])
      expect(html).toMatch(new RegExp(`<text[^>]*>${name}`));
    expect(html).toContain('<dt>Angle (flap)</dt><dd>10°</dd>');
    expect(html).toMatch(
      /in brief[^]*?<td>NACA 0012, flap 10°<\/td>(?:(?!<table)[^])*<td>NACA 2412</,
    );
    expect(html).toContain('Not shown: 1 of the measured points');
    expect(html.replace(/<[^>]*>/g, ' ')).not.toMatch(/flow\.|alpha/);
  });

  test('a comparison is of the chosen output, and takes no overlay', async () => {
    const folder = writeStudy('meshes', 'compare', 'mesh.resolution');
    expect(await htmlOf('meshes', { output: 'cl' })).toContain('<th>Lift error</th>');
    await expect(htmlOf('meshes', { output: 'lift' })).rejects.toThrow('Use one of: cd, cl, cm');
    await expect(htmlOf('meshes', { overlays: [folder] })).rejects.toThrow('Only sweeps');
  });
});
