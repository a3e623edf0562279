// A fit's errors in the terms of the table that it came from: as errors, losses, accuracies or scores.
import { fixed } from './format.js';
import { metricOf } from './measure.js';

const R_SQUARED = /(?<![a-z])r[\W_]?(2|²|squared?)(?![a-z\d])/i;

/** `format` writes an error in those terms, and `tick` does so briefly. Where `rises`, a smaller error is a higher figure. */
export function readingOf(answer) {
  const { readAs, valueColumns } = answer.table;
  const metric = metricOf(answer);
  const brief = value => String(Number(value.toPrecision(12)));
  switch (readAs) {
    case 'accuracy':
      return {
        noun: 'an accuracy', caption: 'Accuracy (%)', rises: true, fitted: 'one minus the accuracy',
        format: error => `${fixed(100 - 100 * error, 2, 100 * error)}%`, tick: error => brief(100 - 100 * error),
      };
    case 'score': {
      const [noun, caption] = R_SQUARED.test(valueColumns[0]) ? ['an R²', 'R²'] : ['a score', 'Score'];
      return {
        noun, caption, rises: true, fitted: noun.replace(/^an?/, 'one minus the'),
        format: error => fixed(1 - error, 3, error), tick: error => brief(1 - error),
      };
    }
    case 'negated loss':
      return {
        noun: 'a negated loss', caption: 'Negated loss', rises: true, fitted: 'the loss itself',
        format: loss => metric.format(-loss), tick: loss => brief(-loss),
      };
    default:
      return {
        ...metric.inPercent ? { noun: 'an error', caption: 'Error (%)' } : { noun: 'a loss', caption: 'Loss' },
        rises: false, format: metric.format, tick: error => brief(metric.scale * error),
      };
  }
}
