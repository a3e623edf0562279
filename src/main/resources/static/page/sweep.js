import { Call, Refusal } from './api.js';
import { band, drawLines, line } from './charts.js';
import { loadChoices, solverColour } from './choices.js';
import { checkedValues } from './dom.js';
import { about, noteOf, percent } from './format.js';
import { addScenarioFields, scenarioOf } from './scenario.js';
import { View } from './view.js';

const PARAMETERS = {
  durationSeconds: { label: 'Air time (s)', values: '2 5 10 20 40 60' },
  antennas: { label: 'Antennas', values: '10 20 40 70 100' },
  userCount: { label: 'Users', values: '4 8 12 16 20' },
  efficiency: { label: 'Efficiency', values: '0.25 0.5 0.75 1' },
  totalPowerDbm: { label: 'Power budget (dBm)', values: '-5 0 5 10 15 20' },
};

export const view = new View('sweep');
const progress = view.form.querySelector('progress');
let running;

/** Posts one value at a time, for progress. The draws depend only on the seed, so one call would give the same. */
async function sweep(signal) {
  await loadChoices(signal);
  const values = readValues();
  const parameter = view.fields.parameter.value;
  const settings = {
    scenario: scenarioOf(view),
    solvers: checkedValues(view.fields.solvers),
    draws: view.number('draws'),
  };
  const callFor = some => new Call('simulations', { ...settings, sweep: { parameter, values: some } });
  const points = [];
  const report = headline => show(PARAMETERS[parameter].label, values, settings.solvers, points, headline);
  view.showCall(callFor(values));
  Object.assign(progress, { max: values.length, value: 0 });
  running = signal;
  view.fields.cancel.disabled = false;
  try {
    for (const value of values) {
      report(`Running value ${points.length + 1} of ${values.length}…`);
      points.push(...(await callFor([value]).send(signal).catch(atTheValues)).points);
      progress.value = points.length;
    }
    report('The error that the curves predict, with every solver on the same random channels.');
  } catch (failure) {
    if (running === signal) {
      report(`${signal.aborted ? 'Cancelled' : 'Stopped'} after ${points.length} of ${values.length} values.`);
    }
    throw failure;
  } finally {
    view.fields.cancel.disabled = running === signal;
  }
}

/** Each call has one value, so the index in a pointer would mislead. */
function atTheValues(failure) {
  failure.faults?.forEach(fault => { fault.pointer &&= fault.pointer.replace('/sweep/values/0', '/sweep/values'); });
  throw failure;
}

function readValues() {
  const field = view.fields.values;
  const values = field.value.replaceAll('−', '-').split(/[,;]?\s+|;/).filter(Boolean).map(Number);
  if (!values.length || !values.every(Number.isFinite)) {
    throw new Refusal({ field, detail: 'must be numbers with spaces between them, such as 0.5 1 2' });
  }
  return [...new Set(values)].sort((one, other) => one - other);
}

function show(label, values, solvers, points, headline) {
  drawLines('sweep', { xName: label, xMax: values.at(-1) }, solvers.flatMap((solver, index) => {
    const errors = points.map(({ value, results }) => ({ value, ...results[index].summary?.worstError }))
      .filter(({ mean }) => mean !== undefined);
    return [
      band(solver, solverColour(solver), errors.map(({ value, low, high }) => [value, 100 * low, 100 * high])),
      line(solver, solverColour(solver), errors.map(({ value, mean }) => [value, 100 * mean])),
    ];
  }));
  const notes = new Map(points.flatMap(point => point.results).flatMap(({ solver, summary, problem }) =>
    (summary?.warnings ?? [problem]).map(warning =>
      [`${solver} ${warning.code}`, `On one draw, ${about(solver, noteOf(warning))}`])));
  view.show({
    headline,
    headings: [label, ...solvers],
    rows: points.map(({ value, results }) =>
      [value, ...results.map(({ summary }) => summary ? percent(summary.worstError.mean) : 'no answer')]),
    notes: notes.values(),
  });
}

function suggestValues() {
  view.fields.values.value = PARAMETERS[view.fields.parameter.value].values;
}

view.fields.parameter.append(...Object.entries(PARAMETERS).map(([name, { label }]) => new Option(label, name)));
addScenarioFields(view, '/scenario');
suggestValues();
view.fields.parameter.addEventListener('change', suggestValues);
view.fields.cancel.addEventListener('click', () => view.cancel());
view.onSubmit(sweep);
