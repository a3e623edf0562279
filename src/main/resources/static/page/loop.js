import { distinctColourAt, dots, drawLines, line } from './charts.js';
import { numberIn } from './controls.js';
import { count, counted } from './format.js';
import { objectiveOf } from './measure.js';
import { cutShort } from './outcomes.js';
import { CellRequest } from './request.js';
import { View } from './view.js';
import { noteOf } from './words.js';

const MOST_USERS_DRAWN = 8;
const START_WITHOUT_BUDGET_DBM = 10;
const STEP_DB = 1;
const MOST_FRAMES = 40;
const FRAME_MS = 50;

export const view = new View('loop', play);
let nextFrame;

async function play(signal) {
  const request = await CellRequest.of(view.form, signal);
  const { mode, start, seed, miss, delay, reanchor } = view.controls;
  const call = request.callTo('pdcch/simulations', ['/feedback', '/simulation', '/solver/name'], {
    users: startingPowers(request.value ?? {}, numberIn(start)),
    feedback: { mode: mode.value },
    simulation: {
      seed: numberIn(seed), missProbability: numberIn(miss), delaySlots: numberIn(delay), reanchorEverySlots: numberIn(reanchor),
    },
  });
  const run = await request.send(call, signal);
  const { allocation } = run;
  const users = run.users.map((user, k) => (
    { ...user, idealDbm: allocation.users[k].powerDbm, commandedDbm: allocation.feedback.users[k].reachedPowerDbm }
  )).filter(user => user.scheduled);
  const objective = objectiveOf(call);
  const ownStarts = request.value.users.filter(hasOwnStart).length;
  view.show({
    headline: headline(run, users, objective.metric),
    subject: request.subject,
    draw: () => animate(users.slice(0, MOST_USERS_DRAWN), run.slots),
    tables: [userTable(users)],
    notes: [
      ...request.notes,
      ...ownStarts ? [`The request, and not “Start at”, sets the first power of ${counted(ownStarts, 'user')}.`] : [],
      `Users with a grant: ${count(users.length)} of ${count(run.users.length)}.`
        + (users.length > MOST_USERS_DRAWN ? ` The chart shows the first ${MOST_USERS_DRAWN}.` : ''),
      ...[...run.warnings, ...allocation.warnings].map(warning => noteOf(warning, objective)),
    ],
    calls: [call],
  });
}

const hasOwnStart = user => user?.headroom !== undefined || user?.currentPowerDbm !== undefined;

const dbmOf = (dbm, watts) => dbm ?? 10 * Math.log10(watts) + 30;

/** For each user that has no start of its own: the given one, or else an equal share of the budget within its cap. */
function startingPowers({ link, users }, startDbm) {
  if (!Array.isArray(users)) {
    return undefined;
  }
  const shareDbm = dbmOf(link?.totalPowerDbm, link?.totalPowerWatts) - 10 * Math.log10(users.length);
  const usualDbm = Number.isFinite(shareDbm) ? shareDbm : START_WITHOUT_BUDGET_DBM;
  return users.map(user => {
    const limits = [usualDbm, dbmOf(user?.maxPowerDbm, user?.maxPowerWatts)];
    const dbm = startDbm ?? Math.floor(10 * Math.min(...limits.filter(Number.isFinite))) / 10;
    // A start that the page made up has had no commands yet, so it is also the open-loop power.
    return hasOwnStart(user) ? undefined : { currentPowerDbm: dbm, openLoopPowerDbm: dbm };
  });
}

function headline(run, users, { format }) {
  const outcome = run.settled
    ? `Settled at the commanded powers after ${counted(run.slotsToSettle, 'slot')}`
    : `Not settled after ${counted(run.slots, 'slot')}`;
  const gapDb = users.map(({ commandedDbm, idealDbm = commandedDbm }) => Math.abs(commandedDbm - idealDbm))
    .reduce((most, gap) => Math.max(most, gap), 0);
  return [
    `${outcome}, with ${counted(run.messages, 'message')}.`,
    ...gapDb > STEP_DB ? [`The commanded powers lie up to ${gapDb.toFixed(1)} dB from the ideal ones.`] : [],
    `The worst error is ${format(run.worstError)}; ideal powers give ${format(run.idealWorstError)}.`,
    ...cutShort([{ solver: run.allocation.solver.name, answer: run.allocation }]),
  ].join(' ');
}

function userTable(users) {
  return {
    name: 'figures',
    headings: ['User', 'Ideal (dBm)', 'Commanded (dBm)', 'Final (dBm)', 'Samples', 'Ideal samples'],
    rows: users.map(({ id, idealDbm, commandedDbm, powersDbm, samples, idealSamples }) =>
      [id, ...[idealDbm, commandedDbm, powersDbm.at(-1)].map(dbm => dbm?.toFixed(1) ?? 'off'), count(samples), count(idealSamples)]),
  };
}

function animate(users, slots) {
  const frames = matchMedia('(prefers-reduced-motion)').matches ? 1 : Math.min(slots, MOST_FRAMES);
  const drawFrame = frame => {
    plot(users, Math.ceil(slots * frame / frames), slots);
    nextFrame = frame < frames ? setTimeout(drawFrame, FRAME_MS, frame + 1) : undefined;
  };
  clearTimeout(nextFrame);
  drawFrame(1);
}

function plot(users, slotsShown, slots) {
  drawLines('loop', { xName: 'Slot', xMax: slots, wholeX: true }, users.flatMap(({ id, powersDbm, commandedDbm, idealDbm }, k) => {
    const colour = distinctColourAt(k);
    const steps = [...powersDbm, powersDbm.at(-1)].slice(0, slotsShown + 1).map((dbm, slot) => [slot, dbm]);
    const quiet = { tooltip: { show: false } };
    const dashed = { ...quiet, symbol: 'none', lineStyle: { type: 'dashed', width: 1 } };
    return [
      line(id, colour, steps, { step: 'end', showSymbol: false }),
      line(id, colour, [[0, commandedDbm], [slots, commandedDbm]], dashed),
      dots(id, colour, idealDbm === undefined ? [] : [[slots, idealDbm]], { ...quiet, symbol: 'diamond', symbolSize: 11 }),
    ];
  }));
}
