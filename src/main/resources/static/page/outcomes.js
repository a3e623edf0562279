// Sets the answers of several solvers side by side. An outcome is {solver, colour, answer}.
import { drawBars, drawLines, line } from './charts.js';
import { count, listed } from './format.js';
import { metricOf } from './measure.js';
import { costOfTargets, targetsMet } from './targets.js';

const MOST_BARS = 12;
const BREACHES = { 'min-samples-not-met': 'minSamples', 'budget-exceeded': 'the power budget', 'power-cap-exceeded': 'a power cap' };

const breachesOf = ({ answer }) => [...new Set(answer.warnings.map(({ code }) => BREACHES[code]).filter(Boolean))];

export const statusOf = outcome => breachesOf(outcome).length ? `breaks ${listed(breachesOf(outcome))}` : outcome.answer.status;

/** The learner is auto, or else the best other solver. The rivals are the baselines, best first. Either may be missing. */
export function rank(outcomes, baselines, { shortfallOf, worstOf }) {
  const breaks = outcome => Math.sign(breachesOf(outcome).length);
  const ranked = [...outcomes].sort((one, other) => breaks(one) - breaks(other)
    || shortfallOf(one.answer) - shortfallOf(other.answer) || worstOf(one.answer) - worstOf(other.answer));
  const rivals = ranked.filter(({ solver }) => baselines.includes(solver));
  const learner = ranked.find(({ solver }) => solver === 'auto') ?? ranked.find(outcome => !rivals.includes(outcome));
  return { outcomes, learner, rivals, lead: learner ?? rivals[0] };
}

/** Sets the learner against the best baseline. One that keeps the bounds beats any that does not, and so for targets. */
export function verdict({ outcomes, learner, rivals, lead }, objective, untargeted) {
  const worst = ({ answer }) => objective.worstOf(answer);
  const [baseline] = rivals;
  const passedOver = rivals.filter(rival => worst(rival) < worst(baseline));
  const reason = brokenBounds(passedOver).length ? ' that keeps the bounds' : ' for the targets';
  const figures = [
    learner && `${objective.format(worst(learner))} with ${learner.solver}`,
    baseline && `${objective.format(worst(baseline))} with ${baseline.solver}`
      + (rivals.length > 1 ? `, the best baseline${passedOver.length ? reason : ''}` : ''),
  ];
  return [
    ...targetsMet(lead, objective),
    `${objective.hasOthers ? 'For the other tasks, the' : 'The'} curves predict a worst error of `
      + `${figures.filter(Boolean).join(', and ')}.`,
    ...costOfTargets(lead, untargeted, objective),
    ...learner && baseline && objective.shortfallOf(baseline.answer) ? targetsMet(baseline, objective) : [],
    ...brokenBounds([learner, baseline, ...passedOver].filter(Boolean)),
    ...cutShort(outcomes),
  ].join(' ');
}

/** A sentence for each that breaks any. */
function brokenBounds(outcomes) {
  return outcomes.filter(outcome => breachesOf(outcome).length)
    .map(outcome => `The answer of ${outcome.solver} ${statusOf(outcome)}.`);
}

/** A sentence, if a limit stopped any of them. */
export function cutShort(outcomes) {
  const stopped = outcomes.filter(({ answer }) => answer.status === 'stopped').map(({ solver }) => solver);
  return stopped.length ? [`A time or iteration limit cut ${listed(stopped)} short.`] : [];
}

export function taskTable(outcomes, { tasks }) {
  const describe = (task, { weightedError, samples, targetMet }) =>
    `${metricOf(task).format(weightedError)} (${count(samples)})${targetMet === undefined ? '' : targetMet ? ', met' : ', missed'}`;
  return {
    name: 'tasks',
    headings: ['Task: weighted error (samples)', ...outcomes.map(({ solver }) => solver)],
    rows: tasks.map((task, m) => [task.id, ...outcomes.map(({ answer }) => describe(task, answer.tasks[m]))]),
  };
}

/** Bars for a few entries. Many are ranked, so that each solver is one line. */
export function plot(chart, noun, entries, outcomes, valueOf) {
  const groups = outcomes.map(({ solver, colour, answer }) => (
    { name: solver, colour, values: entries.map((_, index) => valueOf(answer, index)) }));
  if (entries.length <= MOST_BARS) {
    drawBars(chart, entries.map(entry => entry.id), groups);
    return;
  }
  drawLines(chart, { xName: `${noun}, from highest to lowest`, wholeX: true }, groups.map(({ name, colour, values }) => {
    const ranked = values.sort((one, other) => other - one).map((value, index) => [index + 1, value]);
    return line(name, colour, ranked, { showSymbol: false, sampling: 'lttb' });
  }));
}
