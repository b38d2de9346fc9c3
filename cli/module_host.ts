// The child process that serves a module whose default export is an adapter.
import { Console } from "node:console";
import process from "node:process";
import { type Adapter, serve } from "../harness/contract/mod.ts";

// Standard output carries the protocol, so the module's own printing goes to the log.
Object.assign(console, new Console(process.stderr));

async function load(url: string): Promise<Adapter> {
  const { default: adapter } = await import(url);
  if (typeof adapter?.start === "function" && typeof adapter.run === "function") return adapter;
  throw new Error(`The default export of ${url} is not an adapter: an object with start() and run().`);
}

let adapter: Adapter;
await serve({
  start: async () => (adapter = await load(Deno.args[0]!)).start(),
  run: (script) => adapter.run(script),
  stop: () => adapter.stop?.(),
});
