// What turns fields and plots into pictures. It loads the chart library.
export { boundaryLines, cellOutlines, meshLines } from '../post/mesh-lines.js';
export { polylineSegments } from '../post/streamlines.js';
export { divisionsFor, pointValues, tessellate, type Tessellation } from '../post/tessellate.js';
export {
  COLOR_MAPS,
  colorTable,
  gradientStops,
  parseColor,
  type ColorMapName,
} from '../report/picture/color-maps.js';
export {
  automaticRange,
  colorScale,
  scalePosition,
  type ColorScale,
  type ScaleChoice,
} from '../report/picture/color-scale.js';
export { shownList, shownNamed } from '../report/picture/shown.js';
export {
  DEFAULT_SPACING,
  STROKE_NAMES,
  STROKES,
  strokesOf,
  type StrokeInput,
  type StrokeName,
} from '../report/picture/strokes.js';
export { plotAsSeen, type PlotView } from '../report/plots/as-seen.js';
export { captionedSvg, initChart } from '../report/plots/echarts.js';
export { legendHeight, plotOption } from '../report/plots/option.js';
export { wrapped } from '../report/svg.js';
