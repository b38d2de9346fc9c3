import { fileURLToPath } from "node:url";
import { UserError } from "../harness/user_error.ts";

export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** Runs a program, by default in the project's root, and returns its output. Throws with its log if it fails. */
export async function output(command: string, args: string[], options: Deno.CommandOptions = {}): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(command, { args, cwd: ROOT, ...options }).output();
  const [out, log] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (!success) throw new Error(`${[command, ...args].join(" ").slice(0, 200)} failed:\n${out}${log}`);
  return out!;
}

/** Runs a tool. It exits with 0 if `main` resolves to true, with 1 if not, and with 2 and no stack on a UserError. */
export async function runTool(main: () => Promise<boolean>): Promise<void> {
  // A task runs in the project's root, but paths are meant from where it was typed.
  Deno.chdir(Deno.env.get("INIT_CWD") ?? ".");
  try {
    Deno.exitCode = await main() ? 0 : 1;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    console.error(error.message);
    Deno.exitCode = 2;
  }
}
