/** Takes the share done, from 0 to 1. It throws when the work is to stop. */
export type Progress = (done: number) => void;

/** Maps items through a slow function, with progress and cancelling. A step may be stopped and run again. */
export type Steps = <Item, Result>(
  items: readonly Item[],
  step: (item: Item, onProgress: Progress) => Result,
) => Promise<Result[]>;
