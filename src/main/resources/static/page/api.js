import { compactJson } from './format.js';

export const keyField = document.getElementById('key');

/** What is wrong, as a list of {pointer, detail} or {field, detail}. A fault with neither concerns the whole form. */
export class Refusal extends Error {
  constructor(...faults) {
    super(faults[0].detail);
    this.faults = faults;
  }
}

const urlOf = route => new URL(`api/v1/${route}`, document.baseURI).href;

/** A POST to the API. Text is sent as CSV, and anything else as JSON. */
export class Call {
  constructor(route, body) {
    this.route = route;
    this.type = typeof body === 'string' ? 'text/csv' : 'application/json';
    this.body = typeof body === 'string' ? body : compactJson(body);
  }

  send(signal) {
    return request(this.route, { method: 'POST', headers: { 'Content-Type': this.type }, body: this.body, signal });
  }

  /** The key stays out of the text, which may be passed on. */
  toCurl() {
    let end = 'END';
    while (this.body.includes(end)) {
      end += end;
    }
    const key = keyField.value.trim() ? ' -H "Authorization: Bearer $LCPA_API_KEY"' : '';
    return `curl -sS '${urlOf(this.route)}' -H 'Content-Type: ${this.type}'${key} --data-binary @- <<'${end}'\n`
      + `${this.body}\n${end}`;
  }
}

export async function request(route, options = {}) {
  const headers = { Accept: 'application/json', ...options.headers, ...authorization() };
  const response = await fetch(urlOf(route), { ...options, headers }).catch(() => {
    throw new Refusal({ detail: 'The service did not answer. Check that it is running.' });
  });
  if (response.ok) {
    return response.json();
  }
  if (response.status === 401) {
    throw new Refusal({ field: keyField, detail: 'This service needs a valid key. Type it here and press Enter.' });
  }
  const problem = await response.json().catch(() => ({}));
  throw new Refusal(...problem.errors ?? [{ detail: problem.detail ?? `The service answered ${response.status}.` }]);
}

function authorization() {
  const key = keyField.value.trim();
  if (/[^ -~]/.test(key)) {
    throw new Refusal({ field: keyField, detail: 'A key has only ASCII letters, digits and signs.' });
  }
  return key ? { Authorization: `Bearer ${key}` } : {};
}
