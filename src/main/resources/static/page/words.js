// The service speaks to a program, of options, routes and shares. The page speaks of its controls, views and percentages.
import { boxOf } from './controls.js';
import { percent } from './format.js';

const REWORDINGS = [
  [/, as curl -d leaves a file;.*/, '; put each row on a line of its own'],
  [/send it as application\/json, or save the table as CSV/, 'the page reads only CSV'],
  [/choose one with the option errorColumn or accuracyColumn, or by its model's name with the option curve/, 'choose one below'],
  [/check the spelling of the option/, 'choose one of its own'],
  [/give the options metric=loss and errorColumn/, 'say so with the options metric and errorColumn'],
  [/with the options? (?=sizeColumn|errorColumn|accuracyColumn|curve|metric)/g, 'under '],
  [/(?<=under |the option )curve\b/g, '“Curve”'],
  [/(?<=under |errorColumn and )metric\b/, '“Measure”'],
  [/the option (?=“)/, ''],
  [/\bsizeColumn\b/g, '“Column of sizes”'],
  [/\berrorColumn\b/g, '“Column of errors”'],
  [/\baccuracyColumn\b/g, '“Column of scores”'],
  [/Post a schedule with link\.resourceBlocks[^.]*/, 'Share the band in the Schedule view'],
  [/\/api\/v1\/schedules and .*\/api\/v1\/quotas/, 'the Schedule view, with one user on a block'],
  [/Set channel\.estimateErrorDb/, 'Give the cell an estimate error'],
  [/Give your own channel\.estimateErrorDb/, 'Give the cell its own estimate error'],
  [/Set link\.mcs\b/, 'Give the cell an MCS table'],
  [/\ba targetError\b/, 'a target'],
  [/Raise timeLimitMs, ask for fewer draws.*/, 'Ask for fewer draws or quicker solvers.'],
  [/set reanchorEverySlots, or play more slots/, 'let it measure every few slots'],
  [/With slots of (\d+)/, 'With “Slots” at $1'],
  [/Raise slots(, or leave it out)?/, 'Give it more slots'],
  [/^The request (?=is past the limit)/, 'This '],
  [/allow more layers/, 'allow more users on a block'],
  [/must have at least one entry; leave it out for the default solvers/, 'must have at least one ticked'],
  [/ (See remainingDb|Post the powers as)[^.]*\./, ''],
  [/; send only those/, '; keep only those'],
];

/** A sentence of advice that names a field, as "Raise timeLimitMs." and "Set users[].maxPowerDbm." do. */
const ADVICE_ON_A_FIELD =
  /(?<=\.) (Raise|Lower|Lengthen|Set|Give|Check|Add|A larger)\b(?=(?:(?!\. ).)*(?:[a-z]{2}[A-Z][a-z]|slack))(.*?\.)(?= |$)/g;

const QUOTED = /((?<!\w)'.*?'(?!\w))/;

/** What is in quotes is the user's own text, and stays as it is. A field with no control can be set only in a request. */
function inPageWords(detail, hasRequest = true) {
  const reword = text => REWORDINGS.reduce((words, [own, page]) => words.replace(own, page), text)
    .replace(ADVICE_ON_A_FIELD, (_, verb, rest) => hasRequest ? ` In the request, ${verb.toLowerCase()}${rest}` : '');
  return detail.split(QUOTED).map((part, index) => index % 2 ? part : reword(part)).join('');
}

/** The service says what is wrong in a clause with no subject. That is the fault's place, or else its control. */
export function sentenceOf({ control, place, detail, others }) {
  const subject = /^[a-z]/.test(detail) ? `${place ?? (control ? subjectOf(control) : 'The request')} ` : '';
  const words = control?.tagName === 'INPUT' ? inPageWords(detail).replace('leave it out', 'leave it empty') : inPageWords(detail);
  return `${subject}${words.replace(/\.$/, '')}${others ? ` (and ${others} more like it)` : ''}.`;
}

const subjectOf = control => control.dataset.subject ?? `“${boxOf(control).firstChild.textContent.trim()}”`;

export const about = (solver, detail) => detail.startsWith(`'${solver}'`) ? detail : `${solver}: ${detail}`;

const QUOTES_ERRORS =
  /-ignored$|^(rising-curve|poor-fit|failed-run|zero-error|misses-points|floor-decides|perfect-estimates|target-out-of-reach)$/;
const QUOTED_OR_SHARE = /'[^']*'|(?<![\w.])(0(\.\d+)?|1|\d(\.\d+)?e-\d+)(?!\.?\w|%| samples)/g;

/** A warning's text, with its errors in percent if the tables have them so. A ratio to a target is no error. */
export function noteOf({ code, detail }, { inPercent, hasRequest }) {
  return inPageWords(inPercent && QUOTES_ERRORS.test(code) && !detail.includes('worst ratio')
    ? detail.replace(QUOTED_OR_SHARE, (text, share) => share === undefined ? text : percent(Number(share)))
    : detail, hasRequest);
}
