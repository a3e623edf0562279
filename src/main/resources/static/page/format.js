export const rounded = (value, digits = 3) => Number(value.toPrecision(digits));

export const percent = share => `${(100 * share).toFixed(2)}%`;

export const count = value => Math.round(value).toLocaleString('en');

export const about = (solver, detail) => detail.startsWith(`'${solver}'`) ? detail : `${solver}: ${detail}`;

const QUOTES_ERROR_RATES = /-ignored$|^(rising-curve|poor-fit|failed-run|floor-decides)$/;
const QUOTED_OR_SHARE = /'[^']*'|(?<![\w.])(0(\.\d+)?|1|\d(\.\d+)?e-\d+)(?!\.?\w| samples)/g;

/** A warning's text, with its error rates in percent as the tables have them. */
export function noteOf({ code, detail }) {
  return QUOTES_ERROR_RATES.test(code)
    ? detail.replace(QUOTED_OR_SHARE, (text, share) => share === undefined ? text : percent(Number(share)))
    : detail;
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
