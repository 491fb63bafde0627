// The page that the probes draw on, which must not outlast them.
import { refuses } from './probe.js';

const NAME = 'Equidist self-test (safe to delete)';
const KEY = 'scratch';

/** A page that has been renamed is the user's. */
const isScratch = (page: PageNode): boolean => page.name === NAME && page.getPluginData(KEY) !== '';

export function clear(page: PageNode): void {
  for (const node of page.children) if (!node.removed) node.remove();
}

export async function onScratchPage(work: (page: PageNode) => Promise<void>): Promise<void> {
  const home = [figma.currentPage, ...figma.root.children].find((page) => !isScratch(page)) ?? figma.currentPage;
  const leftovers = figma.root.children.filter((page) => page !== home && isScratch(page));
  const page = figma.createPage();
  const leave = async (): Promise<void> => {
    if (figma.currentPage === page) await figma.setCurrentPageAsync(home);
  };
  // Nothing can be awaited on closing, and an open page cannot be removed. What stays goes with the next run.
  const onClose = (): void => {
    if (page.removed) return;
    leave().catch(() => undefined);
    if (refuses(() => page.remove())) clear(page);
  };
  figma.on('close', onClose);
  try {
    page.name = NAME;
    page.setPluginData(KEY, '1');
    await figma.setCurrentPageAsync(page);
    for (const old of leftovers) old.remove();
    await work(page);
  } finally {
    await leave();
    if (!page.removed) page.remove();
    figma.off('close', onClose);
  }
}
