// A finding as a vector file that `--suite` runs.
import { hash } from "node:crypto";
import { Document, isMap, visit } from "../deps/yaml.ts";
import type { Observation, Region } from "../contract/observation.ts";
import type { Script } from "../contract/script.ts";
import type { Finding } from "./explore.ts";
import { causeOf, type Symptom } from "./symptom.ts";
import { stepOf, vectorFileOf } from "./trial.ts";

/** `written` in terms of the views that cover the regions. */
function writtenByView(regions: readonly Region[], { views }: Script): Record<string, unknown> {
  const written: Record<string, unknown> = {};
  for (const { resource, mip, layer, mark, x, width } of regions) {
    const [name, view] = Object.entries(views).find(([, it]) =>
      it.kind !== "srv" && it.resource === resource && it.mip === mip && it.firstLayer === layer &&
      (it.elements === 0 || (it.firstElement <= x && x + width <= it.firstElement + it.elements))
    )!;
    if (view.elements > 0) written[name] = { mark, firstElement: x - view.firstElement, elements: width };
    else written[name] = name in written ? [written[name], mark] : mark;
  }
  return written;
}

function expectationOf({ trial, at, table }: Symptom): Record<string, unknown> {
  const { written, srvs, ...others } = trial.expected[at]!;
  const [name, stage] = table?.split(".") ?? [written ? "written" : Object.keys(others)[0]!];
  if (name === "written") return { written: writtenByView(written!, trial.script) };
  if (stage) return { srvs: { [stage]: srvs?.[stage as keyof typeof srvs] } };
  return { [name!]: others[name as keyof Omit<Observation, "written" | "srvs">] };
}

export interface FindingFile {
  readonly id: string;
  readonly title: string;
  readonly text: string;
}

export function findingFile({ symptom, count }: Finding): FindingFile {
  const { trial, at, kind, detail, rules } = symptom;
  const program = { ...trial.program, calls: trial.program.calls.slice(0, at + 1) };
  const words = kind.replace(/(?<=[a-z])[A-Z]/g, "_$&").toLowerCase().replace(/[^a-z0-9]+/g, "_").slice(0, 60);
  const id = `${program.api}_${words}_${hash("sha256", causeOf(symptom)).slice(0, 6)}`;
  const title = `After ${program.calls.at(-1)!.name}, ${detail}`;
  const steps = [...program.calls, { name: "expect", args: expectationOf(symptom) }].map((call) =>
    stepOf(program, call)
  );
  const document = new Document(vectorFileOf(program, { id, title, ...rules.length > 0 && { rules }, steps }), {
    aliasDuplicateObjects: false,
  });
  document.commentBefore = ` Found by explore, which met it ${count === 1 ? "once" : `${count} times`}.\n` +
    " The expected values are the reference model's. Check them against the rules before you rely on them.";
  // Declarations, arguments and rules each go on one line.
  visit(document, {
    Collection(_, node, path) {
      const depth = path.filter(isMap).length;
      const isUnderVectors = path.some((parent) => "key" in parent && String(parent.key) === "vectors");
      const isRules = String((path.at(-1) as { key?: unknown }).key) === "rules";
      node.flow = isRules || depth >= (isUnderVectors ? 3 : 2);
    },
    Scalar(key, node) {
      if (key === "key" && /^\d+$/.test(String(node.value))) node.value = Number(node.value);
    },
  });
  return { id, title, text: document.toString({ lineWidth: 120 }) };
}
