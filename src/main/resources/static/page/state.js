// What was typed or chosen is kept for as long as the tab lives, so that it survives a reload and Back.
// Only controls inside a data-state are kept, which leaves out the API key.
import { showHint } from './controls.js';

const NOT_KEPT = 'The browser cannot keep this, so a reload would lose it.';

const isKept = control => control.type !== 'file' && control.closest('[data-state]');

/** A data-key tells apart controls of one name, or the uses of one control. */
const keyOf = control => ['lcpa', control.closest('[data-state]').dataset.state, control.name, control.dataset.key].join('/');

/** A browser may forbid storage altogether. */
function storage() {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}

function remember(control) {
  try {
    storage().setItem(keyOf(control), control.type === 'checkbox' ? control.checked : control.value);
    showHint(control, 'unkept');
  } catch {
    forget(control);
    showHint(control, 'unkept', NOT_KEPT);
  }
}

export function forget(control) {
  storage()?.removeItem(keyOf(control));
}

export function restore(control) {
  const kept = storage()?.getItem(keyOf(control)) ?? undefined;
  if (kept === undefined) {
    return;
  }
  if (control.type === 'checkbox') {
    control.checked = kept === 'true';
    return;
  }
  // A list may still be waiting for its options.
  if (control.options && ![...control.options].some(option => option.value === kept)) {
    control.add(new Option(kept, kept));
  }
  control.value = kept;
}

export function restoreAll(part) {
  [...part.querySelectorAll('input, select, textarea')].filter(isKept).forEach(restore);
}

document.addEventListener('input', ({ target }) => isKept(target) && remember(target), { capture: true });
