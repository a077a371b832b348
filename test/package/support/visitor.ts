import { expect } from '@jest/globals';

export const ADMIN_PASSWORD = 'correct-horse-battery';

/** Signs in to a running server as its first admin. */
export async function signIn(url: string) {
  let token = '';
  const send = (path: string, body?: object) =>
    fetch(new URL(path, url), {
      method: body ? 'POST' : 'GET',
      headers: {
        authorization: `Bearer ${token}`,
        accept: '*/*',
        ...(body && { 'content-type': 'application/json' }),
      },
      body: JSON.stringify(body),
    });

  async function text(path: string, body?: object): Promise<string> {
    const response = await send(path, body);
    const answer = await response.text();
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${answer}`);
    return answer;
  }

  /** Loads a page with its scripts and style sheets, and gives its title. */
  async function open(path: string): Promise<string> {
    const page = await text(path);
    const base = new URL(/<base href="([^"]+)"/.exec(page)?.[1] ?? path, new URL(path, url));
    const assets = page.match(/(?<=(src|href)=['"])[^'"]+\.(js|css)(?=['"])/g) ?? [];
    expect(assets).not.toEqual([]);
    for (const asset of assets) expect(await text(new URL(asset, base).href)).not.toMatch(/^<!doctype/i);
    return /<title>(.*)<\/title>/.exec(page)![1];
  }

  ({ token } = JSON.parse(await text('/api/sessions', { login: 'admin', password: ADMIN_PASSWORD })));
  return { send, text, open };
}
