import { computed, type ComputedRef, type Ref } from 'vue';
import { fitFrame, frameAt, type Box, type Frame, type Vec2 } from '../../solver/api/results.js';
import { niceStep } from '../../solver/api/views.js';

/** The point in the middle of the view, and the side of a CSS pixel, in metres. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly pixel: number;
}

export interface CameraControls {
  readonly frame: ComputedRef<Frame>;
  toScreen(point: Vec2): Vec2;
  toWorld(pixel: Vec2): Vec2;
  /** Magnifies by `factor`, keeping what is under the pixel `about` in place. */
  zoom(factor: number, about?: Vec2): void;
  pan(right: number, down: number): void;
}

/** The round number nearest to `value`, among those at least `spacing` apart. */
export function snapTo(value: number, spacing: number): number {
  const step = niceStep(spacing);
  return Number((Math.round(value / step) * step).toPrecision(12));
}

/** Past this, single-precision points on the graphics card fall on a visible grid. */
const MOST_ZOOM = 3e4;
const LEAST_ZOOM = 1e-4;

/** With no camera, the view follows `home`. */
export function useCamera(
  camera: Ref<Camera | undefined>,
  home: () => Box,
  size: Readonly<Ref<Vec2>>,
): CameraControls {
  const fitted = computed(() => fitFrame(home(), ...size.value));
  const frame = computed(() =>
    camera.value
      ? frameAt(camera.value.x, camera.value.y, camera.value.pixel, ...size.value)
      : fitted.value,
  );
  const middle = (): Vec2 => [size.value[0] / 2, size.value[1] / 2];

  function toScreen([x, y]: Vec2): Vec2 {
    const { left, top, pixel } = frame.value;
    return [(x - left) / pixel, (top - y) / pixel];
  }

  function toWorld([column, row]: Vec2): Vec2 {
    const { left, top, pixel } = frame.value;
    return [left + column * pixel, top - row * pixel];
  }

  function zoom(factor: number, about = middle()): void {
    const wanted = Math.max(frame.value.pixel / factor, fitted.value.pixel / MOST_ZOOM);
    const pixel = Math.min(wanted, fitted.value.pixel / LEAST_ZOOM);
    const [x, y] = toWorld(about);
    const [column, row] = middle();
    camera.value = { x: x + (column - about[0]) * pixel, y: y - (row - about[1]) * pixel, pixel };
  }

  function pan(right: number, down: number): void {
    const [x, y] = toWorld([middle()[0] - right, middle()[1] - down]);
    camera.value = { x, y, pixel: frame.value.pixel };
  }

  return { frame, toScreen, toWorld, zoom, pan };
}
