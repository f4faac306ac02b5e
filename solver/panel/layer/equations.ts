// The integral equations of momentum, kinetic energy, and amplification or shear lag, between two
// stations: Drela (1989), section 3; Fidkowski (2022), section III. Differences are logarithmic, which
// makes them exact for similar flows.
import {
  add,
  div,
  exp,
  log,
  max,
  mean,
  min,
  mul,
  plus,
  sqrt,
  square,
  sub,
  times,
  type Real,
} from '../../runtime/symbolic/real.js';
import {
  LOCUS,
  amplificationRate,
  friction,
  laminarClosure,
  outerDefect,
  startingShear,
  turbulentClosure,
  type Closure,
  type Layer,
  type Regime,
  type Stream,
} from './closures.js';

export interface Station extends Layer {
  /** N in a laminar layer; the root of the shear-stress coefficient in a turbulent one. */
  readonly third: Real;
  /** The length from the stagnation point. */
  readonly run: Real;
  /** The width of the still air behind a blunt base. */
  readonly gap: Real;
}

export interface Conditions extends Stream {
  readonly ncrit: Real;
  /** The share of the interval that lies before a trip: above 1 if there is none in it. */
  readonly trip: Real;
}

export type Residuals = [momentum: Real, energy: Real, third: Real];

const blend = (a: Real, b: Real, weight: Real): Real => plus(a, times(weight, sub(b, a)));
const logRatio = (a: Real, b: Real): Real => log(div(b, a));

/** The second station's weight: a half, but more where the shape changes so fast that it would ring. */
function downstreamWeight(a: Closure, b: Closure, regime: Regime): Real {
  const change = min(square(logRatio(sub(a.hk, 1), sub(b.hk, 1))), 15);
  return sub(1, times(0.5, exp(div(times(regime === 'wake' ? -1 : -5, change), square(b.hk)))));
}

function balances(
  from: Station,
  to: Station,
  a: Closure,
  b: Closure,
  regime: Regime,
): [Real, Real] {
  const weight = downstreamWeight(a, b, regime);
  const logSpeed = logRatio(a.speed, b.speed);
  const logRun = logRatio(from.run, to.run);
  const [reachA, reachB] = [div(from.run, from.theta), div(to.run, to.theta)];
  const shape = plus(
    mean(a.shape, b.shape),
    mean(div(from.gap, from.theta), div(to.gap, to.theta)),
  );
  const machSquared = mean(a.machSquared, b.machSquared);
  const [dragA, dragB] = [times(a.friction, reachA), times(b.friction, reachB)];
  let drag = mean(dragA, dragB);
  if (regime === 'turbulent') {
    const middle = { hk: mean(a.hk, b.hk), reTheta: mean(a.reTheta, b.reTheta), machSquared };
    const reach = div(plus(from.run, to.run), plus(from.theta, to.theta));
    drag = mean(drag, times(friction(middle, regime), reach));
  }
  const momentum = add(
    logRatio(from.theta, to.theta),
    times(sub(plus(shape, 2), machSquared), logSpeed),
    mul(-0.5, logRun, drag),
  );
  const density = div(plus(a.densityShape, b.densityShape), mean(a.energyShape, b.energyShape));
  const dissipation = blend(times(a.dissipation, reachA), times(b.dissipation, reachB), weight);
  const energy = add(
    logRatio(a.energyShape, b.energyShape),
    times(sub(plus(density, 1), shape), logSpeed),
    times(logRun, sub(times(0.5, blend(dragA, dragB, weight)), dissipation)),
  );
  return [momentum, energy];
}

/** Keeps N rising once it is close to critical, so that it cannot creep along just below. */
const lastPush = ({ third, theta }: Station, ncrit: Real): Real =>
  div(times(0.001, exp(times(-20, max(sub(ncrit, third), 0)))), theta);

/**
 * The share of the interval after a laminar station that stays laminar: above 1 if all does. It asks
 * nothing of the next station, so that the answer is the same whether that one is turbulent or not.
 */
