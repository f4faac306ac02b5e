// Usage: node scripts/run-ts.js scripts/panel-plots.ts
// Draws the plots of docs/panel-model.md, and prints each program's distance from Somers's measurements.
// It needs XFOIL, the measurements and the two coordinate files: see test/support/shared.ts.
import { writeFileSync } from 'node:fs';
import { packageFile } from '../solver/common/package-files.js';
import { run } from '../solver/index.js';
import { plotSvg } from '../solver/report/plots/echarts.js';
import type { Plot, Series } from '../solver/report/plots/plot.js';
import { wallPlot, wallRun } from '../solver/report/plots/walls.js';
import { sharedFile } from '../test/support/shared.js';
import { computed, distances, measured, type Row } from '../test/support/somers.js';

function save(name: string, plot: Plot): void {
  writeFileSync(packageFile(`docs/images/panel-${name}.svg`), plotSvg(plot, 420, 320));
}

const { ours, xfoil } = await computed();
for (const [table, x, label] of [
  ['lift', 'alpha', 'α (°)'],
  ['drag', 'cd', 'C_{d}'],
] as const) {
  const seriesOf = (name: string, rows: readonly Row[]): Series => {
    const kept = rows.filter(({ cd }) => table === 'lift' || cd < 0.03);
    return { name, x: kept.map((row) => row[x]), y: kept.map(({ cl }) => cl) };
  };
  const series: Series[] = [
    seriesOf('Sonicline', ours),
    { ...seriesOf('XFOIL', xfoil), dashed: true },
    { ...seriesOf('Somers, measured', measured(table)), style: 'measured', color: 'neutral' },
  ];
  save(`nlf0416-${table}`, { title: 'NLF(1)-0416', x: { label }, y: { label: 'C_{l}' }, series });
}

const { solution } = await run({
  geometry: { type: 'airfoil', file: sharedFile('files/airfoils/e387.dat') },
  flow: { model: 'panel', reynolds: 2e5, alpha: 4 },
});
for (const name of ['cp', 'cf'] as const)
  save(`e387-${name}`, wallPlot([wallRun('', solution, name)], name, 'x'));

const opened = await computed({ trailingEdgeGap: 3e-4 });
console.table({
  Sonicline: distances(ours),
  XFOIL: distances(xfoil),
  'Sonicline, gap 0.03%': distances(opened.ours),
  'XFOIL, gap 0.03%': distances(opened.xfoil),
});
