import { expect, test } from 'vitest';
import { readStep } from '../../solver/formats/3d/step.js';

const si = (prefix: string): string => `(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(${prefix},.METRE.))`;
const converted = (name: string, factor: string, base: string): string =>
  `(CONVERSION_BASED_UNIT('${name}',#31) LENGTH_UNIT() NAMED_UNIT(#9));
  #31 = LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(${factor}),${base})`;

test.each([
  [si('.MILLI.'), 1e-3],
  [converted('INCH', '25.4', '#11'), 0.0254],
  [converted('MILLIMETRE', '1.E-03', '#1'), 1e-3],
  [converted('yard', '0.9144', '#1'), 0.9144],
  [converted('itself', '2.', '#21'), undefined],
])(
  "a STEP file has the unit of its shapes' context, of all that it defines: %s",
  (unit, metres) => {
    const text = `ISO-10303-21; DATA;
    #1 = ${si('$')};
    #11 = ${si('.MILLI.')};
    #2 = (NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.));
    #21 = ${unit};
    #4 = (GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT
      ((#2,#21)) REPRESENTATION_CONTEXT('',''));
    #5 = ADVANCED_FACE('',(#6),#7,.T.);
    ENDSEC; END-ISO-10303-21;`;
    expect(readStep(new TextEncoder().encode(text), 'a.step').metres).toBe(metres);
  },
);
