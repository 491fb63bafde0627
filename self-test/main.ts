// A plugin for development only, which asks Figma whether the simulated one is right. See docs/internals/testing.md.
import { PanelLink } from './panel-link.js';
import { type Finding, judge, messageOf } from './probe.js';
import { COMPONENTS } from './probes/components.js';
import { GEOMETRY } from './probes/geometry.js';
import { HISTORY } from './probes/history.js';
import { LAYOUT } from './probes/layout.js';
import { LOOKS } from './probes/looks.js';
import { PANEL } from './probes/panel.js';
import { PLATFORM } from './probes/platform.js';
import { WRITING } from './probes/writing.js';
import { reportOf } from './report.js';
import { clear, onScratchPage } from './scratch-page.js';
import { Stage } from './stage.js';

const PROBES = [...PLATFORM, ...GEOMETRY, ...WRITING, ...LAYOUT, ...LOOKS, ...COMPONENTS, ...HISTORY];

async function run(): Promise<void> {
  const findings: Finding[] = [];
  let isClosed = false;
  figma.on('close', () => void (isClosed = true));
  await onScratchPage(async (page) => {
    const stage = new Stage(page);
    for (const probe of PROBES) {
      stage.make(() => figma.commitUndo());
      findings.push(await judge(probe, stage));
      stage.make(() => clear(page));
    }
  }).catch((error) => {
    const detail = `${messageOf(error)}. ${PROBES.length - findings.length} probes did not run.`;
    findings.push({ claim: 'The scratch page is made, stays open and is removed', verdict: 'error', detail });
  });
  if (isClosed) return;
  // Only now, as closing a panel would end the run with the page still there.
  const panel = new PanelLink();
  for (const probe of PANEL) findings.push(await judge(probe, panel));
  await panel.send({ report: reportOf(findings) });
}

figma.on('run', () => void run().catch((error) => figma.closePlugin(messageOf(error))));
