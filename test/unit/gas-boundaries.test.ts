import { describe, expect, test } from 'vitest';
import { parseCase } from '../../solver/case/parse.js';
import { planCase } from '../../solver/case/plan-case.js';
import { UNIT_REFERENCE } from '../../solver/geometry/simple-domains.js';
import { structuredMesh } from '../../solver/mesh/generators/structured.js';
import { flowScales } from '../../solver/physics/free-stream.js';
import { buildProblem } from '../../solver/physics/problem.js';
import { numbers } from '../../solver/runtime/symbolic/real.js';

const [PRESSURE, TEMPERATURE, GAS] = [101_325, 288.15, 287.058];
const SOUND = Math.sqrt(1.4 * GAS * TEMPERATURE);
const DENSITY = PRESSURE / (GAS * TEMPERATURE);

/** The state and the flux of one end of a unit box, when the gas inside is ambient and moves along x at `mach`. */
function atEnd(given, mach: number) {
  const name = given.type;
  const flowCase = parseCase({
    geometry: { type: 'box' },
    flow: { mach: 0.5 },
    boundaries: { [name]: given },
    time: { end: 1 },
  });
  const mesh = structuredMesh({
    nx: 1,
    ny: 1,
    order: 1,
    shape: 'triangles',
    map: (u, v) => [u, v],
  });
  const scales = flowScales(flowCase.flow, UNIT_REFERENCE);
  const { conditions } = buildProblem(planCase(flowCase).physics, mesh, scales);
  const condition = conditions[mesh.boundaries.findIndex((each) => each.name === name)]!;
  const normal = [name === 'inlet' ? -1 : 1, 0] as const;
  const at = { position: [0, 0] as const, normal, data: condition.data.at(0, 0, 0) };
  const inner = [1, mach, 0, 1 / 0.56 + 0.5 * mach ** 2];
  const [density, momentum, , energy] = numbers((condition.reported ?? condition.state)(inner, at));
  const heat = 0.56 * (energy / density - 0.5 * (momentum / density) ** 2);
  const own = momentum / density / Math.sqrt(heat);
  return {
    flux: numbers(condition.convective(inner, at)),
    mach: own,
    density: density * DENSITY,
    pressure: density * heat * PRESSURE,
    temperature: heat * TEMPERATURE,
    totalTemperature: heat * TEMPERATURE * (1 + 0.2 * own ** 2),
    totalPressure: density * heat * PRESSURE * (1 + 0.2 * own ** 2) ** 3.5,
    massFlow: momentum * DENSITY * SOUND,
  };
}

describe('an outlet', () => {
  const outlet = (ratio: number, mach: number) =>
    atEnd({ type: 'outlet', pressure: ratio * PRESSURE }, mach);

  // NACA Report 1135, table II: a normal shock at Mach 2 raises the pressure 4.5 times, to Mach 0.5774.
  test.each([1e-6, 0.5, 1, 2, 3, 4, 4.499])(
    'lets Mach 2 out untouched against %s times its pressure',
    (ratio) => {
      [2, 4, 0, 9].forEach((flux, k) => expect(outlet(ratio, 2).flux[k]).toBeCloseTo(flux, 12));
    },
  );

  test('takes in a normal shock once the back pressure passes its own, with no jump in the flux', () => {
    const { mach, flux } = outlet(4.500001, 2);
    expect(mach).toBeCloseTo(0.5774, 4);
    [2, 4, 0, 9].forEach((value, k) => expect(flux[k]).toBeCloseTo(value, 4));
    expect(outlet(5, 2).flux[0]).toBeLessThan(1.9);
  });

  test('holds the back pressure in subsonic flow, and chokes below the sonic one', () => {
    expect(outlet(0.9, 0.5).pressure / PRESSURE).toBeCloseTo(0.9, 12);
    expect(outlet(1.1, 0.5).pressure / PRESSURE).toBeCloseTo(1.1, 12);
    // Gas at rest that is let into a vacuum has 5/6 of its speed of sound at the opening.
    expect(outlet(1e-9, 0).mach).toBeCloseTo(1, 12);
    expect(outlet(1e-9, 0).pressure / PRESSURE).toBeCloseTo((5 / 6) ** 7, 12);
  });
});

describe.each([
  { totalPressure: 120_000 },
  { massFlow: 150 },
  { velocity: [150, 0] },
  { mach: 2, pressure: 50_000 },
  { mach: 2, totalPressure: 500_000 },
])('an inlet with %j', (drive) => {
  test.each([{ totalTemperature: 330 }, { temperature: 310 }, { density: 1.1 }])(
    'has that, and %j',
    (heat) => {
      const { velocity, ...asked } = { velocity: undefined, ...drive, ...heat };
      const found = atEnd({ type: 'inlet', ...asked, ...(velocity && { velocity }) }, 0.4);
      const kind = Object.keys(heat)[0];
      for (const [key, value] of Object.entries(asked)) {
        // With the totals, a density is met once the inner pressure has come to the inlet's.
        if (key === 'totalPressure' && kind === 'density' && !('mach' in drive)) continue;
        expect(found[key] / value, key).toBeCloseTo(1, 10);
      }
    },
  );
});
