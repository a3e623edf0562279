import { Call, Refusal } from './api.js';
import { band, colourAt, dots, drawLines, line } from './charts.js';
import { count, percent, rounded } from './format.js';
import { View } from './view.js';

const STEPS = 40;
const DEFAULT_REACH = 5;
const MOST_FILE_BYTES = 4 << 20;

export const view = new View('fit');

async function fit(signal) {
  const callWith = options => new Call(
    `fits?${new URLSearchParams({ model: view.fields.model.value, ...options })}`, view.fields.table.value);
  // The service reads the table, so the sizes to plot are known only from its first answer.
  view.showCall(callWith({}));
  const { points } = await callWith({}).send(signal);
  const sizes = points.map(point => point.samples);
  const call = callWith({ predictAt: sizesToPlot(Math.min(...sizes), Math.max(...sizes)).join(',') });
  view.showCall(call);
  show(await call.send(signal));
}

/** Evenly spaced on a log scale, so that they are dense where the curve bends. */
function sizesToPlot(smallest, largest) {
  const last = view.number('upTo') ?? DEFAULT_REACH * largest;
  if (last < largest) {
    throw new Refusal({ field: view.fields.upTo, detail: `must be at least the largest size, ${largest}` });
  }
  const sizes = Array.from({ length: STEPS + 1 }, (_, step) => smallest * (last / smallest) ** (step / STEPS));
  return [...new Set(sizes.map(Math.round))];
}

function show({ curve, points, predictions, rmse, safetyFactor, warnings }) {
  drawLines('curve', { xName: 'Training samples', wholeX: true }, [
    band('fitted', colourAt(0), predictions.map(({ samples, low, high }) => [samples, 100 * low, 100 * high])),
    line('fitted', colourAt(0), predictions.map(({ samples, error }) => [samples, 100 * error]), { showSymbol: false }),
    dots('measured', colourAt(5), points.map(({ samples, error }) => [samples, 100 * error])),
  ]);
  const last = predictions.at(-1);
  view.show({
    headline: `At ${count(last.samples)} samples the curve predicts an error of ${percent(last.error)}`
      + ` (${percent(last.low)} to ${percent(last.high)}).`,
    headings: ['Curve', 'a', 'b', 'c', 'RMSE', 'Safety factor'],
    rows: [['c + a·v^(−b)', ...[curve.a, curve.b, curve.c, rmse, safetyFactor].map(value => rounded(value, 4))]],
    notes: warnings.map(warning => warning.detail),
  });
}

function open(file) {
  view.run(async signal => {
    if (file.size > MOST_FILE_BYTES) {
      throw new Refusal({ field: view.fields.file, detail: 'The page opens files of up to 4 MiB.' });
    }
    const bytes = new Uint8Array(await file.arrayBuffer());
    // Spreadsheets save "Unicode text" as UTF-16, behind a byte-order mark.
    const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8';
    view.fields.table.value = new TextDecoder(encoding).decode(bytes);
    await fit(signal);
  });
}

view.onSubmit(fit);
view.fields.file.addEventListener('change', ({ target }) => target.files.length && open(target.files[0]));
view.section.addEventListener('dragover', event => event.preventDefault());
view.section.addEventListener('drop', event => {
  if (event.dataTransfer.files.length) {
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  }
});
