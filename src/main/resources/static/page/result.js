import { element, table } from './dom.js';

/** What stands around a view's charts. It is replaced as a whole, so its parts always belong to one answer. */
export class Result {
  #box;
  #notice = element('p', { className: 'notice' }, 'There is no result yet.');
  #headline = element('p', { className: 'headline', role: 'status' });
  #subject = element('p', { className: 'subject' });
  #tables = element('div', { className: 'tables' });
  #curl = element('pre', { className: 'curl' });

  constructor(box) {
    this.#box = box;
    box.classList.add('empty');
    box.prepend(this.#notice, this.#headline, this.#subject);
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

  /** The subject names what was asked about. The notes follow the first table. Charts are drawn once they have a size. */
  show({ headline, subject, draw, tables, notes, calls }) {
    this.#box.classList.remove('empty');
    this.#notice.textContent = 'This is an earlier result, and not that of the controls as they stand.';
    this.#headline.textContent = headline;
    this.#subject.textContent = subject;
    const parts = tables.map(table);
    parts.splice(1, 0, element('ul', { className: 'notes' }, ...[...new Set(notes)].map(note => element('li', {}, note))));
    this.#tables.replaceChildren(...parts);
    this.#curl.textContent = calls.map(call => call.toCurl()).join('\n');
    draw();
  }

  bringIntoView() {
    this.#headline.scrollIntoView({ block: 'nearest' });
  }
}
