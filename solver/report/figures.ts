import type { Solution } from '../field/solution.js';
import type { Mesh } from '../mesh/mesh.js';
import type { Box, Frame } from '../post/view-box.js';
import { FULL_WIDTH, HALF_WIDTH, INK, type Figure } from './document.js';
import { formatNumber, ticks } from './numbers.js';
import { gradientStops } from './picture/color-maps.js';
import { colorScale, scalePosition, type ColorScale } from './picture/color-scale.js';
import { shownNamed } from './picture/shown.js';
import { plotSvg } from './plots/echarts.js';
import { legendName, PAPER, type Plot } from './plots/plot.js';
import { fieldPng, meshPng, pictureFrame } from './png.js';
import type { FieldPictureOptions, PictureOptions } from './png.js';
import { element, escapeMarkup, svgDocument } from './svg.js';

/** Room for the axes, and for the colour bar below them. */
const MARGIN = { left: 46, right: 10, top: 6, bottom: 32, legend: 46 };
/** About 240 dots to the inch on paper. */
const DENSITY = 2.5;

/** Two to a row, of one height; an odd one out takes the first row alone. */
export function plotFigures(plots: readonly Plot[]): Figure[] {
  const entries = Math.max(...plots.map((plot) => new Set(plot.series.map(legendName)).size));
  return plots.map((plot, k) => {
    const width = k === 0 && plots.length % 2 ? FULL_WIDTH : HALF_WIDTH;
    const legend = 21 * Math.floor(((entries - 1) * 130) / width);
    const height = (width === FULL_WIDTH ? 260 : 226) + legend;
    const caption = [`${plot.title}.`, plot.note].filter(Boolean).join(' ');
    return { caption, svg: plotSvg(plot, width, height), width, height };
  });
}

function label(x: number, y: number, text: string, style: Record<string, string> = {}): string {
  const font = { 'font-family': PAPER.font, 'font-size': 10.5, 'text-anchor': 'middle' };
  return element('text', { x, y, fill: INK.muted, ...font, ...style }, escapeMarkup(text));
}

const rule = (d: string): string => element('path', { d, stroke: INK.muted, fill: 'none' });

function axes(frame: Frame, { width, height }: PictureOptions): string {
  const across = ticks([frame.left, frame.right], width / 50).map((value) => {
    const x = (value - frame.left) / frame.pixel;
    return rule(`M${x} ${height}v4`) + label(x, height + 15, formatNumber(value));
  });
  const up = ticks([frame.bottom, frame.top], Math.max(3, height / 36)).map((value) => {
    const y = (frame.top - value) / frame.pixel;
    return rule(`M0 ${y}h-4`) + label(-6, y + 3.5, formatNumber(value), { 'text-anchor': 'end' });
  });
  return [
    rule(`M0 0h${width}v${height}H0z`),
    ...across,
    ...up,
    label(width / 2, height + 28, 'x (m)', { fill: INK.text }),
    label(-height / 2, -37, 'y (m)', { fill: INK.text, transform: 'rotate(-90)' }),
  ].join('');
}

function colorBar(scale: ColorScale, { width, height }: PictureOptions): string {
  const length = Math.min(340, width - 30);
  const id = `${scale.colorMap}-${scale.bands}`;
  const stops = gradientStops(scale.colorMap, scale.bands).map(({ offset, color }) =>
    element('stop', { offset, 'stop-color': color }),
  );
  const marks = scale.ticks.map((tick) => {
    const x = length * scalePosition(scale, tick);
    return rule(`M${x} 9v3`) + label(x, 22, formatNumber(tick, 9));
  });
  const content = [
    element('linearGradient', { id }, stops.join('')),
    element('rect', { width: length, height: 9, fill: `url(#${id})` }),
    ...marks,
    label(length / 2, 36, scale.label, { fill: INK.text }),
  ];
  const transform = `translate(${(width - length) / 2} ${height + MARGIN.bottom + 5})`;
  return element('g', { transform }, content.join(''));
}

function pictureOptions(box: Box, figureWidth: number): PictureOptions {
  const width = figureWidth - MARGIN.left - MARGIN.right;
  const aspect = (box.top - box.bottom) / (box.right - box.left);
  const tallest = figureWidth === FULL_WIDTH ? 330 : 200;
  const height = 2 * Math.round(Math.min(tallest, Math.max(70, width * aspect)) / 2);
  return { box, width, height, density: DENSITY };
}

function framed(
  caption: string,
  png: Uint8Array,
  mesh: Mesh,
  options: PictureOptions,
  scale?: ColorScale,
): Figure {
  const href = `data:image/png;base64,${Buffer.from(png).toString('base64')}`;
  const content = [
    element('image', { width: options.width, height: options.height, href }),
    axes(pictureFrame(mesh, options), options),
    scale ? colorBar(scale, options) : '',
  ];
  const width = options.width + MARGIN.left + MARGIN.right;
  const height = options.height + MARGIN.top + MARGIN.bottom + (scale ? MARGIN.legend : 0);
  const transform = `translate(${MARGIN.left} ${MARGIN.top})`;
  const svg = svgDocument(width, height, element('g', { transform }, content.join('')));
  return { caption, svg, width, height };
}

export async function fieldFigure(
  caption: string,
  solution: Solution,
  box: Box,
  width: number,
  style: Omit<FieldPictureOptions, keyof PictureOptions>,
): Promise<Figure> {
  const options = { ...pictureOptions(box, width), ...style };
  const scale = colorScale(shownNamed(solution, style.quantity), style);
  return framed(caption, await fieldPng(solution, options), solution.field.mesh, options, scale);
}

export async function meshFigure(
  caption: string,
  mesh: Mesh,
  box: Box,
  width: number,
): Promise<Figure> {
  const options = pictureOptions(box, width);
  return framed(caption, await meshPng(mesh, options), mesh, options);
}
