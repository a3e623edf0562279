import { Call, Refusal } from './api.js';
import { band, colourAt, dots, drawLines, line } from './charts.js';
import { count, noteOf, percent, rounded } from './format.js';
import { View } from './view.js';

const COLUMN_OPTIONS = ['sizeColumn', 'errorColumn', 'accuracyColumn'];
const STEPS = 40;
const DEFAULT_REACH = 5;
const MOST_FILE_BYTES = 4 << 20;

export const view = new View('fit');

async function fit(signal) {
  const chosen = [
    ...['model', ...COLUMN_OPTIONS].map(name => [name, view.fields[name].value.trim()]),
    ...view.fields.curve.value.split(' & ').map(label => ['curve', label.trim()]),
  ].filter(([, value]) => value);
  const callWith = options => new Call(
    `fits?${new URLSearchParams([...chosen, ...Object.entries(options)])}`, view.fields.table.value);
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

function show({ curve, points, predictions, rmse, safetyFactor, table, warnings }) {
  suggest('columns', table.columns);
  // Once a curve is chosen, the answer no longer lists the others.
  if (!view.fields.curve.value.trim()) {
    suggest('curves', table.curves);
  }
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
    rows: [['c + a·v^(−b)', rounded(curve.a, 4), rounded(curve.b, 4), percent(curve.c), percent(rmse), rounded(safetyFactor)]],
    notes: [
      `The sizes come from '${table.sizeColumn}', and the ${table.readAs} from '${table.valueColumns.join("', '")}'.`,
      ...warnings.map(noteOf),
    ],
  });
}

function suggest(list, values) {
  document.getElementById(list).replaceChildren(...values.map(value => new Option(value)));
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
