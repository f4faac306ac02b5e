import type { BoundaryType } from '../../solver/api/results.js';

/** Told apart by colour-blind readers too, on either theme. */
export const BOUNDARY_COLOURS: Readonly<Record<BoundaryType, string>> = {
  inlet: 'light-dark(#00875f, #35c99a)',
  outlet: 'light-dark(#c85200, #ff9a4d)',
  wall: 'light-dark(#39455a, #c3ccda)',
  farfield: 'light-dark(#1560d4, #62a4ff)',
  symmetry: 'light-dark(#b0408f, #ee8fd2)',
  periodic: 'light-dark(#8a6d00, #e8c84a)',
};

export const BOUNDARY_TYPES = Object.keys(BOUNDARY_COLOURS) as BoundaryType[];
