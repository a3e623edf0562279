import { colourAt, figureOf, setCaption } from './charts.js';
import { numberIn } from './controls.js';
import { count, listed, percent } from './format.js';
import { grantTable } from './grants.js';
import { parseObject } from './json-text.js';
import { objectiveOf } from './measure.js';
import { plot, rank, statusOf, taskTable, verdict } from './outcomes.js';
import { CellRequest } from './request.js';
import { withoutTargets } from './targets.js';
import { drawTurns } from './turns.js';
import { View } from './view.js';
import { about, noteOf, sentenceOf } from './words.js';

const BASELINES = ['proportional-fair', 'round-robin'];
const SCHEDULERS = ['auto', ...BASELINES];
const COLOURS = { auto: colourAt(0), 'proportional-fair': colourAt(6), 'round-robin': colourAt(8), quotas: colourAt(1) };
const MOST_SLICES_NAMED = 4;

export const view = new View('schedule', schedule);

async function schedule(signal) {
  const request = await CellRequest.of(view.form, signal);
  const { sharing, resourceBlocks, maxLayers, maxUsersPerSlot, slots } = view.controls;
  const band = { link: { resourceBlocks: numberIn(resourceBlocks) }, maxUsersPerSlot: numberIn(maxUsersPerSlot) };
  const calls = SCHEDULERS.map(name => request.callTo('schedules', ['/maxLayers', '/sharing', '/slots', '/maxUsersPerSlot'],
    { ...band, sharing: sharing.value, maxLayers: numberIn(maxLayers), slots: numberIn(slots), solver: { name } }));
  const quotaCall = request.callTo('quotas', ['/minPercent', '/bandPercent', '/maxUsersPerSlot'], band);
  // One call at a time, because a call's time limit includes its wait for a core.
  const schedules = [];
  for (const [index, solver] of SCHEDULERS.entries()) {
    schedules.push({ solver, colour: COLOURS[solver], answer: await request.send(calls[index], signal) });
  }
  const quotas = await quotasOf(request, quotaCall, signal);
  const objective = objectiveOf(calls[0]);
  const ranking = rank(schedules, BASELINES, objective);
  const untargeted = await withoutTargets(ranking.lead, calls[0], objective, callWith => callWith().send(signal));
  const byTask = [...schedules, ...untargeted ? [untargeted] : []];
  view.show({
    headline: verdict(ranking, objective, untargeted),
    subject: request.subject,
    draw() {
      const sent = parseObject(calls[0].body);
      drawTurns('auto', sent, ranking.lead);
      drawTurns('baseline', sent, ranking.rivals[0]);
      showQuotas(quotas);
      setCaption('scheduled-errors', objective.caption);
      plot('scheduled-errors', 'Tasks', objective.tasks, byTask, objective.heightOf);
    },
    tables: [
      schedulerTable(schedules, objective),
      ...quotas.answer ? [sliceTable(quotas.answer)] : [],
      taskTable(byTask, objective),
      userTable(request.value.users, schedules),
      grantTable(ranking.lead),
    ],
    notes: [
      ...request.notes,
      ...schedules.flatMap(({ solver, answer }) => answer.warnings.map(warning => about(solver, noteOf(warning, objective)))),
    ],
    calls: [calls[0], quotaCall],
  });
}

/** A cell that has no quotas still has its schedules, so a refusal is kept as their outcome. */
async function quotasOf(request, call, signal) {
  try {
    return { solver: 'quotas', colour: COLOURS.quotas, answer: await request.send(call, signal) };
  } catch (failure) {
    if (failure.problem) {
      return { refusal: sentenceOf(failure.faults[0]) };
    }
    throw failure;
  }
}

function showQuotas(quotas) {
  const { answer, refusal } = quotas;
  const summary = view.section.querySelector('.quotas');
  figureOf('quotas').hidden = !answer;
  if (!answer) {
    summary.textContent = `There are no slice quotas for this cell. ${refusal}`;
    return;
  }
  const { slices } = answer;
  const named = slices.length > MOST_SLICES_NAMED
    ? 'the quotas below'
    : listed(slices.map(slice => `${slice.percent}% for ${slice.id}`));
  summary.textContent = `Where only slice quotas can be set, start with ${named}. `
    + 'That is a first guess, which promises no error: the controller learns better quotas from what arrives.';
  plot('quotas', 'Slices', slices, [quotas], (_, index) => slices[index].percent);
}

function schedulerTable(outcomes, { heading, worstOf, format }) {
  return {
    name: 'figures',
    headings: ['Scheduler', heading, 'Turns', 'Users that send', 'Status'],
    rows: outcomes.map(outcome => {
      const { solver, answer } = outcome;
      const sending = answer.users.filter(user => user.share > 0).length;
      return [solver, format(worstOf(answer)), answer.patterns.length, sending, statusOf(outcome)];
    }),
  };
}

function sliceTable({ slices }) {
  return {
    name: 'slices',
    headings: ['Slice', 'Quota', 'Users'],
    rows: slices.map(slice => [slice.id, `${slice.percent}%`, slice.users.length]),
  };
}

function userTable(users, outcomes) {
  return {
    name: 'users',
    headings: ['User: share of the blocks (samples)', ...outcomes.map(({ solver }) => solver)],
    rows: users.map(({ id }, k) =>
      [id, ...outcomes.map(({ answer }) => `${percent(answer.users[k].share)} (${count(answer.users[k].samples)})`)]),
  };
}
