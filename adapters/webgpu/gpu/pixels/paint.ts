import type { Paint } from "../../binding/mod.ts";
import { mergeInShader } from "./emulated_target.ts";
import { testInShader } from "./emulated_tests.ts";
import type { Image, Images } from "./images.ts";
import { recordNativePass } from "./native_pass.ts";
import { nativeTargets } from "./routing.ts";

/** An image for the samples that pass the tests, which run once however many targets are emulated. */
function noSurvivors(images: Images, { area: [, , right, bottom] }: Paint, samples: number): Image {
  return images.scratch({ format: "R8_UNORM", size: [right, bottom], samples });
}

/** A render pass does all that WebGPU can, and compute shaders do the rest. */
export function recordPaint(images: Images, paint: Paint): void {
  const samples = images.samplesOf(paint.dsv ?? paint.targets[0]!.view);
  const depth = paint.dsv ? images.depthOf(paint.dsv) : undefined;
  const targets = nativeTargets(images, paint);
  const emulated = paint.targets.filter((target) => !targets.includes(target));
  const survivors = noSurvivors(images, paint, samples);
  if (depth || targets.length > 0) {
    const attachment = emulated[0] && { slot: emulated[0].slot, image: survivors };
    recordNativePass(images, { paint, samples, targets, depth, survivors: attachment });
  } else {
    testInShader(images, paint, survivors);
  }
  for (const target of emulated) mergeInShader(images, paint, { target, survivors });
}
