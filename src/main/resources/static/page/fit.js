import { Call, Refusal } from './api.js';
import { band, colourAt, dots, drawLines, line, setCaption } from './charts.js';
import { numberIn } from './controls.js';
import { compact, count, listed, rounded } from './format.js';
import { metricOf } from './measure.js';
import { readingOf } from './reading.js';
import { chosenLabels, currentChoices, followTheTable, offerColumns, offerCurves, offerFrom, placed } from './table-choices.js';
import { openWaitingFile } from './table-file.js';
import { showEarlierTables } from './table-history.js';
import { View } from './view.js';
import { noteOf } from './words.js';

const STEPS = 40;
const DEFAULT_REACH = 5;
const MOST_SAMPLES = 1e12;
const DIGITS = 5;
const WIDEST_LINEAR_RATIO = 20;

export const view = new View('fit', fit);
const taskFields = document.getElementById('task-fields');

async function fit(signal) {
  if (await openWaitingFile(signal)) {
    // The table and its choices have changed under this run.
    view.form.requestSubmit();
    return;
  }
  const choices = currentChoices();
  const labels = chosenLabels();
  const text = view.controls.table.value;
  const callWith = (...more) => new Call(`fits?${new URLSearchParams([...choices, ...more])}`, text, 'text/csv');
  // The service reads the table, so the sizes to plot are known only from its first answer.
  const first = await send(callWith(), signal);
  offerColumns(first.table.columns);
  offerCurves([]);
  const call = callWith(['predictAt', sizesToPlot(first.points.map(point => point.samples)).join(',')]);
  view.show({ ...oneCurve(await send(call, signal), labels), calls: [call] });
}

function send(call, signal) {
  return call.send(signal).catch(failure => {
    offerFrom(failure.problem);
    return Refusal.rewriting(placed)(failure);
  });
}

/** Evenly spaced on a log scale, so that they are dense where the curve bends. */
function sizesToPlot(measured) {
  const [smallest, largest] = [Math.min(...measured), Math.max(...measured)];
  const last = numberIn(view.controls.upTo) ?? Math.min(DEFAULT_REACH * largest, MOST_SAMPLES);
  if (last < largest || last > MOST_SAMPLES) {
    throw new Refusal({ control: view.controls.upTo, detail: `must be from the largest size, ${count(largest)}, to 1e12` });
  }
  const sizes = Array.from({ length: STEPS + 1 }, (_, step) => smallest * (last / smallest) ** (step / STEPS));
  return [...new Set(sizes.map(Math.round))];
}

function oneCurve(answer, labels) {
  const { predictions, rmse, safetyFactor, warnings } = answer;
  const metric = metricOf(answer);
  const { noun, format, rises, fitted } = readingOf(answer);
  const [a, b, c] = ['a', 'b', 'c'].map(name => rounded(answer.curve[name], DIGITS));
  const last = predictions.at(-1);
  const [from, to] = rises ? [last.high, last.low] : [last.low, last.high];
  return {
    headline: `At ${count(last.samples)} samples the curve predicts ${noun} of ${format(last.error)}`
      + ` (${format(from)} to ${format(to)}).`,
    subject: subjectOf(answer, labels),
    draw() {
      taskFields.querySelector('pre').textContent = `"curve": {"a": ${a}, "b": ${b}, "c": ${c}},`
        + ` "safetyFactor": ${rounded(safetyFactor, DIGITS)}${metric.inPercent ? '' : ', "metric": "loss"'}`;
      plot(answer);
    },
    tables: [{
      name: 'figures',
      headings: ['Curve', 'a', 'b', 'c', 'RMSE', 'Safety factor'],
      rows: [['c + a·v^(−b)', a, b, c, metric.format(rmse), rounded(safetyFactor)]],
    }],
    notes: [
      ...fitted ? [`A task's curve must fall, so this one, and any error below, is of ${fitted}.`] : [],
      ...warnings.map(warning => noteOf(warning, metric)),
    ],
  };
}

function subjectOf({ table }, labels) {
  const quoted = names => listed(names.map(name => `'${name}'`));
  return `The sizes come from '${table.sizeColumn}', and the ${table.readAs} from ${quoted(table.valueColumns)}`
    + `${labels.length ? `, for ${quoted(labels)}` : ''}.`;
}

/** The heights are errors, and only their labels are in the table's terms. So a log axis also spreads out scores near 1. */
function plot(answer) {
  const { predictions, points } = answer;
  const { caption, format, tick, rises } = readingOf(answer);
  const errors = [...points, ...predictions].map(({ error }) => error);
  const least = Math.min(...errors);
  const isLog = least > 0 && Math.max(...errors) > WIDEST_LINEAR_RATIO * least;
  // An interval may reach 0, which a log axis cannot.
  const lowest = isLog ? 10 ** Math.floor(Math.log10(least)) : 0;
  const pairs = some => some.map(({ samples, error }) => [samples, error]);
  setCaption('curve', `${caption}${isLog ? ' on a log scale' : ''}, with its 80% interval`);
  drawLines('curve', {
    xName: 'Training samples (log scale)',
    xAxis: { type: 'log', minorTick: { show: true, splitNumber: 9 }, axisLabel: { formatter: compact } },
    yAxis: { ...isLog && { type: 'log', min: lowest }, inverse: rises, axisLabel: { formatter: tick } },
    tooltip: { valueFormatter: format },
  }, [
    band('fitted', colourAt(0), predictions.map(({ samples, low, high }) => [samples, Math.max(low, lowest), high])),
    line('fitted', colourAt(0), pairs(predictions), { showSymbol: false }),
    dots('measured', colourAt(5), pairs(points)),
  ]);
}

followTheTable();
showEarlierTables();
