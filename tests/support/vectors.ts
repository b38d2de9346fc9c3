import { pathToFileURL } from "node:url";
import { ROOT } from "../../tools/run_command.ts";

/** One passing case for each name. Its view has that name, which is how a misbehaving adapter knows the case. */
export function casesNamed(names, { undefinedOnes = [], openOnes = [] } = {}) {
  const vectors = names.map((name) => ({
    id: name,
    views: { [name]: { rtv: "A" } },
    undefined: undefinedOnes.includes(name),
    ...openOnes.includes(name) && { rules: ["d3d11.keep.both"] },
    steps: [
      { OMSetRenderTargets: { rtvs: [name] } },
      openOnes.includes(name) ? { outcomes: { bound: { rtvs: [name] } } } : { expect: { rtvs: [name] } },
    ],
  }));
  return { format: 1, suite: "t", api: "d3d11", resources: { A: { type: "texture2d" } }, vectors };
}

/** The source of a module that runs `misbehave`, with `name` in scope, and then answers correctly. */
export function adapterModule(misbehave, { concurrency = 1, cpuDevice = false, stop = "", identity = "{}" } = {}) {
  const capabilities = JSON.stringify({ apis: ["d3d11", "d3d12"], concurrency, cpuDevice });
  return `
    import { runModel } from "${pathToFileURL(ROOT).href}adapters/reference/mod.ts";
    const state = {};
    const once = (file) => { try { Deno.writeTextFileSync(file, "", { createNew: true }); return true; } catch { return false; } };
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    export default {
      start: () => ({ kind: "model", implementation: "test", device: "none", ...${identity}, capabilities: ${capabilities} }),
      async run(script) {
        const [name] = Object.keys(script.views);
        ${misbehave};
        return runModel(script);
      },
      stop() { ${stop} },
    };`;
}

export const WRONG = "return { observations: [{ rtvs: {} }] }";
