// Polars in the layouts that other programs read.
import { withSettings } from '../case/keys.js';
import type { Case } from '../case/schema.js';
import { transitionOf } from '../field/result.js';
import type { Study } from '../field/study.js';
import { freeStream } from '../physics/free-stream.js';
import { modelOf } from '../physics/models.js';
import { criticalAmplification } from '../physics/transition.js';
import { polarPoints, polarsOf, type Polar } from '../post/polar.js';
import { fullCircle } from '../post/viterna.js';

const fixed = (value: number, width: number, decimals: number): string =>
  ` ${value.toFixed(decimals)}`.padStart(width);
const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
const flowOf = (flowCase: Case, { values }: Polar): Case['flow'] =>
  (withSettings(flowCase, values) as Case).flow;

/** One polar of a study, by default the first, in the layout of XFOIL's polar files. */
export function xfoilPolar(study: Study, flowCase: Case, polar = polarsOf(study)[0]): string {
  const flow = flowOf(flowCase, polar);
  const { mach, reynolds } = freeStream(flow, flowCase.reference?.length);
  const { medium, layers, predictsTransition } = modelOf(flow);
  const untripped = layers === 'turbulent' && !predictsTransition ? 0 : 1;
  const { upper = untripped, lower = untripped } =
    layers && layers !== 'laminar' ? (flow.transition ?? {}) : {};
  const ncrit = predictsTransition ? criticalAmplification(flow) : 0;
  const rows = polar.answers.map(({ alpha, unsteady, coefficients, boundaries }) => {
    const { cl, cd, cm } = unsteady?.mean ?? coefficients;
    const found = transitionOf({ boundaries }) ?? { upper, lower };
    const drags = fixed(cd, 10, 5) + fixed(coefficients.cdPressure, 10, 5);
    return (
      fixed(alpha, 8, 3) +
      fixed(cl, 9, 4) +
      drags +
      [cm, found.upper, found.lower].map((value) => fixed(value, 9, 4)).join('')
    );
  });
  return [
    '',
    '       Sonicline, in the layout of XFOIL',
    '',
    ` Calculated polar for: ${oneLine(study.name)}`,
    '',
    ' 1 1 Reynolds number fixed          Mach number fixed',
    '',
    ` xtrf = ${fixed(upper, 7, 3)} (top)${fixed(lower, 13, 3)} (bottom)`,
    ` Mach = ${fixed(medium === 'incompressible' ? 0 : mach, 7, 3)}     Re = ${fixed(layers ? reynolds / 1e6 : 0, 9, 3)} e 6     Ncrit = ${fixed(ncrit, 7, 3)}`,
    '',
    '   alpha    CL        CD       CDp       CM     Top_Xtr  Bot_Xtr',
    '  ------ -------- --------- --------- -------- -------- --------',
    ...rows,
    '',
  ].join('\n');
}

const entry = (value: string | number, name: string, meaning: string): string =>
  `${String(value).padEnd(12)} ${name.padEnd(12)} ! ${meaning}`;

/**
 * The viscous polars of a study as an airfoil file of AeroDyn 15, a table each, continued to ±180
 * degrees. Nothing if none can be continued.
 */
export function aeroDynTables(study: Study, flowCase: Case): string | undefined {
  const tables = polarsOf(study)
    .flatMap((polar) => {
      const [flow, computed] = [flowOf(flowCase, polar), polarPoints(polar.answers)];
      const points = modelOf(flow).layers && computed.length > 1 && fullCircle(computed);
      return points
        ? {
            polar,
            computed,
            points,
            reynolds: freeStream(flow, flowCase.reference?.length).reynolds,
          }
        : [];
    })
    .sort((a, b) => a.reynolds - b.reynolds);
  if (tables.length === 0) return undefined;
  const lines = tables.flatMap(({ polar, computed, points, reynolds }) => {
    const [first, before, last] = [computed[0], ...computed.slice(-2)];
    const [value] = Object.values(polar.values);
    const hasStalled = computed.some(({ cl }) => cl > last.cl) || before.cl >= last.cl;
    return [
      `! ${oneLine(polar.label || 'The polar')}: computed from ${fixed(first.alpha, 0, 2).trim()} to${fixed(last.alpha, 0, 2)} degrees, and by Viterna's method beyond.`,
      ...(hasStalled
        ? []
        : [
            '! Its lift is still rising at the last angle, so the stall comes too early here: sweep further.',
          ]),
      entry(Number((reynolds / 1e6).toPrecision(6)), 'Re', 'Reynolds number in millions'),
      entry(
        typeof value === 'number' && !('flow.reynolds' in polar.values) ? value : 0,
        'UserProp',
        'The value of the varied key',
      ),
      entry('False', 'InclUAdata', 'No data for unsteady aerodynamics'),
      entry(points.length, 'NumAlf', 'Rows that follow'),
      '!   Alpha       Cl         Cd        Cm',
      ...points.map(
        ({ alpha, cl, cd, cm }) =>
          fixed(alpha, 9, 3) + fixed(cl, 9, 4) + fixed(cd, 11, 5) + fixed(cm, 10, 4),
      ),
    ];
  });
  return [
    '! ------------ AirfoilInfo v1.01.x Input File ----------------------------------',
    `! ${oneLine(study.name)}, by Sonicline`,
    entry('"DEFAULT"', 'InterpOrd', 'Order of interpolation'),
    entry(1, 'NonDimArea', 'Area over the chord squared; unused'),
    entry(0, 'NumCoords', 'No coordinates'),
    entry('"unused"', 'BL_file', 'No boundary-layer file'),
    entry(tables.length, 'NumTabs', 'Tables that follow'),
    ...lines,
    '',
  ].join('\n');
}
