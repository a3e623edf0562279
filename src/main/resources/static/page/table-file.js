import { Call, Refusal } from './api.js';

const MOST_FILE_BYTES = 4 << 20;

/** A file's text, once the service has found a table in it. A refusal is shown at the control. */
export async function tableIn(file, control, signal) {
  const refusal = detail => new Refusal({ control, place: `The table above is unchanged, because '${file.name}'`, detail });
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
    // With columns, or with curves to choose from, it is a table whose faults can be mended on the page.
    if (!failure.problem?.columns?.length && !failure.message.includes('the option curve')) {
      throw failure.problem?.errors ? refusal(failure.message) : failure;
    }
  });
  return decoded(bytes);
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
