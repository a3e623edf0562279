import { request } from './api.js';
import { element } from './dom.js';

const FIRST_PRESET = 'nr-macro';
const AS_PRESET = 'as the preset';

function choice(text, name, pointer, options) {
  const list = element('select', { name }, new Option(AS_PRESET, ''), ...options.map(option => new Option(option)));
  list.dataset.pointer = pointer;
  return element('label', {}, text, list);
}

function number(text, name, pointer, properties) {
  const field = element('input', { name, type: 'number', ...properties });
  field.dataset.pointer = pointer;
  return element('label', {}, text, field);
}

/** The controls that change a preset. The pointer says where a scenario stands in the view's request. */
export function addScenarioFields(view, pointer) {
  const labels = [
    choice('MCS table', 'mcsTable', `${pointer}/link/mcs`, ['qam64', 'qam256', 'qam64LowSE']),
    choice('Receiver', 'receiver', `${pointer}/receiver`, ['mmse', 'mrc', 'zero-forcing']),
    number('Fading snapshots', 'snapshots', `${pointer}/snapshots`, { placeholder: '1, no fading' }),
    number('Users', 'userCount', `${pointer}/userCount`, { placeholder: AS_PRESET }),
    number('Antennas', 'antennas', `${pointer}/antennas`, { placeholder: AS_PRESET }),
    number('Channel seed', 'seed', `${pointer}/seed`, { value: 1 }),
  ];
  view.fields.preset.closest('label').after(...labels);
  return [view.fields.preset, ...labels.map(label => label.control)];
}

export function scenarioOf(view) {
  const { preset, mcsTable, receiver } = view.fields;
  return {
    preset: preset.value,
    seed: view.number('seed'),
    userCount: view.number('userCount'),
    antennas: view.number('antennas'),
    snapshots: view.number('snapshots'),
    receiver: receiver.value || undefined,
    link: mcsTable.value ? { mcs: { table: mcsTable.value } } : undefined,
  };
}

/** Fills every list of presets from the service, once. */
export async function loadPresets(signal) {
  const { presets } = await request('scenarios', { signal });
  for (const list of document.querySelectorAll('select[name=preset]:empty')) {
    list.append(...presets.map(({ name, summary }) => new Option(summary, name, false, name === FIRST_PRESET)));
  }
}
