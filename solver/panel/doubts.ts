import { brief } from '../geometry/vector.js';
import { criticalCp } from '../post/flow-state.js';
import type { Panels } from './potential/panels.js';
import type { PanelDoubt, PanelSetup, PanelWall } from './types.js';

/** Over the chord. */
const THICK = 0.3;
const BLUNT = 0.03;
/** The share of the chord under reversed flow beyond which an integral layer is out of its depth. */
const STALLED = 0.3;
const LOW_REYNOLDS = 5e4;

export const LONG_STALLED: PanelDoubt = {
  kind: 'inviscid',
  message: 'At such an angle a real flow has long stalled, which one without viscosity cannot.',
};

const percent = (fraction: number): string => `${brief(100 * fraction, 2)}%`;

/** The width of the outline across its chord line. */
function thicknessOf({ x, y, s, nose, tail, chord }: Panels): number {
  const front = s.findIndex((length) => length >= nose);
  const [tx, ty] = [(tail[0] - x[front]) / chord, (tail[1] - y[front]) / chord];
  let [widest, lower] = [0, front];
  for (let upper = front; upper < x.length; upper++) {
    while (lower > 0 && (x[upper] - x[lower]) * tx + (y[upper] - y[lower]) * ty > 0) lower--;
    widest = Math.max(widest, (y[upper] - y[lower]) * tx - (x[upper] - x[lower]) * ty);
  }
  return widest / chord;
}

/** What is doubtful at every angle. */
export function* sectionDoubts(
  elements: readonly Panels[],
  { viscosity }: PanelSetup,
): Iterable<PanelDoubt> {
  const main = elements.reduce((a, b) => (b.chord > a.chord ? b : a));
  const [thickness, gap] = [thicknessOf(main), main.gap / main.chord];
  if (thickness > THICK) {
    const message = `The section is ${percent(thickness)} thick. Above ${percent(THICK)} the panel model overrates lift and underrates drag.`;
    yield { kind: 'thick', message };
  }
  if (gap > BLUNT) {
    const message = `The trailing edge is ${percent(gap)} of the chord wide. So blunt a base sheds vortices, whose drag the panel model misses.`;
    yield { kind: 'blunt', message };
  }
  if (viscosity && viscosity.reynolds * main.chord < LOW_REYNOLDS) {
    const message = `Below a Reynolds number of 50,000 the layers are too thick and unsteady for the panel model.`;
    yield { kind: 'low-reynolds', message };
  }
}

/** The length of wall under reversed flow, on the side that has more, over that side's length. */
function reversedShare({ s, speed, layer }: PanelWall): number {
  const lengths = [0, 0];
  for (let k = 1; layer && k < s.length; k++) {
    if (layer.cf[k] + layer.cf[k - 1] < 0) lengths[speed[k] > 0 ? 0 : 1] += s[k] - s[k - 1];
  }
  return (2 * Math.max(...lengths)) / s[s.length - 1];
}

export function* flowDoubts(walls: readonly PanelWall[], mach: number): Iterable<PanelDoubt> {
  if (mach > 0 && walls.some(({ cp }) => Math.min(...cp) < criticalCp(mach, 1.4))) {
    const message =
      'The flow is supersonic in places. The panel model has no shocks, and so no wave drag.';
    yield { kind: 'supersonic', message };
  }
  const isOpen = ({ layer }: PanelWall): boolean =>
    !!layer && Math.min(layer.cf[0], layer.cf[layer.cf.length - 1]) < 0;
  if (walls.some((wall) => reversedShare(wall) > (isOpen(wall) ? STALLED : 1.5 * STALLED))) {
    const message = `The flow is separated over more than ${percent(STALLED)} of one side. In such a stall the panel model's lift and drag are rough guesses.`;
    yield { kind: 'stall', message };
  }
}
