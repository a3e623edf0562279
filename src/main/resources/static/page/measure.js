// How errors are shown: rates in percent, losses as they are, and either as a multiple of its target if it has one.
import { percent, rounded } from './format.js';
import { parseObject } from './json-text.js';

export const ERROR_RATE = { unit: ' (%)', scale: 100, format: percent, inPercent: true };
const LOSS = { unit: '', scale: 1, format: loss => String(rounded(loss, 4)), inPercent: false };

export const metricOf = ({ metric }) => metric === 'loss' ? LOSS : ERROR_RATE;

/** What the solvers of a call minimise. */
export function objectiveOf(call) {
  const { tasks } = parseObject(call.body);
  const metric = tasks.some(task => metricOf(task) === LOSS) ? LOSS : ERROR_RATE;
  const hasTarget = task => Boolean(task.targetError);
  const worst = tasks.some(hasTarget)
    ? { heading: 'Worst error over target', worstOf: answer => answer.worstRatio, format: ratio => `${ratio.toFixed(3)} × target` }
    : { heading: 'Worst error', worstOf: answer => answer.worstError, format: metric.format };
  const chart = tasks.every(hasTarget)
    ? {
      caption: 'Weighted error by task, as a multiple of its target',
      heightOf: (answer, m) => answer.tasks[m].weightedError / tasks[m].targetError,
    }
    : { caption: `Weighted error by task${metric.unit}`, heightOf: (answer, m) => metric.scale * answer.tasks[m].weightedError };
  return { metric, tasks, inPercent: metric.inPercent, ...worst, ...chart };
}
