// Says which solver wins a sweep, by the mean worst errors as the table shows them.
import { listed, percent } from './format.js';

export function winnersOf(points) {
  const races = points.map(raceAt).filter(({ winners }) => winners.length);
  if (!races.length) {
    return 'No solver has an answer.';
  }
  const valuesOf = new Map();
  for (const { winners, value } of races) {
    const name = winners.length > 1 ? `${listed(winners)} tie` : `${winners[0]} wins`;
    valuesOf.set(name, [...valuesOf.get(name) ?? [], value]);
  }
  const clauses = [...valuesOf].map(([name, values]) =>
    `${name} at ${values.length === points.length && values.length > 1 ? 'every value' : listed(values)}`);
  return `On the same random channels, ${clauses.join('; ')}.${marginOf(races)}`;
}

function raceAt({ value, results }) {
  const ranked = results.filter(({ summary }) => summary).map(({ solver, summary }) => ({ solver, error: summary.worstError.mean }))
    .sort((one, other) => one.error - other.error);
  const winners = ranked.filter(({ error }) => percent(error) === percent(ranked[0].error)).map(({ solver }) => solver);
  const next = ranked[winners.length];
  return { value, winners, lead: next && 1 - ranked[0].error / next.error };
}

function marginOf(races) {
  const leads = races.map(({ lead }) => lead).filter(Boolean);
  const ends = new Set([Math.min(...leads), Math.max(...leads)].map(lead => `${(100 * lead).toFixed(1)}%`));
  return leads.length ? ` The winning mean worst error is ${[...ends].join(' to ')} below the next best.` : '';
}
