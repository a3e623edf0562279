import { request } from './api.js';
import { colourAt } from './charts.js';
import { element } from './dom.js';

export const BASELINES = ['sum-rate', 'max-min-fair', 'water-filling', 'equal'];

let solverNames = [];

/** A solver keeps its colour in every chart. */
export const solverColour = name => colourAt(solverNames.indexOf(name));

/** Fills every list of presets and solvers from the service, once. */
export async function loadChoices(signal) {
  if (solverNames.length) {
    return;
  }
  const [{ presets }, { solvers }] = await Promise.all(['scenarios', 'solvers'].map(route => request(route, { signal })));
  if (solverNames.length) {
    return;
  }
  solverNames = solvers.map(solver => solver.name);
  for (const list of document.querySelectorAll('select[name=preset]')) {
    list.append(...presets.map(preset => new Option(preset.summary, preset.name)));
  }
  for (const group of document.querySelectorAll('fieldset[name=solvers]')) {
    group.append(...solvers.map(checkbox));
  }
}

function checkbox({ name, summary }) {
  const checked = name === 'auto' || BASELINES.includes(name);
  return element('label', { title: summary }, element('input', { type: 'checkbox', value: name, checked }), name);
}
