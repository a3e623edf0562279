import { keyField } from './api.js';
import { view as compare } from './compare.js';
import { view as fit } from './fit.js';
import { view as loop } from './loop.js';
import { view as schedule } from './schedule.js';
import { view as sweep } from './sweep.js';

const VIEWS = new Map([['#compare', compare], ['#schedule', schedule], ['#fit', fit], ['#sweep', sweep], ['#loop', loop]]);
const opened = new Set();

const currentHash = () => VIEWS.has(location.hash) ? location.hash : '#compare';

/** A view runs when it is first opened, so that none is ever empty. Those that follow the request always run. */
function open() {
  const current = VIEWS.get(currentHash());
  VIEWS.forEach(view => { view.section.hidden = view !== current; });
  for (const link of document.querySelectorAll('nav a')) {
    link.ariaCurrent = link.hash === currentHash() ? 'page' : null;
  }
  if (!opened.has(current) || current === loop || current === schedule) {
    opened.add(current);
    current.form.requestSubmit();
  }
}

addEventListener('hashchange', open);
keyField.addEventListener('change', () => {
  opened.clear();
  open();
});
open();
