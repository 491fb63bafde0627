// Figma's command bar: choose a command, then enter its parameters one by one.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { commandsOf, type Command } from '../figma/api/manifest.js';
import type { Suggestions } from '../figma/api/run.js';
import type { Session } from './session.js';

export function QuickActions({ session }: { session: Session }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [command, setCommand] = useState<Command | undefined>(undefined);
  const [values, setValues] = useState<Record<string, unknown>>({});
  const [query, setQuery] = useState('');
  const [answer, setAnswer] = useState<Suggestions>({ suggestions: [] });
  const [index, setIndex] = useState(0);
  const parameter = command?.parameters[Object.keys(values).length];

  useLayoutEffect(() => dialog.current!.showModal(), []);
  useEffect(() => {
    let current = true;
    setAnswer({ suggestions: [] });
    if (parameter) void session.host.run.input(parameter.key, query, values).then((a) => current && setAnswer(a));
    return () => void (current = false);
  }, [parameter, query]);

  const commands = commandsOf(session.manifest).filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
  const typed = parameter?.allowFreeform && query && !answer.error ? [{ name: query }] : [];
  const choices: Suggestions['suggestions'] = command ? [...typed, ...answer.suggestions] : commands;
  const type = (text: string): void => {
    setQuery(text);
    setIndex(0);
  };
  const close = (): void => session.set({ quickActionsOpen: false });
  const finish = (entered: Record<string, unknown>): void => {
    close();
    session.host.run.begin(entered);
  };

  const accept = (chosen: number): void => {
    const choice = choices[chosen];
    if (!choice) return parameter?.optional && !query ? finish(values) : undefined;
    type('');
    if (!command) {
      const asks = commands[chosen].parameters.length > 0;
      session.launch({ command: commands[chosen].command, parameters: asks ? 'ask' : undefined });
      return asks ? setCommand(commands[chosen]) : close();
    }
    const entered = { ...values, [parameter!.key]: choice.data ?? choice.name };
    if (parameter === command.parameters.at(-1)) finish(entered);
    else setValues(entered);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) setIndex(Math.max(0, Math.min(choices.length - 1, index + step)));
    else if (event.key === 'Enter' || event.key === 'Tab') accept(index);
    else return;
    event.preventDefault();
  };
  const onCancel = (): void => {
    if (command) session.host.run.close();
    close();
  };

  const label = parameter?.name ?? 'Search commands';
  return (
    <dialog ref={dialog} class="quick-actions" aria-label="Quick actions" onCancel={onCancel}>
      <div>
        {command && <strong>{command.name}</strong>}
        <input
          role="combobox"
          aria-label={label}
          aria-expanded
          aria-controls="choices"
          aria-activedescendant={`choice-${index}`}
          placeholder={label}
          value={query}
          onInput={(event) => type(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
      </div>
      {answer.error && <p role="alert">{answer.error}</p>}
      <ul id="choices" role="listbox">
        {choices.map(({ name }, i) => (
          <li id={`choice-${i}`} role="option" aria-selected={i === index} onClick={() => accept(i)}>
            {name}
          </li>
        ))}
      </ul>
    </dialog>
  );
}
