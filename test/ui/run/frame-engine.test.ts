import { afterEach, expect, jest, test } from '@jest/globals';
import { FrameEngine } from '../../../ui/run/frame-engine.js';

afterEach(() => void jest.useRealTimers());

/** Starts four steps that each take the given time on a made-up clock, and report progress at their end. */
function start(stepTime) {
  jest.useFakeTimers({ doNotFake: ['performance'] });
  let now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => now);
  const tried: number[] = [];
  const step = (item, onProgress) => {
    tried.push(item);
    now += stepTime;
    onProgress(1);
    return item;
  };
  const compute = async (_, { steps }) => ({ items: await steps([1, 2, 3, 4], step) });
  const engine = new FrameEngine([{ id: 'tool', compute } as any]);
  const listener = { progress: jest.fn(), answer: jest.fn() };
  engine.start({ tool: 'tool', settings: {}, layers: [] }, listener);
  return { engine, listener, tried };
}

test('hands the frame back between steps, with progress', async () => {
  const { listener } = start(100);
  await jest.runAllTimersAsync();
  expect(listener.progress.mock.calls).toEqual([[0.25], [0.5], [0.75]]);
  expect(listener.answer.mock.calls).toMatchObject([[{ items: [1, 2, 3, 4] }]]);
});

test('a long step is broken off once, so that Cancel can be painted', async () => {
  const { listener, tried } = start(1000);
  await jest.runAllTimersAsync();
  expect(tried).toEqual([1, 1, 2, 3, 4]);
  expect(listener.answer.mock.calls).toMatchObject([[{ items: [1, 2, 3, 4] }]]);
});

test('stopped work goes no further and gives no answer', async () => {
  const { engine, listener, tried } = start(100);
  engine.stop();
  await jest.runAllTimersAsync();
  expect(tried).toEqual([1]);
  expect(listener.answer).not.toHaveBeenCalled();
});
