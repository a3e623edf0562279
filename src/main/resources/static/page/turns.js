// Draws who sends when in a schedule. Each user has the colour of its first task.
import { distinctColourAt, drawGrid, drawTimeline, setCaption } from './charts.js';
import { shortLabels } from './format.js';

/** The request is the one that was sent, and the chart has the name of its scheduler. */
export function drawTurns(scheduler, { users, tasks, sharing, link }, patterns) {
  let end = 0;
  const turns = patterns.map(pattern => ({ from: end, to: end += 100 * pattern.share, senders: pattern.users }));
  const groups = tasks.map((task, m) => ({ name: task.id, colour: distinctColourAt(m), spans: [], tiles: [] }));
  const groupOf = new Map(tasks.flatMap((task, m) => task.users.map(id => [id, groups[m]])).reverse());
  const sending = new Set(turns.flatMap(turn => turn.senders.map(({ id }) => id)));
  const ids = users.map(({ id }) => id).filter(id => sending.has(id));
  if (sharing === 'band') {
    addTiles(turns, ids, groupOf);
    setCaption(scheduler, `Resource blocks with ${scheduler}`);
    drawGrid(scheduler, link.resourceBlocks, groups);
  } else {
    addSpans(turns, ids, groupOf);
    setCaption(scheduler, `Who sends when with ${scheduler}`);
    drawTimeline(scheduler, ids, groups);
  }
}

/** Each user that sends has a row. */
function addSpans(turns, ids, groupOf) {
  const rows = new Map(ids.map((id, row) => [id, row]));
  for (const { from, to, senders } of turns) {
    senders.forEach(({ id }) => groupOf.get(id)?.spans.push([from, to, rows.get(id)]));
  }
}

/** Users on the same blocks have one tile, with all their names and colours. */
function addTiles(turns, ids, groupOf) {
  const labels = new Map(shortLabels(ids).map((label, index) => [ids[index], label]));
  for (const { from, to, senders } of turns) {
    const served = senders.filter(({ id }) => groupOf.has(id));
    for (const firstBlock of new Set(served.map(user => user.firstBlock))) {
      const layers = served.filter(user => user.firstBlock === firstBlock);
      const label = layers.map(({ id }) => labels.get(id)).join(' + ');
      const colours = layers.map(({ id }) => groupOf.get(id).colour);
      groupOf.get(layers[0].id).tiles.push({ from, to, firstBlock, blocks: layers[0].blocks, label, colours });
    }
  }
}
