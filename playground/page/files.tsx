// Opening SVG and PNG files, by a button or by dropping them on the page.
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { EquidistError } from '../../core/errors.js';
import { checkSize } from '../../formats/svg/decode.js';
import { readSvg } from '../../formats/svg/read.js';
import { picture } from '../figma/builders.js';
import type { FileNote, Session } from './session.js';
import { svgFrame } from './svg-layers.js';

/** The canvas redraws every layer on each change, and with more than this it stops answering. */
const MAX_SHAPES = 5000;

async function openPicture(session: Session, file: File): Promise<FileNote> {
  const { width, height } = await createImageBitmap(file);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const png = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  session.add(picture(png, { name: file.name.slice(0, -'.png'.length), width, height }));
  return { title: `${file.name} was opened`, lines: [], error: false };
}

async function openFile(session: Session, file: File): Promise<FileNote> {
  try {
    checkSize(file.size);
    if (/\.png$/i.test(file.name)) return await openPicture(session, file);
    const document = readSvg(new Uint8Array(await file.arrayBuffer()));
    const { items, warnings } = document;
    if (items.length === 0) return { title: `${file.name} has no shapes`, lines: warnings, error: true };
    if (items.length > MAX_SHAPES)
      throw new EquidistError('too-large', `The playground takes up to ${MAX_SHAPES} shapes. Use the command instead.`);
    session.add(svgFrame(document, file.name.replace(/\.svgz?$/i, '')));
    return { title: `${file.name} was opened`, lines: warnings, error: false };
  } catch (error) {
    // A DOMException is a folder, or a file that has gone.
    if (!(error instanceof EquidistError || error instanceof DOMException)) reportError(error);
    return { title: `${file.name} cannot be opened`, lines: [(error as Error).message], error: true };
  }
}

async function openFiles(session: Session, files: readonly File[]): Promise<void> {
  const notes: FileNote[] = [];
  for (const file of files) notes.push(await openFile(session, file));
  session.set({ fileNotes: notes.filter(({ lines, error }) => error || lines.length > 0) });
}

export function acceptDrops(session: Session): void {
  const showTarget = (shown: boolean): boolean => document.body.classList.toggle('dropping', shown);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    showTarget(true);
  });
  addEventListener('dragleave', (event) => event.relatedTarget ?? showTarget(false));
  addEventListener('drop', (event) => {
    showTarget(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openFiles(session, [...event.dataTransfer.files]);
  });
}

export function OpenButton({ session }: { session: Session }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const onChange = (): void => {
    void openFiles(session, [...input.current!.files!]);
    // Otherwise the same file could not be chosen twice.
    input.current!.value = '';
  };
  return (
    <>
      <button title="Or drop a file on the canvas" onClick={() => input.current!.click()}>
        Open SVG or PNG…
      </button>
      <input ref={input} type="file" accept=".svg,.svgz,.png,image/svg+xml" multiple hidden onChange={onChange} />
    </>
  );
}

export function FileNotes({ session }: { session: Session }): JSX.Element | null {
  if (session.fileNotes.length === 0) return null;
  return (
    <section class="file-notes" role="alert">
      <div>
        {session.fileNotes.map(({ title, lines, error }) => (
          <>
            <h2 class={error ? 'error' : undefined}>{title}</h2>
            {lines.map((line) => (
              <p>{line}</p>
            ))}
          </>
        ))}
      </div>
      <button onClick={() => session.set({ fileNotes: [] })}>Dismiss</button>
    </section>
  );
}
