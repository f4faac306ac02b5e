import type { InitialCase } from '../schema/flow.js';
import type { ScaledProfile } from './boundaries/profiles.js';
import { profileData } from './boundaries/profiles.js';
import type { PointData } from './equations.js';

type InitialValues = Omit<InitialCase, 'regions'>;

/**
 * The values of `initial`, region by region. `read` lists the profiles of one set of values, whose
 * gaps are already filled from the set beneath it.
 */
export function initialData(
  initial: InitialCase | undefined,
  read: (values: InitialValues, key: string) => ScaledProfile[],
): PointData {
  const base = profileData(read(initial ?? {}, 'initial'), 1);
  const regions = (initial?.regions ?? []).map((region, k) => ({
    ...region,
    data: profileData(read({ ...initial, ...region }, `initial.regions.${k}`), 1),
  }));
  const between = (value: number, a: number, b: number): boolean => (value - a) * (value - b) <= 0;
  return {
    count: base.count,
    at(x, y) {
      const region = regions.findLast(
        ({ from, to }) => between(x, from[0], to[0]) && between(y, from[1], to[1]),
      );
      return (region?.data ?? base).at(x, y, 0);
    },
  };
}
