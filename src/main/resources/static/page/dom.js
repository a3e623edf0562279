// Text reaches the page only as text nodes, so an id can never become markup.

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function table(headings, rows) {
  const row = (tag, cells) => element('tr', {}, ...cells.map(cell => element(tag, {}, cell)));
  return element('table', {},
    element('thead', {}, row('th', headings)),
    element('tbody', {}, ...rows.map(cells => row('td', cells))));
}

export function checkedValues(fieldset) {
  return [...fieldset.querySelectorAll(':checked')].map(box => box.value);
}
