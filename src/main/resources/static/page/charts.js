import * as echarts from '../webjars/echarts/dist/echarts.esm.min.js';
import { rounded } from './format.js';

// Colours of Paul Tol's muted scheme, between the page's own blue and a grey.
const COLOURS = ['#0b62c4', '#332288', '#117733', '#999933', '#aa4499', '#cc6677', '#ddcc77', '#44aa99', '#98a2b0'];

const MOST_LEVEL_LABELS = 4;

export const colourAt = index => COLOURS[index % COLOURS.length];

/** For a few things that stand side by side, and are no solvers. */
export const distinctColourAt = index => colourAt([0, 5, 7, 3, 4, 2, 1, 8][index % 8]);

function draw(name, xAxis, yAxis, series, more = {}) {
  const box = document.querySelector(`[data-chart=${name}]`);
  let chart = echarts.getInstanceByDom(box);
  if (!chart) {
    chart = echarts.init(box, null, { renderer: 'svg' });
    new ResizeObserver(() => box.clientWidth && chart.resize()).observe(box);
  }
  const names = [...new Set(series.map(one => one.name))];
  chart.setOption({
    animation: false,
    textStyle: { fontFamily: 'system-ui, sans-serif' },
    grid: { left: 6, right: 20, top: 14, bottom: xAxis.name ? 68 : 46, containLabel: true },
    legend: {
      type: names.length > 6 ? 'scroll' : 'plain', data: names, bottom: 0, icon: 'circle', itemWidth: 10, itemGap: 8,
    },
    // The default tooltip is built as HTML.
    tooltip: { trigger: 'axis', renderMode: 'richText', confine: true, valueFormatter: value => `${rounded(value, 4)}` },
    xAxis: { nameLocation: 'middle', nameGap: 26, splitLine: { show: false }, ...xAxis },
    yAxis: { type: 'value', ...yAxis },
    series,
    ...more,
  }, { notMerge: true });
}

/** Each group is {name, colour, values}, with one value for each label. */
export function drawBars(name, labels, groups) {
  const axisLabel = { interval: 0, rotate: labels.length > MOST_LEVEL_LABELS ? 50 : 0, width: 84, overflow: 'truncate' };
  const xAxis = { type: 'category', data: labels, axisLabel };
  draw(name, xAxis, {}, groups.map(group => (
    { type: 'bar', name: group.name, color: group.colour, data: group.values, barGap: '8%' })));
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
  const xAxis = { type: 'value', name: 'Share of the time (%)', min: 0, max: 100 };
  const yAxis = {
    type: 'category', data: labels, inverse: true, axisTick: { show: false }, axisLabel: { width: 80, overflow: 'truncate' },
  };
  const renderItem = colour => (_, plot) => {
    const [[left, middle], [right]] = [0, 1].map(end => plot.coord([plot.value(end), plot.value(2)]));
    const height = Math.max(3, 0.7 * plot.size([0, 1])[1]);
    return {
      type: 'rect', shape: { x: left, y: middle - height / 2, width: Math.max(1, right - left), height }, style: { fill: colour },
    };
  };
  draw(name, xAxis, yAxis, groups.map(({ name: group, colour, spans }) => (
    { type: 'custom', name: group, color: colour, data: spans, encode: { x: [0, 1], y: 2 }, renderItem: renderItem(colour) }
  )), { tooltip: { show: false } });
}

/** The points are [x, y]. */
export function line(name, colour, points, style = {}) {
  return { type: 'line', name, color: colour, data: points, symbol: 'circle', symbolSize: 6, ...style };
}

export function dots(name, colour, points) {
  return { type: 'scatter', name, color: colour, data: points, symbolSize: 8 };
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
