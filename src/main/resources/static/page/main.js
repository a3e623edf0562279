import { keyField } from './api.js';
import { moveCellInto, shapesCellOf } from './cell.js';
import { view as compare } from './compare.js';
import { view as fit } from './fit.js';
import { view as loop } from './loop.js';
import { view as schedule } from './schedule.js';
import { view as sweep } from './sweep.js';

const VIEWS = new Map([['#compare', compare], ['#schedule', schedule], ['#fit', fit], ['#sweep', sweep], ['#loop', loop]]);

const currentHash = () => VIEWS.has(location.hash) ? location.hash : '#compare';

function open() {
  const current = VIEWS.get(currentHash());
  for (const link of document.querySelectorAll('nav a')) {
    link.ariaCurrent = link.hash === currentHash() ? 'page' : null;
  }
  VIEWS.forEach(view => view !== current && view.close());
  moveCellInto(current.form);
  current.open();
}

// An edit of the cell outdates every view of it, and not only the one in whose form it was made.
document.addEventListener('input', ({ target }) =>
  VIEWS.forEach(view => shapesCellOf(view.form, target) && view.outdate()));
keyField.addEventListener('change', () => {
  VIEWS.forEach(view => view.forgetFaultsIfClosed());
  VIEWS.get(currentHash()).run();
});
addEventListener('hashchange', open);
open();
