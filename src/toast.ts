/** Figma cuts a notification here, and what matters often comes after a layer's name. */
const MAX_LENGTH = 100;
/** Characters of a name that are always kept: enough to tell which layer is meant. */
const MIN_NAME_LENGTH = 12;

const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;

/** Fits a line in a notification, at the cost of its quoted names first. */
export function fitToast(line: string): string {
  let excess = line.length - MAX_LENGTH;
  const fitted = line.replace(/“([^”]*)”/g, (_, name: string) => {
    const kept = shorten(name, Math.max(MIN_NAME_LENGTH, name.length - excess));
    excess -= name.length - kept.length;
    return `“${kept}”`;
  });
  return shorten(fitted, MAX_LENGTH);
}
