import { inject, onScopeDispose, provide, type InjectionKey } from 'vue';
import { newCanvas } from '../chart/images.js';

/** Draws a picture at `density` pixels to a CSS pixel. */
export type Capture = (density: number) => Promise<OffscreenCanvasRenderingContext2D>;

const GROUP: InjectionKey<Set<Capture>> = Symbol('view group');
const GAP = 2;

async function captureAll(views: Iterable<Capture>, density: number): ReturnType<Capture> {
  const parts = await Promise.all([...views].map(async (view) => (await view(density)).canvas));
  const whole = newCanvas(
    parts.reduce((sum, { width }) => sum + width + GAP * density, -GAP * density),
    Math.max(...parts.map(({ height }) => height)),
  );
  whole.fillStyle = 'white';
  whole.fillRect(0, 0, whole.canvas.width, whole.canvas.height);
  let left = 0;
  for (const part of parts) {
    whole.drawImage(part, left, 0);
    left += part.width + GAP * density;
  }
  return whole;
}

/** The views under this component stand side by side, and are saved as one picture. */
export function provideViewGroup(): Capture {
  const views = new Set<Capture>();
  provide(GROUP, views);
  return (density) => captureAll(views, density);
}

/** Makes a view one of its group, if it is in any, and gives the picture of them all. */
export function joinViewGroup(own: Capture): Capture {
  const views = inject(GROUP, new Set<Capture>()).add(own);
  onScopeDispose(() => views.delete(own));
  return (density) => captureAll(views, density);
}
