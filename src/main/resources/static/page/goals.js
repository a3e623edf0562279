// The controls for what the models' owner wants: a target for each task, and the slack.
import { numberIn, shareIn } from './controls.js';
import { element } from './dom.js';
import { restoreAll } from './state.js';

const MOST_TARGETS = 50;

const targets = document.getElementById('targets');
const slack = document.querySelector('[name=slack]');

let shownTasks = '';

/** Controls are made anew only for other tasks, so that the one in use keeps the focus. */
export function showTargetsOf(tasks) {
  const wanted = tasks.map(task => ({ id: String(task?.id), isLoss: task?.metric === 'loss' }));
  if (JSON.stringify(wanted) === shownTasks) {
    return;
  }
  shownTasks = JSON.stringify(wanted);
  targets.replaceChildren(...wanted.length > MOST_TARGETS
    ? [element('p', { className: 'wide' }, `With more than ${MOST_TARGETS} tasks, give each its targetError in the request.`)]
    : wanted.map(targetControl));
  restoreAll(targets);
}

function targetControl({ id, isLoss }, index) {
  const control = element('input', { name: isLoss ? 'targetLoss' : 'target', inputMode: 'decimal', placeholder: 'none' });
  Object.assign(control.dataset, { key: id, pointer: `/tasks/${index}/targetError`, subject: `The target of '${id}'` });
  return element('label', {}, `${id} (${isLoss ? 'loss' : '%'})`, control);
}

/** As parts of a request. */
export function currentGoals() {
  const tasks = [...targets.querySelectorAll('input')].map(control => (
    { targetError: control.name === 'target' ? shareIn(control) : numberIn(control) }));
  return { tasks: tasks.length ? tasks : undefined, slack: shareIn(slack) };
}
