import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { formatCase, parseCase } from '../../solver/case/parse.js';
import { loadCase } from '../../solver/storage/case-file.js';
import { writeResult } from '../../solver/storage/result-writer.js';
import { writeReport } from '../../solver/report/write.js';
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

async function report(folder, name) {
  await writeReport(join(root, folder), join(root, name));
  return join(root, name);
}
const htmlOf = async (folder) => readFileSync(await report(folder, 'a.html'), 'utf8');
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
    expect(parseCase(yaml.replaceAll('&quot;', '"'))).toEqual(source.flowCase);
    expect(yaml).not.toContain('gasConstant');
  });

  test.skipIf(!hasPoppler)('its PDF has the numbers of summary.json, and no clash', async () => {
    const file = await report('study/points/0', 'a.PDF');
    const text = execFileSync('pdftotext', ['-layout', file, '-'], { encoding: 'utf8' });
    const stored = JSON.parse(readFileSync(join(root, 'study/points/0/summary.json'), 'utf8'));
    expect(text).toContain(NAME);
    for (const [key, value] of Object.entries<number>(stored.coefficients)) {
      const printed = Number(new RegExp(`\\b${key} +(\\S+)`).exec(text)[1]);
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
  expect(html).toContain('2 of 3 points gave no answer');
  expect(html).toContain('At alpha = 1: The residual grew.');
  expect(html.match(/1\.2346 ± 0\.0005/g)).toHaveLength(1);
  expect(html).toContain(`sonicline ${kind} case.yaml --vary flow.alpha=0,1,2`);
});
