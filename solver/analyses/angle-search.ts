interface Trial {
  readonly alpha: number;
  readonly cl: number;
}

/** Angles are in degrees. */
const LONGEST_STEP = 4;
const LARGEST_ANGLE = 45;
/** How closely the angle of stall is located. */
const STALL_RESOLUTION = 0.3;
/** Over less than this, a loss of lift may be the noise of a rough solve. */
const SHORTEST_LOSS = 0.05;
/** Laminar sections lose lift with angle near 0 too, so a loss below this angle is no stall. */
const EARLIEST_STALL = 5;

/** The secant method on a lift curve, which may peak, or end, short of the target. */
export class AngleSearch {
  /** What lies between the nearest lift so far and the target. */
  obstacle: 'none' | 'stall' | 'failure' = 'none';
  private readonly trials: Trial[] = [];
  /** The closest angle at which that obstacle was met. */
  private barrier?: number;

  /** `slope`, per degree, serves until two trials give a better one. */
  constructor(
    private readonly target: number,
    private readonly slope: number,
  ) {}

  /** The trial whose lift is closest to the target; of equals, the latest. */
  get nearest(): Trial {
    return this.byMiss()[0];
  }

  /** Takes the lift at an angle, or none if the flow was not solved. True if it is the nearest. */
  record(alpha: number, cl?: number): boolean {
    if (cl === undefined) {
      [this.obstacle, this.barrier] = ['failure', alpha];
      return false;
    }
    const trial = { alpha, cl };
    this.trials.unshift(trial);
    const { nearest } = this;
    const way = Math.sign(this.target - nearest.cl);
    const hasLostLift =
      way * (alpha - nearest.alpha) > SHORTEST_LOSS && way * (cl - nearest.cl) < 0;
    if (hasLostLift && way * alpha > EARLIEST_STALL && !this.across())
      [this.obstacle, this.barrier] = ['stall', alpha];
    return nearest === trial;
  }

  /** The angle to try next; none when the target is out of reach, or no trial can do better. */
  next(): number | undefined {
    const across = this.across();
    const alpha = across ? this.between(across) : this.onward();
    if (alpha === undefined || Math.abs(alpha) > LARGEST_ANGLE) return undefined;
    const repeats = this.trials.filter((trial) => Math.abs(trial.alpha - alpha) < 1e-7).length;
    return repeats > 1 ? undefined : alpha;
  }

  private miss({ cl }: Trial): number {
    return this.target - cl;
  }

  private byMiss(): Trial[] {
    return this.trials.toSorted((a, b) => Math.abs(this.miss(a)) - Math.abs(this.miss(b)));
  }

  /** The trial on the other side of the target whose angle is closest to the nearest's. */
  private across(): Trial | undefined {
    const { nearest } = this;
    const away = ({ alpha }: Trial): number => Math.abs(alpha - nearest.alpha);
    const others = this.trials.filter((trial) => this.miss(trial) * this.miss(nearest) < 0);
    return others.filter((trial) => away(trial) > 0).sort((a, b) => away(a) - away(b))[0];
  }

  /** Through the two nearest trials; undefined where that gives no rising curve. */
  private secantSlope(): number | undefined {
    const [first, ...rest] = this.byMiss();
    const second = rest.find(({ alpha }) => Math.abs(alpha - first.alpha) > 1e-5);
    const slope = second && (second.cl - first.cl) / (second.alpha - first.alpha);
    return slope !== undefined && slope > 0 ? slope : undefined;
  }

  private between(across: Trial): number | undefined {
    const { nearest } = this;
    const alpha = nearest.alpha + this.miss(nearest) / (this.secantSlope() ?? this.slope);
    const isInside = (alpha - nearest.alpha) * (across.alpha - alpha) >= 0;
    return this.shortOfBarrier(isInside ? alpha : (nearest.alpha + across.alpha) / 2);
  }

  private onward(): number | undefined {
    const { nearest } = this;
    const way = Math.sign(this.miss(nearest));
    const [latest] = this.trials;
    const isInDip = this.barrier === undefined && way * (latest.alpha - nearest.alpha) > 0;
    // The way across a dip doubles, so one that is only the noise of a rough solve costs little.
    if (isInDip)
      return latest.alpha + way * Math.min(LONGEST_STEP, Math.abs(latest.alpha - nearest.alpha));
    const step = Math.abs(this.miss(nearest)) / (this.secantSlope() ?? this.slope);
    return this.shortOfBarrier(nearest.alpha + way * Math.min(LONGEST_STEP, step));
  }

  private shortOfBarrier(alpha: number): number | undefined {
    const from = this.nearest.alpha;
    const room = (this.barrier ?? Infinity) - from;
    if (!((alpha - from) / room > 0.5)) return alpha;
    return Math.abs(room) > STALL_RESOLUTION ? from + room / 2 : this.behindPeak();
  }

  /** The peak of a lift curve may as well lie behind the nearest trial as ahead of it. */
  private behindPeak(): number | undefined {
    if (this.obstacle !== 'stall') return undefined;
    const { nearest } = this;
    const way = Math.sign(this.miss(nearest));
    const gaps = this.trials.map(({ alpha }) => way * (nearest.alpha - alpha));
    const gap = Math.min(...gaps.filter((each) => each > 0));
    const room = Math.min(gap, LONGEST_STEP);
    return room > STALL_RESOLUTION ? nearest.alpha - (way * room) / 2 : undefined;
  }
}
