// Plays a Direct3D 12 pixel script against the layer, as an application would.
import {
  type D3d12Call,
  type D3d12Script,
  type D3d12Step,
  type Handle,
  named,
} from "../../../../../harness/contract/mod.ts";
import { type Observation, type Observe, RESULTS, type Table } from "../../../../../harness/contract/mod.ts";
import { BackEnd } from "../back_end.ts";
import { DEFAULT_BLEND } from "../blend_state.ts";
import { DEFAULT_DEPTH_STENCIL } from "../depth_stencil_state.ts";
import type { Binding } from "../framebuffer.ts";
import { drawOf, float, floats, refuse, Scene, shaderOf } from "../scene.ts";
import { CommandList } from "./command_list.ts";
import { createPipelineState, type PipelineObject } from "./pipeline_state.ts";
import type { PassDesc } from "./render_pass.ts";

const NO_TESTS = { ...DEFAULT_DEPTH_STENCIL, depth: { ...DEFAULT_DEPTH_STENCIL.depth, enable: false } };

class Application {
  readonly observations: Observation[] = [];
  readonly #scene: Scene;
  readonly #backEnd = new BackEnd();
  readonly #list = new CommandList(this.#backEnd);
  readonly #heaps = new Map<string, Binding[]>();
  readonly #pipelines = new Map<string, PipelineObject | null>();
  #result: number = RESULTS.S_OK;

  constructor(private readonly script: D3d12Script) {
    this.#scene = new Scene(script);
    for (const [name, { descriptors }] of Object.entries(script.heaps)) {
      this.#heaps.set(name, descriptors.map((view) => this.#createView(view)));
    }
  }

  play(step: D3d12Step): void {
    if ("inBundle" in step && step.inBundle) this.#list.executeBundle([(list) => this.#record(step, list)]);
    else this.#record(step, this.#list);
  }

  #record(step: D3d12Step, list: CommandList): void {
    switch (step.call) {
      case "OMSetRenderTargets": {
        const handles = Array.isArray(step.handles) ? step.handles : [];
        const viewFor = (slot: number) => step.singleHandle ? this.#at(handles[0], slot) : this.#at(handles[slot]);
        return list.setRenderTargets(Array.from({ length: step.count }, (_, at) => viewFor(at)), this.#at(step.dsv));
      }
      case "CreateRenderTargetView":
      case "CreateDepthStencilView":
        this.#heaps.get(step.at.heap)![step.at.index] = this.#createView(step.view);
        return;
      case "CopyDescriptorsSimple":
        for (let at = 0; at < step.count; at++) {
          this.#heaps.get(step.to.heap)![step.to.index + at] = this.#at(step.from, at);
        }
        return;
      case "Release":
        this.#heaps.delete(step.heap);
        return;
      case "ClearState":
        return list.clearState();
      case "Reset":
        return list.reset();
      case "ClearRenderTargetView":
        return list.clearRenderTargetView(this.#at(step.handle), floats(step.color), step.rects);
      case "ClearDepthStencilView": {
        const depth = step.depth === null ? null : float(step.depth);
        return list.clearDepthStencilView(this.#at(step.handle), depth, step.stencil, step.rects);
      }
      case "OMSetBlendFactor":
        return list.setBlendFactor(step.blendFactor && floats(step.blendFactor));
      case "OMSetStencilRef":
        return list.setStencilRef(step.stencilRef);
      case "OMSetFrontAndBackStencilRef":
        return list.setFrontAndBackStencilRef(step.front, step.back);
      case "OMSetDepthBounds":
        return list.setDepthBounds(float(step.min), float(step.max));
      case "paint":
        list.setPipelineState(this.#pipelineOf(step) ?? refuse("an invalid pipeline"));
        return list.draw(drawOf(step));
      case "CreateGraphicsPipelineState":
        this.#result = this.#pipelineOf(step) ? RESULTS.S_OK : RESULTS.E_INVALIDARG;
        return;
      case "BeginRenderPass":
        return list.beginRenderPass(this.#passOf(step));
      case "EndRenderPass":
        return list.endRenderPass();
      case "Close":
        this.#result = list.close();
        return;
      case "observe":
        this.observations.push(Object.fromEntries(step.tables.map((table) => [table, this.#read(table, step)])));
        return;
      default:
        refuse(step.call);
    }
  }

  #read(table: Table, step: Observe): Observation[Table] {
    if (table === "result") return this.#result;
    if (table !== "texels") refuse(`the table ${table}`);
    this.#backEnd.submit();
    return this.#scene.readTexels(step.texels);
  }

  #createView(name: string | null): Binding {
    return name === null ? null : this.#scene.createView(name);
  }

  #at(handle: Handle | null | undefined, offset = 0): Binding {
    return handle && this.#heaps.get(handle.heap)![handle.index + offset] || null;
  }

  /** Equal paints share a pipeline state object. */
  #pipelineOf(step: D3d12Call<"paint" | "CreateGraphicsPipelineState">): PipelineObject | null {
    const { blendState, depthStencilState, sampleMask, formats } = step;
    const usual = step.depthFormat === null ? NO_TESTS : DEFAULT_DEPTH_STENCIL;
    const desc = {
      shader: shaderOf(step),
      blend: blendState === null ? DEFAULT_BLEND : named(this.script.blendStates!, blendState),
      depthStencil: depthStencilState === null ? usual : named(this.script.depthStencilStates!, depthStencilState),
      sampleMask,
      frontIsClockwise: !step.counterClockwise,
      formats,
    };
    return this.#pipelines.getOrInsertComputed(JSON.stringify(desc), () => createPipelineState(desc));
  }

  #passOf({ targets, depthStencil }: D3d12Call<"BeginRenderPass">): PassDesc {
    return {
      targets: targets.map(({ handle, begin, end, color, resolveTo }) => {
        return { view: this.#at(handle)!, begin, end, color: floats(color), resolveTo: this.#createView(resolveTo) };
      }),
      depthStencil: depthStencil && {
        view: this.#at(depthStencil.handle)!,
        depth: { ...depthStencil.depth, value: float(depthStencil.depth.value) },
        stencil: { ...depthStencil.stencil, value: Number(depthStencil.stencil.value) },
      },
    };
  }
}

export function runD3d12Pixels(script: D3d12Script): Observation[] {
  const application = new Application(script);
  for (const step of script.steps) application.play(step);
  return application.observations;
}
