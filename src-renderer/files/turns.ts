let last: Promise<unknown> = Promise.resolve();

/**
 * Opening, saving and starting a job each depend on where the case and its runs are, and may change that.
 * So they take turns. `work` must not wait for another turn.
 */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const done = last.then(work);
  last = done.catch(() => undefined);
  return done;
}
