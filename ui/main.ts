// One script is both the panel and its worker, so core is bundled once and neither needs eval.
import { TOOLS } from '../tools/index.js';
import { serveJobs } from './run/worker.js';

if (typeof document === 'undefined') {
  serveJobs(TOOLS);
} else {
  const ownText = document.currentScript?.textContent ?? '';
  // Bundled in place, but run only here: a worker starts without paper.js.
  void import('./panel/start.js').then(({ startPanel }) => startPanel(TOOLS, ownText));
}
