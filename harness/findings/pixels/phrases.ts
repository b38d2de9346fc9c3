// The traits of states, views and paints, read back from their printed lines. `call` follows "with" in a title.
import { layoutOf } from "../../contract/channels.ts";
import { type Format, FORMATS } from "../../contract/formats.ts";
import { memoised } from "../../memo.ts";
import type { Bindable } from "../story/objects.ts";
import { those, type Trait, type Traits } from "../traits.ts";

const KINDS = {
  unorm: "a UNORM",
  srgb: "an sRGB",
  snorm: "an SNORM",
  uint: "a UINT",
  sint: "an SINT",
  float: "a float",
};

/** Most cases have it for no reason, so it would fit many failures by chance. */
const USUAL_FORMAT: Format = "R8G8B8A8_UNORM";

export function formatOf({ format }: Bindable): Format | undefined {
  return Object.hasOwn(FORMATS, format) ? format as Format : undefined;
}

/** Each follows "in". */
export function traitsOfView(view: Bindable): Traits {
  const { resource, layers, mips, kind } = view;
  const format = formatOf(view);
  const channels = format && kind === "RTV" ? layoutOf(format) : [];
  const first = channels[0];
  return those([
    format && format !== USUAL_FORMAT && `view:${format}`,
    first && `view:${KINDS[first.kind]} target`,
    first?.kind.endsWith("int") && "view:an integer target",
    first && /norm|srgb/.test(first.kind) && "view:a fixed-point target",
    first?.kind === "float" && first.bits < 32 && "view:a float target of under 32 bits",
    first && first.bits !== 8 && `view:a target of ${first.bits}-bit channels`,
    first && channels.at(-1)!.name !== "A" && "view:a target with no alpha",
    format?.startsWith("B8G8R8X8") && "view:a B8G8R8X8 target",
    format?.startsWith("B") && "view:a BGR target",
    kind === "DSV" && format?.includes("UNORM") && "view:a UNORM depth buffer",
    resource.samples > 1 && "view:a multisampled view",
    layers.count > 1 && "view:a view of several layers",
    layers.first > 0 && "view:a view that starts past layer 0",
    mips.first > 0 && "view:a mip past the first",
    resource.type !== "texture2d" && `view:a ${resource.type.replace(/texture(\d)d/, "$1D texture")}`,
    resource.format.includes("TYPELESS") && "view:a cast view",
    view.flags.some((flag) => flag.startsWith("read-only")) && "call:a read-only aspect",
    ...view.flags.filter((flag) => flag.startsWith("read-only")).map((flag): Trait => `call:${flag}`),
  ]);
}

function traitsOfEquation(part: string, [source, destination, operation]: readonly string[]): Traits {
  const factors = [source!, destination!].filter((name) => name !== "ONE" && name !== "ZERO");
  return those([
    operation !== "ADD" && `call:the blend operation ${operation}`,
    (operation === "MIN" || operation === "MAX") && "call:MIN or MAX",
    operation?.endsWith("SUBTRACT") && "call:a subtracting blend",
    ...factors.flatMap((name): (Trait | false)[] => [
      `call:the factor ${name}`,
      part === "alpha" && `call:the factor ${name} for alpha`,
      name.startsWith("INV_") && "call:an INV factor",
      name.includes("SRC1") && "call:dual-source blending",
      name.endsWith("_FACTOR") && "call:the blend factor",
      (name.endsWith("DEST_ALPHA") || name === "SRC_ALPHA_SAT") && "call:a factor that reads destination alpha",
    ]),
  ]);
}

