// Edits JSON as text. Parsing it and writing it again would hide a repeated field, or a number such as 1e999, from the service.

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],]/g;

const isObject = value => typeof value === 'object' && value !== null && !Array.isArray(value);

export const stepsOf = pointer => pointer.split('/').slice(1).map(step => step.replaceAll('~1', '/').replaceAll('~0', '~'));

export const valueAt = (value, pointer) => stepsOf(pointer).reduce((part, step) => part?.[step], value);

/** Undefined unless the text is a JSON object. */
export function parseObject(text) {
  try {
    const value = JSON.parse(text.replace(/^\uFEFF/, ''));
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Each object of valid JSON by its pointer, as its members: {name, from, to}. An empty object has one with no name. */
function objectsIn(text) {
  const objects = new Map();
  const open = [];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const inner = open.at(-1);
    if (token === '{' || token === '[') {
      const pointer = inner ? `${inner.pointer}/${inner.members?.at(-1).name ?? inner.item}` : '';
      open.push({ pointer, item: 0, members: token === '{' ? [{ from: index + 1 }] : undefined });
    } else if (token === ']') {
      open.pop();
    } else if (!inner.members) {
      inner.item += token === ',' ? 1 : 0;
    } else if (token === ',') {
      inner.members.at(-1).to = index;
      inner.members.push({ from: index + 1 });
    } else if (token === '}') {
      inner.members.at(-1).to = index;
      objects.set(inner.pointer, open.pop().members);
    } else {
      inner.members.at(-1).name ??= JSON.parse(token);
    }
  }
  return objects;
}

/** The text of an object, less the member at the pointer. */
export function without(text, pointer) {
  const members = objectsIn(text).get(pointer.replace(/\/[^/]*$/, ''));
  const kept = members.filter(({ name }) => name !== stepsOf(pointer).at(-1)).map(({ from, to }) => text.slice(from, to));
  return text.slice(0, members[0].from) + kept.join(',') + text.slice(members.at(-1).to);
}

/** The text of an object, with each part of the defaults that it lacks. A list gains no items, but those that it has are filled. */
export function withDefaults(text, defaults) {
  const objects = objectsIn(text);
  const insertions = lacking(parseObject(text), defaults, '').map(({ pointer, fields }) => {
    const { name, from, to } = objects.get(pointer).at(-1);
    return { at: from + text.slice(from, to).trimEnd().length, added: (name === undefined ? '' : ', ') + fields.join(', ') };
  }).sort((one, other) => one.at - other.at);
  const pieces = insertions.map(({ at, added }, index) => text.slice(insertions[index - 1]?.at ?? 0, at) + added);
  return pieces.join('') + text.slice(insertions.at(-1)?.at ?? 0);
}

function lacking(value, defaults, pointer) {
  const given = Object.entries(defaults).filter(([, part]) => part !== undefined);
  const fields = given.filter(([name]) => isObject(value) && value[name] === undefined)
    .map(([name, part]) => `${JSON.stringify(name)}: ${JSON.stringify(part)}`);
  const inner = given.filter(([name, part]) => [isObject, Array.isArray].some(is => is(part) && is(value[name])))
    .flatMap(([name, part]) => lacking(value[name], part, `${pointer}/${name}`));
  return fields.length ? [{ pointer, fields }, ...inner] : inner;
}
