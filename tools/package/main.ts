// `deno task package [DIR]` writes the npm tarball to DIR, by default out/. It publishes nothing.
import { join, resolve } from "node:path";
import { output, ROOT } from "../run_command.ts";

const folder = Deno.args[0] ? resolve(Deno.env.get("INIT_CWD") ?? ".", Deno.args[0]) : join(ROOT, "out");
Deno.mkdirSync(folder, { recursive: true });
await import("./build.ts");
const name = await output(Deno.build.os === "windows" ? "npm.cmd" : "npm", [
  "pack",
  "--silent",
  "--ignore-scripts",
  `--pack-destination=${folder}`,
]);
console.log(`Wrote ${join(folder, name.trim().split("\n").at(-1)!)}.`);
