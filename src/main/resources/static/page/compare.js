import { Call, Refusal } from './api.js';
import { drawBars } from './charts.js';
import { BASELINES, loadChoices, solverColour } from './choices.js';
import { checkedValues } from './dom.js';
import { about, compactJson, count, percent, rounded } from './format.js';
import { View } from './view.js';

const MOST_BARS = 100;
const MOST_TASK_COLUMNS = 4;

export const view = new View('compare');

/** The request in the editor. An empty editor is first filled from the preset. */
export async function currentRequest(signal) {
  const editor = view.fields.request;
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
  const cell = await new Call('scenarios', { preset: view.fields.preset.value, seed: view.number('seed') }).send(signal);
  cell.link.noisePowerWatts = rounded(cell.link.noisePowerWatts, 4);
  cell.channel.gains = cell.channel.gains.map(row => row.map(gain => rounded(gain, 4)));
  view.fields.request.value = compactJson(cell);
}

async function compare(signal) {
  // The feedback blocks belong to the TPC loop.
  const cell = { ...await currentRequest(signal), feedback: undefined, simulation: undefined };
  const call = new Call('comparisons', { ...cell, solvers: checkedValues(view.fields.solvers) });
  view.showCall(call);
  const { results } = await call.send(signal);
  const solved = results.filter(result => result.allocation);
  const tasks = cell.tasks.slice(0, MOST_TASK_COLUMNS);
  plot('powers', cell.users, solved, (allocation, k) => 1000 * allocation.users[k].powerWatts);
  plot('errors', cell.tasks, solved, (allocation, m) => 100 * allocation.tasks[m].weightedError);
  view.show({
    headline: verdict(solved),
    headings: ['Solver', 'Worst error', ...tasks.map(task => `${task.id} samples`), 'Status', 'Solve (ms)'],
    rows: solved.map(({ solver, allocation }) => [
      solver,
      percent(allocation.worstError),
      ...tasks.map((_, m) => count(allocation.tasks[m].samples)),
      allocation.status,
      (allocation.solver.solveMicros / 1000).toFixed(2),
    ]),
    notes: [
      ...results.flatMap(({ solver, allocation, problem }) =>
        (allocation?.warnings ?? [problem]).map(({ detail }) => about(solver, detail))),
      ...Math.max(cell.users.length, cell.tasks.length) > MOST_BARS ? [`A chart shows its first ${MOST_BARS} entries.`] : [],
    ],
  });
}

function plot(chart, entries, solved, valueOf) {
  const ids = entries.slice(0, MOST_BARS).map(entry => entry.id);
  drawBars(chart, ids, solved.map(({ solver, allocation }) => (
    { name: solver, colour: solverColour(solver), values: ids.map((_, index) => valueOf(allocation, index)) })));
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

view.onSubmit(compare);
for (const field of [view.fields.preset, view.fields.seed]) {
  field.addEventListener('change', () => {
    view.fields.request.value = '';
    view.run(compare);
  });
}
