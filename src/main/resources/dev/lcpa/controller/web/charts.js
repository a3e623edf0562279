const MARGIN = { left: 52, right: 16, top: 8, bottom: 20 };
const CURVE_STEPS = 40;
const MOST_POINTS = 400;

function add(svg, name, attributes, text = '') {
  const element = document.createElementNS(svg.namespaceURI, name);
  Object.entries(attributes).forEach(([attribute, value]) => element.setAttribute(attribute, value));
  element.textContent = text;
  svg.append(element);
}

/** It spans the values with a little room, and has about four ticks at round numbers. */
function logAxis(values) {
  const [low, high] = [Math.min(...values) / 1.15, Math.max(...values) * 1.15].map(Math.log10);
  const ticks = [0.125, 0.375, 0.625, 0.875].map(part => Number((10 ** (low + part * (high - low))).toPrecision(2)));
  return { ticks: [...new Set(ticks)], partOf: value => (Math.log10(value) - low) / (high - low) };
}

/** Clears the chart, draws its grid, and returns where a point lies. */
function frame(svg, across, up, labelAcross, labelUp) {
  const { width, height } = svg.viewBox.baseVal;
  const x = value => MARGIN.left + across.partOf(value) * (width - MARGIN.left - MARGIN.right);
  const y = value => height - MARGIN.bottom - up.partOf(value) * (height - MARGIN.top - MARGIN.bottom);
  const level = (value, name) => add(svg, 'line', { class: name, x1: MARGIN.left, x2: width - MARGIN.right, y1: y(value), y2: y(value) });
  svg.replaceChildren();
  for (const tick of up.ticks) {
    level(tick, 'grid');
    add(svg, 'text', { x: MARGIN.left - 6, y: y(tick) + 4, 'text-anchor': 'end' }, labelUp(tick));
  }
  across.ticks.forEach(tick => add(svg, 'text', { x: x(tick), y: height - 4, 'text-anchor': 'middle' }, labelAcross(tick)));
  const line = (points, name) => add(svg, 'polyline', { class: name, points: points.map(([a, b]) => `${x(a)},${y(b)}`).join(' ') });
  const dot = ([a, b], name, r) => add(svg, 'circle', { class: name, cx: x(a), cy: y(b), r });
  return { level, line, dot };
}

export function drawErrors(svg, task, { curve, safetyFactor, points }, format) {
  if (!curve) {
    svg.replaceChildren();
    add(svg, 'text', { x: 200, y: 95, 'text-anchor': 'middle' }, 'Its trainer has sent no points yet.');
    return;
  }
  // A log axis has no place for 0.
  const least = Math.min(task.targetError ?? 1, ...points.map(point => point.error || 1), task.predictedError || 1) / 2;
  const errorAt = samples => Math.max(least,
    Math.min(task.metric === 'loss' ? Infinity : 1, safetyFactor * (curve.c + curve.a * samples ** -curve.b)));
  const along = (from, to) => Array.from({ length: CURVE_STEPS + 1 }, (_, step) => from * (to / from) ** (step / CURVE_STEPS))
    .map(samples => [samples, errorAt(samples)]);
  const measured = points.filter((_, index) => index % Math.ceil(points.length / MOST_POINTS) === 0)
    .map(point => [point.samples, Math.max(least, point.error)]);
  const now = Math.max(1, task.samples);
  const past = along(Math.min(Math.max(1, now / (points.length ? 1 : 10)), ...measured.map(([samples]) => samples)), now);
  const ahead = along(now, Math.max(now, task.predictedSamples));
  const all = [...measured, ...past, ...ahead];
  const errors = [...all.map(([, error]) => error), task.targetError ?? errorAt(now)];
  const chart = frame(svg, logAxis(all.map(([samples]) => samples)), logAxis(errors),
    samples => samples.toLocaleString('en', { notation: 'compact' }), format);
  if (task.targetError !== undefined) {
    chart.level(task.targetError, 'goal');
  }
  chart.line(past, 'curve');
  chart.line(ahead, 'ahead');
  measured.forEach(point => chart.dot(point, 'point', 2.5));
  chart.dot(ahead.at(-1), 'end', 4);
}

export function drawQuotas(svg, seconds, percents, percentNow) {
  const total = seconds.reduce((sum, length) => sum + length, 0) || 1;
  let ago = total;
  const steps = percents.flatMap((percent, period) => [[ago, percent], [ago -= seconds[period], percent]]);
  const chart = frame(svg, { ticks: [total, total / 2, 0], partOf: value => 1 - value / total },
    { ticks: [0, 50, 100], partOf: value => value / 100 },
    value => value ? `−${Number(value.toPrecision(3))}` : 'now', value => `${value}%`);
  chart.line([...steps, [0, percentNow]], 'steps');
  chart.dot([0, percentNow], 'end', 3);
}
