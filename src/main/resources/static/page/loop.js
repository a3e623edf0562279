import { numberIn } from './controls.js';
import { count, counted, rounded } from './format.js';
import { parseObject } from './json-text.js';
import { animate } from './loop-chart.js';
import { objectiveOf } from './measure.js';
import { cutShort } from './outcomes.js';
import { CellRequest } from './request.js';
import { View } from './view.js';
import { noteOf } from './words.js';

const MOST_USERS_DRAWN = 8;
const START_WITHOUT_BUDGET_DBM = 10;
const STEP_DB = 1;
const ROUNDING = 1e-9;

export const view = new View('loop', play);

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
  const sent = parseObject(call.body);
  const users = run.users.map((user, k) => ({
    ...user,
    // The service works out the start of a user that has a headroom report.
    startDbm: sent.users[k].currentPowerDbm ?? allocation.users[k].currentPowerDbm,
    idealDbm: allocation.users[k].powerDbm,
    commandedDbm: allocation.feedback.users[k].reachedPowerDbm,
  })).filter(user => user.scheduled);
  const budgetWatts = wattsOf(dbmOf(sent.link.totalPowerDbm, sent.link.totalPowerWatts));
  const objective = objectiveOf(call);
  const ownStarts = request.value.users.filter(hasOwnStart).length;
  view.show({
    headline: headline(run, users, budgetWatts, objective.metric),
    subject: request.subject,
    draw: () => animate(users.slice(0, MOST_USERS_DRAWN), run.slots, slotsOver(budgetWatts, users, run)),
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

const wattsOf = dbm => 10 ** (dbm / 10 - 3);

/** The traces do not show the slots that a missed grant left silent, so none is marked unless the service counts as many. */
function slotsOver(budgetWatts, users, { slots, slotsOverBudget }) {
  const totalIn = slot => users.reduce((sum, { powersDbm }) => sum + wattsOf(powersDbm[slot]), 0);
  const over = [...Array(slots).keys()].filter(slot => totalIn(slot) > budgetWatts * (1 + ROUNDING));
  return over.length === slotsOverBudget ? over : [];
}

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

function headline(run, users, budgetWatts, { format }) {
  const outcome = run.settled
    ? `Settled at the commanded powers after ${counted(run.slotsToSettle, 'slot')}`
    : `Not settled after ${counted(run.slots, 'slot')}`;
  const gapDb = users.map(({ commandedDbm, idealDbm = commandedDbm }) => Math.abs(commandedDbm - idealDbm))
    .reduce((most, gap) => Math.max(most, gap), 0);
  const starts = users.map(({ startDbm }) => startDbm).sort((one, other) => one - other);
  const start = [...new Set([starts[0], starts.at(-1)].map(dbm => dbm?.toFixed(1)))].join(' to ');
  const inMilliwatts = watts => `${rounded(1000 * watts, 4)} mW`;
  return [
    `${outcome}, with ${counted(run.messages, 'message')}.`,
    ...users.length ? [`The devices started at ${start} dBm, and missed ${counted(run.missedMessages, 'command')}.`] : [],
    ...run.slotsOverBudget
      ? [`They were over the budget of ${inMilliwatts(budgetWatts)} in ${counted(run.slotsOverBudget, 'slot')},`
        + ` with a peak of ${inMilliwatts(run.peakPowerWatts)}.`]
      : [],
    ...gapDb > STEP_DB ? [`The commanded powers lie up to ${gapDb.toFixed(1)} dB from the ideal ones.`] : [],
    `The worst error is ${format(run.worstError)}; ideal powers give ${format(run.idealWorstError)}.`,
    ...cutShort([{ solver: run.allocation.solver.name, answer: run.allocation }]),
  ].join(' ');
}

function userTable(users) {
  return {
    name: 'figures',
    headings: ['User', 'Start (dBm)', 'Ideal (dBm)', 'Commanded (dBm)', 'Final (dBm)', 'Samples', 'Ideal samples'],
    rows: users.map(({ id, startDbm, idealDbm, commandedDbm, powersDbm, samples, idealSamples }) => [
      id, ...[startDbm, idealDbm, commandedDbm, powersDbm.at(-1)].map(dbm => dbm?.toFixed(1) ?? 'off'),
      count(samples), count(idealSamples),
    ]),
  };
}
