import { Call } from './api.js';
import { distinctColourAt, drawTimeline } from './charts.js';
import { currentRequest } from './compare.js';
import { about, count, noteOf, percent } from './format.js';
import { View } from './view.js';

const SCHEDULERS = ['auto', 'round-robin'];
const MOST_USER_ROWS = 500;

export const view = new View('schedule');

async function schedule(signal) {
  const cell = { ...await currentRequest(signal), solvers: undefined, feedback: undefined, simulation: undefined };
  const calls = SCHEDULERS.map(name =>
    new Call('schedules', { ...cell, maxLayers: view.number('maxLayers'), solver: { ...cell.solver, name } }));
  view.showCall(calls[0]);
  const answers = await Promise.all(calls.map(call => call.send(signal)));
  answers.forEach((answer, index) => plot(SCHEDULERS[index], cell, answer.patterns));
  const [auto, roundRobin] = answers;
  view.show({
    headline: `The curves predict a worst error of ${percent(auto.worstError)} with auto,`
      + ` and ${percent(roundRobin.worstError)} with round-robin.`,
    headings: ['Scheduler', 'Worst error', 'Turns', 'Users that send', 'Status'],
    rows: answers.map(({ worstError, patterns, users, status }, index) =>
      [SCHEDULERS[index], percent(worstError), patterns.length, users.filter(user => user.share > 0).length, status]),
    users: {
      headings: ['User', ...SCHEDULERS.flatMap(name => [`${name}: time`, 'samples'])],
      rows: cell.users.slice(0, MOST_USER_ROWS).map(({ id }, k) =>
        [id, ...answers.flatMap(({ users }) => [percent(users[k].share), count(users[k].samples)])]),
    },
    notes: answers.flatMap(({ warnings }, index) => warnings.map(warning => about(SCHEDULERS[index], noteOf(warning)))),
  });
}

/** Only users that send get a row. Each has the colour of its first task. */
function plot(chart, { users, tasks }, patterns) {
  const sending = new Set(patterns.flatMap(pattern => pattern.users.map(user => user.id)));
  const ids = users.map(user => user.id).filter(id => sending.has(id));
  const rows = new Map(ids.map((id, row) => [id, row]));
  const groups = tasks.map((task, m) => ({ name: task.id, colour: distinctColourAt(m), spans: [] }));
  const groupOf = new Map(tasks.flatMap((task, m) => task.users.map(id => [id, groups[m]])).reverse());
  let start = 0;
  for (const { share, users: senders } of patterns) {
    const end = start + 100 * share;
    for (const { id } of senders) {
      groupOf.get(id)?.spans.push([start, end, rows.get(id)]);
    }
    start = end;
  }
  drawTimeline(chart, ids, groups);
}

view.onSubmit(schedule);
