import { Call, Refusal } from './api.js';
import { currentCell, editor } from './cell.js';
import { controlAt, showHint } from './controls.js';
import { counted, listed, rounded } from './format.js';
import { currentGoals, showTargetsOf } from './goals.js';
import { parseObject, stepsOf, valueAt, withDefaults, without } from './json-text.js';
import { fieldBehind } from './scenario.js';

/** The parts of a request that only some routes take. */
const ROUTE_PARTS = [
  '/solvers', '/solver/name', '/feedback', '/simulation', '/maxLayers', '/sharing', '/slots', '/maxUsersPerSlot', '/minPercent',
];

/** For a fault that points at no field: what its setting, code or words say, and the part of a request that is to blame. */
const BLAMES = [
  [/limits\.slots|whole slots/, '/slots'],
  [/users-with-layers/, '/maxLayers'],
  [/users-with-band|band-size/, '/sharing'],
  [/solver-not-applicable|name fewer solvers/, '/solvers'],
];

/** The cell as one view's calls. Its text is sent as it was typed, and the view's controls fill only what it leaves open. */
export class CellRequest {
  #form;
  #cell;
  #goals;
  #unused;

  static async of(form, signal) {
    return new CellRequest(form, await currentCell(signal));
  }

  constructor(form, cell) {
    this.#form = form;
    this.#cell = cell;
    this.value = parseObject(cell.text);
    if (Array.isArray(this.value?.tasks)) {
      showTargetsOf(this.value.tasks, cell.preset);
    }
    form.querySelectorAll('[data-pointer]').forEach(control => this.#preempt(control));
    this.#goals = currentGoals();
    this.#unused = ROUTE_PARTS.filter(part => this.#has(part));
  }

  #has(pointer) {
    return valueAt(this.value, pointer) !== undefined;
  }

  /** Where the request has a control's value, that is shown in the control's place. */
  #preempt(control) {
    const { pointer } = control.dataset;
    const own = pointer.startsWith('/scenario') ? undefined : valueAt(this.value, pointer);
    control.disabled = own !== undefined;
    showHint(control, 'preempted', control.disabled && `The request sets ${stepsOf(pointer).at(-1)} to ${JSON.stringify(own)}.`);
  }

  /** A call to a route that takes the given ones of ROUTE_PARTS. Text that is no JSON object is left for the service to refuse. */
  callTo(route, parts, defaults) {
    if (!this.value) {
      return new Call(route, this.#cell.text);
    }
    this.#unused = this.#unused.filter(part => !parts.includes(part));
    const taken = ROUTE_PARTS.filter(part => this.#has(part) && !parts.includes(part)).reduce(without, this.#cell.text);
    const goals = Array.isArray(this.value.tasks) ? this.#goals : {};
    return new Call(route, withDefaults(taken, { ...goals, ...defaults }));
  }

  send(call, signal) {
    return call.send(signal).catch(Refusal.rewriting(fault => this.placed(fault)));
  }

  /** Gives a fault of the cell its control. One of the service, such as an overload, has none. */
  placed(fault) {
    const { pointer, code, setting, detail } = fault;
    if (pointer !== undefined) {
      return this.#placedByPointer(fault);
    }
    const field = this.#cell.preset && fieldBehind(fault);
    const blamed = BLAMES.find(([sign]) => sign.test(`${setting} ${code} ${detail}`))?.[1] ?? (field && `/scenario/${field}`);
    const control = blamed && controlAt(this.#form, blamed);
    if (control && !control.disabled) {
      return { control, detail };
    }
    return [413, 422].includes(fault.status) ? { control: editor, detail } : fault;
  }

  /** A fault belongs to a control only if that gave the value. */
  #placedByPointer({ pointer, detail }) {
    const control = controlAt(this.#form, pointer);
    const words = detail.replace(/(?<=^| )\/(users|tasks|link|channel)\b[\w/]*/g, other => this.#placeOf(other));
    return control && !control.disabled && !this.#has(pointer)
      ? { control, detail: words }
      : { control: editor, place: pointer ? `In the request, ${this.#placeOf(pointer)}` : undefined, detail: words };
  }

  /** As "curve.a of task 1 ('cnn')". */
  #placeOf(pointer) {
    const [, list, index, rest] = pointer.match(/^\/(user|task)s\/(\d+)(.*)$/) ?? [];
    if (list) {
      const id = this.value?.[`${list}s`]?.[index]?.id;
      return `${rest && `${fieldAt(rest)} of `}${list} ${Number(index) + 1}${typeof id === 'string' ? ` ('${id}')` : ''}`;
    }
    return fieldAt(pointer);
  }

  /** Names the cell, for a result. */
  get subject() {
    const { users, tasks, slack = this.#goals.slack } = this.value;
    return `The cell is ${this.#cell.name}. It has ${counted(users.length, 'user')} and ${counted(tasks.length, 'task')}`
      + `${slack ? `, with a slack of ${rounded(100 * slack)}%` : ''}.`;
  }

  /** Says which parts of the request no call has taken. */
  get notes() {
    const names = this.#unused.map(fieldAt);
    return names.length ? [`This view has no use for the request's ${listed(names)}, and left that out.`] : [];
  }
}

/** As "channel.gains (row 2, column 1)". */
function fieldAt(pointer) {
  return stepsOf(pointer).join('.')
    .replace(/\.(\d+)\.(\d+)\b/g, (_, row, column) => ` (row ${Number(row) + 1}, column ${Number(column) + 1})`)
    .replace(/\.(\d+)\b/g, (_, entry) => ` (entry ${Number(entry) + 1})`);
}
