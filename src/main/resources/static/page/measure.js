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
  const shared = { metric, tasks, inPercent: metric.inPercent };
  if (!tasks[0].targetError) {
    return {
      ...shared,
      heading: 'Worst error',
      caption: `Weighted error by task${metric.unit}`,
      worstOf: answer => answer.worstError,
      heightOf: (answer, m) => metric.scale * answer.tasks[m].weightedError,
      format: metric.format,
    };
  }
  return {
    ...shared,
    heading: 'Worst error over target',
    caption: 'Weighted error by task, as a multiple of its target',
    worstOf: answer => answer.worstRatio,
    heightOf: (answer, m) => answer.tasks[m].weightedError / tasks[m].targetError,
    format: ratio => `${ratio.toFixed(3)} × target`,
  };
}
