import { afterEach, expect, it, jest } from '@jest/globals';
import { ProgressDisplay } from './projections-progress.js';

afterEach(() => void jest.restoreAllMocks());

function shown(output: object) {
  jest.replaceProperty(process, 'env', { TERM: 'xterm' });
  let text = '';
  const display = new ProgressDisplay({ ...output, write: (more) => (text += more) });
  const idle = { name: 'sums', events: 0, position: 0, target: 0, eventsPerSecond: 0, secondsLeft: null };
  display.show({ ...idle, step: 'prepare' });
  display.show({ ...idle, step: 'replay', target: 8000 });
  const halfway = { events: 4000, position: 4000, target: 8000, eventsPerSecond: 20, secondsLeft: 200 };
  display.show({ ...idle, step: 'replay', ...halfway });
  display.endStep();
  return text;
}

it('redraws one line for each step on a terminal', () => {
  expect(shown({ isTTY: true, columns: 100 }).replaceAll('\u001b[K', '').split('\n')).toEqual([
    '\rsums prepare',
    '\rsums replay [--------------------] 0%, 0 events, 0/s' +
      '\rsums replay [##########----------] 50%, 4,000 events, 20/s, 3 min left',
    '',
  ]);
});

it.each([20, 50, 60])('never wraps on a terminal of %i columns', (columns) => {
  const lines = shown({ isTTY: true, columns })
    .replaceAll('\u001b[K', '')
    .split(/[\r\n]/);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(columns);
});

it('writes plain lines elsewhere', () => {
  expect(shown({})).toBe(
    'sums prepare\nsums replay 0%, 0 events, 0/s\nsums replay 50%, 4,000 events, 20/s, 3 min left\n',
  );
});
