import { mipExtent, type View } from "../../../harness/contract/mod.ts";
import { GPU_ASPECTS, gpuFormat } from "./formats.ts";
import { describeTexture, type Image, type Memory, viewOf, wholeImage } from "./memory.ts";
import type { FragmentShader } from "./shader.ts";

/** Deno's WebGPU cannot sample one aspect of a texture while the other is attached, so the shader gets a copy. */
function snapshot(memory: Memory, view: View): Image {
  const resource = memory.resource(view.resource);
  const { width, height } = mipExtent(resource, view.mip);
  const copy = memory.recorder.texture({ ...describeTexture(resource), size: [width, height], mipLevelCount: 1 });
  memory.recorder.encoder.copyTextureToTexture(memory.image(view), { texture: copy }, [width, height]);
  return wholeImage(copy);
}

function bindTexture(memory: Memory, shader: FragmentShader, { srv, dsv }: Views): string {
  if (!srv || memory.resource(srv.resource).type !== "texture2d") {
    // WebGPU has no null binding. One texel stands for it.
    const texture = memory.recorder.texture({
      size: [1, 1],
      format: "r8unorm",
      usage: GPUTextureUsage.TEXTURE_BINDING,
    });
    return shader.bind(texture.createView(), "texture_2d<f32>");
  }
  const { format, samples } = memory.resource(srv.resource);
  const isHalfWritten = srv.resource === dsv?.resource && dsv.readOnly.length < dsv.aspects.length;
  const image = isHalfWritten ? snapshot(memory, srv) : memory.image(srv);
  const aspect = GPU_ASPECTS[srv.aspects[0]!];
  const scalar = aspect === "stencil-only" ? "u32" : gpuFormat(format).scalar;
  return shader.bind(viewOf(image, { aspect }), `texture_${samples > 1 ? "multisampled_" : ""}2d<${scalar}>`);
}

interface Views {
  readonly srv: View | null;
  readonly dsv: View | null;
}

/** Makes the shader discard every pixel unless it finds a texture two or more texels wide. */
export function requireSrv(memory: Memory, shader: FragmentShader, views: Views): void {
  shader.run(`if textureDimensions(${bindTexture(memory, shader, views)}).x < 2 { discard; }`);
}
