import { Refusal } from './api.js';
import { element, table } from './dom.js';

const MOST_FAULTS_SHOWN = 4;

/** A form beside its result. It runs one job at a time, and shows a refusal at the field that caused it. */
export class View {
  #job = new AbortController();
  #result;
  #figures = element('div', { className: 'figures', tabIndex: 0 });
  #users = element('div', { className: 'users', tabIndex: 0, hidden: true });
  #notes = element('ul', { className: 'notes' });
  #curl = element('pre');

  constructor(name) {
    this.section = document.querySelector(`[data-view=${name}]`);
    this.form = this.section.querySelector('form');
    this.fields = this.form.elements;
    this.#result = this.section.querySelector('.result');
    const command = element('details', {}, element('summary', {}, 'The same call with curl'), this.#curl);
    this.#result.append(this.#figures, this.#notes, this.#users, command);
  }

  onSubmit(work) {
    this.form.addEventListener('submit', event => {
      event.preventDefault();
      this.run(work);
    });
  }

  /** Ends the job before it. The work gets a signal for its calls. */
  async run(work) {
    this.cancel();
    const job = new AbortController();
    this.#job = job;
    clearFaults();
    this.section.ariaBusy = 'true';
    try {
      await work(job.signal);
    } catch (failure) {
      if (!job.signal.aborted) {
        this.#showFailure(failure);
      }
    } finally {
      if (this.#job === job) {
        this.section.ariaBusy = 'false';
      }
    }
  }

  cancel() {
    this.#job.abort();
  }

  /** Undefined if the field is empty, so that the service's default applies. */
  number(name) {
    const field = this.fields[name];
    if (field.validity.badInput) {
      throw new Refusal({ field, detail: 'must be a number' });
    }
    return field.value === '' ? undefined : Number(field.value);
  }

  showCall(call) {
    this.#curl.textContent = call.toCurl();
  }

  showHeadline(text) {
    this.#result.querySelector('.headline').textContent = text;
  }

  /** The table of users is optional, and has headings and rows of its own. */
  show({ headline, headings, rows, notes, users }) {
    this.#users.hidden = !users;
    this.#users.replaceChildren(...users ? [table(users.headings, users.rows)] : []);
    this.#result.classList.remove('stale');
    this.showHeadline(headline);
    this.#figures.replaceChildren(table(headings, rows));
    this.#notes.replaceChildren(...[...new Set(notes)].map(note => element('li', {}, note)));
  }

  #showFailure(failure) {
    this.#result.classList.add('stale');
    const faults = failure instanceof Refusal ? failure.faults : [{ detail: `The page failed: ${failure.message}` }];
    for (const { pointer, detail, field = this.#fieldAt(pointer) } of summedUp(faults)) {
      const where = pointer && pointer !== field?.dataset.pointer ? `${pointer} ` : '';
      const message = element('span', { className: 'fault', role: 'alert' }, where + detail);
      field?.setAttribute('aria-invalid', 'true');
      (field?.closest('label, fieldset') ?? this.form).append(message);
    }
  }

  /** The field that fills the smallest part of the request around the pointer. */
  #fieldAt(pointer) {
    return [...this.form.querySelectorAll('[data-pointer]')]
      .filter(field => `${pointer}/`.startsWith(`${field.dataset.pointer}/`))
      .sort((one, other) => other.dataset.pointer.length - one.dataset.pointer.length)[0];
  }
}

/** One message for each kind of fault, since one slip can be reported for every user. */
function summedUp(faults) {
  const kinds = new Map();
  for (const fault of faults) {
    const kind = `${fault.pointer} ${fault.detail}`.replace(/'[^']*'|-?[\d.]+(e-?\d+)?/g, '#');
    kinds.set(kind, [...kinds.get(kind) ?? [], fault]);
  }
  const shown = [...kinds.values()].map(([first, ...others]) =>
    others.length ? { ...first, detail: `${first.detail} (and ${others.length} more like it)` } : first);
  const hidden = shown.splice(MOST_FAULTS_SHOWN);
  return hidden.length ? [...shown, { detail: `There are ${hidden.length} more kinds of fault.` }] : shown;
}

function clearFaults() {
  document.querySelectorAll('.fault').forEach(message => message.remove());
  document.querySelectorAll('[aria-invalid]').forEach(field => field.removeAttribute('aria-invalid'));
}
