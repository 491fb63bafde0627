import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

/** Long enough to read one word. */
const REPORT_MS = 1500;

/** The old way, which needs no permission, only a recent click or key. */
function copyByCommand(text: string): boolean {
  const focused = document.activeElement as HTMLElement | null;
  const field = document.body.appendChild(document.createElement('textarea'));
  field.style.cssText = 'position: fixed; top: 0; opacity: 0; user-select: text';
  field.value = text;
  field.select();
  const copied = document.execCommand('copy');
  field.remove();
  focused?.focus();
  return copied;
}

/** Figma's frame may be refused the clipboard API, and waiting to hear so can outlast the click, so it comes second. */
async function copy(text: string): Promise<void> {
  if (!copyByCommand(text)) await navigator.clipboard.writeText(text);
}

export function CopyButton({ label, text }: { label: string; text: (() => string) | null }): JSX.Element {
  const [report, setReport] = useState<string | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setReport(null), REPORT_MS);
    return () => clearTimeout(timer);
  }, [report]);
  const onClick = (): void =>
    void copy(text!()).then(
      () => setReport('Copied'),
      () => setReport('Not copied'),
    );
  return (
    <button class="secondary copy" aria-live="polite" disabled={!text} onClick={onClick}>
      {report ?? label}
    </button>
  );
}
