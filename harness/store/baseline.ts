// Baselines, in the format of Mesa's deqp-runner: `id,Status` lines and `#` comments.
import { entriesOf, type Entry, readLines } from "../input/list_file.ts";
import { quote, unknown } from "../input/suggest.ts";
import { baselineLine, type Gate, SKIP_LIST } from "../results/gate.ts";
import type { Result } from "../results/report.ts";
import type { Status } from "../results/status.ts";
import { statIfThere, writeAtomically } from "./atomic_write.ts";

const WORDS: Readonly<Record<string, Status>> = {
  Fail: "fail",
  Crash: "crash",
  Timeout: "timeout",
  Skip: "skip",
  Pass: "pass",
  ExpectedFail: "fail",
  KnownFail: "fail",
};

function parseEntry(entry: Entry): [string, Status] {
  const fields = entry.text.replace(/\s+#.*/, "").split(/[,;\t]/).map((field) =>
    field.trim().replace(/^"(.*)"$/, "$1")
  );
  const [id = "", word = "", ...rest] = fields;
  // deqp-runner's results.csv has a third column of seconds.
  if (!id || !word || rest.some((field) => Number.isNaN(Number(field)))) {
    entry.fail(`Expected "id,Status", but found ${quote(entry.text)}.`);
  }
  const known = Object.keys(WORDS).find((name) => name.toLowerCase() === word.toLowerCase());
  return [id, WORDS[known ?? entry.fail(unknown("status", word, Object.keys(WORDS)))]!];
}

function parseBaseline(lines: readonly string[], path: string): Map<string, { status: Status; index: number }> {
  const entries = new Map<string, { status: Status; index: number }>();
  for (const entry of entriesOf(lines, path)) {
    const [id, status] = parseEntry(entry);
    const earlier = entries.get(id);
    if (earlier) entry.fail(`The case ${quote(id)} is repeated. It is also on line ${earlier.index + 1}.`);
    entries.set(id, { status, index: entry.index });
  }
  return entries;
}

export function readBaseline(path: string): Map<string, Status> {
  return new Map([...parseBaseline(readLines(path), path)].map(([id, { status }]) => [id, status]));
}

export interface BaselineUpdate extends Pick<Gate, "flakes"> {
  readonly results: readonly Result[];
  /** Every id of the suite. Entries for others are dropped. */
  readonly suiteIds: ReadonlySet<string>;
}

/** Rewrites a baseline. Comments stay, and so do the entries of cases that did not run, or that flake. */
export function updateBaseline(path: string, { results, suiteIds, flakes }: BaselineUpdate): void {
  const lines: (string | undefined)[] = statIfThere(path) ? readLines(path) : [];
  while (lines.at(-1)?.trim() === "") lines.pop();
  const entries = parseBaseline(lines as string[], path);
  for (const [id, { index }] of entries) if (!suiteIds.has(id)) lines[index] = undefined;
  const added: string[] = [];
  for (const result of results) {
    if (result.attempts || result.skip?.capability === SKIP_LIST || flakes?.some((it) => it.test(result.id))) continue;
    const [line, entry] = [baselineLine(result), entries.get(result.id)];
    if (entry && entry.status !== result.status) lines[entry.index] = line;
    else if (!entry && line) added.push(line);
  }
  writeAtomically(path, [...lines, ...added.sort()].flatMap((line) => line === undefined ? [] : `${line}\n`));
}
