import type { HistoryRow } from '../../solver/api/results.js';
import type { Progress } from '../../solver/api/runs.js';
import { tell } from './output.js';

const REDRAW_MS = 80;
/** A log file gets a line this often. */
const LOG_MS = 2000;

function iterationText({ iteration, time, residual, cl, cd, seconds }: HistoryRow): string {
  const state =
    time === undefined ? `residual ${residual.toExponential(1)}` : `t ${time.toPrecision(4)}`;
  const forces = cl === 0 && cd === 0 ? '' : `  cl ${cl.toFixed(6)}  cd ${cd.toFixed(6)}`;
  return `${String(iteration).padStart(5)}  ${state}${forces}  ${seconds.toFixed(1)} s`;
}

/** On a terminal, one line is redrawn for each phase. Call `end` before printing anything else. */
export function progressDisplay(): {
  onProgress: (progress: Progress) => void;
  /** `label` tells the points of a study apart. */
  onRow: (row: HistoryRow, label?: string) => void;
  end: () => void;
} {
  const isLive = process.stderr.isTTY;
  let due = isLive ? 0 : performance.now() + LOG_MS;
  let latest: (() => string) | undefined;
  const draw = (text: string): void => {
    process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  };
  const end = (): void => {
    if (isLive && latest) {
      draw(latest());
      tell('');
    }
    latest = undefined;
  };
  const onRow = (row: HistoryRow, label = ''): void => {
    latest = () => label + iterationText(row);
    if (performance.now() < due) return;
    due = performance.now() + (isLive ? REDRAW_MS : LOG_MS);
    (isLive ? draw : tell)(latest());
  };
  const onProgress = (progress: Progress): void => {
    if (progress.kind === 'iteration') onRow(progress.row);
    if (progress.kind !== 'phase') return;
    end();
    tell(progress.text);
  };
  return { onProgress, onRow, end };
}
