// How a shader reaches the codes of an image.
import { FORMATS } from "../../../../../harness/contract/mod.ts";
import type { Recorder } from "../../recorder.ts";
import type { Image } from "../images.ts";
import { byChannel, CONVERSIONS, kindOf, KINDS } from "./conversions.ts";
import { struct } from "./struct.ts";

const IMAGE = struct("Image", {
  bits: "vec4u",
  shifts: "vec4u",
  size: "vec4u",
  kind: "u32",
  offset: "u32",
  texelBytes: "u32",
  rowBytes: "u32",
  planeBytes: "u32",
  samples: "u32",
});

export const IMAGES = `
  ${CONVERSIONS}
  ${IMAGE.wgsl}

  // Of each channel's lowest bit. No channel spans two words.
  fn bitAddresses(image: Image, pixel: vec2u, index: u32) -> vec4u {
    let byte = image.offset + index * image.planeBytes + pixel.y * image.rowBytes + pixel.x * image.texelBytes;
    return byte * 8 + image.shifts;
  }`;

/** Declares an image at two bindings from `binding`, with `<name>Read`. */
export function declareSource(name: string, binding: number): string {
  return `
    @group(0) @binding(${binding}) var<uniform> ${name}: Image;
    @group(0) @binding(${binding + 1}) var<storage> ${name}Words: array<u32>;
    ${declareRead(name, (word) => word)}`;
}

/** The same with `<name>Write` too. Small texels share a word, so it flips just the bits that change. */
export function declareDestination(name: string, binding: number): string {
  return `
    @group(0) @binding(${binding}) var<uniform> ${name}: Image;
    @group(0) @binding(${binding + 1}) var<storage, read_write> ${name}Words: array<atomic<u32>>;
    ${declareRead(name, (word) => `atomicLoad(&${word})`)}

    fn ${name}Write(pixel: vec2u, index: u32, codes: vec4u) {
      let at = bitAddresses(${name}, pixel, index);
      let flips = ((codes ^ ${name}Read(pixel, index)) & largestCodes(${name}.bits)) << (at % 32);
      for (var channel = 0; channel < 4; channel++) { atomicXor(&${name}Words[at[channel] / 32], flips[channel]); }
    }`;
}

function declareRead(name: string, load: (word: string) => string): string {
  const words = [..."rgba"].map((channel) => load(`${name}Words[at.${channel} / 32]`));
  return `
    fn ${name}Read(pixel: vec2u, index: u32) -> vec4u {
      let at = bitAddresses(${name}, pixel, index);
      return (vec4(${words}) >> (at % 32)) & largestCodes(${name}.bits);
    }`;
}

/** The resources for the two bindings of an image. */
export function bindImage(recorder: Recorder, image: Image): GPUBindingResource[] {
  const { format, buffer } = image;
  const layout = IMAGE.pack({
    ...image,
    bits: byChannel(format, "bits"),
    shifts: byChannel(format, "shift"),
    kind: KINDS.indexOf(kindOf(format)),
    texelBytes: FORMATS[format].bytes,
  });
  return [recorder.uniform(layout), { buffer }];
}
