// The simulated Figma. See docs/internals/testing.md.
//
//   const host = new Host({ layers: [frame({ rotation: 30 }, [rectangle({ name: 'Card', fill: '#ff0000' })])] });
//   host.launch({ main, html }); // or use host.figma as the `figma` global
//   host.select('Card');
//   host.send({ type: 'ready' });
//   await host.settled(); // then read host.messages, host.node('Card'), host.undoSteps
export * from './builders.js';
export { Host, type Bundle, type HostOptions, type LaunchOptions } from './host.js';
export { pageBounds, pagePath } from './inspect.js';
export type { LayerSpec } from './model/load.js';
export { solid } from './model/properties.js';
