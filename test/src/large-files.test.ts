import { describe, expect, test } from '@jest/globals';
import { trafficOfApply, trafficWithResults, withShapes } from '../support/large-files.js';

test('the calls and handles of Apply grow in step with the layers', async () => {
  const [few, many] = [(await trafficOfApply(100)).traffic, (await trafficOfApply(300)).traffic];
  expect(few.calls).toBeLessThanOrEqual(10_000);
  expect(many.calls).toBeLessThanOrEqual(3.1 * few.calls);
  expect(many.handles).toBeLessThanOrEqual(3.1 * few.handles);
});

test('an unrelated edit reads no result, and searches skip what instances hide', async () => {
  const { app, opening, nudge } = await trafficWithResults(100);
  expect(nudge).toMatchObject({ handles: 0, searches: [] });
  expect(nudge.calls).toBeLessThan(50);
  expect(opening.calls).toBeLessThan(10 * 100);
  expect(new Set(opening.searches.map(({ skipsInvisible }) => skipsInvisible))).toEqual(new Set([true]));
  expect(app.host.figma.skipInvisibleInstanceChildren).toBe(false);
});

describe('a long write', () => {
  /** Applies to 100 shapes, and calls `meanwhile` in the first pause. */
  async function interrupt(meanwhile) {
    const app = await withShapes(100);
    const sheet = app.host.scene.find('Sheet');
    const shares: number[] = [];
    const relay = app.host.onMessage;
    app.host.onMessage = async (message) => {
      await relay(message);
      if (message.type !== 'writing' || shares.push(app.session.state.written!) > 1) return;
      expect(sheet.children.length).toBeGreaterThan(100);
      meanwhile(app);
    };
    await app.apply();
    expect(app.host.errors).toEqual([]);
    return { app, shares, names: sheet.children.map(({ id }) => (id.startsWith('1:') ? id : 'result')) };
  }
  const sources = Array.from({ length: 100 }, (_, i) => `1:${i}`);

  test('shows its progress, and is one undo step', async () => {
    const { app, shares, names } = await interrupt(() => undefined);
    expect(shares.map((share) => share.toFixed(1))).toEqual(['0.4', '0.8']);
    expect(names).toEqual(sources.flatMap((id) => ['result', id]));
    app.host.undo();
    expect(app.host.node('Sheet').children).toHaveLength(100);
  });

  test('leaves nothing when it is cancelled', async () => {
    const { app, names } = await interrupt(({ session }) => session.cancel());
    expect(names).toEqual(sources);
    expect(app.session.state).toMatchObject({
      applying: 'no',
      failure: { tone: 'hint', text: expect.stringMatching(/^Cancelled/) },
    });
  });

  test('leaves nothing when the plugin is closed', async () => {
    expect((await interrupt(({ host }) => host.run.close())).names).toEqual(sources);
  });

  test('keeps each result behind its source when the user deletes a layer meanwhile', async () => {
    const { names } = await interrupt(({ host }) => host.node('1:0').remove());
    expect(names).toEqual(sources.flatMap((id) => ['result', id]).filter((id) => id !== '1:0'));
  });
});
