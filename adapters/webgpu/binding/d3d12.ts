import { type D3d12Call, type D3d12Script, RTV_SLOTS } from "../../../harness/contract/mod.ts";
import { DescriptorHeaps, INCREMENT } from "./descriptor_heaps.ts";
import { type Draw, Plan } from "./plan.ts";
import { readElement } from "./pointers.ts";

type Targets = Pick<Draw, "rtvs" | "dsv">;

const NO_TARGETS: Targets = { rtvs: [], dsv: null };

/** Copies the descriptors out of their heaps, which the application may then overwrite or release. */
function captureTargets(call: D3d12Call<"OMSetRenderTargets">, heaps: DescriptorHeaps): Targets {
  const handle = (index: number) => heaps.address(readElement(call.handles, index));
  const addressOf = call.singleHandle === 0 ? handle : (slot: number) => handle(0) + slot * INCREMENT.rtv;
  return {
    rtvs: Array.from({ length: call.count }, (_, slot) => heaps.read(addressOf(slot))),
    dsv: heaps.read(heaps.address(call.dsv)),
  };
}

function drawTo(bound: Targets, { viewport, targets, formats, depth, stencil, inBundle }: D3d12Call<"draw">): Draw {
  // The pipeline writes nothing to a slot whose format it leaves UNKNOWN.
  const known = targets.filter(({ slot }) => formats[slot]);
  return { kind: "draw", ...bound, viewport, targets: known, depth, stencil, uavs: [], srv: undefined, inBundle };
}

export function planD3d12(script: D3d12Script): Plan {
  const plan = new Plan(script);
  const heaps = new DescriptorHeaps(script);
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
        plan.observe(step, {});
    }
  }
  return plan;
}
