import * as echarts from '../webjars/echarts/dist/echarts.esm.min.js';
import { rounded, shortLabels } from './format.js';

// Colours of Paul Tol's muted scheme, between the page's own blue and a grey.
const COLOURS = ['#0b62c4', '#332288', '#117733', '#999933', '#aa4499', '#cc6677', '#ddcc77', '#44aa99', '#98a2b0'];

const MOST_LEVEL_LETTERS = 36;
const MOST_SLANTED_LETTERS = 10;

export const colourAt = index => COLOURS[index % COLOURS.length];

/** For a few things that stand side by side, and are no solvers. */
export const distinctColourAt = index => colourAt([0, 5, 7, 3, 4, 2, 1, 8][index % 8]);

const boxOf = name => document.querySelector(`[data-chart=${name}]`);

export const figureOf = name => boxOf(name).closest('figure');

export function setCaption(name, text) {
  figureOf(name).querySelector('figcaption').textContent = text;
}

export function shortener(ids) {
  const labels = new Map(shortLabels(ids).map((label, index) => [ids[index], label]));
  return id => labels.get(id);
}

export function draw(name, xAxis, yAxis, series, tooltip) {
  const box = boxOf(name);
  let chart = echarts.getInstanceByDom(box);
  if (!chart) {
    chart = echarts.init(box, null, { renderer: 'svg' });
    new ResizeObserver(() => box.clientWidth && chart.resize()).observe(box);
  }
  const names = [...new Set(series.map(one => one.name))];
  // ECharts fails to update a custom series that the legend has hidden.
  chart.clear();
  chart.setOption({
    animation: false,
    textStyle: { fontFamily: 'system-ui, sans-serif' },
    grid: { left: 6, right: 20, top: 14, bottom: xAxis.name ? 68 : 46, containLabel: true },
    legend: {
      type: names.length > 6 ? 'scroll' : 'plain', data: names, bottom: 0, icon: 'circle', itemWidth: 10, itemGap: 8,
      formatter: shortener(names),
    },
    // The default tooltip is built as HTML.
    tooltip: { trigger: 'axis', renderMode: 'richText', confine: true, valueFormatter: value => `${rounded(value, 4)}`, ...tooltip },
    xAxis: { nameLocation: 'middle', nameGap: 26, splitLine: { show: false }, ...xAxis },
    yAxis: { type: 'value', ...yAxis },
    series,
  });
}

/** Each group is {name, colour, values}, with one value for each label. */
export function drawBars(name, labels, groups) {
  const letters = Math.max(...shortLabels(labels).map(label => label.length));
  // A long slanted label would run off the chart's left edge.
  const slant = letters > MOST_SLANTED_LETTERS ? 90 : 50;
  const axisLabel = { interval: 0, rotate: labels.length * letters > MOST_LEVEL_LETTERS ? slant : 0, formatter: shortener(labels) };
  const xAxis = { type: 'category', data: labels, axisLabel };
  draw(name, xAxis, {}, groups.map(group => (
    { type: 'bar', name: group.name, color: group.colour, data: group.values, barGap: '8%', barMaxWidth: 70 })));
}

export function drawLines(name, { xName, xMax, wholeX, xAxis: ownX, yAxis: ownY, tooltip }, series) {
  const xAxis = {
    type: 'value', name: xName, min: 'dataMin', max: xMax ?? 'dataMax', minInterval: wholeX ? 1 : 0, axisLine: { onZero: false },
    ...ownX, axisLabel: { hideOverlap: true, ...ownX?.axisLabel },
  };
  draw(name, xAxis, { scale: true, axisLine: { onZero: false }, ...ownY }, series, tooltip);
}

/** The points are [x, y]. */
export function line(name, colour, points, style = {}) {
  return { type: 'line', name, color: colour, data: points, symbol: 'circle', symbolSize: 6, ...style };
}

export function dots(name, colour, points, style = {}) {
  return { type: 'scatter', name, color: colour, data: points, symbolSize: 8, ...style };
}

/** The spans are [x, low, high], in order of x. */
export function band(name, colour, spans) {
  const outline = [...spans.map(([x, low]) => [x, low]), ...spans.map(([x, , high]) => [x, high]).reverse()];
  return {
    type: 'custom', name, color: colour, data: outline, silent: true, clip: true, tooltip: { show: false },
    // The first point draws the whole outline. The rest need an empty group: ECharts fails to remove a null.
    renderItem: ({ dataIndexInside }, plot) => dataIndexInside > 0 ? { type: 'group', children: [] } : {
      type: 'polygon',
      shape: { points: outline.map(point => plot.coord(point)) },
      style: { fill: colour, opacity: 0.16 },
    },
  };
}
