// Charts of tiles over time. A group is {name, colour, tiles}, and a tile has {from, to, tips}.
// Time is in slots if there is a count of them, and otherwise in percent.
import { draw, shortener } from './charts.js';
import { element } from './dom.js';

const FONT_SIZES = [11, 8];
const LETTER_WIDTH = 0.62;

function drawTiles(name, slotCount, yAxis, groups, shapeOf) {
  const xAxis = { type: 'value', name: slotCount ? 'Slot' : 'Share of the time (%)', min: 0, max: slotCount ?? 100, minInterval: 1 };
  const series = groups.map(({ name: group, colour, tiles }) => ({
    type: 'custom', name: group, color: colour, data: tiles.map(tile => [tile.from, tile.row ?? tile.firstBlock]),
    renderItem: ({ dataIndex }, plot) => shapeOf(tiles[dataIndex], plot, colour),
  }));
  // A node, since text would be read as HTML.
  const formatter = ({ seriesIndex, dataIndex }) =>
    element('div', { className: 'tip' }, groups[seriesIndex].tiles[dataIndex].tips.join('\n'));
  draw(name, xAxis, yAxis, series, { trigger: 'item', renderMode: 'html', formatter });
}

/** One row for each label. A tile also has its row. */
export function drawTimeline(name, slotCount, labels, groups) {
  const yAxis = {
    type: 'category', data: labels, inverse: true, axisTick: { show: false }, axisLabel: { formatter: shortener(labels) },
  };
  drawTiles(name, slotCount, yAxis, groups, ({ from, to, row }, plot, fill) => {
    const [[left, middle], [right]] = [from, to].map(end => plot.coord([end, row]));
    const height = Math.max(3, 0.7 * plot.size([0, 1])[1]);
    return { type: 'rect', shape: { x: left, y: middle - height / 2, width: Math.max(1, right - left), height }, style: { fill } };
  });
}

/** A tile also has {firstBlock, blocks, colours}, and its labels from the longest to the shortest. */
export function drawGrid(name, slotCount, blockCount, groups) {
  const yAxis = { min: 0, max: blockCount, minInterval: 1, axisLabel: { showMaxLabel: false } };
  drawTiles(name, slotCount, yAxis, groups, ({ from, to, firstBlock, blocks, labels, colours }, plot) => {
    const [[x, y], [right, bottom]] = [plot.coord([from, firstBlock + blocks]), plot.coord([to, firstBlock])];
    const shape = { x, y, width: right - x, height: bottom - y };
    const { text = '', fontSize, rotation } = fitting(labels, shape) ?? {};
    return {
      type: 'rect', shape, style: { fill: striped(colours), stroke: 'white', lineWidth: Math.min(1, shape.width / 4) },
      textConfig: { position: 'inside', rotation },
      textContent: { type: 'text', silent: true, style: { text, fill: 'white', fontSize } },
    };
  });
}

/** The best way to write a label that fits in the tile, level or upright. */
function fitting(labels, { width, height }) {
  const sides = [{ rotation: 0, along: width, across: height }, { rotation: Math.PI / 2, along: height, across: width }];
  return labels.flatMap(text => FONT_SIZES.flatMap(fontSize => sides.map(side => ({ text, fontSize, ...side }))))
    .find(({ text, fontSize, along, across }) => along > LETTER_WIDTH * fontSize * text.length && across > 0.9 * fontSize);
}

function striped(colours) {
  const colorStops = colours.flatMap((color, k) => [k, k + 1].map(edge => ({ offset: edge / colours.length, color })));
  return new Set(colours).size > 1 ? { type: 'linear', x: 0, y: 0, x2: 1, y2: 1, colorStops } : colours[0];
}
