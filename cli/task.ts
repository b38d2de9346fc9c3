// The entry for `deno task`, which starts in the checkout. Paths are relative to where the user stands.
import { main } from "./main.ts";

Deno.chdir(Deno.env.get("INIT_CWD") ?? ".");
await main(Deno.args);
