import * as echarts from '../webjars/echarts/dist/echarts.esm.min.js';
import { rounded, shortLabels } from './format.js';

// Colours of Paul Tol's muted scheme, between the page's own blue and a grey.
const COLOURS = ['#0b62c4', '#332288', '#117733', '#999933', '#aa4499', '#cc6677', '#ddcc77', '#44aa99', '#98a2b0'];

const MOST_LEVEL_LETTERS = 36;
const MOST_SLANTED_LETTERS = 10;
const LETTER_PIXELS = 6.5;
const LINE_PIXELS = 13;
const TIME_AXIS = { type: 'value', name: 'Share of the time (%)', min: 0, max: 100 };

export const colourAt = index => COLOURS[index % COLOURS.length];

/** For a few things that stand side by side, and are no solvers. */
export const distinctColourAt = index => colourAt([0, 5, 7, 3, 4, 2, 1, 8][index % 8]);

const boxOf = name => document.querySelector(`[data-chart=${name}]`);

export const figureOf = name => boxOf(name).closest('figure');

export function setCaption(name, text) {
  figureOf(name).querySelector('figcaption').textContent = text;
}

function shortener(ids) {
  const labels = new Map(shortLabels(ids).map((label, index) => [ids[index], label]));
  return id => labels.get(id);
}

function draw(name, xAxis, yAxis, series, more = {}) {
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
    tooltip: { trigger: 'axis', renderMode: 'richText', confine: true, valueFormatter: value => `${rounded(value, 4)}` },
    xAxis: { nameLocation: 'middle', nameGap: 26, splitLine: { show: false }, ...xAxis },
    yAxis: { type: 'value', ...yAxis },
    series,
    ...more,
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

export function drawLines(name, { xName, xMax, wholeX }, series) {
  const xAxis = {
    type: 'value', name: xName, min: 'dataMin', max: xMax ?? 'dataMax', minInterval: wholeX ? 1 : 0,
    axisLine: { onZero: false }, axisLabel: { hideOverlap: true },
  };
  draw(name, xAxis, { scale: true }, series);
}

/** One row for each label. A group is {name, colour, spans}, and a span is [from, to, row], in percent of the time. */
export function drawTimeline(name, labels, groups) {
  const yAxis = {
    type: 'category', data: labels, inverse: true, axisTick: { show: false }, axisLabel: { formatter: shortener(labels) },
  };
  const renderItem = colour => (_, plot) => {
    const [[left, middle], [right]] = [0, 1].map(end => plot.coord([plot.value(end), plot.value(2)]));
    const height = Math.max(3, 0.7 * plot.size([0, 1])[1]);
    return {
      type: 'rect', shape: { x: left, y: middle - height / 2, width: Math.max(1, right - left), height }, style: { fill: colour },
    };
  };
  draw(name, TIME_AXIS, yAxis, groups.map(({ name: group, colour, spans }) => (
    { type: 'custom', name: group, color: colour, data: spans, encode: { x: [0, 1], y: 2 }, renderItem: renderItem(colour) }
  )), { tooltip: { show: false } });
}

/** A group is {name, colour, tiles}, and a tile is {from, to, firstBlock, blocks, label, colours}, in percent of the time. */
export function drawGrid(name, blockCount, groups) {
  const renderItem = tiles => ({ dataIndex }, plot) => {
    const { from, to, firstBlock, blocks, label, colours } = tiles[dataIndex];
    const [[x, y], [right, bottom]] = [plot.coord([from, firstBlock + blocks]), plot.coord([to, firstBlock])];
    const shape = { x, y, width: right - x, height: bottom - y };
    const fits = shape.width > LETTER_PIXELS * label.length && shape.height > LINE_PIXELS;
    return {
      type: 'rect', shape, style: { fill: striped(colours), stroke: 'white', lineWidth: Math.min(1, shape.width / 4) },
      textConfig: { position: 'inside' },
      textContent: { type: 'text', style: { text: fits ? label : '', fill: 'white', fontSize: 11 } },
    };
  };
  draw(name, TIME_AXIS, { min: 0, max: blockCount, minInterval: 1 }, groups.map(({ name: group, colour, tiles }) => ({
    type: 'custom', name: group, color: colour, data: tiles.map(tile => [tile.from, tile.firstBlock]),
    renderItem: renderItem(tiles),
  })), { tooltip: { show: false } });
}

function striped(colours) {
  const colorStops = colours.flatMap((color, k) => [k, k + 1].map(edge => ({ offset: edge / colours.length, color })));
  return new Set(colours).size > 1 ? { type: 'linear', x: 0, y: 0, x2: 1, y2: 1, colorStops } : colours[0];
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
