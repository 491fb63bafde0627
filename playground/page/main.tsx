import { render } from 'preact';
import { checkManifest, type Manifest } from '../figma/api/manifest.js';
import { pageBounds, pagePath } from '../figma/inspect.js';
import { App } from './app.js';
import { acceptDrops } from './files.js';
import { Session, type PlaygroundOptions } from './session.js';
import { handleShortcut } from './shortcuts.js';
import { THEME_CSS } from './theme.js';

declare global {
  interface Window {
    playgroundOptions?: PlaygroundOptions;
    /** For browser tests and the console. */
    playground: { session: Session; pageBounds: typeof pageBounds; pagePath: typeof pagePath };
  }
}

async function fetchText(name: string): Promise<string> {
  const response = await fetch(`plugin/${name}`);
  if (!response.ok) throw new Error(await response.text());
  return response.text();
}

async function start(): Promise<void> {
  const [manifestText, main, html] = await Promise.all(['manifest', 'main', 'ui'].map(fetchText));
  const manifest: Manifest = JSON.parse(manifestText);
  checkManifest(manifest);
  let isDue = false;
  const session = new Session(manifest, { main, html }, () => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      document.documentElement.className = `figma-${session.theme}`;
      render(<App session={session} />, document.body);
    });
  });
  document.head.append(Object.assign(document.createElement('style'), { textContent: THEME_CSS }));
  addEventListener('keydown', (event) => handleShortcut(session, event));
  acceptDrops(session);
  session.start(window.playgroundOptions ?? {});
  window.playground = { session, pageBounds, pagePath };
}

start().catch((error: Error) => {
  document.body.textContent = `The playground cannot start. ${error.message}`;
  reportError(error);
});
