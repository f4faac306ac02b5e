import { describe, expect, test } from 'vitest';
import { meaningOf } from '../../solver/formats/column-meaning.js';
import { readTable } from '../../solver/formats/table.js';
import { columnsFor, tableSeries } from '../../solver/formats/table-series.js';
import { parseWall } from '../../solver/formats/wall.js';
import { refusal } from '../support/shapes.js';

function curves(text: string, x: string, y: string) {
  const table = readTable(text, 'a');
  const [xColumn] = columnsFor(table, x);
  return columnsFor(table, y).flatMap((column) => tableSeries(table, xColumn, column));
}

describe('headings', () => {
  test.each([
    ['cl', ['CL', 'C_l', '$C_L$', 'Lift coefficient', 'CL (-)', 'cl_exp', 'ClXfoil', 'CL run 2']],
    ['cd', ['Cd', 'CD total', 'CDtot', 'Drag', 'Cd wake']],
    ['cm', ['Cm', 'Cm c/4', 'Cm0.25', 'CMz', 'Pitching moment']],
    ['cp', ['Cp upper', 'CpL', 'Upper Cp', 'Pressure_Coefficient', 'Cp alpha=10', 'Cp (a=4)']],
    ['alpha', ['α (°)', 'AoA', 'alpha_deg', 'Angle of attack', 'alpha/deg', 'AngleOfAttack']],
    ['x', ['x/c', 'X (m)', 'x_upper', 'x_over_c']],
    [
      undefined,
      ['Cl/Cd', 'ClCd', 'CL_err', 'Cl std', 'CL (error)', 'Cl^1.5/Cd', 'CLmax', 'Cl_alpha'],
    ],
    [
      undefined,
      ['CDp', 'CD_pressure', 'CDi', 'Cpmin', 'Chinge', 'Class', 'Lift (N)', 'Top_Xtr', 'L/D'],
    ],
  ])('%s', (quantity, names) => {
    for (const name of names) expect(meaningOf(name).quantity, name).toBe(quantity);
  });

  test.each([
    ['alpha (rad)', Math.PI / 6, 30],
    ['AoA_radians', Math.PI, 180],
    ['alpha [deg]', 3, 3],
    ['-Cp', 2, -2],
    ['x/c (%)', 25, 0.25],
    ['x [mm]', 40, 0.04],
    ['Cd (counts)', 82, 0.0082],
    ['Cf x 10^3', 3, 0.003],
    ['p (kPa)', 101.325, 101_325],
    ['T (°C)', 15, 288.15],
  ])('%s: %f is %f', (heading, given, value) => {
    expect(meaningOf(heading).convert(given)).toBeCloseTo(value, 9);
  });

  const numbers = '   1.0   0.20   0.007   0.55\n   3.0   0.42   0.008   0.45';
  test.each([
    ['two-word names', ` alpha    CL     CD    Top Xtr\n ----- ------ ------- ------\n${numbers}`],
    ['names that only their places tell apart', ` alpha     CL      CD   foo bar\n${numbers}`],
    ['a column with no name', ` alpha     CL      CD\n${numbers}`],
    ['a unit', `alpha (deg) CL CD Cm\n${numbers}`],
    ['a line of units', `! Alpha Cl Cd Cm\n! (deg) (-) (-) (-)\n${numbers}`],
    ['bare units', 'alpha,cl,cd\ndeg,,\n1,0.2,0.007\n3,0.42,0.008'],
    ['a remark below', `alpha cl cd cm\nclean model, free transition\n${numbers}`],
    ['a row on their line', `alpha CL CD Cm ${numbers}`],
    ['a variable to a line', `VARIABLES = "alpha"\n"cl"\n"cd"\n"cm"\nZONE I=2\n${numbers}`],
    ['ratios and errors', 'alpha,Cl/Cd,CL_err,CL\n1,28,0.01,0.2\n3,52,0.01,0.42'],
  ])('are found with %s', (_, text) => {
    expect(curves(text, 'alpha', 'cl')).toEqual([{ name: '', x: [1, 3], y: [0.2, 0.42] }]);
  });

  test('a heading with a unit is kept beside an empty last column', () => {
    const [lift] = curves('alpha (rad),Cl,Cd\n0,0.25,\n0.1,0.8,\n', 'alpha', 'cl');
    expect(lift).toMatchObject({ x: [0, expect.closeTo(5.7296, 4)], y: [0.25, 0.8] });
  });

  test("a spreadsheet's error is a missing value, and the rest of its row stays", () => {
    const text = 'alpha,Cl,Cd\n0,0.2,0.006\n2,#DIV/0!,0.007\n4,0.6,0.008\n';
    expect(curves(text, 'alpha', 'cl')[0].x).toEqual([0, 4]);
    expect(curves(text, 'alpha', 'cd')[0].y).toEqual([0.006, 0.007, 0.008]);
  });

  test('radians on a line of units are turned into degrees', () => {
    const text = 'alpha cl\n[rad] [-]\n0 0.2\n0.1 0.8';
    expect(readTable(text, 'a').columns).toEqual(['alpha (rad)', 'cl']);
    expect(curves(text, 'alpha', 'cl')[0].x[1]).toBeCloseTo(5.729578, 6);
  });
});

