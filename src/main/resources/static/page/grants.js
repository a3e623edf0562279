// What a schedule gives each device, and when.
import { percent } from './format.js';

/** A turn is {from, to, senders}, and lasts from one slot to another, or from one percentage of the time to another. */
export function turnsOf({ patterns, slots }) {
  if (!slots) {
    let end = 0;
    return patterns.map(({ share, users }) => ({ from: end, to: end += 100 * share, senders: users }));
  }
  const starts = [...slots.keys()].filter(slot => slots[slot] !== slots[slot - 1]);
  return starts.map((from, turn) => ({ from, to: starts[turn + 1] ?? slots.length, senders: patterns[slots[from]].users }));
}

const range = (noun, first, last) => first === last ? `${noun} ${first}` : `${noun}s ${first} to ${last}`;

/** One sender's grant in one turn, in words. Slots and blocks count from 0. */
export function describeGrant({ from, to }, { firstBlock, blocks, powerDbm, mcs }, hasSlots) {
  return {
    when: hasSlots ? range('slot', from, to - 1) : `from ${percent(from / 100)} to ${percent(to / 100)} of the time`,
    blocks: blocks === undefined ? 'the whole band' : range('block', firstBlock, firstBlock + blocks - 1),
    power: powerDbm === undefined ? 'off' : `${powerDbm.toFixed(1)} dBm${mcs === undefined ? '' : `, MCS ${mcs}`}`,
  };
}

/** In the order of the users, so that a device's grants stand together. */
export function grantTable({ solver, answer }) {
  const rowsOf = new Map(answer.users.map(({ id }) => [id, []]));
  for (const turn of turnsOf(answer)) {
    for (const sender of turn.senders) {
      const { when, blocks, power } = describeGrant(turn, sender, answer.slots);
      rowsOf.get(sender.id).push([sender.id, when, blocks, power]);
    }
  }
  return {
    name: 'grants',
    headings: [`User: grants with ${solver}`, 'When', 'Where', 'Power'],
    rows: [...rowsOf].flatMap(([id, rows]) => rows.length ? rows : [[id, 'never', '', '']]),
  };
}
