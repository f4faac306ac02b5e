import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData.js';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor.js';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper.js';
import { inject, onScopeDispose, type InjectionKey, type Ref } from 'vue';
import type { Frame, Vec2 } from '../../solver/api/results.js';
import type { Scene } from './scene.js';

/** What a `PlaneView` gives the layers inside it. */
export interface ViewContext {
  readonly scene: Scene;
  /** What is on the screen now. */
  readonly frame: Readonly<Ref<Frame>>;
  /** The frame when the camera last came to rest: what costly layers are built for. */
  readonly restingFrame: Readonly<Ref<Frame>>;
  toScreen(point: Vec2): Vec2;
  requestDraw(): void;
  /** Runs `work` in a task of its own, and draws after the last such. Returns a way to cancel it. */
  later(work: () => void): () => void;
}

/** The pixels from the legend's top to the foot of the view. */
export const LEGEND_FOOT = 68;

export const VIEW: InjectionKey<ViewContext> = Symbol('view');

export function useView(): ViewContext {
  const view = inject(VIEW);
  if (!view) throw new Error('A layer must be inside a PlaneView.');
  return view;
}

/** An unlit actor that lives as long as the calling scope. It never enters a store or a ref. */
export function useActor(view: ViewContext, height: number): [vtkActor, vtkPolyData] {
  const data = vtkPolyData.newInstance();
  const mapper = vtkMapper.newInstance({ scalarVisibility: false });
  const actor = vtkActor.newInstance();
  mapper.setInputData(data);
  actor.setMapper(mapper);
  actor.setPosition(0, 0, height);
  // vtk.js draws translucent actors off screen, where edges are not smoothed.
  actor.setForceOpaque(true);
  actor.getProperty().setLighting(false);
  view.scene.set(actor, 1);
  onScopeDispose(() => {
    view.scene.remove(actor);
    for (const object of [actor, mapper, data]) object.delete();
    view.requestDraw();
  });
  return [actor, data];
}

/** Sets the points, from x, y, x, y, ... */
export function setPoints(data: vtkPolyData, coordinates: Float64Array): void {
  const points = new Float32Array(1.5 * coordinates.length);
  for (let k = 0; 2 * k < coordinates.length; k++) {
    points[3 * k] = coordinates[2 * k];
    points[3 * k + 1] = coordinates[2 * k + 1];
  }
  data.getPoints().setData(points, 3);
  data.modified();
}
