// Plays the devices' powers slot by slot.
import { distinctColourAt, dots, drawLines, line } from './charts.js';

const MOST_FRAMES = 40;
const FRAME_MS = 50;
const OVER_BUDGET = { color: '#b3261e', opacity: 0.12 };

/** A command can take effect in slot 0, so the starting power stands before it. */
const START = -1;

let nextFrame;

export function animate(users, slots, slotsOverBudget) {
  const frames = matchMedia('(prefers-reduced-motion)').matches ? 1 : Math.min(slots, MOST_FRAMES);
  const drawFrame = frame => {
    plot(users, Math.ceil(slots * frame / frames), slots, slotsOverBudget);
    nextFrame = frame < frames ? setTimeout(drawFrame, FRAME_MS, frame + 1) : undefined;
  };
  clearTimeout(nextFrame);
  drawFrame(1);
}

function plot(users, slotsShown, slots, slotsOverBudget) {
  const markArea = { silent: true, itemStyle: OVER_BUDGET, data: slotsOverBudget.map(slot => [{ xAxis: slot }, { xAxis: slot + 1 }]) };
  const axisLabel = { formatter: slot => slot === START ? 'start' : slot };
  const axes = { xName: 'Slot', xMax: slots, wholeX: true, xAxis: { axisLabel } };
  drawLines('loop', axes, users.flatMap(({ id, startDbm, powersDbm, commandedDbm, idealDbm }, k) => {
    const colour = distinctColourAt(k);
    const played = [...powersDbm, powersDbm.at(-1)].slice(0, slotsShown + 1).map((dbm, slot) => [slot, dbm]);
    const quiet = { tooltip: { show: false } };
    const dashed = { ...quiet, symbol: 'none', lineStyle: { type: 'dashed', width: 1 } };
    return [
      line(id, colour, [[START, startDbm], ...played], { step: 'end', showSymbol: false, ...k === 0 && { markArea } }),
      line(id, colour, [[START, commandedDbm], [slots, commandedDbm]], dashed),
      dots(id, colour, idealDbm === undefined ? [] : [[slots, idealDbm]], { ...quiet, symbol: 'diamond', symbolSize: 11 }),
    ];
  }));
}
