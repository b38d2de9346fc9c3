// Pixel faults that need no layer: the reference is given a script in which one thing has been changed.
import { runModel } from "../../adapters/reference/mod.ts";
import type { Script } from "../../harness/contract/mod.ts";
import type { Family } from "./planted.ts";

/** A pattern in the script's JSON, and what it becomes. */
type Misreading = readonly [name: string, from: RegExp, to: string];

const swapped = (from: string, to: string): Misreading => [`${from} as ${to}`, new RegExp(`"${from}"`, "g"), `"${to}"`];
const fixed = (
  key: string,
  to: string,
): Misreading => [`${key} always ${to}`, new RegExp(`"${key}":(?!null)[^,{}[\\]]+`, "g"), `"${key}":${to}`];
const retyped = (from: string, to: string): Misreading => [`${from} as ${to}`, new RegExp(`${from}"`, "g"), `${to}"`];

const MISREADINGS: readonly Misreading[] = [
  swapped("REV_SUBTRACT", "SUBTRACT"),
  swapped("MIN", "MAX"),
  swapped("SRC_ALPHA_SAT", "SRC_ALPHA"),
  swapped("INV_DEST_ALPHA", "INV_SRC_ALPHA"),
  swapped("DEST_COLOR", "DEST_ALPHA"),
  swapped("INV_BLEND_FACTOR", "BLEND_FACTOR"),
  swapped("SRC1_ALPHA", "SRC_ALPHA"),
  swapped("ALPHA_FACTOR", "BLEND_FACTOR"),
  swapped("NAND", "NOR"),
  swapped("DECR", "DECR_SAT"),
  swapped("INCR_SAT", "INCR"),
  swapped("REPLACE", "KEEP"),
  swapped("LESS_EQUAL", "LESS"),
  swapped("GREATER", "GREATER_EQUAL"),
  swapped("NOT_EQUAL", "ALWAYS"),
  retyped("_UNORM_SRGB", "_UNORM"),
  retyped("8_SNORM", "8_UNORM"),
  fixed("sampleMask", "4294967295"),
  fixed("readMask", "255"),
  fixed("independent", "false"),
  fixed("independent", "true"),
  fixed("alphaToCoverage", "false"),
  fixed("face", '"front"'),
  fixed("write", "true"),
  fixed("enable", "true"),
  fixed("blend", "false"),
  fixed("stencilRef", "0"),
  fixed("shaderDepth", "null"),
  fixed("shaderStencil", "null"),
  fixed("coverage", "null"),
  fixed("discard", "false"),
  fixed("earlyTests", "false"),
  fixed("depthFail", '"KEEP"'),
  fixed("restore", "false"),
  ["no colour write mask", /"writeMask":\d+,"logicOp"/g, '"writeMask":15,"logicOp"'],
  ["no stencil write mask", /"writeMask":\d+,"front"/g, '"writeMask":255,"front"'],
  ["no rectangles", /"rects":\[\[.*?\]\]/g, '"rects":[]'],
  ["no depth range", /"depthRange":\[.*?\]/g, '"depthRange":[0,1]'],
  ["no blend factor", /"blendFactor":\[.*?\]/g, '"blendFactor":null'],
  ["no depth bounds", /,"depthBounds":true/g, ""],
  ["no read-only aspects", /"readOnly":\[.*?\]/g, '"readOnly":[]'],
  ["a pass that does not clear", /"begin":"CLEAR"/g, '"begin":"PRESERVE"'],
  ["a depth clear that takes stencil along", /"stencil":null/g, '"stencil":0'],
];

export function misreadingFamily(): Family<Misreading> {
  const misread = (script: Script, faults: readonly Misreading[]): Script =>
    JSON.parse(faults.reduce((text, [, from, to]) => text.replace(from, to), JSON.stringify(script)));
  return {
    faults: MISREADINGS,
    nameOf: ([name]) => name,
    ruleOf: () => undefined,
    plant(faults) {
      const isApart = new Set(faults.map(([, from]) => from.source)).size === faults.length;
      return Promise.resolve(isApart ? (script: Script) => runModel(misread(script, faults)) : undefined);
    },
  };
}
