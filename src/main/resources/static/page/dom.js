// Text reaches the page only as text nodes, so an id can never become markup.
import { count } from './format.js';

const ROWS_AT_FIRST = 500;

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const FOCUSABLE = 'button, input, [tabindex]';

/** Replaces what is in the box. The focus keeps its place there, or goes to the fallback if the box is left empty. */
export function keepingFocus(box, change, fallback) {
  const place = [...box.querySelectorAll(FOCUSABLE)].indexOf(document.activeElement);
  change();
  if (place >= 0) {
    const now = [...box.querySelectorAll(FOCUSABLE)];
    (now[place] ?? now.at(-1) ?? fallback)?.focus({ preventScroll: true });
  }
}

/** The name becomes the class. A long table shows its first rows, says so, and offers the rest. */
export function table({ name, headings, rows }) {
  const row = tag => cells => element('tr', {}, ...cells.map(cell => element(tag, {}, element('span', {}, cell))));
  const body = element('tbody', {}, ...rows.slice(0, ROWS_AT_FIRST).map(row('td')));
  const whole = element('div', { className: name }, element('div', { className: 'scrolls', tabIndex: 0 },
    element('table', {}, element('thead', {}, row('th')(headings)), body)));
  if (rows.length > ROWS_AT_FIRST) {
    const showAll = () => {
      rows.slice(ROWS_AT_FIRST).forEach(cells => body.append(row('td')(cells)));
      keepingFocus(whole, () => whole.lastChild.remove());
    };
    whole.append(element('p', { className: 'hint' }, `These are the first ${ROWS_AT_FIRST} of ${count(rows.length)} rows. `,
      element('button', { type: 'button', onclick: showAll }, 'Show all')));
  }
  return whole;
}
