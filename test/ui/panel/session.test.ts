import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { number } from '../../../tools/common/settings.js';
import { Session } from '../../../ui/panel/session.js';
import { LONG_PATIENCE_MS, PATIENCE_MS, Runner } from '../../../ui/run/runner.js';
import { layer } from '../../tools/layers.js';

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

/** A session on an engine that answers when told to, with a layer named after the job's setting. */
function open() {
  const started: any[] = [];
  const sent: any[] = [];
  let running: any = null;
  const engine = {
    start(job, listener) {
      expect(running).toBeNull();
      started.push(job.settings.size);
      running = { job, listener };
    },
    stop: () => void (running = null),
  };
  const tool = { id: 'tool', reading: () => ({}), schema: { size: number(1, { min: 0, max: 99 }) } } as any;
  const session = new Session([tool], new Runner(engine), (message) => sent.push(message));
  const finish = () => {
    const { job, listener } = running;
    running = null;
    const made = { name: `size ${job.settings.size}`, anchorId: job.layers[0].id };
    listener.answer({ items: [{ pathData: 'M 0 0 L 1 0 L 0 1 Z', tolerance: 1, layer: made }], milliseconds: 1 });
  };
  const applied = () => sent.filter(({ type }) => type === 'apply').map(({ layers }) => layers[0].name);
  session.receive({ type: 'settings', settings: {} });
  session.receive({ type: 'selection', layers: [layer('A')] });
  return { session, started, sent, finish, applied };
}

test('a drag runs its first and last steps, and saves once', () => {
  const { session, started, sent, finish } = open();
  for (const size of [2, 3, 4]) session.change({ size });
  finish();
  finish();
  jest.runAllTimers();
  expect(started).toEqual([1, 4]);
  expect(session.state.work).toBe('idle');
  expect(sent).toEqual([{ type: 'save-settings', tool: 'tool', settings: { version: 2, values: { size: 4 } } }]);
});

test('a draft is left to finish, and Apply waits for the real thing', () => {
  const { session, started, finish, applied } = open();
  finish();
  for (const size of [2, 3]) session.change({ size }, true);
  jest.advanceTimersByTime(2 * PATIENCE_MS);
  expect(started).toEqual([1, 2]);
  finish();
  finish();
  session.apply();
  expect([started, applied()]).toEqual([[1, 2, 3, 3], []]);
  finish();
  expect(applied()).toEqual(['size 3']);
});

test('outdated work whose results can be reused is given longer', () => {
  const { session, started } = open();
  session.state.tool.reuses = () => true;
  session.change({ size: 2 });
  jest.advanceTimersByTime(LONG_PATIENCE_MS - 1);
  expect(started).toEqual([1]);
  jest.advanceTimersByTime(1);
  expect(started).toEqual([1, 2]);
});

test('outdated long work is dropped', () => {
  const { session, started } = open();
  session.change({ size: 2 });
  jest.advanceTimersByTime(PATIENCE_MS);
  expect(started).toEqual([1, 2]);
});

test('Apply waits for the answer to the present settings, and writes once', () => {
  const { session, finish, applied } = open();
  session.change({ size: 2 });
  session.apply();
  finish();
  expect(applied()).toEqual([]);
  finish();
  session.apply();
  expect(applied()).toEqual(['size 2']);
});

test('a waiting Apply lapses with its selection, whose answer is not shown', () => {
  const { session, finish, applied } = open();
  session.apply();
  session.receive({ type: 'selection', layers: [layer('B')] });
  finish();
  expect(session.state.answer).toBeNull();
  finish();
  expect(session.state.answer?.items[0].layer?.anchorId).toBe('id of B');
  expect(applied()).toEqual([]);
});

test('Apply after Cancel computes afresh', () => {
  const { session, finish, applied } = open();
  finish();
  session.change({ size: 2 });
  session.cancel();
  session.apply();
  expect(applied()).toEqual([]);
  finish();
  expect(applied()).toEqual(['size 2']);
});

test('a failed write is shown and can be tried again', () => {
  const { session, finish } = open();
  finish();
  session.apply();
  session.receive({ type: 'failed', requestId: 1, message: 'No room.' });
  expect(session.state.failure).toEqual({ tone: 'error', text: 'No room.' });
  expect(session.canApply).toBe(true);
});
