// The plugin's panel, in a sandboxed frame with a null origin and no network.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Panel } from '../figma/api/run.js';
import type { Session } from './session.js';
import { THEME_CSS } from './theme.js';

const THEME_LISTENER = `addEventListener('message', (event) => {
  if (!event.data?.hostTheme) return;
  event.stopImmediatePropagation();
  for (const theme of ['light', 'dark']) {
    document.documentElement.classList.toggle('figma-' + theme, theme === event.data.hostTheme);
  }
});`;

function frameSource({ html, themeColors }: Panel, { theme, options }: Session): string {
  const workers = options.refuseWorkers ? "'none'" : 'blob: data:';
  const policy = `default-src 'unsafe-inline' 'unsafe-eval' blob: data:; worker-src ${workers}`;
  const script = `document.documentElement.classList.add('figma-${theme}');${THEME_LISTENER}`;
  const theming = themeColors ? `<style id="figma-style">${THEME_CSS}</style><script>${script}</script>` : '';
  return `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}">${theming}${html}`;
}

export function PluginWindow({ session, panel }: { session: Session; panel: Panel }): JSX.Element {
  const { host } = session;
  const frame = useRef<HTMLIFrameElement>(null);
  const source = useMemo(() => frameSource(panel, session), [panel.html]);
  const post = (data: object): void => frame.current?.contentWindow?.postMessage(data, '*');
  const sendTheme = (): void => void (panel.themeColors && post({ hostTheme: session.theme }));

  useLayoutEffect(() => {
    const { run } = host;
    const listener = ({ source, data }: MessageEvent): void => {
      if (source !== frame.current?.contentWindow) return;
      if (data?.pluginMessage === undefined) throw new Error('The panel sent a message without pluginMessage');
      run.receive(data.pluginMessage);
    };
    addEventListener('message', listener);
    return () => removeEventListener('message', listener);
  }, []);
  useLayoutEffect(sendTheme, [session.theme]);
  // A panel that shows gets the keyboard. On a busy machine the browser can drop the frame's own request for it.
  const giveFocus = (): void => void (panel.visible && frame.current?.focus());
  useLayoutEffect(giveFocus, [panel.visible]);

  // Messages wait until the panel has loaded, as they do in Figma.
  const onLoad = (): void => {
    let sent = 0;
    session.deliver = () => {
      while (sent < host.messages.length) post({ pluginMessage: host.messages[sent++], pluginId: host.manifest.id });
    };
    giveFocus();
    sendTheme();
    session.deliver();
  };

  return (
    <section class="plugin-window" aria-label={panel.title} hidden={!panel.visible}>
      <header>
        <h2>{panel.title}</h2>
        <button aria-label="Close plugin" onClick={() => host.run.close()}>
          <svg viewBox="0 0 12 12" aria-hidden>
            <path d="M2 2L10 10M10 2L2 10" />
          </svg>
        </button>
      </header>
      <iframe
        ref={frame}
        title="Plugin panel"
        sandbox="allow-scripts allow-downloads"
        srcdoc={source}
        width={panel.width}
        height={panel.height}
        onLoad={onLoad}
      />
    </section>
  );
}
