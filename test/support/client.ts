export const ADMIN = { login: 'admin', password: 'the password of the tests' };

type Extra = Record<string, string>;

export interface Answer {
  status: number;
  headers: Headers;
  /** Parsed if it is JSON, and else the text. */
  body: any;
}

/** Calls the app over HTTP, as one account or as none. A body that is text or bytes is sent as it is. */
export class Client {
  constructor(
    readonly url: string,
    readonly token?: string,
  ) {}

  get = (path: string, headers?: Extra) => this.send('GET', path, undefined, headers);
  post = (path: string, body?: unknown, headers?: Extra) => this.send('POST', path, body, headers);
  patch = (path: string, body?: unknown, headers?: Extra) => this.send('PATCH', path, body, headers);
  delete = (path: string, headers?: Extra) => this.send('DELETE', path, undefined, headers);

  async send(method: string, path: string, body?: any, headers: Extra = {}): Promise<Answer> {
    const response = await fetch(this.url + path, {
      method,
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...headers,
      },
      body: typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = text !== '' && /json/.test(response.headers.get('content-type') ?? '');
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  /** The body of an answer that has to be a success. */
  async ok(method: string, path: string, body?: unknown, headers?: Extra): Promise<any> {
    const answer = await this.send(method, path, body, headers);
    if (answer.status < 300) return answer.body;
    throw new Error(`${method} ${path} answered ${answer.status}: ${JSON.stringify(answer.body)}`);
  }

  /** The items of all pages of a list. */
  async all(path: string): Promise<any[]> {
    const items = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await this.ok('GET', `${path}${path.includes('?') ? '&' : '?'}cursor=${cursor}`);
      items.push(...page.items);
      cursor = page.next && encodeURIComponent(page.next);
    }
    return items;
  }

  async signIn({ login, password }: { login: string; password: string }): Promise<Client> {
    return new Client(this.url, (await this.ok('POST', '/api/sessions', { login, password })).token);
  }
}
