// The controls that say which columns and which curve of a table to fit.
import { enter, offer } from './controls.js';
import { element } from './dom.js';

const COLUMN_OPTIONS = ['sizeColumn', 'errorColumn', 'accuracyColumn'];

const form = document.querySelector('[data-view=fit] form');
const controls = form.elements;

export const chosenLabels = () => controls.curve.value.split('\n').map(label => label.trim()).filter(Boolean);

/** As the options of a query. */
export function currentChoices() {
  return [
    ...['model', 'metric', ...COLUMN_OPTIONS].map(name => [name, controls[name].value]).filter(([, value]) => value),
    ...chosenLabels().map(label => ['curve', label]),
  ];
}

/** Columns that differ only in a number, as folds do, can also be read together. */
export function offerColumns(columns) {
  const named = [...new Set(columns)].filter(Boolean);
  const patterns = named.map(name => name.replace(/\d+/, '*'));
  const families = new Set(patterns.filter((pattern, index) => patterns.indexOf(pattern) < index));
  const options = named.map(name => [name, name]);
  offer(controls.sizeColumn, options);
  for (const list of [controls.errorColumn, controls.accuracyColumn]) {
    offer(list, [...options, ...[...families].map(pattern => [pattern, `every ${pattern}`])]);
  }
}

/** Once a curve is chosen, the service no longer lists its rivals, so those on offer stay. */
export function offerCurves(labels) {
  const box = document.getElementById('curves');
  const earlier = chosenLabels().length ? [...box.children].map(button => button.textContent) : [];
  box.replaceChildren(...[...new Set([...earlier, ...labels])].map(label =>
    element('button', { type: 'button', onclick: () => choose(label) }, label)));
}

/** A label is "column:value", and takes the place of any other of its column. */
function choose(label) {
  const columnOf = text => text.split(':')[0];
  enter(controls.curve, [...chosenLabels().filter(other => columnOf(other) !== columnOf(label)), label].join('\n'));
  form.requestSubmit();
}

/** A fault of the table as a whole goes to the control that can mend it, and one of a row stays at the table. */
export function placed(fault) {
  if (fault.pointer?.startsWith('/rows')) {
    return { ...fault, place: 'The table' };
  }
  const option = fault.detail.match(/the option (sizeColumn|errorColumn|accuracyColumn|curve|metric)/)?.[1]
    ?? COLUMN_OPTIONS.find(name => fault.detail.startsWith(`has no column '${controls[name].value}'`));
  return fault.pointer === '' && option ? { ...fault, control: controls[option], place: 'The table' } : fault;
}
