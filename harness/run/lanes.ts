/** Does the tasks in order, up to `lanes` at a time. After one has thrown, no more are begun. */
export async function inLanes(lanes: number, tasks: readonly (() => Promise<void>)[]): Promise<void> {
  const waiting = tasks.toReversed();
  const work = async () => {
    while (waiting.length > 0) await waiting.pop()!();
  };
  await Promise.all(Array.from({ length: lanes }, work)).finally(() => waiting.length = 0);
}
