// Opens the files that are chosen for the Fit view, or dropped on it.
import { Call, Refusal } from './api.js';
import { showHint } from './controls.js';
import { showFile } from './table-history.js';

const MOST_FILE_BYTES = 4 << 20;

const section = document.querySelector('[data-view=fit]');
const form = section.querySelector('form');
const { file: chooser, table } = form.elements;

/** A file waits until the service has judged it, which may first take a key. */
let waiting;

function setWaiting(file) {
  waiting = file;
  showHint(chooser, 'waiting', file && `'${file.name}' is waiting to be opened.`);
}

function open(file) {
  setWaiting(file);
  form.requestSubmit();
}

/** Resolves to whether a file has taken the table's place. One that holds no curve is refused at the chooser. */
export async function openWaitingFile(signal) {
  const file = waiting;
  if (!file) {
    return false;
  }
  const refusal = (detail, remedy) => {
    setWaiting(undefined);
    return new Refusal({ control: chooser, place: `The table above is unchanged, because '${file.name}'`, detail, remedy });
  };
  if (file.size > MOST_FILE_BYTES) {
    throw refusal('is larger than the 4 MiB that the page opens');
  }
  const bytes = new Uint8Array(await file.arrayBuffer().catch(() => {
    throw refusal('could not be read');
  }));
  if (!bytes.length) {
    throw refusal('is empty');
  }
  await new Call('fits', bytes, 'text/csv').send(signal).catch(failure => {
    const { problem } = failure;
    if (!problem?.errors) {
      throw failure;
    }
    if (!holdsACurve(problem)) {
      // Columns with unusual names cannot be told from those of an unrelated file, so its owner decides.
      throw problem.columns?.length
        ? refusal(failure.message.replace(/; name one with the option [^.]*/, ''), openAnyway(bytes))
        : refusal(failure.message);
    }
  });
  if (waiting !== file) {
    return false;
  }
  showFile(decoded(bytes));
  return true;
}

/** It does if it has only bad cells to mend, or a choice to make. */
function holdsACurve({ errors: [{ pointer, detail }] }) {
  return /^\/rows\/\d+\/\d/.test(pointer) || detail.includes('choose one');
}

function openAnyway(bytes) {
  const onclick = () => {
    showFile(decoded(bytes));
    table.focus();
    form.requestSubmit();
  };
  return { text: 'Open it anyway', onclick };
}

/** As the service reads a file: Unicode if the bytes are that, and otherwise Windows-1252. */
function decoded(bytes) {
  const startsWith = (...mark) => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
    return new TextDecoder(startsWith(0xff) ? 'utf-16le' : 'utf-16be').decode(bytes);
  }
  const text = new TextDecoder().decode(bytes);
  return text.includes('\uFFFD') && !startsWith(0xef, 0xbb, 0xbf) ? new TextDecoder('windows-1252').decode(bytes) : text;
}

table.addEventListener('input', () => setWaiting(undefined));
chooser.addEventListener('change', () => {
  const [file] = chooser.files;
  // A browser reports no change if the file that it holds is chosen again.
  chooser.value = '';
  if (file) {
    open(file);
  }
});
section.addEventListener('dragover', event => event.preventDefault());
section.addEventListener('drop', event => {
  if (event.dataTransfer.files.length) {
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  }
});