const blendTraits = memoised((key): Traits => {
  const [head = "", ...entries] = key.slice(1).split("; ");
  const isIndependent = head.includes("independent");
  const entry = entries[isIndependent ? Number(key[0]) : 0] ?? "";
  const [color, alpha] = [/colour (\w+ \w+ \w+)/, /alpha (\w+ \w+ \w+)/].map((pattern) => pattern.exec(entry)?.[1]);
  const [logicOp, mask] = [/logic op (\w+)/, /write mask (\d+)/].map((pattern) => pattern.exec(entry)?.[1]);
  return those([
    isIndependent && "call:independent blending",
    !isIndependent && entries.length > 1 && "call:entries that are not independent",
    head.includes("alpha to coverage") && "call:alpha to coverage",
    color && "call:blending",
    color !== alpha && ![color, alpha].includes("ONE ZERO ADD") && "call:a separate alpha equation",
    ...color ? traitsOfEquation("colour", color.split(" ")) : [],
    ...alpha ? traitsOfEquation("alpha", alpha.split(" ")) : [],
    logicOp && "call:a logic op",
    logicOp && `call:the logic op ${logicOp}`,
    mask && "call:a write mask",
    mask === "0" && "call:a write mask of 0",
  ]);
});

/** Of the entry that serves a slot. */
export function traitsOfBlend(line: string | undefined, slot: number): Traits {
  return line ? blendTraits(slot % 8 + line) : [];
}

const testTraits = memoised((key): Traits => {
  const [face, line] = [key.startsWith("back") ? "back" : "front", key];
  const func = /; depth (\w+), /.exec(line)?.[1];
  const [, readMask, writeMask] = /stencil masks (\d+) and (\d+)/.exec(line) ?? [];
  const [, test, ...operations] =
    new RegExp(`; ${face} (\\w+), fail (\\w+), depth fail (\\w+), pass (\\w+)`).exec(line) ?? [];
  return those([
    func ? "call:a depth test" : "call:depth disabled",
    func && `call:the depth function ${func}`,
    line.includes("not written") && "call:depth writes off",
    test ? "call:a stencil test" : "call:stencil disabled",
    test && test !== "ALWAYS" && `call:the stencil function ${test}`,
    test && test !== "ALWAYS" && "call:a stencil comparison",
    ...operations.flatMap((name, at): Trait[] =>
      name === "KEEP"
        ? []
        : [`call:the stencil operation ${name}`, `call:a stencil ${["fail", "depth-fail", "pass"][at]} operation`]
    ),
    operations.some((name) => /^(INCR|DECR)/.test(name)) && "call:a stencil operation that counts",
    test && readMask !== "255" && "call:a stencil read mask",
    test && writeMask !== "255" && "call:a stencil write mask",
    line.includes("back masks") && "call:masks for back faces",
    line.includes("depth bounds") && "call:depth bounds",
  ]);
});

export function traitsOfTests(line: string | undefined, face: "front" | "back"): Traits {
  return line ? testTraits(`${face} ${line}`) : ["call:the default depth-stencil state"];
}

/** Of a list of numbers, such as a colour. `what` has its article. */
export function traitsOfValues(what: string, text: string | undefined): Traits {
  const values = text?.split(", ").map(Number) ?? [];
  return those([
    values.some(Number.isNaN) && `call:${what} of NaN`,
    values.some((value) => Math.abs(value) === Infinity) && `call:${what} of infinity`,
    values.some((value) => value < 0) && `call:${what} below 0`,
    values.some((value) => value < 0 || value > 1) && `call:${what} outside 0 to 1`,
    values.some((value) => Math.abs(value) > 255) && `call:${what} past 255`,
  ]);
}

const PAINT_WORDS: readonly (readonly [RegExp, Trait])[] = [
  [/, back face/, "call:a back face"],
  [/counter-clockwise/, "call:FrontCounterClockwise"],
  [/, array index/, "call:an array index"],
  [/, no pixel shader/, "call:no pixel shader"],
  [/, SV_Depth/, "call:SV_Depth"],
  [/, SV_StencilRef/, "call:SV_StencilRef"],
  [/, SV_Coverage/, "call:SV_Coverage"],
  [/, discard/, "call:discard"],
  [/, early tests/, "call:early tests"],
  [/, sample mask/, "call:a sample mask"],
  [/, depth \S+ in /, "call:a depth range"],
  [/^paint \S+ at /, "call:a viewport off the corner"],
];

export const traitsOfPaint: (text: string) => Traits = memoised((text) => [
  ...PAINT_WORDS.filter(([pattern]) => pattern.test(text)).map(([, trait]) => trait),
  ...traitsOfValues("a shader depth", /SV_Depth ([^,]+)/.exec(text)?.[1]),
]);
