import { numberIn } from './controls.js';
import { counted } from './format.js';

export const scenarioControls = document.querySelector('[name=scenario]').elements;

/** The preset, and the changes to it. */
export function currentScenario() {
  const { preset, channelSeed, userCount, antennas, snapshots, estimateErrorDb, receiver, mcsTable } = scenarioControls;
  return {
    preset: preset.value,
    seed: numberIn(channelSeed),
    userCount: numberIn(userCount),
    antennas: numberIn(antennas),
    snapshots: numberIn(snapshots),
    estimateErrorDb: numberIn(estimateErrorDb),
    receiver: receiver.value || undefined,
    link: mcsTable.value ? { mcs: { table: mcsTable.value } } : undefined,
  };
}

const LIMITED = [[/users/, 'userCount'], [/snapshot/, 'snapshots'], [/antenna/, 'antennas']];

/** The scenario's field behind a fault that points at none: a limit, or a cell that its receiver cannot serve. */
export function fieldBehind({ code, setting }) {
  return code === 'inseparable-users' ? 'receiver' : LIMITED.find(([limit]) => limit.test(setting))?.[1];
}

/** Points a fault of a draw at the scenario's controls. */
export function inTheScenario(fault) {
  const field = fieldBehind(fault);
  const pointer = fault.pointer ?? (field && `/${field}`);
  return { ...fault, pointer: pointer && `/scenario${pointer}` };
}

export function nameOf({ preset, seed = 0, userCount, antennas, snapshots, estimateErrorDb, receiver, link }) {
  return [
    preset,
    `seed ${seed}`,
    userCount && counted(userCount, 'user'),
    antennas && counted(antennas, 'antenna'),
    snapshots && counted(snapshots, 'fading snapshot'),
    estimateErrorDb !== undefined && `an estimate error of ${estimateErrorDb} dB`,
    receiver && `the ${receiver} receiver`,
    link && `the ${link.mcs.table} table`,
  ].filter(Boolean).join(', ');
}
