<script setup lang="ts">
import { computed } from 'vue';
import { wrapped } from '../../solver/api/drawing.js';
import { newCanvas } from '../chart/images.js';
import { useView } from './context.js';

/** Words in the corner of a view. They are part of the picture, and are saved with it. */
const props = defineProps<{ text: string }>();

/** In pixels: the room that the view's buttons and the margins take, a mean letter, and a line. */
const [TAKEN, LETTER, LINE] = [200, 6.4, 15];
const { frame } = useView();
const ruler = newCanvas(1, 1);
ruler.font = `550 12px ${getComputedStyle(document.body).fontFamily}`;

const room = computed(
  () => Math.round((frame.value.right - frame.value.left) / frame.value.pixel) - TAKEN,
);
const lines = computed(() =>
  wrapped(props.text, room.value / LETTER).map((text) => ({
    text,
    width: ruler.measureText(text).width,
  })),
);
</script>

<template>
  <g transform="translate(10 10)">
    <rect
      :width="Math.max(0, ...lines.map(({ width }) => width)) + 20"
      :height="LINE * lines.length + 11"
      rx="6"
    />
    <!-- A saved picture has another font, which must keep within the box too. -->
    <text
      v-for="(line, k) in lines"
      :key="k"
      x="10"
      :y="17 + LINE * k"
      :textLength="line.width"
      lengthAdjust="spacingAndGlyphs"
      >{{ `${line.text} ` }}</text
    >
  </g>
</template>

<style scoped>
rect {
  fill: var(--surface);
  fill-opacity: 0.92;
}
text {
  fill: var(--text);
  font-size: 12px;
  font-weight: 550;
}
</style>
