import type { CaseInput } from '../../../solver/case/schema.js';
import * as make from '../../support/drawn-cases.js';
import type { Flow, Trial } from '../../support/drawn-cases.js';
import { Draws } from '../../support/draws.js';
import { hasShared, sharedFile } from '../../support/shared.js';

type Group = readonly [count: number, make: () => Trial];

const laminar = (mach: number, reynolds: number): Flow => ({
  model: 'navier-stokes',
  mach,
  reynolds,
});
const liquid = (reynolds: number): Flow => ({ model: 'incompressible', reynolds });
const turbulent = (draw: Draws, mach: number, model: Flow['model'] = 'rans-sa'): Flow => ({
  model,
  mach,
  reynolds: draw.scaled(5e5, 1e7),
});

function airfoilsAndChannels(draw: Draws): Group[] {
  const euler = (mach: number): Trial => make.airfoil(draw, { mach, alpha: draw.between(-4, 12) });
  const at = (flow: Flow, most: number): Trial =>
    make.airfoil(draw, { ...flow, alpha: draw.between(-4, most) });
  // prettier-ignore
  return [
    [30, () => euler(draw.scaled(0.001, 0.1))],
    [45, () => euler(draw.between(0.1, 0.6))],
    [50, () => euler(draw.between(0.6, 1))],
    [45, () => euler(draw.between(1, 3))],
    [25, () => make.bump({ mach: draw.between(0.05, 0.85) }, draw.between(0.03, 0.15))],
    [15, () => make.bump({ mach: draw.between(1.4, 3) }, draw.between(0.02, 0.06))],
    [20, () => make.nozzle(draw)],
    [24, () => at(laminar(draw.scaled(0.01, 0.8), draw.scaled(50, 1000)), 8)],
    [10, () => at(laminar(draw.between(1.1, 3), draw.scaled(100, 3000)), 12)],
    [12, () => make.bump(laminar(draw.between(0.1, 0.5), draw.scaled(50, 1500)), draw.between(0.03, 0.15))],
    [20, () => at(turbulent(draw, draw.between(0.1, 0.7)), 10)],
    [4, () => make.bump(turbulent(draw, draw.between(0.1, 0.6)), draw.between(0.03, 0.1))],
  ];
}

/** Every model on sections: thick and blunt ones, flaps, walls nearby, and stall. */
function sections(draw: Draws): Group[] {
  const slow = (): number => draw.between(0.05, 0.3);
  const any = (flow: Flow, least: number, most: number): Trial =>
    make.airfoil(draw, { ...flow, alpha: draw.between(least, most) });
  const plain = (flow: Flow, least: number, most: number, thickness?: [number, number]): Trial =>
    make.fourDigit(draw, { ...flow, alpha: draw.between(least, most) }, thickness);
  const rans = (): Flow => turbulent(draw, slow());
  const either = (): Flow => (draw.random() < 0.6 ? { mach: slow() } : rans());
  const panel = (): Flow => ({ model: 'panel', mach: slow(), reynolds: draw.scaled(1e5, 1e7) });
  // prettier-ignore
  return [
    [60, () => any(panel(), -6, 12)],
    [20, () => any(panel(), 12, 20)],
    [10, () => any({ model: 'panel', mach: slow() }, -6, 12)],
    [50, () => plain({ mach: draw.between(0.05, 0.6) }, -4, 10, [4, 40])],
    [40, () => plain({ mach: draw.between(0.62, 0.92) }, -2, 5, [6, 16])],
    [14, () => make.fourDigit(draw, { mach: draw.between(0.2, 0.8), targetCl: draw.between(0.1, 0.8) })],
    [20, () => plain({ mach: draw.between(1.2, 4) }, -2, 10, [3, 12])],
    [20, () => plain(laminar(slow(), draw.scaled(20, 500)), -4, 8, [6, 30])],
    [24, () => any(liquid(draw.scaled(10, 600)), -4, 8)],
    [50, () => any(rans(), -6, 10)],
    [20, () => plain(rans(), 12, 19, [10, 21])],
    [15, () => plain(rans(), -2, 10, [24, 40])],
    [15, () => make.reshaped(plain(rans(), -2, 10, [12, 30]), { trailingEdgeGap: draw.scaled(0.002, 0.04) })],
    [10, () => plain(turbulent(draw, draw.between(0.68, 0.8)), 0, 2.5, [8, 13])],
    [10, () => any({ ...rans(), transition: { upper: draw.between(0.02, 0.3), lower: draw.between(0.02, 0.5) } }, -2, 10)],
    [34, () => any({ ...rans(), transition: 'free' }, -3, 9)],
    [22, () => any(turbulent(draw, slow(), 'rans-sst'), -4, 11)],
    [18, () => make.reshaped(plain(either(), -2, 5), { flap: { hinge: draw.between(0.65, 0.85), angle: draw.between(-10, 20) } })],
    [14, () => make.reshaped(plain(either(), 0, 6), { ground: draw.scaled(0.15, 2) })],
    [12, () => make.reshaped(plain(either(), -2, 8), { tunnel: { from: [-5, -draw.between(1, 3)], to: [8, draw.between(1, 3)] } })],
  ];
}

