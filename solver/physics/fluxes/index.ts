import type { FluxName } from '../../schema/solver.js';
import type { NumericalFlux } from '../equations.js';
import type { Gas } from '../gas.js';
import { fluxLaxFriedrichs, fluxVanLeer } from './central.js';
import { fluxGodunov } from './godunov.js';
import { fluxHll, fluxHllc } from './hll.js';
import { fluxOsherSolomon } from './osher-solomon.js';
import { fluxRoe } from './roe.js';
import { fluxAusm, fluxStegerWarming, fluxVanLeerSplitting } from './splittings.js';
import { fluxVijayasundaram } from './vijayasundaram.js';

export const FLUXES: Readonly<Record<FluxName, (gas: Gas) => NumericalFlux>> = {
  roe: fluxRoe,
  godunov: fluxGodunov,
  hll: fluxHll,
  hllc: fluxHllc,
  'osher-solomon': fluxOsherSolomon,
  'steger-warming': fluxStegerWarming,
  vijayasundaram: fluxVijayasundaram,
  'van-leer-splitting': fluxVanLeerSplitting,
  'van-leer': fluxVanLeer,
  ausm: fluxAusm,
  'lax-friedrichs': fluxLaxFriedrichs,
};
