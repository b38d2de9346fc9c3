// What `texels` expects, as C data, and the shader that loads samples for it.
import { FORMATS, layoutOf, outputTypeOf, type Resource, type View, viewExtent } from "../../harness/contract/mod.ts";
import type { ExpectedTexels, LegalCodes } from "../../harness/vectors/case.ts";
import { block, unsigned } from "./c_text.ts";
import type { Constants } from "./constants.ts";
import { type Prefix, viewDescType, viewFields } from "./descriptions.ts";
import { shaderArray, type ShaderGenerator } from "./shaders.ts";

const SAMPLE_KINDS: Readonly<Record<string, string>> = { unorm: "'n'", float: "'f'" };

/** The address of a TexelView. */
export function texelView(view: View, resource: Resource, constants: Constants): string {
  const channels = layoutOf(view.format).map(({ shift, bits, name, kind }) =>
    `{${shift}, ${bits}, ${Math.max(0, "RGBA".indexOf(name))}, ${SAMPLE_KINDS[kind] ?? "'i'"}}`
  );
  const fields = {
    mip: view.mip,
    first_layer: view.firstLayer,
    first_element: view.firstElement,
    ...viewExtent(view, resource),
    samples: resource.samples,
    texel_bytes: FORMATS[view.format].bytes,
    channel_count: channels.length,
    channels: `{${channels.join(", ")}}`,
  };
  return constants.addressOf("texel_view", "TexelView", block(fields));
}

function shareOf(count: number, legal: LegalCodes, constants: Constants): string {
  const ranges = legal.flatMap((set, channel) =>
    (set ?? []).map((ends) => `{${channel}, ${ends.map(unsigned).join(", ")}}`)
  );
  return `{${count}, ${ranges.length > 0 ? constants.array("legal", "CodeRange", ranges) : "NULL"}, ${ranges.length}}`;
}

/** The name of an array of Patch. */
export function patchArray({ patches, layers, samples }: ExpectedTexels, constants: Constants): string {
  const items = patches.map(({ x, y, width, height, layer, legal, shares = [{ count: samples, legal }] }) => {
    const array = constants.array(
      "shares",
      "Share",
      shares.map((share) => shareOf(share.count, share.legal, constants)),
    );
    return `{${[x, y, width, height, layer ?? 0, layer === null ? layers : 1, array, shares.length].join(", ")}}`;
  });
  return constants.array("patches", "Patch", items);
}

/** The description of an SRV that covers the view, the shader's bytecode, and its size. */
export function sampleArguments(
  view: View,
  resource: Resource,
  { prefix, constants, shaders }: { prefix: Prefix; constants: Constants; shaders: ShaderGenerator },
): string[] {
  const { width, height } = viewExtent(view, resource);
  const { samples } = resource;
  const [type, isArray] = [outputTypeOf(view.format), view.dimension.endsWith("array")];
  const hlsl = [
    `Texture2DMS${isArray ? "Array" : ""}<${type === "sint" ? "int" : type}4> source;`,
    "RWByteAddressBuffer loaded;",
    "[numthreads(1, 1, 1)] void main(uint3 at : SV_DispatchThreadID) {",
    `  uint first = ((at.z * ${height} + at.y) * ${width} + at.x) * ${samples};`,
    `  for (uint i = 0; i < ${samples}; i++) loaded.Store4(16 * (first + i), asuint(source.Load(at.${
      isArray ? "xyz" : "xy"
    }, i)));`,
    "}",
  ];
  const code = shaderArray(
    "compute",
    hlsl,
    constants,
    () => shaders.sampleShader({ type, isArray, width, height, samples }),
  );
  const srv = block(viewFields(prefix, { ...view, kind: "srv" }, resource));
  return [constants.addressOf("view", viewDescType(prefix, "srv"), srv), code, `sizeof ${code}`];
}
