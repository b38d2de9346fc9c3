// Tests that need a real back end say so here, so that a skip always has a name and a reason.
import { rigProblem } from "../../adapters/d3d/mod.ts";
import { findProgram } from "../../adapters/d3d/rig/commands.ts";
import { MINGW } from "../../cli/compiler.ts";

export type Backend = "wine" | "webgpu" | "chromium" | "mingw" | "python";

function programProblem(name: string, debianPackage: string): string | undefined {
  return findProgram(name) ? undefined : `${name} is not on PATH (Debian package ${debianPackage})`;
}

let webgpuWorks: boolean | undefined;

function webgpuProblem(): string | undefined {
  const probe = `await (await import("${import.meta.resolve("../../adapters/webgpu/mod.ts")}")).requestDevice()`;
  webgpuWorks ??= new Deno.Command(Deno.execPath(), { args: ["eval", probe] }).outputSync().success;
  return webgpuWorks ? undefined : "there is no WebGPU device (Debian package mesa-vulkan-drivers)";
}

/** For each back end: why it cannot be used on this machine, if it cannot. */
export const BACKEND_PROBLEMS: Record<Backend, () => string | undefined> = {
  wine: rigProblem,
  webgpu: webgpuProblem,
  chromium: () => Deno.env.get("CHROMIUM") ? undefined : programProblem("chromium", "chromium"),
  mingw: () => programProblem(MINGW, "gcc-mingw-w64-x86-64"),
  python: () => programProblem("python3", "python3"),
};

/** A test that is skipped, with the reason in its name, when a back end is missing. Under CI it fails instead. */
export function backendTest(
  needs: Backend | readonly Backend[],
  name: string,
  test: (context: Deno.TestContext) => void | Promise<void>,
): void {
  const problem = [needs].flat().map((need) => BACKEND_PROBLEMS[need]()).find(Boolean);
  if (!problem) return Deno.test({ name, fn: test, sanitizeOps: false, sanitizeResources: false });
  Deno.test({
    name: `${name} [${problem}]`,
    ignore: !Deno.env.get("CI"),
    fn() {
      throw new Error(`Under CI a back-end test may not be skipped: ${problem}`);
    },
  });
}
