// A second process of a side.
import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Starts a module that calls `serve`. `call(method, ...args)` takes one call at a time. */
export async function startPeer(module, onNews = () => {}) {
  const child = fork(module);
  let closing = false;
  let answer;
  child.on('message', (message) => ('news' in message ? onNews(message.news) : answer(message.result)));
  child.on('exit', (code) => {
    if (!closing) throw new Error(`The second process ended early, with the code ${code}.`);
  });
  const nextAnswer = () => new Promise((resolve) => (answer = resolve));
  await nextAnswer();
  return {
    call(method, ...args) {
      child.send({ method, args });
      return nextAnswer();
    },
    async close() {
      closing = true;
      child.disconnect();
      await once(child, 'exit');
    },
  };
}

/** Answers the first process, and ends with it. */
export function serve(methods) {
  process.on('disconnect', () => process.exit());
  process.on('message', async ({ method, args }) => process.send({ result: await methods[method](...args) }));
  process.send({});
}

export const tell = (news) => process.send({ news });
