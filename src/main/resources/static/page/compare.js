import { Call, Refusal } from './api.js';
import { drawBars, drawLines, line } from './charts.js';
import { BASELINES, loadChoices, solverColour } from './choices.js';
import { checkedValues } from './dom.js';
import { about, compactJson, count, noteOf, percent, rounded } from './format.js';
import { addScenarioFields, scenarioOf } from './scenario.js';
import { View } from './view.js';

const MOST_BARS = 12;
const MOST_USER_ROWS = 500;
const MOST_TASK_COLUMNS = 3;

export const view = new View('compare');
const editor = view.fields.request;
const keptNotice = view.form.querySelector('.kept');

/** What the controls last wrote into the editor. Any other text is the user's own, and is never overwritten unasked. */
let drawnText = '';

/** The request in the editor. An empty editor is first filled from the preset. */
export async function currentRequest(signal) {
  await loadChoices(signal);
  if (!editor.value.trim()) {
    await drawPreset(signal);
  }
  try {
    return { ...JSON.parse(editor.value) };
  } catch (malformed) {
    const field = view.section.hidden ? undefined : editor;
    throw new Refusal({ field, detail: `The request is not JSON: ${malformed.message}` });
  }
}

async function drawPreset(signal) {
  const cell = await new Call('scenarios', scenarioOf(view)).send(signal);
  const short = JSON.parse(JSON.stringify(cell), (_, value) => value % 1 && Math.abs(value) < 1 ? rounded(value, 4) : value);
  drawnText = editor.value = compactJson(short);
  keptNotice.hidden = true;
}

async function compare(signal) {
  // These blocks belong to the other views.
  const cell = { ...await currentRequest(signal), feedback: undefined, simulation: undefined, maxLayers: undefined, slots: undefined };
  const call = new Call('comparisons', { ...cell, solvers: checkedValues(view.fields.solvers) });
  view.showCall(call);
  const { results } = await call.send(signal);
  const solved = results.filter(result => result.allocation);
  plot('powers', 'Users', cell.users, solved, (allocation, k) => 1000 * allocation.users[k].powerWatts);
  plot('errors', 'Tasks', cell.tasks, solved, (allocation, m) => 100 * allocation.tasks[m].weightedError);
  view.show({
    headline: verdict(solved),
    ...solverTable(cell.tasks.slice(0, MOST_TASK_COLUMNS), solved),
    users: userTable(cell.users.slice(0, MOST_USER_ROWS), solved),
    notes: [
      ...results.flatMap(({ solver, allocation, problem }) =>
        (allocation?.warnings ?? [problem]).map(warning => about(solver, noteOf(warning)))),
      ...cell.users.length > MOST_USER_ROWS ? [`The table shows the first ${MOST_USER_ROWS} users.`] : [],
    ],
  });
}

function solverTable(tasks, solved) {
  return {
    headings: ['Solver', 'Worst error', 'Promised', ...tasks.map(task => `${task.id} samples`), 'Status', 'Solve (ms)'],
    rows: solved.map(({ solver, allocation }) => [
      solver,
      percent(allocation.worstError),
      allocation.promisedWorstError === undefined ? 'the same' : percent(allocation.promisedWorstError),
      ...tasks.map((_, m) => count(allocation.tasks[m].samples)),
      allocation.status,
      (allocation.solver.solveMicros / 1000).toFixed(2),
    ]),
  };
}

function userTable(users, solved) {
  const hasTable = solved.some(({ allocation }) => allocation.users.some(user => user.mcs !== undefined));
  const describe = ({ powerDbm, mcs }) => powerDbm === undefined
    ? 'off'
    : `${powerDbm.toFixed(1)} dBm${hasTable ? `, ${mcs === undefined ? 'no MCS' : `MCS ${mcs}`}` : ''}`;
  return {
    headings: ['User', ...solved.map(({ solver }) => solver)],
    rows: users.map(({ id }, k) => [id, ...solved.map(({ allocation }) => describe(allocation.users[k]))]),
  };
}

/** Bars for a few entries. Many are ranked, so that each solver is one line. */
function plot(chart, noun, entries, solved, valueOf) {
  const groups = solved.map(({ solver, allocation }) => (
    { name: solver, colour: solverColour(solver), values: entries.map((_, index) => valueOf(allocation, index)) }));
  if (entries.length <= MOST_BARS) {
    drawBars(chart, entries.map(entry => entry.id), groups);
    return;
  }
  drawLines(chart, { xName: `${noun}, from highest to lowest`, wholeX: true }, groups.map(({ name, colour, values }) => {
    const ranked = values.sort((one, other) => other - one).map((value, index) => [index + 1, value]);
    return line(name, colour, ranked, { showSymbol: false, sampling: 'lttb' });
  }));
}

function verdict(solved) {
  const ranked = [...solved].sort((one, other) => one.allocation.worstError - other.allocation.worstError);
  const learner = ranked.find(({ solver }) => solver === 'auto') ?? ranked[0];
  const baseline = ranked.find(result => result !== learner && BASELINES.includes(result.solver));
  if (!learner) {
    return 'No solver has an answer for this request.';
  }
  const own = `The curves predict a worst error of ${percent(learner.allocation.worstError)} with ${learner.solver}`;
  return baseline ? `${own}, and ${percent(baseline.allocation.worstError)} with the best baseline.` : `${own}.`;
}

function redraw() {
  view.run(async signal => {
    await loadChoices(signal);
    await drawPreset(signal);
    await compare(signal);
  });
}

view.onSubmit(compare);
view.fields.replace.addEventListener('click', redraw);
for (const field of addScenarioFields(view, '')) {
  field.addEventListener('change', () => {
    keptNotice.hidden = !editor.value.trim() || editor.value === drawnText;
    if (keptNotice.hidden) {
      redraw();
    }
  });
}
