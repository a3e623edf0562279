// The controls for what the models' owner wants: a target for each task, and the slack.
import { numberIn, shareIn } from './controls.js';
import { element, keepingFocus } from './dom.js';
import { restoreAll } from './state.js';

const MOST_TARGETS = 50;

const targets = document.getElementById('targets');
const slack = document.querySelector('[name=slack]');

let shown = '';

/** Targets belong to a preset, or to the very tasks of a request. Those of another cell wait until it is back. */
export function showTargetsOf(tasks, preset) {
  const owner = preset ?? fingerprintOf(tasks);
  if (owner === shown) {
    return;
  }
  shown = owner;
  keepingFocus(targets, () => targets.replaceChildren(...tasks.length > MOST_TARGETS
    ? [element('p', { className: 'wide' }, `With more than ${MOST_TARGETS} tasks, give each its targetError in the request.`)]
    : tasks.map((task, index) => targetControl(task, index, owner))), slack);
  restoreAll(targets);
}

/** Short enough for a key in storage. */
function fingerprintOf(tasks) {
  return [...JSON.stringify(tasks)].reduce((hash, letter) => (31 * hash + letter.codePointAt(0)) | 0, 0);
}

function targetControl(task, index, owner) {
  const [id, isLoss] = [String(task?.id), task?.metric === 'loss'];
  const control = element('input', { name: isLoss ? 'targetLoss' : 'target', inputMode: 'decimal', placeholder: 'none' });
  Object.assign(control.dataset, { key: `${owner}/${id}`, pointer: `/tasks/${index}/targetError`, subject: `The target of '${id}'` });
  return element('label', {}, `${id} (${isLoss ? 'loss' : '%'})`, control);
}

/** As parts of a request. */
export function currentGoals() {
  const tasks = [...targets.querySelectorAll('input')].map(control => (
    { targetError: control.name === 'target' ? shareIn(control) : numberIn(control) }));
  return { tasks: tasks.length ? tasks : undefined, slack: shareIn(slack) };
}
