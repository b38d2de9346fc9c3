import { unknown } from "../harness/input/suggest.ts";
import { ownCommand } from "../harness/own_command.ts";
import { UserError } from "../harness/user_error.ts";
import { type Command, helpOf, parseCommandLine } from "./command.ts";
import { note, print, verdict } from "./output.ts";

// Each is loaded only when it is run, so that none pays for another's imports.
export const COMMANDS: Record<string, [summary: string, load: () => Promise<{ default: unknown }>]> = {
  conformance: ["Run the cases on an adapter, and write the report.", () => import("./conformance.ts")],
  rules: ["List each rule with its basis, source and cases.", () => import("./rules.ts")],
  diff: ["Show the regressions, fixes, and added and removed cases between two reports.", () => import("./diff.ts")],
  certify: ["Judge a report's observations again, and issue or refuse a certificate.", () => import("./certify.ts")],
  merge: ["Join the reports of shards into one.", () => import("./merge.ts")],
  dashboard: ["Write one self-contained page that shows reports over time.", () => import("./dashboard.ts")],
  explore: ["Search for disagreements with the reference, and write them as vectors.", () => import("./explore.ts")],
  repro: ["Write cases as one C program, and run it if asked.", () => import("./repro.ts")],
  setup: ["Install what the real back ends need: Wine, DXVK and lavapipe.", () => import("./setup.ts")],
};

function overview(): string {
  return [
    "omcts: conformance tests for the Direct3D 11 and 12 output merger",
    "",
    "Usage: omcts COMMAND [FLAGS], or deno task COMMAND [FLAGS] in a checkout",
    "",
    ...Object.entries(COMMANDS).map(([name, [summary]]) => `  ${name.padEnd(12)} ${summary}`),
    "",
    "Examples:",
    `  ${ownCommand("conformance")} --adapter=d3d --dll-dir=build --quick`,
    `  ${ownCommand("repro")} d3d11.set.trade_roles --run --dll-dir=build`,
    "",
    "A pattern, such as d3d11.set.trade_roles, is a case's id, the leading parts of one, or a glob with *.",
    "Every command has --help. omcts --version gives the tool's and the suite's versions.",
  ].join("\n");
}

/** Returns the exit code. */
function shown(text: string): number {
  print(text);
  return 0;
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UserError(`Name a command.\n\n${overview()}`);
  if (["--help", "-h", "help"].includes(name)) return shown(overview());
  if ([name, ...args].includes("--version")) return shown((await import("./version.ts")).versionLine());
  if (!Object.hasOwn(COMMANDS, name)) throw new UserError(unknown("command", name, Object.keys(COMMANDS)));
  const [summary, load] = COMMANDS[name]!;
  const command = (await load()).default as Command;
  if (args.includes("--help") || args.includes("-h")) return shown(helpOf(name, summary, command));
  // `deno task NAME -- FLAGS`, as npm has taught people to type, passes the dashes on.
  const { flags, operands } = parseCommandLine(command, args[0] === "--" ? args.slice(1) : args);
  return await command.run(flags, operands);
}

function exitOnError(error: unknown): never {
  if (error instanceof UserError) note(`error: ${error.message}`);
  else note(`error: omcts itself failed. Please report this.\n${error instanceof Error ? error.stack : error}`);
  // Never 1, which would read as a verdict on the implementation.
  Deno.exit(verdict(2, "the command could not finish, so there is no verdict.", note));
}

/** Runs a command line, and exits. */
export async function main(args: string[]): Promise<never> {
  addEventListener("error", ({ error }) => exitOnError(error));
  addEventListener("unhandledrejection", ({ reason }) => exitOnError(reason));
  Deno.exit(await dispatch(args).catch(exitOnError));
}

if (import.meta.main) await main(Deno.args);
