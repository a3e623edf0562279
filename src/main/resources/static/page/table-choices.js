// The controls that say which columns and which curve of a table to fit.
import { enter, offer } from './controls.js';
import { element, keepingFocus } from './dom.js';

const COLUMN_OPTIONS = ['sizeColumn', 'errorColumn', 'accuracyColumn'];

const form = document.querySelector('[data-view=fit] form');
const controls = form.elements;
const curveButtons = document.getElementById('curves');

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
  const offered = [...curveButtons.children].map(button => button.textContent);
  const wanted = [...new Set([...chosenLabels().length ? offered : [], ...labels])];
  // A button that is replaced while it is pressed gets no click.
  if (wanted.join('\n') !== offered.join('\n')) {
    keepingFocus(curveButtons, () => curveButtons.replaceChildren(...wanted.map(label =>
      element('button', { type: 'button', onclick: () => choose(label) }, label))), controls.curve);
  }
  for (const button of curveButtons.children) {
    button.ariaPressed = chosenLabels().includes(button.textContent);
  }
}

/** What a refusal of the table leaves to choose from. */
export function offerFrom(problem) {
  if (problem?.columns) {
    offerColumns(problem.columns);
    offerCurves(curvesIn(problem));
  }
}

/** The labels that the service lists, or else the columns that may each hold a model's curve. */
function curvesIn({ curves, columns, errors: [{ detail }] }) {
  if (detail.includes("by its model's name")) {
    return [...detail.matchAll(/' \(column (\d+)\)/g)].map(([, number]) => columns[number - 1]);
  }
  // Bare names such as "cnn" say nothing of their measure. The sizes usually come first.
  if (detail.includes('says that it holds an error')) {
    return columns.filter(name => name && name !== (controls.sizeColumn.value || columns[0]));
  }
  return curves ?? [];
}

/** A label is "column:value" or the name of a model's column, and takes the place of any other of its kind. */
function choose(label) {
  const namesAColumn = text => [...controls.sizeColumn.options].some(({ value }) => value === text);
  const kindOf = text => namesAColumn(text) || !text.includes(':') ? '' : text.split(':')[0];
  enter(controls.curve, [...chosenLabels().filter(other => kindOf(other) !== kindOf(label)), label].join('\n'));
  form.requestSubmit();
}

export function forgetChoices() {
  ['metric', 'curve', ...COLUMN_OPTIONS].forEach(name => enter(controls[name], ''));
  offerColumns([]);
  offerCurves([]);
}

/** Choices last as long as the table has the same header, and the curve that was chosen. */
export function followTheTable() {
  const headerNow = () => controls.table.value.match(/\S.*/)?.[0];
  const isGone = label => !label.endsWith('*')
    && !controls.table.value.toLowerCase().includes(label.split(':').at(-1).trim().toLowerCase());
  let header = headerNow();
  controls.table.addEventListener('input', () => {
    if (header !== headerNow() || chosenLabels().some(isGone)) {
      forgetChoices();
    }
    header = headerNow();
  });
  // The values come from one column, so a choice in one list ends that in the other.
  for (const [list, other] of [[controls.errorColumn, controls.accuracyColumn], [controls.accuracyColumn, controls.errorColumn]]) {
    list.addEventListener('input', () => list.value && enter(other, ''));
  }
}

/** A fault of the table as a whole goes to the one control that can mend it, and any other stays at the table. */
export function placed(fault) {
  if (fault.pointer !== '') {
    return fault.pointer?.startsWith('/rows') ? { ...fault, place: 'The table' } : fault;
  }
  const option = fault.detail.match(/the option (sizeColumn|curve|metric)/)?.[1]
    ?? COLUMN_OPTIONS.find(name => fault.detail.startsWith(`has no column '${controls[name].value}'`));
  return option ? { ...fault, control: controls[option], place: 'The table' } : fault;
}
