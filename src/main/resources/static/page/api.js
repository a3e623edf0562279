export const keyField = document.getElementById('key');

/** What is wrong, as a list of {pointer, detail} or {control, detail}. A fault with neither concerns the whole form. */
export class Refusal extends Error {
  constructor(...faults) {
    super(faults[0].detail);
    this.faults = faults;
  }

  /** For a promise's catch: passes a failure on, with each fault of a refusal rewritten. */
  static rewriting(rewrite) {
    return failure => {
      if (failure instanceof Refusal) {
        failure.faults = failure.faults.map(rewrite);
      }
      throw failure;
    };
  }
}

/** The one fault of a problem that points at no field. A limit names its setting. */
export const faultOf = ({ type, status, detail, setting }) => ({ code: type?.split(':').at(-1), status, detail, setting });

const urlOf = route => new URL(`api/v1/${route}`, document.baseURI).href;

/** A POST to the API. The body is sent as it is. */
export class Call {
  constructor(route, body, type = 'application/json') {
    this.route = route;
    this.body = body;
    this.type = type;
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
  const noAnswer = () => {
    throw new Refusal({ detail: 'The service did not answer. Check that it is running.' });
  };
  const response = await fetch(urlOf(route), { ...options, headers }).catch(noAnswer);
  if (response.ok) {
    return response.json().catch(noAnswer);
  }
  if (response.status === 401) {
    throw new Refusal({ control: keyField, detail: 'This service needs a valid key. Type it here and press Enter.' });
  }
  const problem = await response.json().catch(() => ({}));
  const faults = problem.errors ?? [faultOf({ detail: `The service answered ${response.status}.`, ...problem })];
  throw Object.assign(new Refusal(...faults), { problem });
}

function authorization() {
  const key = keyField.value.trim();
  if (/[^ -~]/.test(key)) {
    throw new Refusal({ control: keyField, detail: 'A key has only ASCII letters, digits and signs.' });
  }
  return key ? { Authorization: `Bearer ${key}` } : {};
}
