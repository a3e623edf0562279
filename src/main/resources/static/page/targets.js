// Says whether the targets are met, and what they cost the tasks that have none.
import { Call } from './api.js';
import { listed } from './format.js';
import { parseObject } from './json-text.js';
import { metricOf } from './measure.js';

const MOST_TASKS_NAMED = 3;
const PALE_BLUE = '#8fb8e6';

/** A sentence on the outcome's targets. There is none if the tasks have none. */
export function targetsMet({ solver, answer }, { tasks, targeted }) {
  if (targeted.length > MOST_TASKS_NAMED) {
    return [`With ${solver}, ${answer.tasks.filter(task => task.targetMet).length} of ${targeted.length} targets are met.`];
  }
  const clauses = targeted.map(task => {
    const { weightedError, targetMet } = answer.tasks[tasks.indexOf(task)];
    const { format } = metricOf(task);
    return `${task.id} ${targetMet ? 'meets' : 'misses'} its target of ${format(task.targetError)} (${format(weightedError)})`;
  });
  return clauses.length ? [`With ${solver}, ${listed(clauses)}.`] : [];
}

/** The solver's outcome for the same call with no targets, if only some tasks have one. `ask` resolves to its answer. */
export async function withoutTargets({ solver }, call, objective, ask) {
  if (!objective.hasOthers) {
    return undefined;
  }
  const tasks = objective.tasks.map(task => ({ ...task, targetError: undefined }));
  const callWith = changes => new Call(call.route, JSON.stringify({ ...parseObject(call.body), tasks, ...changes }));
  // A loss beside an error rate cannot do without its target.
  const answer = await ask(callWith).catch(failure => failure.problem?.errors ? undefined : Promise.reject(failure));
  return answer && { solver: `${solver}, no targets`, colour: PALE_BLUE, answer };
}

export function costOfTargets(outcome, untargeted, { format, worstOf }) {
  if (!untargeted) {
    return [];
  }
  const [now, before] = [outcome, untargeted].map(({ answer }) => worstOf(answer));
  return [now > before && format(now) !== format(before)
    ? `Serving the targets raises their worst error from ${format(before)} to ${format(now)}.`
    : 'Serving the targets costs them nothing.'];
}
