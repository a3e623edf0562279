import { Call, Refusal } from './api.js';
import { band, drawLines, line } from './charts.js';
import { loadChoices, solverColour } from './choices.js';
import { checkedValues, numberIn, parseNumber } from './controls.js';
import { compactJson, counted, listed, percent } from './format.js';
import { ERROR_RATE } from './measure.js';
import { currentScenario, fieldBehind, nameOf } from './scenario.js';
import { restore } from './state.js';
import { View } from './view.js';
import { winnersOf } from './winners.js';
import { about, noteOf } from './words.js';

const PARAMETERS = {
  durationSeconds: { label: 'Air time (s)', values: '2 5 10 20 40 60' },
  antennas: { label: 'Antennas', values: '10 20 40 70 100' },
  userCount: { label: 'Users', values: '4 8 12 16 20' },
  efficiency: { label: 'Efficiency', values: '0.25 0.5 0.75 1' },
  totalPowerDbm: { label: 'Power budget (dBm)', values: '-5 0 5 10 15 20' },
  estimateErrorDb: { label: 'Estimate error (dB)', values: '-30 -20 -15 -10' },
};

/** The quickest sweep there is. It has the service check every value before the earlier result is replaced. */
const TRIAL = { solvers: ['equal'], draws: 2 };

// The options must be there before the view restores its choice.
document.querySelector('[name=parameter]')
  .append(...Object.entries(PARAMETERS).map(([name, { label }]) => new Option(label, name)));

export const view = new View('sweep', sweep, { live: false });

/** Posts one value at a time, for progress. The draws depend only on the seed, so one call would give the same. */
async function sweep(signal) {
  await loadChoices(signal);
  const values = readValues();
  const parameter = view.controls.parameter.value;
  const { solvers, draws } = view.controls;
  const settings = { scenario: currentScenario(), solvers: checkedValues(solvers), draws: numberIn(draws) };
  const callFor = (some, changes) =>
    new Call('simulations', compactJson({ ...settings, ...changes, sweep: { parameter, values: some } }));
  const send = (call, rewrite) => call.send(signal).catch(Refusal.rewriting(fault => rewrite(placed(fault, parameter))));
  await send(callFor(values, TRIAL), fault => fault);
  const points = [];
  for (const value of values) {
    view.activity.start(`Value ${points.length + 1} of ${values.length}`, points.length / values.length);
    const answer = await send(callFor([value]), fault =>
      fault.pointer || fault.control ? fault : { ...fault, detail: `The value ${value} did not run. ${fault.detail}` });
    points.push(...answer.points);
    view.show({ ...contentOf({ ...answer, points }, settings, values), calls: [callFor(values.slice(0, points.length))] });
  }
}

/** A limit on what is varied is a fault of the values. */
function placed(fault, parameter) {
  const field = fieldBehind(fault);
  return field ? { ...fault, pointer: field === parameter ? '/sweep/values' : `/scenario/${field}` } : fault;
}

function readValues() {
  const control = view.controls.values;
  const texts = control.value.split(/[,;]?\s+|;|,$/).filter(Boolean);
  const unclear = texts.find(text => text.includes(','));
  if (unclear) {
    const detail = `The comma in '${unclear}' could part two values, or belong to one. Use spaces and points, as in 0.5 10 2000`;
    throw new Refusal({ control, detail });
  }
  const values = texts.map(parseNumber);
  if (!values.length || values.some(Number.isNaN)) {
    throw new Refusal({ control, detail: 'must be a number, with a space before the next, as in 0.5 1 2' });
  }
  return [...new Set(values)].sort((one, other) => one - other);
}

function contentOf({ parameter, draws, points }, { scenario, solvers }, values) {
  const { label } = PARAMETERS[parameter];
  const describe = ({ mean, low, high }) => `${percent(mean)}\n${percent(low)} to ${percent(high)}`;
  return {
    headline: [
      ...points.length < values.length ? [`Only ${points.length} of ${values.length} values have run.`] : [],
      winnersOf(points),
    ].join(' '),
    subject: `Each value has ${draws} draws of ${nameOf({ ...scenario, [parameter]: undefined })}.`,
    draw: () => drawLines('sweep', { xName: label, xMax: values.at(-1) }, solvers.flatMap((solver, index) => {
      const errors = points.map(({ value, results }) => ({ value, ...results[index].summary?.worstError }))
        .filter(({ mean }) => mean !== undefined);
      return [
        band(solver, solverColour(solver), errors.map(({ value, low, high }) => [value, 100 * low, 100 * high])),
        line(solver, solverColour(solver), errors.map(({ value, mean }) => [value, 100 * mean])),
      ];
    })),
    tables: [{
      name: 'figures',
      headings: [label, ...solvers],
      rows: points.map(({ value, results }) =>
        [value, ...results.map(({ summary }) => summary ? describe(summary.worstError) : 'no answer')]),
    }],
    notes: notesOf(points),
  };
}

/** The service gives the first warning of each kind at a value, and does not say how many draws had it. */
function notesOf(points) {
  const kinds = new Map();
  for (const { value, results } of points) {
    for (const { solver, summary, problem } of results) {
      for (const warning of summary ? warningsOf(summary) : [problem]) {
        const kind = `${solver} ${warning.code}`;
        const example = about(solver, noteOf(warning, { ...ERROR_RATE, hasRequest: false }));
        kinds.set(kind, kinds.get(kind) ?? { example, values: [] });
        kinds.get(kind).values.push(value);
      }
    }
  }
  return [...kinds.values()].map(({ example, values }) =>
    `${example} (Seen at ${values.length === points.length ? 'every value' : listed(values)}; this is the first case.)`);
}

function warningsOf({ warnings, stoppedDraws }) {
  const stopped = { code: 'stopped', detail: `An iteration limit cut ${counted(stoppedDraws, 'draw')} short.` };
  return stoppedDraws ? [...warnings, stopped] : warnings;
}

/** Each parameter keeps the values that were typed for it. */
function showValues() {
  const { parameter, values } = view.controls;
  values.dataset.key = parameter.value;
  values.value = PARAMETERS[parameter.value].values;
  restore(values);
}

showValues();
view.controls.parameter.addEventListener('change', showValues);
