import { element, keepingFocus, table } from './dom.js';

/** What stands around a view's charts. It is replaced as a whole, so its parts always belong to one answer. */
export class Result {
  #box;
  #notice = element('p', { className: 'notice' }, 'There is no result yet.');
  #headline = element('p', { className: 'headline', role: 'status' });
  #subject = element('p', { className: 'subject' });
  #tables = element('div', { className: 'tables' });
  #curl = element('pre', { className: 'curl' });

  /** On a narrow screen the result comes first, so it has a way to its form. */
  constructor(box, form) {
    const toForm = () => {
      form.scrollIntoView();
      form.querySelector('summary, textarea').focus({ preventScroll: true });
    };
    this.#box = box;
    box.classList.add('empty');
    box.prepend(this.#notice, this.#headline, this.#subject,
      element('button', { type: 'button', className: 'to-form', onclick: toForm }, 'Go to the controls'));
    box.append(this.#tables, element('details', {}, element('summary', {}, 'The same call with curl'), this.#curl));
  }

  get isEmpty() {
    return this.#box.classList.contains('empty');
  }

  get isStale() {
    return this.#box.classList.contains('stale');
  }

  set isStale(isStale) {
    this.#box.classList.toggle('stale', isStale && !this.isEmpty);
  }

  /** The subject names what was asked about. Charts are drawn once they have a size. */
  show({ headline, subject, draw, tables, notes, calls }) {
    this.#box.classList.remove('empty');
    this.#notice.textContent = 'This is an earlier result, and not that of the controls as they stand.';
    this.#headline.textContent = headline;
    this.#subject.textContent = subject;
    keepingFocus(this.#box, () => this.#showTables(tables, notes));
    this.#curl.textContent = calls.map(call => call.toCurl()).join('\n');
    draw();
  }

  /** A table goes to the data-table of its name, if there is one, and otherwise to the end. The notes follow the first there. */
  #showTables(tables, notes) {
    const placeOf = ({ name }) => this.#box.querySelector(`[data-table=${name}]`);
    tables.filter(placeOf).forEach(one => placeOf(one).replaceChildren(table(one)));
    const [first, ...rest] = tables.filter(one => !placeOf(one)).map(table);
    const list = element('ul', { className: 'notes' }, ...[...new Set(notes)].map(note => element('li', {}, note)));
    this.#tables.replaceChildren(first, list, ...rest);
  }

  bringIntoView() {
    this.#headline.scrollIntoView({ block: 'nearest' });
  }
}
