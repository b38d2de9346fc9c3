// WebGPU resolves only four samples, and only of some formats, so a shader takes the average.
import type { Resolve } from "../../binding/mod.ts";
import { dispatch, PER_SAMPLE } from "./dispatch.ts";
import type { Images } from "./images.ts";
import { bindImage, declareDestination, declareSource, IMAGES } from "./wgsl/images.ts";

const SHADER = `
  ${IMAGES}
  ${declareSource("source", 0)}
  ${declareDestination("destination", 2)}

  ${PER_SAMPLE} {
    if any(id.xy >= source.size.xy) { return; }
    var average = vec4(0f);
    for (var index = 0u; index < source.samples; index++) {
      average += bitcast<vec4f>(decode(sourceRead(id.xy, index), source.kind, source.bits)) / f32(source.samples);
    }
    destinationWrite(id.xy, 0, encode(bitcast<vec4u>(average), destination.kind, destination.bits));
  }`;

export function recordResolve(images: Images, command: Resolve): void {
  const { recorder } = images;
  const source = images.of(command.source);
  const resources = [...bindImage(recorder, source), ...bindImage(recorder, images.of(command.destination))];
  dispatch(recorder, SHADER, { resources, area: [0, 0, ...source.size], samples: 1 });
}
