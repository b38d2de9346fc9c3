// What `texels` expects, as C data.
import { FORMATS, layoutOf, type View } from "../../harness/contract/mod.ts";
import type { ExpectedTexels } from "../../harness/vectors/case.ts";
import { block, unsigned } from "./c_text.ts";
import type { Constants } from "./constants.ts";

/** The address of a TexelView. */
export function texelView(view: View, { width, height, layers }: ExpectedTexels, constants: Constants): string {
  const channels = layoutOf(view.format);
  const fields = {
    mip: view.mip,
    first_layer: view.firstLayer,
    first_element: view.firstElement,
    ...{ width, height, layers },
    texel_bytes: FORMATS[view.format].bytes,
    channel_count: channels.length,
    channels: `{${channels.map(({ shift, bits }) => `{${shift}, ${bits}}`).join(", ")}}`,
  };
  return constants.addressOf("texel_view", "TexelView", block(fields));
}

/** The name of an array of Patch. */
export function patchArray({ patches, layers }: ExpectedTexels, constants: Constants): string {
  const items = patches.map(({ x, y, width, height, layer, legal }) => {
    const ranges = legal.flatMap((set, channel) =>
      (set ?? []).map((ends) => `{${channel}, ${ends.map(unsigned).join(", ")}}`)
    );
    const array = ranges.length > 0 ? constants.array("legal", "CodeRange", ranges) : "NULL";
    return `{${[x, y, width, height, layer ?? 0, layer === null ? layers : 1, array, ranges.length].join(", ")}}`;
  });
  return constants.array("patches", "Patch", items);
}
