import type { Engine, Stage } from '../../runtime/parallel/engine.js';
import { mapPoints } from '../../runtime/parallel/records.js';
import { runsOf, type Real } from '../../runtime/symbolic/real.js';
import { settingCount, type Fit, type SlopeLimiter } from './limiters.js';
import type { Stencil } from './stencils.js';

/** A held factor is lowered once the limiter asks for this much less, so it changes only a few times. */
const MARGIN = 0.25;
const METRIC = 3;

interface Arrays {
  readonly width: number;
  /** Each volume's values, gradient and bend. */
  readonly fits: Float64Array;
  readonly slopes: Float64Array;
}

/** Applies a limiter to every volume. Its settings follow the state, until they are held. */
export class Limiting {
  private isHeld = false;
  private readonly flattened = new Set<number>();
  private readonly width: number;
  /** Each volume's settings, then its metric: those in use, and those that the state asks for. */
  private readonly used: Float64Array;
  private readonly wanted: Float64Array;
  private readonly decide: (out: Float64Array) => Stage;
  private readonly apply: Stage;

  constructor(
    private readonly engine: Engine,
    limiter: SlopeLimiter,
    stencils: readonly Stencil[],
    { width, fits, slopes }: Arrays,
  ) {
    const fitOf = (inputs: Real[], data: Real[]): Fit => {
      const [values, x, y, bend] = runsOf(inputs, width);
      return { values, gradient: [x, y], bend, metric: data.slice(-METRIC) };
    };
    const stride = settingCount(width) + METRIC;
    const settings = engine.compile({
      inputs: 4 * width,
      data: METRIC,
      body: (inputs, metric) => [...limiter.settings(fitOf(inputs, metric)), ...metric],
    });
    const limited = engine.compile({
      inputs: 4 * width,
      data: stride,
      body: (inputs, data) => limiter.slopes(fitOf(inputs, data), data.slice(0, -METRIC)).flat(),
    });
    const metrics = engine.heap.doubles(stencils.flatMap(({ metric }) => metric));
    this.width = width;
    [this.used, this.wanted] = [0, 1].map(() => engine.heap.doubles(stencils.length * stride));
    this.decide = (out) => mapPoints(settings, stencils.length, fits, metrics, out);
    this.apply = mapPoints(limited, stencils.length, fits, this.used, slopes);
  }

  stages(): Stage[] {
    return this.isHeld ? [this.apply] : [this.decide(this.used), this.apply];
  }

  /** Keeps the settings of the fits as they stand. */
  hold(): void {
    this.isHeld = true;
    this.engine.run(this.decide(this.used));
    this.flatten([]);
  }

  /** Makes these volumes first-order for good, and holds the settings of the rest. */
  flatten(volumes: Iterable<number>): void {
    const { used, width } = this;
    this.isHeld = true;
    for (const volume of volumes) this.flattened.add(volume);
    for (const volume of this.flattened) {
      const first = volume * (settingCount(width) + METRIC);
      used.fill(0, first, first + width);
    }
  }

  /** Lowers held factors where a shock has moved to. Returns whether any changed. */
  tighten(): boolean {
    const { used, wanted, width } = this;
    this.engine.run(this.decide(wanted));
    let isChanged = false;
    for (let first = 0; first < used.length; first += settingCount(width) + METRIC) {
      for (let k = first; k < first + width; k++) {
        if (!(wanted[k] < used[k] - MARGIN)) continue;
        used[k] = wanted[k];
        isChanged = true;
      }
    }
    return isChanged;
  }
}
