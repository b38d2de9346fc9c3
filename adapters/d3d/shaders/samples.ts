// The compute shader that copies each sample of texture 0 to the raw buffer 0. One thread serves one texel.
import { container, signature } from "./container.ts";
import { declareMultisampled, instruction, integers, program, reading, register } from "./tokens.ts";

/** Four components of 32 bits. The samples of a texel lie side by side, and texels by row and layer. */
export const SAMPLE_BYTES = 16;

export interface SampleShape {
  readonly type: "float" | "uint" | "sint";
  readonly isArray: boolean;
  readonly width: number;
  readonly height: number;
  readonly samples: number;
}

const [texture, buffer, thread] = [register("t", 0), register("u", 0), register("vThreadID")];
const [place, value, address] = [register("r", 0), register("r", 1), register("r", 2)];

export function sampleShader({ type, isArray, width, height, samples }: SampleShape): Uint8Array {
  const source = { dimension: isArray ? "texture2dmsarray" : "texture2dms", type } as const;
  const copy = (sample: number) => [
    reading(
      source,
      instruction("ld_ms", [value.into("xyzw"), place.from("xyzw"), texture.from("xyzw"), integers(sample)]),
    ),
    instruction("imad", [
      address.into("y"),
      address.from("x"),
      integers(samples * SAMPLE_BYTES),
      integers(sample * SAMPLE_BYTES),
    ]),
    instruction("store_raw", [buffer.into("xyzw"), address.from("y"), value.from("xyzw")]),
  ];
  const code = program("compute", [
    declareMultisampled(texture, source, samples),
    instruction("dcl_uav_raw", [buffer.whole]),
    instruction("dcl_input", [thread.into("xyz")]),
    instruction("dcl_temps", [3]),
    instruction("dcl_thread_group", [1, 1, 1]),
    instruction("mov", [place.into("xyz"), thread.from("xyzx")]),
    instruction("mov", [place.into("w"), integers(0)]),
    instruction("imad", [address.into("x"), place.from("z"), integers(height), place.from("y")]),
    instruction("imad", [address.into("x"), address.from("x"), integers(width), place.from("x")]),
    ...Array.from({ length: samples }, (_, sample) => copy(sample)).flat(),
  ]);
  return container([signature("ISGN", []), signature("OSGN", []), { tag: "SHEX", words: code }]);
}
