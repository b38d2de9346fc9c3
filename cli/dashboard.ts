import { basename, join } from "node:path";
import { quote } from "../harness/input/suggest.ts";
import type { Gate } from "../harness/results/mod.ts";
import { statIfThere, writeAtomically } from "../harness/store/atomic_write.ts";
import { readGate } from "../harness/store/gate_files.ts";
import { readReport } from "../harness/store/read_report.ts";
import { UserError } from "../harness/user_error.ts";
import { counted } from "../harness/wording.ts";
import { evidentOwner, implementationsNamed } from "../reports/dashboard/baseline_owner.ts";
import { type Implementation, type PageGate, renderDashboard } from "../reports/dashboard/mod.ts";
import { escapeTerminal } from "../reports/escape.ts";
import { defineCommand } from "./command.ts";
import { GATE_FLAGS } from "./gate.ts";
import { print, verdict } from "./output.ts";

interface GivenBaseline {
  /** Of the implementation, if the flag has one. */
  readonly name: string | undefined;
  readonly path: string;
  readonly gate: Gate;
}

/** Reads FILE or NAME=FILE. Either part may itself have an equals sign. */
function readGiven(value: string, flakes: string | undefined): GivenBaseline {
  const starts = [0, ...Array.from(value.matchAll(/=/g), ({ index }) => index + 1)];
  const start = starts.find((index) => index < value.length && statIfThere(value.slice(index))) ?? starts.at(-1)!;
  const path = value.slice(start);
  if (!path || start === 1) throw new UserError(`--baseline takes FILE or NAME=FILE, not ${quote(value)}.`);
  const name = start > 0 ? value.slice(0, start - 1) : undefined;
  return { name, path, gate: readGate({ baseline: path, flakes }) };
}

function ownerOf({ name, path, gate }: GivenBaseline, all: readonly Implementation[]): Implementation {
  const [owner, rival] = name ? implementationsNamed(name, all) : [evidentOwner(gate.baseline!, all)];
  if (owner && !rival) return owner;
  const problem = name
    ? `${quote(name)} names ${rival ? "more than one" : "none"} of the implementations.`
    : `Cannot tell which implementation the baseline ${path} belongs to.`;
  const names = all.map((implementation) => JSON.stringify(implementation.name)).join(", ");
  throw new UserError(`${problem} Give --baseline=NAME=${path}, where NAME is one of ${names}, or a part of one.`);
}

function gatesByOwner(
  baselines: readonly GivenBaseline[],
  all: readonly Implementation[],
): Map<Implementation, PageGate> {
  const gates = new Map<Implementation, PageGate>();
  for (const given of baselines) {
    const owner = ownerOf(given, all);
    if (gates.has(owner)) throw new UserError(`${owner.name} is given two baselines. The second is ${given.path}.`);
    gates.set(owner, { ...given.gate, fileName: basename(given.path) });
    print(escapeTerminal(`${given.path} is the baseline of ${owner.name}.`));
  }
  return gates;
}

export default defineCommand({
  operands: { usage: "REPORT.json...", min: 1, max: Infinity },
  flags: {
    out: { value: "DIR", help: "Where index.html goes (default: out/dashboard)" },
    baseline: { value: "[NAME=]FILE", repeats: true, help: "One implementation's known failures; may be repeated" },
    flakes: GATE_FLAGS.flakes,
  },
  examples: [
    ["out/d3d out/dxvk", "Two implementations side by side"],
    ["runs/*/report.json --out=site", "A history"],
    ["out/d3d out/dxvk --baseline=wine=wine.csv --baseline=dxvk=dxvk.csv", "Tell known failures from new ones"],
  ],
  run({ out = join("out", "dashboard"), baseline = [], flakes }, paths) {
    const baselines = baseline.map((value) => readGiven(value, flakes));
    const withoutBaseline = readGate({ flakes });
    // One report at a time, so that a long history need not fit in memory.
    const html = renderDashboard(paths.values().map(readReport), (all) => {
      const gates = gatesByOwner(baselines, all);
      return all.map((implementation) => gates.get(implementation) ?? withoutBaseline);
    });
    const page = join(out, "index.html");
    writeAtomically(page, html);
    return verdict(0, `wrote ${page}. It shows ${counted(paths.length, "report")}, and judges none.`);
  },
});
