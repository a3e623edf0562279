import { drawErrors, drawQuotas } from './charts.js';

const REFRESH_MS = 1000;
const PATIENCE_MS = 5000;
const STATES = {
  uploading: 'Uploading.',
  done: 'The upload is done.',
  'out-of-reach': 'The upload has ended, with a target out of reach.',
  stalled: 'The upload has stalled, since no samples arrive.',
};

class Refusal extends Error {}

const find = selector => document.querySelector(selector);
const brief = value => value.toLocaleString('en', { maximumSignificantDigits: 3 });
const count = value => Math.round(value).toLocaleString('en');

function duration(seconds) {
  const [size, unit] = seconds >= 7200 ? [3600, 'h'] : seconds >= 180 ? [60, 'min'] : [1, 's'];
  return `${brief(seconds / size)} ${unit}`;
}

async function get(path) {
  const key = find('#key input').value.trim();
  const headers = key ? { Authorization: `Bearer ${key.replace(/[^!-~]/g, '?')}` } : {};
  const response = await fetch(path, { headers, signal: AbortSignal.timeout(PATIENCE_MS) });
  if (response.status === 401) {
    find('#key').hidden = false;
    throw new Refusal(key ? 'The controller does not take this key.' : 'Enter one of the controller’s keys.');
  }
  if (!response.ok) {
    throw new Refusal((await response.json()).detail);
  }
  return response.json();
}

function headlineOf({ state, elapsedSeconds, timeLeftSeconds, secondsToTargets, tasks }) {
  const sentences = [STATES[state], `${duration(elapsedSeconds)} of air time gone.`];
  if (state === 'uploading' && timeLeftSeconds !== undefined) {
    sentences.push(`${duration(timeLeftSeconds)} left.`);
  }
  const aimed = tasks.filter(task => task.targetError !== undefined);
  if (aimed.length && aimed.every(task => task.targetMet)) {
    sentences.push('Every target is met.');
  } else if (state === 'uploading' && aimed.length) {
    sentences.push(secondsToTargets === undefined
      ? 'The time to the targets is not known yet.'
      : `The targets need about ${duration(secondsToTargets)} more.`);
  }
  return sentences.join(' ');
}

function verdictOf({ error, targetError, targetMet }, format) {
  if (error === undefined) {
    return 'No curve yet, so it gets an equal share.';
  }
  const against = targetMet ? ', which meets its target' : `, ${brief(error / targetError)} times its target`;
  return `Now ${format(error)}${targetError === undefined ? '' : against}.`;
}

function showTask(card, task, history, seconds) {
  const format = error => task.metric === 'loss' ? brief(error) : `${brief(100 * error)}%`;
  const orNone = error => error === undefined ? 'none' : format(error);
  const texts = {
    h2: task.id,
    '.verdict': verdictOf(task, format),
    '.samples': count(task.samples),
    '.measured': orNone(task.measuredError),
    '.predicted': orNone(task.predictedError),
    '.target': orNone(task.targetError),
    '.quota': `${task.quotaPercent}%`,
  };
  for (const [selector, text] of Object.entries(texts)) {
    write(card.querySelector(selector), text);
  }
  card.querySelector('.verdict').classList.toggle('met', task.targetMet === true);
  drawErrors(card.querySelector('.errors'), task, history, format);
  drawQuotas(card.querySelector('.quotas'), seconds, history.percents, task.quotaPercent);
}

/** Text that has not changed is left alone, so that it stays selected. */
function write(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

function childrenOf(parent, wanted, make) {
  [...parent.children].slice(wanted).forEach(child => child.remove());
  while (parent.children.length < wanted) {
    parent.append(make());
  }
  return [...parent.children];
}

function show(status, history) {
  write(find('#headline'), headlineOf(status));
  childrenOf(find('#warnings'), status.warnings.length, () => document.createElement('li'))
    .forEach((item, index) => write(item, status.warnings[index].detail));
  // The settings may have changed between the two calls.
  const tasks = status.tasks.filter(task => history.tasks.some(past => past.id === task.id));
  childrenOf(find('#tasks'), tasks.length, () => find('#task').content.firstElementChild.cloneNode(true))
    .forEach((card, index) => showTask(card, tasks[index], history.tasks.find(past => past.id === tasks[index].id), history.seconds));
}

async function refresh() {
  let fault = '';
  try {
    show(...await Promise.all([get('status'), get('history')]));
  } catch (failure) {
    fault = failure instanceof Refusal ? failure.message : 'The controller does not answer, so these figures are old.';
  }
  write(find('#fault'), fault);
  find('#fault').hidden = !fault;
  find('main').classList.toggle('stale', Boolean(fault));
  setTimeout(refresh, REFRESH_MS);
}

refresh();
