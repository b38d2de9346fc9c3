// Splits a case's writes into those that came out right, and those that may be to blame for its first mismatch.
import type { Mismatch, Result } from "../../results/report.ts";
import type { Failure, Suspect } from "../evidence.ts";
import type { Bindable } from "../story/objects.ts";
import { readStep } from "../story/steps.ts";
import type { Trait, Traits } from "../traits.ts";
import { formatOf, traitsOfView } from "./phrases.ts";
import { Replay } from "./replay.ts";
import { type Symptom, symptomOf } from "./symptom.ts";
import type { Write } from "./writes.ts";

export interface PixelFailure extends Failure {
  /** What is wrong: texels, or another table without its suffix. Of a case with no answer, "ending". */
  readonly table: string;
  /** Of texels. */
  readonly symptom?: Symptom;
  /** Of another table. */
  readonly wrongKeys?: readonly string[];
  /** The traits of every write up to the mismatch. */
  readonly met: ReadonlySet<Trait>;
}

type OnPass = (traits: Traits) => void;

/** A later one mostly hides an earlier one, and a tour has thousands. */
const MOST_SUSPECTS = 12;
/** A value that a getter has lost is lost to paints too. */
const OF_KEY = new Map<string, Trait>([["sampleMask", "call:a sample mask"], ["blendFactor", "call:the blend factor"]]);
const PIXEL_LINE =
  /^(\w+: )?(paint |Clear\w*View\(|Create\w+State|\w+RenderPass\(|Close\(|(expect|observe) .*\b(texels|blendState|depthStencilState|descriptions\.\w+) \{)/;

export function isOfPixels({ steps }: Result): boolean {
  return steps.some((line) => PIXEL_LINE.test(line));
}

function covers({ rectangles }: Write, [x = 0, y = 0]: readonly number[]): boolean {
  return rectangles.length === 0 ||
    rectangles.some(([left, top, right, bottom]) => x >= left && x < right && y >= top && y < bottom);
}

function viewsReadIn(line: string): string[] {
  const cells = /\btexels \{(.*)\}/.exec(line)?.[1] ?? "";
  return [
    ...new Set(Array.from(cells.matchAll(/(?:^|, )(\w+)(?: layer \d+)?(?: \([^)]*\))?: /g), ([, view]) => view!)),
  ];
}

class Reading {
  readonly replay: Replay;
  /** By view, how many writes had been made when it was last found right. */
  readonly #seen = new Map<string, number>();

  constructor(private readonly result: Result) {
    this.replay = new Replay(result);
  }

  /** A case of a vector is about its first rule, which stands in for the values that no trait tells apart. */
  framed(table: string, traits: Traits): Traits {
    const { api, title, rules: [rule] } = this.result;
    return [
      ...new Set<Trait>([`probe:${table}`, `api:${api}`, ...title && rule ? [`if:${rule}` as const] : [], ...traits]),
    ];
  }

  /** The writes to a view's texture, and to those that tested them, since it was last right. */
  writesBehind(view: Bindable): Write[] {
    const fresh = this.replay.writes.slice(this.#seen.get(view.name) ?? 0);
    const own = fresh.filter((write) => write.view.resourceName === view.resourceName);
    const testers = new Set(own.map(({ testedBy }) => testedBy));
    const writes = fresh.filter((write) =>
      write.view.resourceName === view.resourceName || testers.has(write.view.resourceName)
    );
    return writes.length > 0 ? writes : fresh;
  }

  traitsOfTable(table: string, context: string): Traits {
    const [name = "", state = ""] = table.split(".");
    if (name === "descriptions") return this.framed(name, this.replay.traitsOfState(state));
    return this.framed(name, [...this.replay.historyOf(context), ...name === "result" ? this.replay.attempt : []]);
  }

  /** Tells of what an expectation found right. */
  credit(line: string, wrong: readonly Mismatch[], onPass: OnPass): void {
    const step = readStep(line);
    if (step.kind !== "expect") return;
    for (const table of step.tables) {
      if (table !== "texels" && wrong.length === 0) onPass(this.traitsOfTable(table, step.context));
    }
    const wrongViews = wrong.flatMap(({ expected }) => Object.keys(expected).map((label) => label.split(" ")[0]));
    for (const name of viewsReadIn(line)) {
      const view = this.replay.objects.bindables.get(name);
      if (!view || wrongViews.includes(name)) continue;
      // Where one view is wrong, the tests behind another may have failed unseen.
      const writes = this.writesBehind(view).filter((it) =>
        wrong.length === 0 || it.view.resourceName === view.resourceName
      );
      for (const write of writes) onPass(this.framed("texels", [...write.traits, `noun:${view.kind}`]));
      this.#seen.set(name, this.replay.writes.length);
    }
  }

  failure(table: string, suspected: readonly Traits[]): PixelFailure {
    const suspects = suspected.map((traits): Suspect => ({
      traits,
      verb: "wrong",
      kind: [`probe:${table}`],
      key: table,
    }));
    const met = new Set([...this.replay.writes.flatMap(({ traits }) => traits), ...suspected.flat()]);
    return { result: this.result, table, suspects, met };
  }

  failureAt({ step, table, expected, actual }: Mismatch): PixelFailure {
    if (table !== "texels") {
      const wrongKeys = Object.keys({ ...expected, ...actual }).filter((key) => expected[key] !== actual[key]);
      const traits = this.traitsOfTable(table, readStep(this.result.steps[step] ?? "").context);
      const failure = this.failure(table.split(".")[0]!, [traits]);
      // A getter gives one state for another where the field that tells them apart is lost.
      const ofState = wrongKeys.includes("state") && expected.state ? this.replay.traitsOfState(expected.state) : [];
      return {
        ...failure,
        wrongKeys,
        met: new Set([...traits, ...ofState, ...wrongKeys.flatMap((key) => OF_KEY.get(key) ?? [])]),
      };
    }
    const [label = ""] = Object.keys(expected);
    const view = this.replay.objects.bindables.get(label.split(" ")[0]!);
    if (!view) return this.failure(table, [this.framed(table, [])]);
    const place = /from (\d+),(\d+)/.exec(label)?.slice(1).map(Number) ?? [];
    const writes = this.writesBehind(view);
    // A write that strays is to blame for a texel that it should not have covered.
    const isNear = (write: Write) => covers(write, place) || write.traits.includes("call:rectangles");
    const covering = writes.some((it) => isNear(it) && it.rectangles.length > 0) ? writes.filter(isNear) : writes;
    // Exploring, whose cases have no title, has dropped every call after the fault. A clear before it only sets a value.
    const isSetUp = ({ traits }: Write, at: number) => at < covering.length - 1 && traits.includes("name:a clear");
    const near = this.result.title ? covering : covering.filter((write, at) => !isSetUp(write, at));
    const suspected = near.length > 0
      ? near.slice(-MOST_SUSPECTS).reverse().map(({ traits }) => traits)
      : [traitsOfView(view)];
    const failure = this.failure(
      table,
      suspected.map((traits) => this.framed(table, [...traits, `noun:${view.kind}`])),
    );
    return { ...failure, symptom: symptomOf(formatOf(view), expected[label] ?? "", actual[label] ?? "") };
  }
}

/** Reads a case up to its first mismatch. Undefined if it has none. */
export function readAnswered(result: Result, onPass: OnPass): PixelFailure | undefined {
  const reading = new Reading(result);
  const { steps } = result;
  const mismatches = result.status === "fail" && result.mismatches || [];
  const [first] = mismatches;
  for (const [index, line] of steps.slice(0, first && first.step + 1).entries()) {
    reading.replay.play(line);
    reading.credit(line, index === first?.step ? mismatches.filter(({ step }) => step === index) : [], onPass);
  }
  return first && reading.failureAt(first);
}

/** Where a case gives no answer, all that it does is a suspect. */
export function readBlind(result: Result): PixelFailure {
  const reading = new Reading(result);
  for (const line of result.steps) reading.replay.play(line);
  const { writes, attempt } = reading.replay;
  const acts = [...writes.slice(-4 * MOST_SUSPECTS).reverse().map(({ traits }) => traits), attempt];
  return reading.failure("ending", acts.map((traits) => reading.framed("ending", traits)));
}
