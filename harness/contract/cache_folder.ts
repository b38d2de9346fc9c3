// Not in mod.ts: loading node:os would slow each start of an adapter's process.
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";

/** omcts's own folder for what it can make again. */
export function cacheHome(): string {
  const configured = Deno.env.get("XDG_CACHE_HOME") ?? "";
  return join(isAbsolute(configured) ? configured : join(homedir(), ".cache"), "omcts");
}