describe('series', () => {
  const [low, high] = ['0.2 -1\n0.6 -0.5', '0.2 -3\n0.6 -0.8'];
  test.each([
    [
      ['a 2', 'a 8'],
      `variables="x","cp"\nzone t="a 2", i=2\n${low}\nzone t="a 8", i=2\nf=point\n${high}`,
    ],
    [['part 1', 'part 2'], `variables=x,cp\nzone\n${low}\nzone\n${high}`],
    [['alpha = 2', 'alpha = 8'], `Tunnel B\nalpha = 2\nx cp\n${low}\nalpha = 8\nx cp\n${high}`],
    [['Re 1e6', 'Re 3e6'], `# x cp\n# Re 1e6\n${low}\n# Re 3e6\n${high}`],
    [['Clean model', 'With grit'], `x cp\nClean model\n${low}\nWith grit\n${high}`],
    [['part 1', 'part 2'], `x cp\n${low}\n\n\n${high}`],
    [['A', 'B'], `A\nx cp\n${low}\nB\ncp x\n-3 0.2\n-0.8 0.6`],
    [['aoa = 2', 'aoa = 8'], 'aoa,x,cp\n2,0.2,-1\n2,0.6,-0.5\n8,0.2,-3\n8,0.6,-0.8'],
    [['aoa = 2', 'aoa = 8'], 'x,aoa,cp\n0.2,2,-1\n0.2,8,-3\n0.6,2,-0.5\n0.6,8,-0.8'],
    [['lower', 'upper'], 'side,x,cp\nlower,0.2,-1\nlower,0.6,-0.5\nupper,0.2,-3\nupper,0.6,-0.8'],
  ])('%j are told apart', ([first, second], text) => {
    expect(curves(text, 'x', 'cp')).toEqual([
      { name: first, x: [0.2, 0.6], y: [-1, -0.5] },
      { name: second, x: [0.2, 0.6], y: [-3, -0.8] },
    ]);
  });

  test('polars joined into one file are named by the line that differs', () => {
    const polar = (re: number): string =>
      `Polar of: wing\n 1 1 Reynolds number fixed\n Mach = 0.1  Re = ${re} e 6\n alpha CL CD\n ----- -- --\n 0 0.2 0.00${re}\n 2 0.4 0.01\n`;
    expect(curves(polar(3) + polar(6), 'cd', 'cl').map(({ name, x }) => [name, x[0]])).toEqual([
      ['Mach = 0.1 Re = 3 e 6', 0.003],
      ['Mach = 0.1 Re = 6 e 6', 0.006],
    ]);
  });

  test.each([
    ['a page break', 'alpha cl\n0 0\n1 0.1\n\nalpha cl\n2 0.2\n3 0.3'],
    ['a remark', 'alpha cl\n0 0\n1 0.1\n# tufts lift\n2 0.2\n3 0.3'],
    ['a scattered Mach number', 'alpha mach cl\n0 0.15 0\n1 0.151 0.1\n2 0.15 0.2\n3 0.151 0.3'],
    ['a value that steps with the angle', 'alpha xtr cl\n0 1 0\n1 1 0.1\n2 0.5 0.2\n3 0.5 0.3'],
  ])('%s does not split a curve', (_, text) => {
    expect(curves(text, 'alpha', 'cl')).toEqual([
      { name: '', x: [0, 1, 2, 3], y: [0, 0.1, 0.2, 0.3] },
    ]);
  });

  test('a zone in block order is refused', () => {
    const text = 'variables="x","cp"\nzone i=2, datapacking=block\n0.2 0.6\n-1 -0.5';
    expect(refusal(() => readTable(text, 'a')).message).toMatch(/a:2.*POINT order/);
  });
});

test('a wall file holds one wall, of 100,000 points at most', () => {
  const wall = (text: string) => () => parseWall(text, 'wall.dat', []);
  expect(wall('0 0\n1 0\n# x = 1.5 is the throat\n2 1')()).toHaveLength(3);
  expect(refusal(wall('0 0\n1 0\nupper\n0 1\n1 1')).place.line).toBe(3);
  expect(refusal(wall('0 1\n'.repeat(400_000))).message).toMatch(/400,000 points.*100,000/);
});
