import { on } from "node:events";
import { extname } from "node:path";

export interface ParsedFiles extends Disposable {
  /** The data of the next file; undefined if that has a fault. */
  next(): Promise<unknown>;
}

/** Starts to parse YAML files on another thread. */
export function parseAhead(paths: readonly string[]): ParsedFiles {
  const worker = new Worker(new URL(`yaml_worker${extname(import.meta.url)}`, import.meta.url), { type: "module" });
  const messages = on(worker, "message");
  worker.postMessage(paths);
  return {
    next: async () => (await messages.next()).value![0].data,
    [Symbol.dispose]: () => worker.terminate(),
  };
}
