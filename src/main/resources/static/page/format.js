export const rounded = (value, digits = 3) => Number(value.toPrecision(digits));

const MOST_DECIMALS = 12;

/** With the given decimals, or as many more as show two digits of the part that is small. */
export function fixed(value, decimals, smallPart = value) {
  const needed = smallPart ? 1 - Math.floor(Math.log10(rounded(Math.abs(smallPart), 2))) : 0;
  return value.toFixed(Math.min(Math.max(decimals, needed), MOST_DECIMALS));
}

export const percent = share => `${fixed(100 * share, 2)}%`;

export const count = value => Math.round(value).toLocaleString('en');

export const compact = value => value.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: 3 });

export const counted = (number, noun) => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

export const listed = items => new Intl.ListFormat('en-GB').format(items.map(String));

const LABEL_LENGTH = 18;

/** Labels for a chart. Long ids lose what they all share, and get their place in the list if they still look alike. */
export function shortLabels(ids) {
  const long = ids.filter(id => id.length > LABEL_LENGTH);
  let shared = 0;
  while (long.length > 1 && long.every(id => shared + LABEL_LENGTH - 1 < id.length && id[shared] === long[0][shared])) {
    shared++;
  }
  const labels = ids.map(id => id.length > LABEL_LENGTH ? withoutMiddle(shared ? `…${id.slice(shared)}` : id) : id);
  return new Set(labels).size === ids.length ? labels : labels.map((label, index) => `${index + 1}: ${label}`);
}

function withoutMiddle(text) {
  const half = LABEL_LENGTH / 2;
  return text.length > LABEL_LENGTH ? `${text.slice(0, half)}…${text.slice(1 - half)}` : text;
}

const LINE_WIDTH = 100;

/** JSON with one line for each part that is short, and for each row of numbers. */
export function compactJson(value, indent = '') {
  const line = JSON.stringify(value);
  const isList = Array.isArray(value);
  const isFlat = typeof value !== 'object' || (isList && value.every(item => typeof item !== 'object'));
  if (isFlat || line.length <= LINE_WIDTH) {
    return line;
  }
  const inner = `${indent}  `;
  const parts = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => inner + (isList ? '' : `${JSON.stringify(key)}: `) + compactJson(item, inner));
  return `${isList ? '[' : '{'}\n${parts.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}
