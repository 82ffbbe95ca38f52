import { afterEach, expect, test, vi } from 'vitest';
import { MOST_OUTPUT } from '../../../src/lib/workshop/program.ts';
import { readReply } from '../../../src/lib/workshop/python/messages.ts';
import { RemotePython } from '../../../src/lib/workshop/python/remote.ts';

const LIMITS = { lines: 10 };
const reply = (kind, value) => `${kind} ${JSON.stringify(value)}`;

/** A stand-in for the worker, which answers every run with the same messages. */
function pythonThatSends(messages, greeting = reply('ready', true)) {
  const end = vi.fn();
  const start = () => {
    const send = (data) => queueMicrotask(() => port.onmessage({ data }));
    const answer = ({ kind }) => (kind === 'prepare' ? [reply('errors', [])] : messages).forEach(send);
    const port = { postMessage: answer, close() {} };
    send(greeting);
    return { port, end };
  };
  return { end, build: () => new RemotePython(start, {}).build('', 'py') };
}

afterEach(() => vi.useRealTimers());

test.each([
  ['no text', { output: '' }],
  ['an unknown kind', reply('constructor', {})],
  ['broken JSON', 'outcome {'],
  ['output that is no text', reply('outcome', { output: ['<b>'] })],
  ['too much output', reply('outcome', { output: 'a'.repeat(MOST_OUTPUT + 1) })],
  ['an unknown crash', reply('outcome', { output: '', crash: { kind: 'passed' } })],
  ['a line before the first', reply('lines', [{ line: 0 }])],
  ['a huge array', reply('lines', [{ line: 1, arrays: [{ id: 1, length: 2 ** 32, writes: [] }] }])],
  ['a cell that is text', reply('lines', [{ line: 1, arrays: [{ id: 1, length: 1, writes: [[0, 'a']] }] }])],
  ['a name that would set a prototype', 'lines [{"line":1,"set":{"__proto__":{"array":1}}}]'],
])('a reply with %s is refused', (_, message) => {
  expect(() => readReply(message)).toThrow();
});

test('a reply keeps only the fields that are known', () => {
  const { value } = readReply(reply('outcome', { output: '1', crash: null, kind: 'passed' }));
  expect(value).toStrictEqual({ output: '1' });
});

test.each([['outcome 1'], [reply('errors', [])]])(
  'a worker that answers a run with %j is ended',
  async (message) => {
    const { build, end } = pythonThatSends([message]);
    await expect((await build()).program.run('', LIMITS)).rejects.toThrow(TypeError);
    expect(end).toHaveBeenCalledOnce();
  },
);

test.each([
  ['silent', [], 5000],
  ['only ever sending pulses', Array(9).fill(reply('pulse', true)), 0],
  ['only ever sending lines', Array(99).fill(reply('lines', [])), 0],
])('a worker that is %s is ended, and its run is endless', async (_, messages, wait) => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  const { build, end } = pythonThatSends(messages);
  const outcome = (await build()).program.trace('', LIMITS, () => {});
  await vi.advanceTimersByTimeAsync(wait);
  expect(await outcome).toEqual({ output: '', crash: { kind: 'loop' } });
  expect(end).toHaveBeenCalled();
});

test.each([
  [
    'WebAssembly.instantiate(): Out of memory: Cannot allocate Wasm memory for new instance',
    'OutOfMemoryError',
  ],
  ['Array buffer allocation failed', 'OutOfMemoryError'],
  ['expected magic word', 'Error'],
])('failing to start with “%s” is an %s', async (message, name) => {
  await expect(pythonThatSends([], reply('failed', message)).build()).rejects.toMatchObject({
    name,
    message,
  });
});
