// A finding as a vector file that `--suite` runs.
import { hash } from "node:crypto";
import { Document, isMap, visit } from "../deps/yaml.ts";
import type { Finding } from "./grouping.ts";
import { type Call, READ, wordsIn } from "./program.ts";
import { causeOf } from "./symptom.ts";
import type { Trial } from "./trial.ts";
import { declarationsOf } from "./world.ts";

/** The program's calls, with what the reference observes in each read. */
function callsOf({ program, reads }: Trial): Call[] {
  const calls = [...program.calls];
  for (const { at, texels, observation: { written: _regions, texels: _codes, returned, ...tables } } of reads) {
    const { overrun: _overrun, ...entries } = returned ?? {};
    const values = { ...tables, ...returned && { returned: entries }, ...texels && { texels: texels.source } };
    calls[at] = { name: READ, args: { ...calls[at]!.args, ...values } };
  }
  return calls;
}

/** The data of a vector file whose one case has the trial's very script. */
function vectorFileOf(trial: Trial, heading: object): Record<string, unknown> {
  const { api, featureLevel, objects } = trial.program;
  const calls = callsOf(trial);
  const sections = Object.entries(objects ?? declarationsOf(wordsIn(calls))).filter(([, items]) =>
    Object.keys(items).length > 0
  );
  const vector = { ...heading, steps: calls.map(({ name, args }) => ({ [name]: args })) };
  return { format: 1, suite: "explore", api, featureLevel, ...Object.fromEntries(sections), vectors: [vector] };
}

export interface FindingFile {
  readonly id: string;
  readonly title: string;
  readonly text: string;
}

export function findingFile({ symptom, count, title }: Finding): FindingFile {
  const { trial, kind, rules } = symptom;
  const { program } = trial;
  const words = kind.replace(/(?<=[a-z])[A-Z]/g, "_$&").toLowerCase().replace(/[^a-z0-9]+/g, "_").slice(0, 60);
  const id = `${program.api}_${words}_${
    hash("sha256", program.objects ? JSON.stringify(program) : causeOf(symptom)).slice(0, 6)
  }`;
  const document = new Document(vectorFileOf(trial, { id, title, ...rules.length > 0 && { rules } }), {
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
