// Reads back the lines of `describeSteps`. A line that it does not know is a call that does nothing.
import { memoised } from "../../memo.ts";

/** A word such as `rA`, `3`, `KEEP` or `NULL`, or an array of words. */
export type Argument = string | readonly string[];

export interface CallStep {
  readonly kind: "call";
  /** immediate, deferred, deferred2 or bundle. */
  readonly context: string;
  readonly name: string;
  readonly args: readonly Argument[];
}

export interface DrawStep {
  readonly kind: "draw";
  readonly context: string;
  readonly targets: readonly number[];
  readonly uavs: readonly number[];
  /** Both lists as one text, to compare. */
  readonly slots: string;
  readonly depth: "off" | "write" | "reject";
  readonly stencil: boolean;
  readonly layer: number | undefined;
  readonly uavStage: string | undefined;
  readonly countsDown: boolean;
  readonly onlyIfSrv: number | undefined;
}

export interface ExpectStep {
  readonly kind: "expect";
  readonly context: string;
  readonly tables: readonly string[];
  /** The views whose hidden counters it reads. */
  readonly counters: readonly string[];
}

export type Step = CallStep | DrawStep | ExpectStep;

function depthOf(text: string): DrawStep["depth"] {
  if (text.includes("that rejects")) return "reject";
  return text.includes(", depth") ? "write" : "off";
}

function drawOf(context: string, text: string): DrawStep {
  const after = (pattern: RegExp) => pattern.exec(text)?.[1];
  const slots = (pattern: RegExp) => after(pattern)?.split(", ").map(Number) ?? [];
  const [targets, uavs] = [slots(/targets \[([\d, ]+)\]/), slots(/UAVs \[([\d, ]+)\]/)];
  return {
    kind: "draw",
    context,
    targets,
    uavs,
    slots: `${targets} ${uavs}`,
    depth: depthOf(text),
    stencil: text.includes(", stencil"),
    layer: slots(/array index (\d+)/)[0],
    uavStage: after(/written by the (\w+)/),
    countsDown: text.includes("counting down"),
    onlyIfSrv: slots(/only if SRV (\d+)/)[0],
  };
}

function expectOf(context: string, text: string): ExpectStep {
  const tables = text.replace(/\{[^{}]*\}/g, "").split(", ").map((part) => part.split(" ", 1)[0]!);
  const counters = /\bcounters \{([^{}]*)\}/.exec(text)?.[1]?.split(", ").map((cell) => cell.split(":", 1)[0]!) ?? [];
  return { kind: "expect", context, tables, counters };
}

export const readStep: (line: string) => Step = memoised((line) => {
  const [prefix = "", context = "immediate"] = /^(deferred2?|bundle): /.exec(line) ?? [];
  const text = line.slice(prefix.length);
  if (text.startsWith("expect ")) return expectOf(context, text.slice("expect ".length));
  if (text.startsWith("draw ")) return drawOf(context, text);
  const name = /^\w*/.exec(text)![0];
  const args = text.slice(name.length + 1, -1).match(/\[[^[\]]*\]|[^\s,[\]]+/g)
    ?.map((word) => word.startsWith("[") ? word.match(/[^\s,[\]]+/g) ?? [] : word) ?? [];
  return { kind: "call", context, name, args };
});

/** The entries of an array argument. A NULL or unreadable pointer has none. */
export function entriesOf(argument: Argument | undefined): readonly string[] {
  return typeof argument === "object" ? argument : [];
}