export function laminarShare(from: Station, run: Real, conditions: Conditions): Real {
  const { ncrit, trip } = conditions;
  const rate = plus(
    amplificationRate(laminarClosure(from, conditions), from.theta),
    lastPush(from, ncrit),
  );
  const free = div(sub(ncrit, from.third), plus(times(rate, sub(run, from.run)), 1e-9));
  return min(free, trip);
}

export function laminarInterval(from: Station, to: Station, conditions: Conditions): Residuals {
  const [a, b] = [laminarClosure(from, conditions), laminarClosure(to, conditions)];
  const squares = mean(
    square(amplificationRate(a, from.theta)),
    square(amplificationRate(b, to.theta)),
  );
  const rate = plus(sqrt(plus(squares, 1e-20)), lastPush(from, conditions.ncrit));
  const growth = sub(sub(to.third, from.third), times(rate, sub(to.run, from.run)));
  return [...balances(from, to, a, b, 'laminar'), growth];
}

export function turbulentInterval(
  from: Station,
  to: Station,
  stream: Stream,
  regime: Regime,
): Residuals {
  const a = turbulentClosure(from, from.third, stream, regime);
  const b = turbulentClosure(to, to.third, stream, regime);
  const weight = downstreamWeight(a, b, regime);
  const length = sub(to.run, from.run);
  // A wake's eddies are longer than those at a wall.
  const eddies = regime === 'wake' ? 0.9 : 1;
  const hk = blend(a.hk, b.hk, weight);
  const defect = div(
    outerDefect(hk, mean(a.reTheta, b.reTheta), regime),
    times(LOCUS.a * eddies, hk),
  );
  const equilibriumGradient = div(
    sub(times(0.5, blend(a.friction, b.friction, weight)), square(defect)),
    times(LOCUS.b, mean(from.deltaStar, to.deltaStar)),
  );
  const shortfall = sub(
    blend(a.equilibriumShear, b.equilibriumShear, weight),
    times(eddies, blend(from.third, to.third, weight)),
  );
  const rate = div(
    5.6 * (2 / 3),
    times(plus(1, mean(a.slip, b.slip)), mean(a.thickness, b.thickness)),
  );
  const lag = sub(
    plus(logRatio(from.third, to.third), logRatio(a.speed, b.speed)),
    times(length, plus(times(rate, shortfall), equilibriumGradient)),
  );
  return [...balances(from, to, a, b, regime), lag];
}

/** The layer where it turns turbulent, between a laminar station and a turbulent one. */
export function onsetStation(from: Station, to: Station, conditions: Conditions): Station {
  const share = min(max(laminarShare(from, to.run, conditions), 0), 1);
  const between = (key: keyof Station): Real => blend(from[key], to[key], share);
  const layer = {
    theta: between('theta'),
    deltaStar: between('deltaStar'),
    speed: between('speed'),
  };
  return { ...layer, run: between('run'), gap: 0, third: startingShear(layer, conditions) };
}

/** Next to the stagnation point the speed grows as the run does, and the thicknesses are constant. */
export function stagnationStation(at: Station, stream: Stream): Residuals {
  const closure = laminarClosure(at, stream);
  const reach = div(at.run, at.theta);
  const drag = mul(0.5, closure.friction, reach);
  const density = div(times(2, closure.densityShape), closure.energyShape);
  return [
    sub(sub(plus(closure.shape, 2), closure.machSquared), drag),
    add(sub(plus(density, 1), closure.shape), drag, mul(-1, closure.dissipation, reach)),
    at.third,
  ];
}

type Thicknesses = Pick<Station, 'theta' | 'deltaStar' | 'third'>;

/** The wake starts as the sum of the two layers, with their mean shear. */
export function junction(upper: Thicknesses, lower: Thicknesses, wake: Thicknesses): Residuals {
  const theta = plus(upper.theta, lower.theta);
  const shear = div(plus(times(upper.third, upper.theta), times(lower.third, lower.theta)), theta);
  return [
    sub(div(wake.theta, theta), 1),
    sub(div(wake.deltaStar, plus(upper.deltaStar, lower.deltaStar)), 1),
    sub(div(wake.third, shear), 1),
  ];
}
