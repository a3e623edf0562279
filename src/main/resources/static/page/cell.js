// The one source of the cell: the user's own request if there is one, and otherwise the draw of the scenario's controls.
import { Call, Refusal } from './api.js';
import { loadChoices } from './choices.js';
import { enter } from './controls.js';
import { compactJson } from './format.js';
import { currentScenario, inTheScenario, nameOf, scenarioControls } from './scenario.js';
import { forget, restoreAll } from './state.js';

const panel = document.getElementById('cell');
export const editor = panel.querySelector('[name=request]');

/** The last draw and its scenario. Any other text in the editor is the user's own, and is never overwritten unasked. */
let drawn = { scenario: '', text: '' };

const isOwn = () => editor.value.trim() !== '' && editor.value !== drawn.text;

/** The cell that the controls describe at this moment, as {name, text}, and with its preset if it has one. */
export async function currentCell(signal) {
  await loadChoices(signal);
  if (isOwn()) {
    return { name: 'your own request', text: editor.value };
  }
  const scenario = currentScenario();
  const wanted = compactJson(scenario);
  const text = wanted === drawn.scenario ? drawn.text : await draw(wanted, signal);
  // The user may have pasted a request while the cell was drawn.
  if (!isOwn() && (wanted !== drawn.scenario || editor.value !== text)) {
    drawn = { scenario: wanted, text };
    editor.value = text;
  }
  return { name: nameOf(scenario), text, preset: scenario.preset };
}

async function draw(scenario, signal) {
  return compactJson(await new Call('scenarios', scenario).send(signal).catch(Refusal.rewriting(inTheScenario)));
}

export function moveCellInto(form) {
  const place = form.querySelector('[data-cell]');
  if (place) {
    place.append(panel);
    panel.hidden = false;
    panel.open = 'unfolded' in place.dataset;
    showWhoseRequest();
  }
}

/** Whether the control is one of the cell's that the form uses. A sweep uses only the scenario. */
export function shapesCellOf(form, control) {
  const part = form.querySelector('[data-cell]')?.dataset.cell;
  return part !== undefined && panel.contains(control) && (part === 'request' || !control.closest('.for-request'));
}

function showWhoseRequest() {
  panel.querySelector('.kept').hidden = !isOwn();
  panel.querySelector('[name=scenario]').disabled = isOwn() && panel.parentNode.dataset.cell === 'request';
  if (!isOwn()) {
    forget(editor);
  }
}

restoreAll(panel);
editor.addEventListener('input', showWhoseRequest);
panel.querySelector('[name=replace]').addEventListener('click', () => {
  enter(editor, '');
  scenarioControls.preset.focus();
  editor.dispatchEvent(new Event('change', { bubbles: true }));
});
