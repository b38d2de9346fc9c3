// From the wrong cells of a table to what happened to which binding.
import { UNWRITTEN } from "../contract/constants.ts";
import type { Mismatch } from "../results/report.ts";
import type { Binding } from "./story/ledger.ts";
import type { Replay } from "./story/replay.ts";

export type Verb =
  /** It should be bound, and is not. */
  | "lost"
  /** It should not be bound, and is. */
  | "stays"
  /** It is in another slot. */
  | "moved"
  /** A draw wrote to another part of its resource. */
  | "misplaced"
  /** A draw wrote to it, though it is bound in a way that forbids that. */
  | "written"
  /** It holds what is no draw's mark. */
  | "garbled"
  /** A getter left its output as it was. */
  | "unwritten"
  | "wrong";

export interface Symptom {
  readonly verb: Verb;
  /** Absent where the wrong cell names nothing that the case ever bound. */
  readonly binding: Binding | undefined;
}

export function wrongKeys({ expected, actual }: Mismatch): string[] {
  return Object.keys({ ...expected, ...actual }).filter((key) => expected[key] !== actual[key]);
}

export function symptomsInSlots(mismatch: Mismatch, context: string, replay: Replay): Symptom[] {
  const { table, expected, actual } = mismatch;
  const ledger = replay.ledgerOf(context);
  const keys = wrongKeys(mismatch);
  const isMoved = (name: string | undefined) =>
    keys.some((key) => expected[key] === name) && keys.some((key) => actual[key] === name);
  return keys.flatMap((key): Symptom[] => {
    const [wanted, found, slot] = [expected[key], actual[key], Number(key) || 0];
    if (found === UNWRITTEN) return [{ verb: "unwritten", binding: undefined }];
    const isFound = (it: Binding) => it.view.name === found;
    const stale = ledger.gone.findLast((it) => isFound(it) && it.table === table && it.slot === slot) ??
      ledger.gone.findLast(isFound) ?? replay.log.findLast(({ binding }) => isFound(binding))?.binding;
    return [
      ...found !== undefined && !isMoved(found) ? [{ verb: "stays", binding: stale } as const] : [],
      ...wanted !== undefined
        ? [{ verb: isMoved(wanted) ? "moved" : "lost", binding: ledger.at(table, slot) } as const]
        : [],
    ];
  });
}

/** Whether a cell of `written`, such as "X mip 1 layer 2", lies in a binding's view. */
function covers({ view }: Binding, key: string): boolean {
  const [mip, layer] = [/ mip (\d+)/, / layer (\d+)/].map((pattern) => Number(pattern.exec(key)?.[1] ?? 0));
  const { resourceName, mips, layers } = view;
  return resourceName === resourceOf(key) && mips.first === mip && layer! >= layers.first &&
    layer! < layers.first + layers.count;
}

function resourceOf(key: string): string {
  return key.split(" ", 1)[0]!;
}

function marksIn(cell: string | undefined): string[] {
  return cell?.match(/slot \d+|depth|stencil|garbage/g) ?? [];
}

function verbOfMarks(wanted: readonly string[], found: readonly string[]): Verb {
  if (found.includes("garbage")) return "garbled";
  const [lacks, adds] = [wanted.some((it) => !found.includes(it)), found.some((it) => !wanted.includes(it))];
  if (lacks) return adds ? "moved" : "lost";
  return adds ? "written" : "misplaced";
}

export function symptomsInWritten(mismatch: Mismatch, replay: Replay): Symptom[] {
  const { expected, actual } = mismatch;
  const { sightings = [], gates = [] } = replay.scene ?? {};
  const outputs = sightings.map(({ binding }) => binding).filter(({ view }) => view.kind !== "SRV");
  const keys = wrongKeys(mismatch);
  const isShifted = (key: string) => {
    const siblings = keys.filter((it) => resourceOf(it) === resourceOf(key));
    return siblings.some((it) => !expected[it]) && siblings.some((it) => !actual[it]);
  };
  const symptoms = keys.flatMap((key): Symptom[] => {
    const [wanted, found] = [marksIn(expected[key]), marksIn(actual[key])];
    const bound = outputs.find((it) => it.isBound && covers(it, key));
    const gone = outputs.filter((it) => !it.isBound && covers(it, key));
    if (wanted.length > 0) return [{ verb: isShifted(key) ? "misplaced" : verbOfMarks(wanted, found), binding: bound }];
    if (!bound && gone.length > 0) {
      return [{ verb: "stays", binding: gone.findLast(({ slot }) => found.includes(`slot ${slot}`)) ?? gone.at(-1) }];
    }
    if (isShifted(key)) return [];
    if (bound) return [{ verb: verbOfMarks(wanted, found), binding: bound }];
    const sibling = outputs.find(({ isBound, view }) => isBound && view.resourceName === resourceOf(key));
    const foreign = replay.log.findLast(({ binding }) => covers(binding, key))?.binding;
    return [foreign ? { verb: "stays", binding: foreign } : { verb: "misplaced", binding: sibling }];
  });
  // A draw that writes all or nothing may only be obeying the DSV or the SRV that it depends on.
  const isAllOrNothing = Object.keys(expected).length === 0 || Object.keys(actual).length === 0;
  const gated = gates.map(({ binding }): Symptom => ({ verb: binding.isBound ? "lost" : "stays", binding }));
  return isAllOrNothing ? [...gated, ...symptoms] : symptoms;
}
