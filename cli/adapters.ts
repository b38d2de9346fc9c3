// What `--adapter` and its companions mean.
import { dirname, extname, join, parse, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { D3dOptions } from "../adapters/d3d/mod.ts";
import { reference } from "../adapters/reference/mod.ts";
import type { Adapter, AdapterProgram } from "../harness/contract/mod.ts";
import { suggest } from "../harness/input/suggest.ts";
import { openRunner } from "../harness/run/run_cases.ts";
import type { Runner, RunnerOptions } from "../harness/run/runner.ts";
import { statIfThere } from "../harness/store/atomic_write.ts";
import { UserError } from "../harness/user_error.ts";
import { oneOf, seconds, type Values } from "./command.ts";
import { wordsFor } from "./settings.ts";

/** These choose the DLLs and the device, for the adapter and for a C program alike. */
export const BACK_END_FLAGS = {
  "dll-dir": { value: "DIR", help: "d3d: load d3d11.dll, d3d12.dll or d3d10warp.dll from this folder" },
  wine: { value: "PATH", help: "d3d, dxvk: use this Wine, 10 or later" },
  renderer: { value: "R", help: "d3d: what Wine's Direct3D 11 draws with, gl (default) or vulkan" },
  device: { value: "D", help: "d3d, dxvk: warp, or a GPU's index or name" },
} as const;

export const ADAPTER_FLAGS = {
  adapter: { value: "A", help: "reference (default), webgpu, d3d, dxvk, ./file.ts or exec:COMMAND" },
  timeout: { value: "SECONDS", help: "How long one case may take (default 20)" },
  "start-timeout": { value: "SECONDS", help: "How long the adapter may take to start (default 10; built-in ones 120)" },
  ...BACK_END_FLAGS,
  "debug-layer": { help: "d3d, dxvk: store the debug layer's messages with each case" },
} as const;

type AdapterFlags = Values<typeof ADAPTER_FLAGS>;

export const BUILT_IN_START_SECONDS = 120;
const BUILT_IN = ["reference", "webgpu", "d3d", "dxvk"];
const D3D_FLAGS = ["dll-dir", "wine", "renderer", "device", "debug-layer"] as const;
const RENDERERS = ["gl", "vulkan"] as const;

export interface AdapterChoice {
  /** For the report and the default output folder. */
  readonly name: string;
  /** The flags that make this choice again. */
  readonly options: string[];
  /** It is one of ours, and has a process and a device to start. */
  readonly startsSlowly: boolean;
  /** Resolves to nothing if it is interrupted. */
  open(options: RunnerOptions): Promise<Runner | undefined>;
}

/** A file of ours, which is TypeScript in a checkout and JavaScript in the package. */
function ownFile(pathFromRoot: string): string {
  return fileURLToPath(new URL(`../${pathFromRoot}${extname(import.meta.url)}`, import.meta.url));
}

/** The module's own project decides what its imports mean. */
function configFlags(folder: string): string[] {
  const config = ["deno.json", "deno.jsonc"].map((name) => join(folder, name)).find(statIfThere);
  if (config) return [`--config=${config}`];
  return dirname(folder) === folder ? [] : configFlags(dirname(folder));
}

function moduleProgram(path: string, config: string[]): AdapterProgram {
  const args = ["run", "--allow-all", "--quiet", ...config, ownFile("cli/module_host"), pathToFileURL(path).href];
  return { command: Deno.execPath(), args, env: { NO_COLOR: "1" } };
}

function wordsOf(commandLine: string): string[] {
  return (commandLine.match(/(?:"[^"]*"|\S)+/g) ?? []).map((word) => word.replaceAll('"', ""));
}

function execProgram(commandLine: string): AdapterProgram {
  const [command, ...args] = wordsOf(commandLine);
  if (!command) throw new UserError("--adapter=exec: needs a command after the colon.");
  return Deno.build.os === "windows" ? { command, args } : { command: "/bin/sh", args: ["-c", commandLine] };
}

/** The package's examples are TypeScript, which Deno does not run under node_modules. Each has a built twin. */
function runnable(path: string): string {
  const isOwnExample = dirname(Deno.realPathSync(path)) === fileURLToPath(new URL("../../examples", import.meta.url));
  return isOwnExample && import.meta.url.endsWith(".js") ? ownFile(`examples/${parse(path).name}`) : resolve(path);
}

export function d3dOptionsOf(flags: AdapterFlags): D3dOptions {
  const { adapter, "dll-dir": dllDir, wine, device, "debug-layer": debugLayer = false } = flags;
  const renderer = oneOf("renderer", flags.renderer, RENDERERS);
  const idle = adapter === "dxvk" && (dllDir ? "dll-dir" : renderer && "renderer");
  if (idle) throw new UserError(`--${idle} goes with --adapter=d3d, not dxvk.`);
  return { dxvk: adapter === "dxvk", debugLayer, dllDir, wine, renderer, device };
}

async function programOf(adapter: string, d3dOptions: D3dOptions): Promise<Adapter | AdapterProgram> {
  if (adapter === "reference") return reference;
  if (adapter === "webgpu") return moduleProgram(ownFile("adapters/webgpu/mod"), ["--no-config"]);
  if (adapter.startsWith("exec:")) return execProgram(adapter.slice("exec:".length));
  if (!BUILT_IN.includes(adapter)) return moduleProgram(runnable(adapter), configFlags(dirname(resolve(adapter))));
  const { bootD3d } = await import("../adapters/d3d/mod.ts");
  return await bootD3d(d3dOptions);
}

function checkAdapter(adapter: string): void {
  if (BUILT_IN.includes(adapter) || adapter.startsWith("exec:")) return;
  if (!/\.[cm]?[jt]sx?$/.test(adapter)) {
    throw new UserError(
      `Unknown adapter "${adapter}". ${suggest(adapter, [...BUILT_IN, "./file.ts", "exec:COMMAND"])}`,
    );
  }
  if (!statIfThere(adapter)?.isFile) throw new UserError(`Cannot find the adapter module ${adapter}.`);
}

/** The name of what `--adapter` says, whether or not that can be found. */
export function nameOf(adapter = "reference"): string {
  if (BUILT_IN.includes(adapter)) return adapter;
  const isCommand = adapter.startsWith("exec:");
  const words = isCommand ? wordsOf(adapter.slice("exec:".length)) : [adapter];
  const file = words.findLast((word) => statIfThere(word)?.isFile) ?? words[0] ?? "";
  return parse(file).name.replace(/[^\p{L}\p{N}_-]+/gu, "_") || "exec";
}

export function chooseAdapter(flags: AdapterFlags): AdapterChoice {
  const { adapter = "reference" } = flags;
  checkAdapter(adapter);
  const name = nameOf(adapter);
  const given = D3D_FLAGS.filter((flag) => flags[flag]);
  if (given[0] && adapter !== "d3d" && adapter !== "dxvk") throw new UserError(`--${given[0]} needs --adapter=d3d.`);
  const d3dOptions = d3dOptionsOf(flags);
  const startsSlowly = BUILT_IN.includes(adapter) && adapter !== "reference";
  const timeoutSeconds = seconds("timeout", flags.timeout);
  const startSeconds = seconds("start-timeout", flags["start-timeout"]) ??
    (startsSlowly ? BUILT_IN_START_SECONDS : undefined);
  return {
    name,
    startsSlowly,
    options: [`--adapter=${adapter}`, ...wordsFor(D3D_FLAGS, flags)],
    async open(options) {
      try {
        return await openRunner(await programOf(adapter, d3dOptions), {
          timeoutSeconds,
          startSeconds,
          trusted: adapter === "reference",
          ...options,
        });
      } catch (error) {
        if (options.signal?.aborted) return undefined;
        throw error;
      }
    },
  };
}
