import {
  interpolateCividis,
  interpolateGreys,
  interpolateInferno,
  interpolateRdBu,
  interpolateTurbo,
  interpolateViridis,
} from 'd3-scale-chromatic';

const [WHITE, BLACK] = ['#ffffff', '#10151c'];

/** `ink` is for lines drawn over the map. */
export const COLOR_MAPS = {
  viridis: { name: 'Viridis', ink: WHITE, at: interpolateViridis },
  inferno: { name: 'Inferno', ink: WHITE, at: interpolateInferno },
  cividis: { name: 'Cividis', ink: WHITE, at: interpolateCividis },
  turbo: { name: 'Turbo', ink: BLACK, at: interpolateTurbo },
  diverging: { name: 'Blue to red', ink: BLACK, at: (t: number): string => interpolateRdBu(1 - t) },
  grey: { name: 'White to black', ink: '#1560d4', at: interpolateGreys },
} as const;
export type ColorMapName = keyof typeof COLOR_MAPS;

/** Reads `#rrggbb` and `rgb(r, g, b)`, into parts from 0 to 255. */
export function parseColor(color: string): number[] {
  return color.startsWith('#')
    ? [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16))
    : (color.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number);
}

/** The colours of `count` equal bands, from low to high. */
function bandColors(map: ColorMapName, count: number): string[] {
  return Array.from({ length: count }, (_, k) => COLOR_MAPS[map].at((k + 0.5) / count));
}

/** The same, as red, green, blue and alpha of each. */
export function colorTable(map: ColorMapName, count: number): Uint8Array {
  return Uint8Array.from(bandColors(map, count).flatMap((color) => [...parseColor(color), 255]));
}

/** The stops of an SVG gradient: steps where the bands are few enough to see, else a blend. */
export function gradientStops(
  map: ColorMapName,
  bands: number,
): { offset: number; color: string }[] {
  if (bands > 128) return bandColors(map, 33).map((color, k) => ({ offset: k / 32, color }));
  return bandColors(map, bands).flatMap((color, k) =>
    [k, k + 1].map((edge) => ({ offset: edge / bands, color })),
  );
}
