// A typed table exists nowhere else, so it is set aside when another takes its place, and can be brought back.
import { boxOf, enter } from './controls.js';
import { element } from './dom.js';
import { counted } from './format.js';
import { forgetChoices } from './table-choices.js';

const MOST_LETTERS = 30;

const form = document.querySelector('[data-view=fit] form');
const { table, earlier } = form.elements;

/** The text of the last file, which needs no keeping until it is edited. */
let fileText;

const earlierTables = () => JSON.parse(earlier.value);

export function showFile(text) {
  replaceTable(text);
  fileText = table.value;
}

function replaceTable(text) {
  const isTyped = table.value.trim() && ![table.defaultValue, fileText].includes(table.value);
  const kept = new Set([...isTyped ? [table.value] : [], ...earlierTables()]);
  kept.delete(text);
  enter(earlier, JSON.stringify([...kept]));
  enter(table, text);
  forgetChoices();
  showEarlierTables();
}

export function showEarlierTables() {
  boxOf(earlier).hidden = !earlierTables().length;
  document.getElementById('earlier').replaceChildren(...earlierTables().map(text => {
    const lines = text.trim().split('\n');
    return element('button', { type: 'button', onclick: () => bringBack(text) },
      `${lines[0].slice(0, MOST_LETTERS)} (${counted(lines.length, 'line')})`);
  }));
}

function bringBack(text) {
  replaceTable(text);
  fileText = undefined;
  table.focus();
  form.requestSubmit();
}
