// The C helpers, and the choice of those that a program needs. In runtime/, a blank line ends a definition, and each
// definition follows those that it uses. `deno bundle` inlines these imports.
import caseSource from "./runtime/case.c" with { type: "text" };
import chooseDevice from "./runtime/choose_device.c" with { type: "text" };
import d3d11Device from "./runtime/d3d11_device.c" with { type: "text" };
import d3d11Getters from "./runtime/d3d11_getters.c" with { type: "text" };
import d3d11Lifetime from "./runtime/d3d11_lifetime.c" with { type: "text" };
import d3d11Memory from "./runtime/d3d11_memory.c" with { type: "text" };
import d3d11Paint from "./runtime/d3d11_paint.c" with { type: "text" };
import d3d11States from "./runtime/d3d11_states.c" with { type: "text" };
import d3d11Tables from "./runtime/d3d11_tables.c" with { type: "text" };
import d3d12Device from "./runtime/d3d12_device.c" with { type: "text" };
import d3d12Draw from "./runtime/d3d12_draw.c" with { type: "text" };
import d3d12Memory from "./runtime/d3d12_memory.c" with { type: "text" };
import d3d12Options from "./runtime/d3d12_options.c" with { type: "text" };
import d3d12Paint from "./runtime/d3d12_paint.c" with { type: "text" };
import d3d12Readback from "./runtime/d3d12_readback.c" with { type: "text" };
import d3d12Samples from "./runtime/d3d12_samples.c" with { type: "text" };
import isolation from "./runtime/isolation.c" with { type: "text" };
import marks from "./runtime/marks.c" with { type: "text" };
import objects from "./runtime/objects.c" with { type: "text" };
import texels from "./runtime/texels.c" with { type: "text" };
import written from "./runtime/written.c" with { type: "text" };

const SOURCES = [
  ...[caseSource, chooseDevice, isolation, objects, marks, written, texels],
  ...[d3d11Device, d3d11Tables, d3d11Getters, d3d11Lifetime, d3d11Memory, d3d11Paint, d3d11States],
  ...[d3d12Device, d3d12Memory, d3d12Readback, d3d12Draw, d3d12Options, d3d12Paint, d3d12Samples],
];

/** The identifiers of some code, but for those in comments and strings, and the members of structures. */
function identifiersIn(code: string): Set<string> {
  const tokens = code.match(/\/\*[^]*?\*\/|"(?:[^"\\]|\\.)*"|(?:\.|->)?[A-Za-z_]\w*/g) ?? [];
  return new Set(tokens.filter((token) => /^\w/.test(token)));
}

function namesDefinedBy(definition: string): string[] {
  const enumerators = /^enum \{(.*)\};/m.exec(definition)?.[1];
  if (enumerators) return [...identifiersIn(enumerators)];
  const [, ...names] = /^#define (\w+)|^\} (\w+);|^static [^{(;\n]*?(\w+)[(;]/m.exec(definition)!;
  return names.filter(Boolean);
}

/** The definitions that `code` uses, directly or not. Any other would be a warning under -Wall. */
export function helpersFor(code: string): string[] {
  const needed = identifiersIn(code);
  const definitions = SOURCES.flatMap((source) => source.trim().split(/\r?\n\r?\n/));
  return definitions.toReversed().filter((definition) => {
    if (!namesDefinedBy(definition).some((name) => needed.has(name))) return false;
    for (const name of identifiersIn(definition)) needed.add(name);
    return true;
  }).toReversed();
}
