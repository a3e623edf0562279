import { request } from './api.js';
import { colourAt } from './charts.js';
import { offer } from './controls.js';
import { element } from './dom.js';
import { scenarioControls } from './scenario.js';
import { restoreAll } from './state.js';

export const BASELINES = ['sum-rate', 'max-min-fair', 'water-filling', 'equal'];

let solverNames = [];

/** A solver keeps its colour in every chart. */
export const solverColour = name => colourAt(solverNames.indexOf(name));

/** Fills the lists of presets and solvers from the service, once. */
export async function loadChoices(signal) {
  if (solverNames.length) {
    return;
  }
  const [{ solvers }, { presets }] = await Promise.all(['solvers', 'scenarios'].map(route => request(route, { signal })));
  if (solverNames.length) {
    return;
  }
  solverNames = solvers.map(solver => solver.name);
  offer(scenarioControls.preset, presets.map(({ name, summary }) => [name, `${name}: ${summary}`]));
  for (const group of document.querySelectorAll('fieldset[name=solvers]')) {
    group.append(...solvers.map(checkbox));
    restoreAll(group);
  }
}

function checkbox({ name, summary }) {
  const box = element('input', { type: 'checkbox', value: name, checked: name === 'auto' || BASELINES.includes(name) });
  box.dataset.key = name;
  return element('label', { title: summary }, box, name);
}
