import { element } from './dom.js';

const PATIENCE_SECONDS = 5;

/** Shows that a view's call is running, and for how long once it seems to hang. */
export class Activity {
  #section;
  #text = element('span');
  #progress = element('progress', { ariaLabel: 'Progress' });
  #bar;
  #clock;
  #focusBefore;

  constructor(section, cancel) {
    this.#section = section;
    this.#bar = element('div', { className: 'activity', role: 'status', hidden: true },
      this.#text, this.#progress, element('button', { type: 'button', name: 'cancel', onclick: cancel }, 'Cancel'));
    this.#bar.addEventListener('focusin', ({ relatedTarget }) => { this.#focusBefore = relatedTarget; });
    section.append(this.#bar);
  }

  get isRunning() {
    return !this.#bar.hidden;
  }

  /** Called again with each step of a job that has several. */
  start(text = 'Running', shareDone) {
    const since = Date.now();
    const tick = () => {
      const seconds = Math.floor((Date.now() - since) / 1000);
      this.#text.textContent = seconds < PATIENCE_SECONDS ? `${text}…` : `${text}: no answer after ${seconds} s`;
    };
    tick();
    clearInterval(this.#clock);
    this.#clock = setInterval(tick, 1000);
    this.#progress.hidden = shareDone === undefined;
    this.#progress.value = shareDone ?? 0;
    this.#setRunning(true);
  }

  stop() {
    clearInterval(this.#clock);
    // The browser would send the focus of a hidden button to the top of the page.
    if (this.#bar.contains(document.activeElement)) {
      const isThere = this.#focusBefore?.checkVisibility();
      (isThere ? this.#focusBefore : this.#section.querySelector('.actions button')).focus({ preventScroll: true });
    }
    this.#setRunning(false);
  }

  #setRunning(isRunning) {
    this.#bar.hidden = !isRunning;
    this.#section.ariaBusy = String(isRunning);
  }
}
