import { slopeErrors } from '../../support/design-slopes.js';
import type { Check, Figure } from '../figure.js';

const source = 'Central differences of converged flows, along all modes and the angle at once.';
const meshed = (resolution: number) => ({ mesh: { resolution }, solver: { tolerance: 1e-11 } });
const turbulent = { model: 'rans-sa', mach: 0.2, reynolds: 3e6, alpha: 3 } as const;

const FLOWS: Readonly<Record<string, Parameters<typeof slopeErrors>>> = {
  panel: [{ model: 'panel', reynolds: 1e6, alpha: 3 }],
  'panel, with a bubble': [{ model: 'panel', mach: 0.3, reynolds: 2e5, alpha: 5.3 }],
  'euler, with a shock': [{ mach: 0.75, alpha: 1.5 }, meshed(1)],
  'navier-stokes': [{ model: 'navier-stokes', mach: 0.4, reynolds: 1000, alpha: 3 }, meshed(0.6)],
  incompressible: [{ model: 'incompressible', reynolds: 500, alpha: 3 }, meshed(0.6)],
  'rans-sa': [turbulent, meshed(0.6)],
  'rans-sst': [{ ...turbulent, model: 'rans-sst' }, meshed(0.5)],
  'rans-sa, tripped': [{ ...turbulent, transition: { upper: 0.1, lower: 0.2 } }, meshed(0.6)],
  'rans-sa, free transition': [{ ...turbulent, transition: 'free' }, meshed(0.8), 3],
  'rans-sa, free transition in a bubble': [
    { ...turbulent, reynolds: 5e5, alpha: 4, transition: 'free' },
    meshed(0.8),
    3,
  ],
};

const designGradients: Check = async () => {
  const figures: Figure[] = [];
  for (const [name, given] of Object.entries(FLOWS)) {
    const value = Math.max(...Object.values(await slopeErrors(...given)));
    figures.push({ name: `worst of cl, cd and cm, ${name}`, value, range: [0, 1e-3], source });
  }
  return figures;
};
export default designGradients;