function ductsAndBodies(draw: Draws): Group[] {
  const slow = (): number => draw.between(0.05, 0.3);
  const creeping = (most: number): Flow =>
    draw.pick([laminar(slow(), draw.scaled(10, most)), liquid(draw.scaled(10, most))]);
  const rans = (): Flow => turbulent(draw, slow(), draw.pick(['rans-sa', 'rans-sa', 'rans-sst']));
  const inviscid = (): Flow => ({ mach: slow() });
  const cavity = (): Trial => ({
    name: 'cavity',
    input: {
      geometry: { type: 'box', to: [1, draw.between(0.5, 2)] },
      flow: { ...liquid(draw.scaled(50, 3000)), speed: 1 },
      boundaries: { upper: { type: 'wall', velocity: [1, 0] } },
    },
  });
  const layer = (): Trial => {
    const held = (value: string) => ({ type: 'farfield', value }) as const;
    const convection: [number, number] = [1, draw.between(-1, 1)];
    return {
      name: 'square',
      input: {
        geometry: { type: 'box' },
        flow: { model: 'convection-diffusion', convection, diffusivity: draw.scaled(0.003, 1) },
        boundaries: {
          left: held('sin(pi * y)'),
          right: held('0'),
          lower: held('0'),
          upper: held('0'),
        },
      },
    };
  };
  // prettier-ignore
  return [
    [8, () => make.cylinder(inviscid())],
    [12, () => make.cylinder(creeping(45))],
    [8, () => make.cylinder({ mach: draw.between(1.5, 8) })],
    [8, cavity],
    [6, layer],
    [14, () => make.diffuser(draw.pick([inviscid(), creeping(500)]), draw.between(0.7, 1.6))],
    [6, () => make.diffuser(rans(), draw.between(0.7, 1.5))],
    [12, () => make.step(creeping(300), draw.between(0.3, 1))],
    [3, () => make.step(rans(), draw.between(0.2, 0.5))],
    [14, () => make.bend(draw.pick([inviscid(), creeping(300)]), draw.between(0.5, 3))],
    [4, () => make.bend(rans(), draw.between(1, 3))],
    [12, () => make.cascade(draw, { mach: draw.between(0.1, 0.65) })],
    [4, () => make.cascade(draw, turbulent(draw, draw.between(0.1, 0.5)))],
    [14, () => make.cone({ mach: draw.between(1.6, 6) }, draw.between(6, 25))],
    [12, () => make.nozzle(draw, true)],
    [10, () => make.diffuser(creeping(400), draw.between(0.7, 1.5), true)],
    [3, () => make.diffuser(rans(), draw.between(0.8, 1.3), true)],
    [10, () => make.spindle({ mach: draw.between(0.05, 0.9) }, draw.between(0.04, 0.15))],
    [10, () => make.spindle(creeping(200), draw.pick([0.1, 0.25, 0.5]))],
    [3, () => make.spindle(turbulent(draw, slow()), draw.between(0.05, 0.12))],
  ];
}

/** The other methods, other people's meshes, several elements, and wings. */
function others(draw: Draws): Group[] {
  const by = (method: 'fv' | 'fv-fe' | 'gls', { name, input }: Trial): Trial => ({
    name,
    input: { ...input, solver: { method } },
  });
  const section = (flow: Flow): Trial =>
    make.fourDigit(draw, { ...flow, alpha: draw.between(-2, 5) });
  const viscous = (): Flow => laminar(draw.between(0.2, 0.7), draw.scaled(50, 1000));
  const fromFiles = (name: string, geometry: CaseInput['geometry'], flow: Flow): Trial =>
    hasShared ? { name, input: { geometry, flow } } : section(flow);
  const imported = (name: string, flow: Flow): Trial =>
    fromFiles(name, { type: 'mesh', file: sharedFile('files', 'meshes', name) }, flow);
  const file = ['slat', 'main', 'flap'].map((part) =>
    sharedFile('files', 'airfoils', `30p30n-${part}.dat`),
  );
  const wing = (): Trial => {
    const { naca } = section({}).input.geometry as { naca: string };
    const [span, taper, sweep] = [draw.between(1, 3), draw.between(0.4, 1), draw.between(0, 0.5)];
    const geometry: CaseInput['geometry'] = {
      type: 'wing',
      sections: [
        { naca, leadingEdge: [0, 0, 0], chord: 1 },
        { naca, leadingEdge: [sweep * span, 0, span], chord: taper },
      ],
    };
    const flow = { mach: draw.between(0.3, 0.8), alpha: draw.between(0, 4) };
    return {
      name: `wing of ${naca}, half span ${span}, taper ${taper}`,
      input: { geometry, flow },
    };
  };
  // prettier-ignore
  return [
    [10, () => by('fv', section({ mach: draw.between(0.2, 2) }))],
    [4, () => by('fv', make.cylinder({ mach: draw.between(3, 8) }))],
    [4, () => by('fv', make.bump({ mach: draw.between(0.3, 0.8) }, draw.between(0.03, 0.1)))],
    [6, () => by('fv-fe', section(viscous()))],
    [6, () => by('gls', section(viscous()))],
    [5, () => by('gls', section({ mach: draw.between(0.3, 2) }))],
    [3, () => imported('naca0012-cubic-quads.msh', { mach: draw.between(0.2, 0.7), alpha: draw.between(0, 3) })],
    [3, () => imported('wedge-channel.su2', { mach: draw.between(2, 4) })],
    [3, () => fromFiles('30P30N', { type: 'airfoil', file }, { mach: draw.between(0.05, 0.2), alpha: draw.between(0, 8) })],
    [2, () => fromFiles('30P30N', { type: 'airfoil', file }, { model: 'rans-sa', mach: 0.2, reynolds: 9e6, alpha: draw.between(4, 14) })],
    [3, wing],
  ];
}

/** The cold starts. The first 300 are of airfoils and channels, and the rest of every model and kind of domain. */
export function trials(seed: number): Trial[] {
  const draw = new Draws(seed);
  return [
    ...draw.mixed(airfoilsAndChannels(draw)),
    ...draw.mixed([...sections(draw), ...ductsAndBodies(draw), ...others(draw)]),
  ];
}
