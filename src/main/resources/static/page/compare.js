import { faultOf, Refusal } from './api.js';
import { setCaption } from './charts.js';
import { BASELINES, solverColour } from './choices.js';
import { checkedValues } from './controls.js';
import { objectiveOf } from './measure.js';
import { plot, rank, statusOf, taskTable, verdict } from './outcomes.js';
import { CellRequest } from './request.js';
import { withoutTargets } from './targets.js';
import { View } from './view.js';
import { about, noteOf } from './words.js';

export const view = new View('compare', compare);

async function compare(signal) {
  const request = await CellRequest.of(view.form, signal);
  const call = request.callTo('comparisons', ['/solvers'], { solvers: checkedValues(view.controls.solvers) });
  const { results } = await request.send(call, signal);
  const outcomes = results.filter(result => result.allocation)
    .map(({ solver, allocation }) => ({ solver, colour: solverColour(solver), answer: allocation }));
  const problems = results.filter(result => result.problem).map(({ problem }) => request.placed(faultOf(problem)));
  if (!outcomes.length) {
    throw new Refusal(...problems);
  }
  const objective = objectiveOf(call);
  const ranking = rank(outcomes, BASELINES, objective);
  const untargeted = await withoutTargets(ranking.lead, call, objective, async callWith =>
    (await callWith({ solvers: [ranking.lead.solver] }).send(signal)).results[0].allocation);
  const byTask = [...outcomes, ...untargeted ? [untargeted] : []];
  const { users, tasks } = request.value;
  view.show({
    headline: verdict(ranking, objective, untargeted),
    subject: request.subject,
    draw() {
      plot('powers', 'Users', users, outcomes, (answer, k) => 1000 * answer.users[k].powerWatts);
      setCaption('errors', objective.caption);
      plot('errors', 'Tasks', tasks, byTask, objective.heightOf);
    },
    tables: [solverTable(outcomes, objective), taskTable(byTask, objective), userTable(users, outcomes)],
    notes: [
      ...request.notes,
      ...results.flatMap(({ solver, allocation, problem }) =>
        (allocation?.warnings ?? [problem]).map(warning => about(solver, noteOf(warning, objective)))),
    ],
    calls: [call],
  });
  // A baseline may answer for a cell whose bounds cannot be kept.
  if (!ranking.learner && problems.length) {
    throw new Refusal(...problems);
  }
}

function solverTable(outcomes, { heading, worstOf, format, metric }) {
  return {
    name: 'figures',
    headings: ['Solver', heading, 'Promised error', 'Status', 'Solve (ms)'],
    rows: outcomes.map(outcome => {
      const { solver, answer } = outcome;
      const promised = answer.promisedWorstError === undefined ? 'the same' : metric.format(answer.promisedWorstError);
      return [solver, format(worstOf(answer)), promised, statusOf(outcome), (answer.solver.solveMicros / 1000).toFixed(2)];
    }),
  };
}

function userTable(users, outcomes) {
  const hasTable = outcomes.some(({ answer }) => answer.users.some(user => user.mcs !== undefined));
  const describe = ({ powerDbm, mcs }) => powerDbm === undefined
    ? 'off'
    : `${powerDbm.toFixed(1)} dBm${hasTable ? `, ${mcs === undefined ? 'no MCS' : `MCS ${mcs}`}` : ''}`;
  return {
    name: 'users',
    headings: ['User', ...outcomes.map(({ solver }) => solver)],
    rows: users.map(({ id }, k) => [id, ...outcomes.map(({ answer }) => describe(answer.users[k]))]),
  };
}
