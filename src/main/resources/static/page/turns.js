// Draws who sends when in a schedule. Each user has the colour of its first task.
import { distinctColourAt, setCaption } from './charts.js';
import { shortLabels } from './format.js';
import { describeGrant, turnsOf } from './grants.js';
import { drawGrid, drawTimeline } from './tiles.js';

/** The request is the one that was sent. */
export function drawTurns(chart, { users, tasks, sharing, link }, { solver, answer }) {
  const turns = turnsOf(answer);
  const groups = tasks.map((task, m) => ({ name: task.id, colour: distinctColourAt(m), tiles: [] }));
  const groupOf = new Map(tasks.flatMap((task, m) => task.users.map(id => [id, groups[m]])).reverse());
  const sending = new Set(turns.flatMap(turn => turn.senders.map(({ id }) => id)));
  const ids = users.map(({ id }) => id).filter(id => sending.has(id));
  const tipOf = (turn, sender) => {
    const { when, blocks, power } = describeGrant(turn, sender, answer.slots);
    return `${sender.id}: ${when}, ${blocks}, ${power}`;
  };
  if (sharing === 'band') {
    addTiles(turns, ids, groupOf, tipOf);
    setCaption(chart, `Resource blocks with ${solver}`);
    drawGrid(chart, answer.slots?.length, link.resourceBlocks, groups);
  } else {
    addRows(turns, ids, groupOf, tipOf);
    setCaption(chart, `Who sends when with ${solver}`);
    drawTimeline(chart, answer.slots?.length, ids, groups);
  }
}

/** Each user that sends has a row. */
function addRows(turns, ids, groupOf, tipOf) {
  const rows = new Map(ids.map((id, row) => [id, row]));
  for (const turn of turns) {
    for (const sender of turn.senders) {
      groupOf.get(sender.id)?.tiles.push({ ...turn, row: rows.get(sender.id), tips: [tipOf(turn, sender)] });
    }
  }
}

/** Users on the same blocks have one tile, with all their names and colours. */
function addTiles(turns, ids, groupOf, tipOf) {
  const spellings = [shortLabels(ids), numbersOf(ids)].map(labels => new Map(labels.map((label, index) => [ids[index], label])));
  for (const turn of turns) {
    const served = turn.senders.filter(({ id }) => groupOf.has(id));
    for (const firstBlock of new Set(served.map(user => user.firstBlock))) {
      const layers = served.filter(user => user.firstBlock === firstBlock);
      groupOf.get(layers[0].id).tiles.push({
        ...turn, firstBlock, blocks: layers[0].blocks,
        labels: spellings.map(labels => layers.map(({ id }) => labels.get(id)).join(' + ')),
        colours: layers.map(({ id }) => groupOf.get(id).colour),
        tips: layers.map(sender => tipOf(turn, sender)),
      });
    }
  }
}

/** For a small tile: the numbers that end the ids, if those tell them apart. */
function numbersOf(ids) {
  const numbers = ids.map(id => id.match(/\d+$/)?.[0]);
  return new Set(numbers.filter(Boolean)).size === ids.length ? numbers : shortLabels(ids);
}
