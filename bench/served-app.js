// The built app in a process of its own, and a signed-in client for it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

/** Gives `work` a function `call(method, path, body)`, which answers with the body of a success. */
export async function withServedApp({ url, poolSize }, work) {
  const admin = { login: 'admin', password: randomUUID() };
  const app = spawn(process.execPath, [fileURLToPath(new URL('../dist/main.js', import.meta.url))], {
    // Away from a developer's .env file.
    cwd: tmpdir(),
    stdio: ['ignore', 'pipe', 'inherit'],
    env: {
      DATABASE_URL: url,
      DATABASE_POOL_SIZE: poolSize,
      PORT: 0,
      ADMIN_LOGIN: admin.login,
      ADMIN_PASSWORD: admin.password,
    },
  });
  const exited = once(app, 'exit');
  const stop = () => app.kill('SIGKILL');
  process.once('SIGTERM', stop);
  try {
    const origin = await originOf(app);
    const agent = new Agent({ keepAlive: true });
    const headers = { 'content-type': 'application/json' };
    const call = async (method, path, body) => {
      const [response] = await once(
        request(origin + path, { method, headers, agent }).end(JSON.stringify(body)),
        'response',
      );
      const answer = await json(response);
      assert.ok(response.statusCode < 300, `${method} ${path}: ${response.statusCode} ${answer.code}`);
      return answer;
    };
    headers.authorization = `Bearer ${(await call('POST', '/api/sessions', admin)).token}`;
    return await work(call);
  } finally {
    stop();
    await exited;
  }
}

function originOf(app) {
  return new Promise((resolve, reject) => {
    let output = '';
    app.stdout.on('data', (text) => {
      const [, origin] = /Listening on (http:\S+)\s/.exec((output += text)) ?? [];
      if (origin) resolve(origin);
    });
    app.once('exit', () => reject(new Error(`The app did not start:\n${output}`)));
  });
}
