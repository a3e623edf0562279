import { Call } from './api.js';
import { distinctColourAt, drawLines, line } from './charts.js';
import { currentRequest } from './compare.js';
import { count, noteOf, percent } from './format.js';
import { View } from './view.js';

const MOST_USERS = 8;
const START_WITHOUT_BUDGET_DBM = 10;
const MOST_FRAMES = 40;
const FRAME_MS = 50;

export const view = new View('loop');

async function play(signal) {
  const cell = await currentRequest(signal);
  const call = new Call('pdcch/simulations', {
    ...cell,
    solvers: undefined,
    maxLayers: undefined,
    slots: undefined,
    users: withStartingPowers(cell),
    feedback: { ...cell.feedback, mode: view.fields.mode.value },
    simulation: {
      ...cell.simulation,
      seed: view.number('seed'),
      missProbability: view.number('miss'),
      delaySlots: view.number('delay'),
      reanchorEverySlots: view.number('reanchor'),
    },
  });
  view.showCall(call);
  const run = await call.send(signal);
  const scheduled = run.users.map((user, k) => ({ ...user, idealDbm: run.allocation.users[k].powerDbm }))
    .filter(user => user.scheduled);
  const users = scheduled.slice(0, MOST_USERS);
  describe(run, users, scheduled.length);
  const frames = matchMedia('(prefers-reduced-motion)').matches ? 1 : Math.min(run.slots, MOST_FRAMES);
  for (let frame = 1; frame <= frames && !signal.aborted; frame++) {
    plot(users, Math.ceil(run.slots * frame / frames), run.slots);
    await new Promise(resume => setTimeout(resume, FRAME_MS));
  }
}

/** The field's value wins over a user's own currentPowerDbm, and that over an equal share of the budget. A headroom report wins over all. */
function withStartingPowers({ link, users }) {
  if (!Array.isArray(users)) {
    return users;
  }
  const budgetDbm = link?.totalPowerDbm ?? 10 * Math.log10(link?.totalPowerWatts) + 30;
  const shareDbm = Math.floor(10 * (budgetDbm - 10 * Math.log10(users.length))) / 10;
  const usualDbm = Number.isFinite(shareDbm) ? shareDbm : START_WITHOUT_BUDGET_DBM;
  return users.map(user => {
    const startDbm = view.number('start') ?? (user?.currentPowerDbm === undefined ? usualDbm : undefined);
    // A start that the page made up has had no commands yet, so it is also the open-loop power.
    return user?.headroom || startDbm === undefined
      ? user
      : { openLoopPowerDbm: startDbm, ...user, currentPowerDbm: startDbm };
  });
}

function plot(users, slotsShown, slots) {
  drawLines('loop', { xName: 'Slot', xMax: slots, wholeX: true }, users.flatMap(({ id, powersDbm, idealDbm }, k) => {
    const steps = [...powersDbm, powersDbm.at(-1)].slice(0, slotsShown + 1).map((dbm, slot) => [slot, dbm]);
    const ideal = idealDbm === undefined ? [] : [[0, idealDbm], [slots, idealDbm]];
    return [
      line(id, distinctColourAt(k), steps, { step: 'end', showSymbol: false }),
      line(id, distinctColourAt(k), ideal, { symbol: 'none', lineStyle: { type: 'dashed', width: 1 }, tooltip: { show: false } }),
    ];
  }));
}

function describe(run, users, scheduledCount) {
  const outcome = run.settled ? `Settled after ${run.slotsToSettle} slots` : `Not settled after ${run.slots} slots`;
  view.show({
    headline: `${outcome}, with ${run.messages} messages. The worst error is ${percent(run.worstError)};`
      + ` ideal powers give ${percent(run.idealWorstError)}.`,
    headings: ['User', 'Ideal (dBm)', 'Final (dBm)', 'Samples', 'Ideal samples'],
    rows: users.map(({ id, idealDbm, powersDbm, samples, idealSamples }) =>
      [id, idealDbm?.toFixed(1) ?? 'off', powersDbm.at(-1).toFixed(1), count(samples), count(idealSamples)]),
    notes: [
      `Users with a grant: ${scheduledCount} of ${run.users.length}.`
        + (users.length < scheduledCount ? ` The first ${users.length} are shown.` : ''),
      ...[...run.warnings, ...run.allocation.warnings].map(noteOf),
    ],
  });
}

view.onSubmit(play);
