// Reads each sample of a view through the compute stage, which the vector does not use.
import { FORMATS, outputTypeOf } from "../../../harness/contract/mod.ts";
import type { Color, Resource, TexelRegion, View } from "../../../harness/contract/mod.ts";
import { IUnknown } from "../com/dxgi.ts";
import { type Address, NULL, scratch, viewMemory } from "../com/memory.ts";
import type { LiveResource } from "../common/device.ts";
import { sampleShapeOf, samplesIn } from "../common/samples.ts";
import { colorArgument } from "../common/states.ts";
import { sampleShader } from "../shaders/mod.ts";
import { resourceCreation, stagingBufferCreation, viewCreation } from "./create.ts";
import { cachedShader } from "./pipeline.ts";
import { map } from "./staging.ts";
import type { Reading } from "./texels.ts";

/** Fills the twin, so that a copy which does not happen shows. It is neither 0 nor full in most formats. */
const POISON_COLOR: Color = [0.31, 77, 0.31, 77];

function helperOf({ device, owner }: Reading, resource: Resource, view: View): { address: Address; view: Address } {
  const { address } = owner.create(IUnknown, resourceCreation(device.com, resource));
  return { address, view: owner.create(IUnknown, viewCreation(device.com, view, { resource, address })).address };
}

export function readSamples(view: View, live: LiveResource, reading: Reading): TexelRegion[] {
  const { device, owner } = reading;
  const { immediate } = device;
  const shape = sampleShapeOf(view, live.resource);
  const { bytes } = shape;
  // The texture itself may be bound as a target, and then its SRV would bind as NULL.
  const twin = helperOf(reading, live.resource, { ...view, kind: "srv", nullDesc: undefined });
  const output = helperOf(
    reading,
    { ...live.resource, type: "buffer", bytes, bind: ["uav"], raw: true },
    { ...view, kind: "uav", firstElement: 0, elements: bytes / 4, raw: true, nullDesc: undefined },
  );
  const bind = (shader: Address, srv: Address, uav: Address) => {
    immediate.CSSetShader(shader, NULL, 0);
    immediate.CSSetShaderResources(0, 1, scratch.pointers([srv]));
    immediate.CSSetUnorderedAccessViews(0, 1, scratch.pointers([uav]), NULL);
  };
  const twinTarget = viewCreation(device.com, view, { resource: live.resource, address: twin.address });
  immediate.ClearRenderTargetView(
    owner.create(IUnknown, twinTarget).address,
    colorArgument(POISON_COLOR),
  );
  // Wine on Vulkan puts a clear off until the texture is read. Integers cannot be resolved.
  if (outputTypeOf(view.format) === "float") {
    const flat = owner.create(IUnknown, resourceCreation(device.com, { ...live.resource, samples: 1, quality: 0 }));
    immediate.ResolveSubresource(flat.address, 0, twin.address, view.firstLayer, FORMATS[view.format].dxgi);
  }
  immediate.CopyResource(twin.address, live.address);
  bind(cachedShader(device, "cs", JSON.stringify(shape), () => sampleShader(shape)), twin.view, output.view);
  immediate.Dispatch(shape.width, shape.height, shape.layers);
  bind(NULL, NULL, NULL);

  const copy = owner.create(IUnknown, stagingBufferCreation(device.com, bytes)).address;
  immediate.CopyResource(copy, output.address);
  const regions = samplesIn(viewMemory(map(immediate, copy, 0).address, bytes), view, live.resource);
  immediate.Unmap(copy, 0);
  return regions;
}
