import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { openApplication } from '../e2e/application.js';
import { goTo, SOLVING } from '../e2e/steps.js';
import { printTable } from './table.js';

const CASE = {
  geometry: { type: 'airfoil', naca: '2412' },
  flow: { model: 'panel', reynolds: 1e6, alpha: 4 },
} as const;
const SLIDERS = [
  { label: 'Angle of attack', from: 2.8, step: 0.1 },
  { label: 'Flap angle', from: -6, step: 0.5 },
  { label: 'Thickness factor', from: 0.88, step: 0.01 },
  { label: 'Camber factor', from: 0.76, step: 0.02 },
];
const MOVES = 12;

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** Milliseconds from a slider's event to the frame that shows its pressure. */
function follow(page: Page, label: string, value: number): Promise<number> {
  return page
    .getByRole('slider', { name: label, exact: true })
    .evaluate(async (slider: HTMLInputElement, to) => {
      const plots = document.querySelector('[data-live=point]')!;
      const drawn = new Promise<void>((resolve) => {
        const observer = new MutationObserver(() => {
          if (plots.getAttribute('data-follows') !== 'true') return;
          observer.disconnect();
          requestAnimationFrame(() => resolve());
        });
        observer.observe(plots, { attributeFilter: ['data-follows'] });
      });
      const began = performance.now();
      slider.valueAsNumber = to;
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await drawn;
      return performance.now() - began;
    }, value);
}

/** Each slider is dragged back to where it began. Build the application first. */
export async function benchLive(): Promise<void> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sonicline-')));
  const path = join(folder, 'case.yaml');
  writeFileSync(path, JSON.stringify(CASE));
  const { page, dispose } = await openApplication({ folder, path, width: 1440, height: 900 });
  try {
    await goTo(page, 'Live');
    await page.locator('[data-live=polar][aria-busy=false]').waitFor(SOLVING);
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busy = async (): Promise<number> => {
      const { metrics } = await session.send('Performance.getMetrics');
      return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
    };
    const rows = [];
    for (const { label, from, step } of SLIDERS) {
      const values = Array.from({ length: MOVES }, (_, k) =>
        Number((from + (k + 1) * step).toFixed(2)),
      );
      const walls: number[] = [];
      const before = await busy();
      for (const value of values) walls.push(await follow(page, label, value));
      const drawing = ((await busy()) - before) / MOVES;
      const released = performance.now();
      await page.locator('[data-live=point][aria-busy=false]').waitFor(SOLVING);
      const settling = performance.now() - released;
      await page.locator('[data-live=polar][aria-busy=false]').waitFor(SOLVING);
      rows.push({
        Slider: label,
        'Median (ms)': median(walls),
        'Slowest (ms)': Math.max(...walls),
        'Then on all panels (ms)': settling,
        'UI thread CPU, polars included (ms)': drawing,
      });
    }
    printTable('From a slider to the pressure plot, which is to take under 100 ms', rows);
  } finally {
    await dispose();
    rmSync(folder, { recursive: true, force: true });
  }
}
