// The sample mask and the depth bounds, stencil and depth tests, in a compute shader.
import { COMPARISONS, STENCIL_OPS } from "../../../../harness/contract/mod.ts";
import type { Paint } from "../../binding/mod.ts";
import { dispatch, PER_SAMPLE } from "./dispatch.ts";
import type { Image, Images } from "./images.ts";
import { bindImage, declareDestination, IMAGES } from "./wgsl/images.ts";
import { bindPaint, SHADING } from "./wgsl/shading.ts";
import { enumeration, struct } from "./wgsl/struct.ts";

const TESTS = struct("Tests", {
  hasDsv: "u32",
  testsBounds: "u32",
  minBound: "f32",
  maxBound: "f32",
  depthFunc: "u32",
  depthWrite: "u32",
  stencilFunc: "u32",
  stencilRef: "u32",
  readMask: "u32",
  writeMask: "u32",
  onFail: "u32",
  onDepthFail: "u32",
  onPass: "u32",
});

const SHADER = `
  ${IMAGES}
  ${SHADING}
  ${TESTS.wgsl}
  ${enumeration("FUNC", COMPARISONS)}
  ${enumeration("OP", STENCIL_OPS)}
  @group(0) @binding(1) var<uniform> tests: Tests;
  ${declareDestination("dsv", 2)}
  ${declareDestination("survivors", 4)}

  fn compare(func: u32, given: u32, stored: u32) -> bool {
    switch func {
      case FUNC_NEVER: { return false; }
      case FUNC_LESS: { return given < stored; }
      case FUNC_EQUAL: { return given == stored; }
      case FUNC_LESS_EQUAL: { return given <= stored; }
      case FUNC_GREATER: { return given > stored; }
      case FUNC_NOT_EQUAL: { return given != stored; }
      case FUNC_GREATER_EQUAL: { return given >= stored; }
      default: { return true; }
    }
  }

  fn operate(operation: u32, stored: u32) -> u32 {
    switch operation {
      case OP_ZERO: { return 0; }
      case OP_REPLACE: { return tests.stencilRef; }
      case OP_INCR_SAT: { return min(stored + 1, 255u); }
      case OP_DECR_SAT: { return max(stored, 1u) - 1; }
      case OP_INVERT: { return ~stored; }
      case OP_INCR: { return stored + 1; }
      case OP_DECR: { return stored - 1; }
      default: { return stored; }
    }
  }

  fn isInBounds(depth: u32) -> bool {
    if tests.minBound > tests.maxBound { return false; }
    return depth >= depthCode(saturate(tests.minBound)) && depth <= depthCode(saturate(tests.maxBound));
  }

  fn testAndWrite(pixel: vec2u, index: u32) -> bool {
    let stored = dsvRead(pixel, index);
    if tests.testsBounds != 0 && !isInBounds(stored.x) { return false; }
    let depth = testedDepthCode();
    let stencilPasses = compare(tests.stencilFunc, tests.stencilRef & tests.readMask, stored.y & tests.readMask);
    let passes = stencilPasses && compare(tests.depthFunc, depth, stored.x);
    let operation = select(select(tests.onFail, tests.onDepthFail, stencilPasses), tests.onPass, passes);
    let stencil = (operate(operation, stored.y) & tests.writeMask) | (stored.y & ~tests.writeMask);
    dsvWrite(pixel, index, vec4(select(stored.x, depth, passes && tests.depthWrite != 0), stencil, 0, 0));
    return passes;
  }

  ${PER_SAMPLE} {
    let pixel = paint.area.xy + id.xy;
    let isCovered = (((paint.sampleMask & testedCoverage()) >> id.z) & 1) != 0;
    if any(pixel >= paint.area.zw) || !isCovered { return; }
    if tests.hasDsv != 0 {
      if !testAndWrite(pixel, id.z) { return; }
    }
    survivorsWrite(pixel, id.z, vec4(255u));
  }`;

function packTests({ dsv, tests, shading, stencilRef, depthBounds: [minBound, maxBound] }: Paint): ArrayBuffer {
  const { depth, stencil } = tests;
  const face = stencil[shading.face];
  const { readMask, writeMask } = shading.face === "back" ? stencil.backMasks ?? stencil : stencil;
  return TESTS.pack({
    hasDsv: dsv !== null,
    testsBounds: tests.depthBounds ?? false,
    minBound,
    maxBound,
    depthFunc: COMPARISONS.indexOf(depth.enable ? depth.func : "ALWAYS"),
    depthWrite: depth.write,
    stencilFunc: COMPARISONS.indexOf(face.func),
    stencilRef,
    readMask,
    writeMask,
    onFail: STENCIL_OPS.indexOf(face.fail),
    onDepthFail: STENCIL_OPS.indexOf(face.depthFail),
    onPass: STENCIL_OPS.indexOf(face.pass),
  });
}

/** Updates the DSV, and sets the samples that pass in `survivors`. */
export function testInShader(images: Images, paint: Paint, survivors: Image): void {
  const { recorder } = images;
  const { samples } = survivors;
  // WebGPU has no null binding.
  const dsv = paint.dsv ? images.of(paint.dsv) : images.scratch({ format: "D16_UNORM", size: [1, 1], samples: 1 });
  const resources = [
    bindPaint(recorder, paint, { samples }),
    recorder.uniform(packTests(paint)),
    ...bindImage(recorder, dsv),
    ...bindImage(recorder, survivors),
  ];
  dispatch(recorder, SHADER, { resources, area: paint.area, samples });
}
