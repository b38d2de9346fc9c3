// Plain words for runs and results, shared by the writers. Nothing here is escaped.
import { type Cells, deathOf, type Mismatch, type Report, type Result, type Standing } from "../harness/results/mod.ts";
import { counted } from "../harness/wording.ts";

export const STANDING_NAMES: Readonly<Record<Standing, string>> = {
  asExpected: "As expected",
  knownFailure: "Known failure",
  flake: "Flake",
  newFailure: "New failure",
  unexpectedPass: "Unexpected pass",
  unexpectedSkip: "Unexpected skip",
};

export function implementationOf({ adapter }: Report): string {
  return `${adapter.name}: ${adapter.implementation} on ${adapter.device} (${adapter.kind})`;
}

/** Why a run's results are not all that it set out to get; undefined when they are. */
export function shortfallOf({ complete, results, run }: Report): string | undefined {
  if (complete && results.length >= run.selected) return undefined;
  const { shards } = run;
  const ofShards = shards ? `, from ${shards.included.length} of ${counted(shards.of, "shard")}` : "";
  return `it has results for ${results.length} of ${counted(run.selected, "selected case")}${ofShards}`;
}

export function cellsText(cells: Cells): string {
  const entries = Object.entries(cells);
  if (entries.length === 0) return "nothing";
  if (entries.length === 1 && cells.value !== undefined) return cells.value;
  return `{${entries.map(([key, text]) => `${key}: ${text}`).join(", ")}}`;
}

function mismatchText({ table, expected, actual }: Mismatch): string {
  return `${table}: expected ${cellsText(expected)}, got ${cellsText(actual)}`;
}

function firstLine(text: string): string {
  return text.trim().split("\n", 1)[0]!;
}

/** What there is to say beyond the status, on one line; empty when there is nothing. */
export function causeOf({ outcome, mismatches, skip, error }: Result): string {
  const mismatch = mismatches?.[0];
  return outcome ?? (mismatch && mismatchText(mismatch)) ?? skip?.reason ?? firstLine(error ?? "");
}

/** Such as "pass", or "fail: " and its cause. */
export function verdictOf(result: Result): string {
  const death = result.status === "observed" && deathOf(result);
  if (death) return `${death} in an open case${result.error ? `: ${firstLine(result.error)}` : ""}`;
  const cause = causeOf(result);
  return cause ? `${result.status}: ${cause}` : result.status;
}

export const SUSPECT_WARNING = "Microsoft's runtime, as the golden recorded it, breaks these rules. " +
  "The suite is the suspect, so the golden's behaviour is accepted too. Please report these cases.";
