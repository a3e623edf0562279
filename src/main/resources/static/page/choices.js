import { request } from './api.js';
import { colourAt } from './charts.js';
import { element } from './dom.js';
import { loadPresets } from './scenario.js';

export const BASELINES = ['sum-rate', 'max-min-fair', 'water-filling', 'equal'];

let solverNames = [];

/** A solver keeps its colour in every chart. */
export const solverColour = name => colourAt(solverNames.indexOf(name));

/** Fills every list of presets and solvers from the service, once. */
export async function loadChoices(signal) {
  if (solverNames.length) {
    return;
  }
  const [{ solvers }] = await Promise.all([request('solvers', { signal }), loadPresets(signal)]);
  if (solverNames.length) {
    return;
  }
  solverNames = solvers.map(solver => solver.name);
  for (const group of document.querySelectorAll('fieldset[name=solvers]')) {
    group.append(...solvers.map(checkbox));
  }
}

function checkbox({ name, summary }) {
  const checked = name === 'auto' || BASELINES.includes(name);
  return element('label', { title: summary }, element('input', { type: 'checkbox', value: name, checked }), name);
}
