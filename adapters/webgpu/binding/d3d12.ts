import { type D3d12Call, type D3d12Script, type PixelStep, RTV_SLOTS } from "../../../harness/contract/mod.ts";
import { selectLayer } from "./descriptions.ts";
import { DescriptorHeaps } from "./descriptor_heaps.ts";
import { D3d12Pixels } from "./pixels/d3d12.ts";
import { type Draw, Plan } from "./plan.ts";
import { readElement } from "./pointers.ts";

type Targets = Pick<Draw, "rtvs" | "dsv">;

const NO_TARGETS: Targets = { rtvs: [], dsv: null };

/** Copies the descriptors out of their heaps, which the application may then overwrite or release. */
function captureTargets(call: D3d12Call<"OMSetRenderTargets">, heaps: DescriptorHeaps): Targets {
  const descriptorOf = call.singleHandle === 0
    ? (slot: number) => heaps.read(readElement(call.handles, slot))
    : (slot: number) => heaps.read(readElement(call.handles, 0), slot);
  return { rtvs: Array.from({ length: call.count }, (_, slot) => descriptorOf(slot)), dsv: heaps.read(call.dsv) };
}

function drawTo({ rtvs, dsv }: Targets, call: D3d12Call<"draw">): Draw {
  const { viewport, targets, formats, depth, stencil, layer, inBundle } = call;
  return {
    kind: "draw",
    viewport,
    // The pipeline writes nothing to a slot whose format it leaves UNKNOWN.
    targets: targets.filter(({ slot }) => formats[slot]),
    depth,
    stencil,
    rtvs: rtvs.map((rtv) => selectLayer(rtv, layer)),
    dsv: selectLayer(dsv, layer),
    uavs: [],
    geometryUavs: [],
    srv: undefined,
    inBundle,
  };
}

export function planD3d12(script: D3d12Script): Plan {
  const plan = new Plan(script);
  const heaps = new DescriptorHeaps(script);
  const pixels = new D3d12Pixels(plan, heaps);
  let bound = NO_TARGETS;
  for (const step of script.steps) {
    switch (step.call) {
      case "OMSetRenderTargets":
        // A bundle inherits its targets and cannot change them.
        if (!step.inBundle && step.count <= RTV_SLOTS) bound = captureTargets(step, heaps);
        break;
      case "CreateRenderTargetView":
      case "CreateDepthStencilView":
        heaps.createView(step.view, step.at);
        break;
      case "CopyDescriptorsSimple":
        heaps.copy(step.count, step.to, step.from);
        break;
      case "Release":
        heaps.release(step.heap);
        break;
      case "ClearState":
      case "Reset":
        bound = NO_TARGETS;
        break;
      case "draw":
        plan.commands.push(drawTo(bound, step));
        break;
      case "observe":
        plan.observe(step, pixels.readTables(step));
        break;
      default:
        step satisfies PixelStep;
    }
    bound = pixels.follow(step, bound);
  }
  return plan;
}
