<script setup lang="ts">
import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray.js';
import vtkImageData from '@kitware/vtk.js/Common/DataModel/ImageData.js';
import vtkTexture from '@kitware/vtk.js/Rendering/Core/Texture.js';
import { watchEffect } from 'vue';
import {
  colorTable,
  scalePosition,
  type ColorScale,
  type Tessellation,
} from '../../solver/api/drawing.js';
import { setPoints, useActor, useView } from './context.js';

const props = defineProps<{
  tessellation: Pick<Tessellation, 'points' | 'triangles' | 'seams'>;
  values: Float64Array;
  scale: ColorScale;
}>();

const view = useView();
const [actor, data] = useActor(view, 0);
// The scale is a texture, so that values are blended across a triangle and not their colours.
const texture = vtkTexture.newInstance({ interpolate: false, edgeClamp: true, resizable: true });
actor.addTexture(texture);

watchEffect(() => {
  const { points, seams, triangles } = props.tessellation;
  const cells = new Uint32Array(((triangles.length + seams.length) / 3) * 4);
  let next = 0;
  for (const corners of [seams, triangles]) {
    for (let k = 0; k < corners.length; k++) {
      if (k % 3 === 0) cells[next++] = 3;
      cells[next++] = corners[k];
    }
  }
  data.getPolys().setData(cells);
  setPoints(data, points);
});

watchEffect(() => {
  const { values, scale } = props;
  const places = new Float32Array(2 * values.length).fill(0.5);
  for (let k = 0; k < values.length; k++) places[2 * k] = scalePosition(scale, values[k]) || 0;
  const coordinates = vtkDataArray.newInstance({ numberOfComponents: 2, values: places });
  data.getPointData().setTCoords(coordinates);
  data.modified();

  const colors = colorTable(scale.colorMap, scale.bands);
  const image = vtkImageData.newInstance({ extent: [0, scale.bands - 1, 0, 0, 0, 0] });
  const pixels = vtkDataArray.newInstance({ numberOfComponents: 4, values: colors });
  image.getPointData().setScalars(pixels);
  texture.setInputData(image);
  view.requestDraw();
});
</script>

<template>
  <g />
</template>
