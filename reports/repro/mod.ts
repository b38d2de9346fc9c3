// Cases as one self-contained C program. It shares no Direct3D code with the adapters, so each checks the other.
import type { Api } from "../../harness/contract/mod.ts";
import type { Rule } from "../../harness/results/mod.ts";
import type { Case } from "../../harness/vectors/case.ts";
import { counted } from "../../harness/wording.ts";
import { cComment, cString, rows } from "./c_text.ts";
import type { Shared } from "./case_writer.ts";
import { Constants } from "./constants.ts";
import { D3d11CaseWriter } from "./d3d11_case.ts";
import { D3d12CaseWriter } from "./d3d12_case.ts";
import { helpersFor } from "./helpers.ts";
import type { ShaderGenerator } from "./shaders.ts";

export interface ReproOptions {
  readonly shaders: ShaderGenerator;
  /** The catalogue, for the statements of the rules that the cases cite. */
  readonly rules: ReadonlyMap<string, Rule>;
  /** For the build line. Default: repro.c. */
  readonly fileName?: string;
}

const API_HEADERS: Record<Api, string> = { d3d11: "d3d11_1.h", d3d12: "d3d12.h" };
const C_HEADERS = ["math.h", "setjmp.h", "stdarg.h", "stdint.h", "stdio.h", "stdlib.h", "string.h"];

function apisOf(cases: readonly Case[]): Api[] {
  return [...new Set(cases.map(({ script }) => script.api))].sort();
}

/** The linker's flags for the program of these cases. */
export function libraryFlags(cases: readonly Case[]): string[] {
  return apisOf(cases).map((api) => `-l${api}`);
}

function headerComment(cases: readonly Case[], { rules, fileName = "repro.c" }: ReproOptions): string {
  // The build line is there to be pasted into a shell, so it takes only a plain name.
  const stem = /^(\w[\w.-]{0,40})\.c$/.exec(fileName)?.[1] ?? "repro";
  const subject = cases.length === 1 ? [cases[0]!.id, cases[0]!.title] : [counted(cases.length, "case")];
  const statements = [...new Set(cases.flatMap((testCase) => testCase.rules))].flatMap((id) => {
    const { basis, statement, source } = rules.get(id)!;
    return [`Rule ${id} (${basis}):`, `  ${statement}`, `  Source: ${source}`, ""];
  });
  return cComment([
    ...subject,
    "",
    ...statements,
    "Written by omcts, which tests the Direct3D output merger. The calls under test are at the end of the file.",
    "",
    `  x86_64-w64-mingw32-gcc -Wall -Werror ${stem}.c -o ${stem}.exe ${libraryFlags(cases).join(" ")}`,
    `  cl /std:c11 ${stem}.c    (MSVC is untried)`,
    "",
    `It runs on the default adapter. For another: ${stem}.exe --device=warp, or a GPU's index or part of its name.`,
    'Each case prints "ID: pass", "fail", "skip" or "observed OUTCOME", after what was expected and what was found, ' +
    "if they differ. The exit code is 1 if a case fails, and 2 if there is no device.",
  ]);
}

function includes(apis: readonly Api[]): string {
  const headers = ["windows.h", "initguid.h", "dxgi1_4.h", ...apis.map((api) => API_HEADERS[api]), ...C_HEADERS];
  return [
    "#define COBJMACROS",
    ...headers.map((header) => `#include <${header}>`),
    "#ifdef _MSC_VER",
    ...apis.map((api) => `#pragma comment(lib, "${api}")`),
    "#endif",
  ].join("\n");
}

function caseFunction({ id, title, script, checks }: Case, name: string, shared: Shared): string {
  const writer = script.api === "d3d11"
    ? new D3d11CaseWriter(script, checks, shared)
    : new D3d12CaseWriter(script, checks, shared);
  const body = writer.lines().join("\n").replace(/^(?=.)/gm, "  ");
  return [...shared.constants.take(), `${cComment([id, title])}\nstatic void ${name}(void) {\n${body}\n}`].join("\n\n");
}

function runningLines(entries: readonly string[], firstAlone: number): string[] {
  if (entries.length === 1) return [`const Case test = ${entries[0]};`, "report(&test, verdict_of(&test));"];
  if (firstAlone === entries.length) return ["run_in_turn(cases, ARRAYSIZE(cases));"];
  return [
    `run_in_turn(cases, ${firstAlone});`,
    "/* The rest have undefined behaviour. */",
    `for (int i = ${firstAlone}; i < ${entries.length}; i++) report(&cases[i], verdict_of_child(&cases[i], i));`,
  ];
}

function mainFunction(cases: readonly Case[], firstAlone: number): string {
  const entries = cases.map(({ id, checks }, index) =>
    `{${cString(id)}, case_${index + 1}, ${checks.some((check) => "outcomes" in check) ? 1 : 0}}`
  );
  const table = `static const Case cases[] = {\n${rows(entries, 1)}};\n`;
  const hasChildren = cases.length > 1 && firstAlone < cases.length;
  const body = runningLines(entries, firstAlone);
  const asChild = 'if (argc == 4 && same(argv[1], "--child")) return answer_parent(cases, ARRAYSIZE(cases), argv);';
  const statements = [...hasChildren ? [asChild] : [], "read_arguments(argc, argv);", ...body, "return exit_code;"];
  const main = ["int main(int argc, char **argv) {", ...statements.map((line) => `  ${line}`), "}"];
  return [...cases.length > 1 ? [table] : [], ...main].join("\n");
}

/** The source of a program that runs one or more cases, and prints a verdict for each. */
export function renderRepro(cases: readonly Case[], options: ReproOptions): string {
  const { together = [], alone = [] } = Object.groupBy(
    cases,
    ({ undefinedBehaviour }) => undefinedBehaviour && cases.length > 1 ? "alone" : "together",
  );
  const ordered = [...together, ...alone];
  const shared = { constants: new Constants(), shaders: options.shaders };
  const code = [
    ...ordered.map((testCase, index) => caseFunction(testCase, `case_${index + 1}`, shared)),
    mainFunction(ordered, together.length),
  ].join("\n\n");
  return `${[headerComment(cases, options), includes(apisOf(cases)), ...helpersFor(code), code].join("\n\n")}\n`;
}
