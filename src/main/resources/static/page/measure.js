// How errors are shown: rates in percent, losses as they are, and either as a multiple of its target if it has one.
import { percent, rounded } from './format.js';
import { parseObject } from './json-text.js';

export const ERROR_RATE = { unit: ' (%)', scale: 100, format: percent, inPercent: true };
const LOSS = { unit: '', scale: 1, format: loss => String(rounded(loss, 4)), inPercent: false };

export const metricOf = ({ metric }) => metric === 'loss' ? LOSS : ERROR_RATE;

const hasTarget = task => Boolean(task.targetError);

const metricOfAll = tasks => tasks.some(task => metricOf(task) === LOSS) ? LOSS : ERROR_RATE;

/** What the solvers of a call minimise. With targets for only some tasks, those come first, and then the worst of the rest. */
export function objectiveOf(call) {
  const { tasks } = parseObject(call.body);
  const metric = metricOfAll(tasks);
  const errorChart = {
    caption: `Weighted error by task${metric.unit}`, heightOf: (answer, m) => metric.scale * answer.tasks[m].weightedError,
  };
  const common = { metric, tasks, inPercent: metric.inPercent, targeted: tasks.filter(hasTarget), shortfallOf: () => 0 };
  if (!tasks.some(hasTarget)) {
    return { ...common, ...errorChart, heading: 'Worst error', worstOf: answer => answer.worstError, format: metric.format };
  }
  if (tasks.every(hasTarget)) {
    return {
      ...common, heading: 'Worst error over target', worstOf: answer => answer.worstRatio,
      format: ratio => `${ratio.toFixed(3)} × target`,
      caption: 'Weighted error by task, as a multiple of its target',
      heightOf: (answer, m) => answer.tasks[m].weightedError / tasks[m].targetError,
    };
  }
  return {
    ...common, ...errorChart, hasOthers: true, heading: 'Worst of the other tasks',
    worstOf: answer => Math.max(...answer.tasks.filter((_, m) => !hasTarget(tasks[m])).map(task => task.weightedError)),
    format: metricOfAll(tasks.filter(task => !hasTarget(task))).format,
    shortfallOf: answer => answer.tasks.some(task => task.targetMet === false) ? answer.worstRatio : 0,
  };
}
