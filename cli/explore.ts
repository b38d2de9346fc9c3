import { join } from "node:path";
import { legalResults, runModel } from "../adapters/reference/mod.ts";
import { APIS, PARTS } from "../harness/contract/constants.ts";
import { type Exploration, explore, type ExploreOptions } from "../harness/explore/explore.ts";
import { findingFile } from "../harness/explore/finding_file.ts";
import { explorePixels } from "../harness/explore/pixels/explore.ts";
import { makeFolder, writeAtomically } from "../harness/store/atomic_write.ts";
import { UserError } from "../harness/user_error.ts";
import { shippedCatalogue } from "../harness/vectors/load.ts";
import { counted } from "../harness/wording.ts";
import { escapeTerminal } from "../reports/escape.ts";
import { conformanceCommand } from "../reports/rerun.ts";
import { ADAPTER_FLAGS, chooseAdapter } from "./adapters.ts";
import { defineCommand, NO_OPERANDS, oneOf, wholeNumber } from "./command.ts";
import { catchInterrupts, EXIT_INTERRUPTED, interrupted } from "./interrupt.ts";
import { note, print, ProgressLine, verdict } from "./output.ts";
import { settingsOf } from "./settings.ts";

export default defineCommand({
  operands: NO_OPERANDS,
  flags: {
    ...ADAPTER_FLAGS,
    seed: { value: "N", help: "The same seed gives the same files (default 1)" },
    cases: { value: "N", help: "How many call sequences to try for each part (default 2000)" },
    part: { value: "PART", help: "Explore only binding or pixels" },
    api: { value: "API", help: "Explore only d3d11 or d3d12" },
    out: { value: "DIR", help: "Where the vector files go (default: out/explore/ and the adapter's name)" },
  },
  examples: [
    ["--adapter=dxvk", "Search with the default seed"],
    ["--adapter=d3d --dll-dir=build --api=d3d11 --seed=7 --cases=20000", "Search your DLLs for longer"],
    ["--adapter=dxvk --part=pixels --cases=500", "Search only blending, tests and clears"],
  ],
  async run(flags) {
    const choice = chooseAdapter(flags);
    const seed = wholeNumber("seed", flags.seed, [-(2 ** 31), 2 ** 32]) ?? 1;
    const cases = wholeNumber("cases", flags.cases, [1, 10_000_000]) ?? 2000;
    const api = oneOf("api", flags.api, APIS);
    const part = oneOf("part", flags.part, PARTS);
    const folder = flags.out ?? join("out", "explore", choice.name);
    makeFolder(folder);

    using interrupts = catchInterrupts();
    const { signal } = interrupts;
    await using runner = await choice.open({ signal, onWarning: note });
    if (!runner) return interrupted();
    const progress = new ProgressLine();
    const apis = runner.description.capabilities.apis.filter((it) => !api || it === api);
    if (apis.length === 0) throw new UserError(`The adapter does not support ${api}.`);
    const hasPixels = runner.description.capabilities.features?.includes("pixels");
    if (part === "pixels" && !hasPixels) throw new UserError("The adapter does not name the feature pixels.");
    const options: ExploreOptions = {
      oracle: (script, trace) => runModel(script, { trace }),
      rules: shippedCatalogue().rules,
      apis,
      seed,
      cases,
      signal,
      onProgress: (text) => progress.update(() => text),
    };
    const parts: Exploration[] = [];
    try {
      if (part !== "pixels") parts.push(await explore(runner, options));
      if (part !== "binding" && hasPixels) parts.push(await explorePixels(runner, { ...options, legalResults }));
    } finally {
      progress.clear();
    }
    const findings = parts.flatMap((it) => it.findings);
    const total = (key: "sequences" | "calls") => parts.reduce((sum, it) => sum + it[key], 0);
    const [sequences, calls] = [total("sequences"), total("calls")];
    if (sequences === 0 && !signal.aborted) throw new UserError("The adapter could run none of the sequences.");

    for (const finding of findings) {
      const { id, title, text } = findingFile(finding);
      const path = join(folder, `${id}.yaml`);
      writeAtomically(path, text);
      print([`${title} (met ${counted(finding.count, "time")})`, `  ${path}`].map(escapeTerminal).join("\n"));
    }
    const again = conformanceCommand({ run: { options: choice.options, ...settingsOf(flags) } }, [`--suite=${folder}`]);
    if (findings.length > 0) print(`Run them with: ${again}`);
    const tried = `${counted(sequences, "sequence")} with ${counted(calls, "call")}`;
    const code = findings.length > 0 ? 1 : 0;
    return verdict(signal.aborted ? EXIT_INTERRUPTED : code, `${tried}: ${counted(findings.length, "finding")}.`);
  },
});
