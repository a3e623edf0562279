import { Refusal } from './api.js';
import { element } from './dom.js';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
// A comma before three digits may as well mark thousands, unless a lone zero leads.
const DECIMAL_COMMA = /(?<=^[-+]?0),|,(?!\d{3}$)/;
const THOUSANDS = /^\s*[1-9]\d{0,2}([,\s]\d{3})+\s*$/;

/** NaN for text that is not clearly one number. */
export function parseNumber(text) {
  const plain = text.trim().replace('−', '-').replace(DECIMAL_COMMA, '.');
  return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : NaN;
}

/** Undefined if the control is empty or not in use, so that the request's value or the service's default applies. */
export function numberIn(control) {
  if (control.disabled || !control.value.trim()) {
    return undefined;
  }
  // A count has no decimals, so its commas can only mark thousands.
  const isGrouped = control.inputMode === 'numeric' && THOUSANDS.test(control.value);
  const number = parseNumber(isGrouped ? control.value.replace(/\D/g, '') : control.value);
  if (Number.isNaN(number)) {
    throw new Refusal({ control, detail: 'must be a plain number, such as 2000 or 0.5' });
  }
  return number;
}

/** The share for a percentage. Its range is checked here, because the service would name it in shares. */
export function shareIn(control) {
  const percentage = numberIn(control);
  if (percentage < 0 || percentage > 100) {
    throw new Refusal({ control, detail: 'must be from 0 to 100' });
  }
  return percentage && Number((percentage / 100).toPrecision(15));
}

export function checkedValues(fieldset) {
  return [...fieldset.querySelectorAll(':checked')].map(box => box.value);
}

/** Sets a control as its user would, so that the edit is kept and its views follow. */
export function enter(control, value) {
  control.value = value;
  control.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Replaces a list's options, each [value, text]. The empty one stays, and so does the one that is chosen. */
export function offer(list, options) {
  const chosen = list.value;
  const kept = [...list.options].filter(({ value }) => !value || (value === chosen && !options.some(([own]) => own === value)));
  list.replaceChildren(...kept, ...options.map(([value, text]) => new Option(text, value)));
  list.value = chosen;
}

export const boxOf = control => control.closest('label, fieldset');

/** A control has at most one hint of each kind. No text takes it away. */
export function showHint(control, kind, text) {
  boxOf(control).querySelector(`:scope > .${kind}`)?.remove();
  if (text) {
    boxOf(control).append(element('span', { className: `hint ${kind}` }, text));
  }
}

/** The control that fills the smallest part of a request around the pointer. A * in its own stands for any index. */
export function controlAt(form, pointer) {
  const parts = [...form.querySelectorAll('[data-pointer]')]
    .flatMap(control => control.dataset.pointer.split(' ').map(part => ({ control, part })))
    .filter(({ part }) => new RegExp(`^${part.replace('*', '\\d+')}(/|$)`).test(pointer));
  return parts.sort((one, other) => other.part.length - one.part.length)[0]?.control;
}
