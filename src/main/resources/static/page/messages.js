import { boxOf } from './controls.js';
import { element } from './dom.js';
import { sentenceOf } from './words.js';

const MOST_FAULTS_SHOWN = 4;

/** One view's faults, each beside its control. Those with no control stand under the form's button. */
export class Messages {
  #form;
  #isAttached = false;
  #messages = [];

  constructor(form) {
    this.#form = form;
  }

  replace(faults) {
    const wasAttached = this.#isAttached;
    this.detach();
    this.#messages = summedUp(faults).map(fault => ({ control: fault.control, node: nodeOf(fault) }));
    if (wasAttached) {
      this.attach();
    }
  }

  attach() {
    this.#isAttached = true;
    for (const { control, node } of this.#messages) {
      control?.setAttribute('aria-invalid', 'true');
      control?.closest('details')?.setAttribute('open', '');
      (control ? boxOf(control) : this.#form.querySelector('.actions')).append(node);
    }
    this.#messages[0]?.node.scrollIntoView({ block: 'nearest' });
  }

  detach() {
    this.#isAttached = false;
    for (const { control, node } of this.#messages) {
      control?.removeAttribute('aria-invalid');
      node.remove();
    }
  }
}

/** A fault may have a remedy, {text, onclick}, which becomes a button. */
function nodeOf(fault) {
  const { remedy } = fault;
  return element('span', { className: 'fault', role: 'alert' }, sentenceOf(fault),
    ...remedy ? [element('button', { type: 'button', onclick: remedy.onclick }, remedy.text)] : []);
}

/** One message for each kind of fault at a control, since one slip can be reported for every user. */
function summedUp(faults) {
  const kinds = new Map();
  for (const fault of faults) {
    const kind = `${fault.control?.name} ${fault.place} ${fault.detail}`.replace(/'[^']*'|-?[\d.]+(e[-+]?\d+)?/gi, '#');
    kinds.set(kind, [...kinds.get(kind) ?? [], fault]);
  }
  // A control that holds one value has one fault, however many parts of the request it fills.
  const shown = [...kinds.values()].map(([first, ...others]) => ({ ...first, others: first.place && others.length }));
  const hidden = shown.splice(MOST_FAULTS_SHOWN);
  return hidden.length ? [...shown, { detail: `There are ${hidden.length} more kinds of fault.` }] : shown;
}
