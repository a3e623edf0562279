import { Activity } from './activity.js';
import { Refusal } from './api.js';
import { controlAt } from './controls.js';
import { Messages } from './messages.js';
import { Result } from './result.js';
import { restoreAll } from './state.js';

/** Settles once the click that is under way has landed. A run that moved its button meanwhile would lose it. */
let released = Promise.resolve();

addEventListener('mousedown', ({ button, target }) => {
  if (button === 0 && target.closest('button, summary, label:has([type=checkbox], [type=file])')) {
    released = new Promise(settle => addEventListener('mouseup', () => setTimeout(settle), { once: true }));
  }
}, { capture: true });

/** A form beside its result. It runs one job at a time, and marks a result that no longer follows the form. */
export class View {
  #work;
  #isLive;
  #job = new AbortController();
  #isEdited = false;
  #result;
  #messages;

  /** The work gets a signal for its calls. A live view runs it after each edit, and any other only when asked. */
  constructor(name, work, { live = true } = {}) {
    this.section = document.querySelector(`[data-view=${name}]`);
    this.form = this.section.querySelector('form');
    this.controls = this.form.elements;
    this.activity = new Activity(this.section, () => this.#job.abort());
    this.#work = work;
    this.#isLive = live;
    this.#result = new Result(this.section.querySelector('.result'), this.form);
    this.#messages = new Messages(this.form);
    restoreAll(this.form);
    this.#followTheForm();
  }

  #followTheForm() {
    // Choosing a file changes nothing until the file has been read.
    this.form.addEventListener('input', ({ target }) => target.type !== 'file' && this.outdate());
    // A browser reports no change for an edit that was undone.
    for (const endOfEdit of ['change', 'focusout']) {
      this.form.addEventListener(endOfEdit, () =>
        released.then(() => this.#isLive && this.#isEdited && !this.section.hidden && this.run()));
    }
    this.form.addEventListener('submit', async event => {
      event.preventDefault();
      if (await this.run()) {
        this.#result.bringIntoView();
      }
    });
  }

  open() {
    this.section.hidden = false;
    this.#messages.attach();
    if (!this.activity.isRunning && (this.#result.isEmpty || (this.#isLive && this.#result.isStale))) {
      this.run();
    }
  }

  /** Messages leave with their view, because the cell's controls and the key are shared with the next one. */
  close() {
    this.section.hidden = true;
    this.#messages.detach();
    if (this.#isLive) {
      this.#job.abort();
      this.activity.stop();
    }
  }

  outdate() {
    this.#isEdited = true;
    this.#result.isStale = true;
    this.forgetFaultsIfClosed();
  }

  /** For an edit in another view, which may have mended them. */
  forgetFaultsIfClosed() {
    if (this.section.hidden) {
      this.#messages.replace([]);
    }
  }

  /** Ends the job before it. Resolves to whether the work was done. */
  async run() {
    this.#job.abort();
    const job = new AbortController();
    this.#job = job;
    this.#isEdited = false;
    this.#messages.replace([]);
    this.activity.start();
    try {
      // The focus may be on its way to a control that the work replaces.
      await new Promise(resolve => setTimeout(resolve));
      job.signal.throwIfAborted();
      await this.#work(job.signal);
      return this.#job === job;
    } catch (failure) {
      if (!job.signal.aborted) {
        this.#showFailure(failure);
      } else if (this.#job === job && !this.section.hidden) {
        this.#messages.replace([{ detail: 'The run was cancelled.' }]);
      }
      return false;
    } finally {
      if (this.#job === job) {
        this.activity.stop();
      }
    }
  }

  show(content) {
    this.#result.show(content);
    this.#result.isStale = this.#isEdited;
  }

  #showFailure(failure) {
    const faults = failure instanceof Refusal ? failure.faults : [{ detail: `The page failed: ${failure.message}` }];
    this.#messages.replace(faults.map(fault => ({ control: controlAt(this.form, fault.pointer), ...fault })));
  }
}
