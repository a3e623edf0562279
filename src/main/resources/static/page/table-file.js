import { Call, Refusal } from './api.js';

const MOST_FILE_BYTES = 4 << 20;
const BYTES_INSPECTED = 256;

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
  const head = bytes.subarray(0, BYTES_INSPECTED);
  const startsWith = (...mark) => mark.every((byte, index) => head[index] === byte);
  const isMostlyZeros = head.filter(byte => byte === 0).length > head.length / 4;
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    const units = new DataView(bytes.buffer, 4);
    const letterAt = index => String.fromCodePoint(units.getUint32(4 * index, startsWith(0xff)));
    return Array.from({ length: units.byteLength / 4 }, (_, index) => letterAt(index)).join('');
  }
  if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff) || isMostlyZeros) {
    const isBigEndian = startsWith(0xfe, 0xff) || (!startsWith(0xff, 0xfe) && head.indexOf(0) % 2 === 0);
    return new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le').decode(bytes);
  }
  const text = new TextDecoder().decode(bytes);
  return text.includes('\uFFFD') && !startsWith(0xef, 0xbb, 0xbf) ? new TextDecoder('windows-1252').decode(bytes) : text;
}
