import type { D3d12Call, D3d12Script, D3d12Step, Handle, Observe, View } from "../../harness/contract/mod.ts";
import { named } from "../../harness/contract/mod.ts";
import type { Cells } from "../../harness/results/mod.ts";
import { arrayArgument, block, bool, braces, call, cString, type Fields, unsigned } from "./c_text.ts";
import { CaseWriter } from "./case_writer.ts";
import { checkLines, resultComparison } from "./checks.ts";
import { beginPass } from "./d3d12_passes.ts";
import { layoutOf } from "./d3d12_resources.ts";
import { depthStencilFields, featureLevelName, formatName, supportChecks, viewDescType } from "./descriptions.ts";
import {
  aspectArguments,
  cFloat,
  colorArgument,
  paintConstants,
  paintShaders,
  paintViewport,
  rectsArgument,
} from "./paints.ts";
import { type ShaderNames, shadersOf } from "./shaders.ts";
import { blendFields, defaultDepthStencilState, depthStencilStateFields, plainBlendState } from "./states.ts";

/** A null descriptor still needs a valid format and dimension. */
const NULL_FORMATS = { rtv: "R8G8B8A8_UNORM", dsv: "D32_FLOAT" } as const;

function heapType(type: "rtv" | "dsv"): string {
  return `D3D12_DESCRIPTOR_HEAP_TYPE_${type.toUpperCase()}`;
}

function method(name: string, list: string, ...args: readonly (string | number)[]): string {
  return call(`ID3D12GraphicsCommandList_${name}`, list, ...args);
}

/** A block inside another. */
function nested(fields: Fields): string {
  return block(fields).replaceAll("\n", "\n  ");
}

function recorded({ inBundle }: { inBundle: boolean }, statementFor: (list: string) => string): string[] {
  if (!inBundle) return [statementFor("list")];
  const lines = [
    "ID3D12GraphicsCommandList *bundle = begin_bundle();",
    statementFor("bundle"),
    "execute_bundle(bundle);",
  ];
  return ["{", ...lines.map((line) => line.replace(/^/gm, "  ")), "}"];
}

export class D3d12CaseWriter extends CaseWriter<D3d12Script> {
  protected readonly prefix = "D3D12";
  /** The view in each descriptor, and the DSV that was set last. They decide only which state a depth texture needs. */
  readonly #descriptors = new Map<string, View | undefined>();
  #depthView: View | undefined;
  readonly #snapshotSteps: number[] = [];

  lines(): string[] {
    const { script } = this;
    // As in the adapter: a faulty copy of the stencil plane must not fail a case that is not about stencil.
    const readsStencil = this.observes("texels") || script.steps.some((step) => step.call === "draw" && step.stencil);
    return [
      call("begin_d3d12", featureLevelName(script)),
      ...supportChecks(this.prefix, script),
      ...Object.entries(script.resources).map(([name, resource]) => {
        const declared = `ID3D12Resource *${this.resourceVariable(name)} = create_target`;
        return call(declared, cString(name), layoutOf(resource, this.shared.constants, { readsStencil }));
      }),
      ...Object.entries(script.heaps).flatMap(([heap, { type, size, descriptors }]) => [
        call(`Heap ${this.variables.of("heap", heap)} = create_heap`, cString(heap), heapType(type), size),
        ...descriptors.map((view, index) =>
          call(`put_${type}`, `&${this.variables.of("heap", heap)}`, index, ...this.#describe(view, { heap, index }))
        ),
      ]),
      "",
      ...script.steps.flatMap((step, index) => this.#step(step, index)),
      ...script.steps.some((step) => step.call === "Close") ? [] : ["execute_and_wait();"],
      "",
      ...this.#snapshotSteps.flatMap((step, index) => this.#checkSnapshot(index, step)),
    ];
  }

  /** The statements that keep what an observe step reads, for the end of the case. */
  #takeSnapshot({ tables, texels = [] }: Observe, step: number): string[] {
    const snapshot = this.#snapshotSteps.push(step) - 1;
    const copies = texels.map((name, index) => {
      const { resource, view, sampling } = this.texelSource(name);
      if (!sampling) return call("copy_texels12", snapshot, resource);
      return call(`ID3D12Resource *samples_${snapshot}_${index} = copy_samples12`, resource, view, ...sampling);
    });
    return [
      ...tables.includes("written") ? [call("take_snapshot", snapshot)] : [],
      ...tables.includes("result") ? [`HRESULT result_${snapshot} = observed_result;`] : [],
      ...new Set(copies),
    ];
  }

  #checkSnapshot(snapshot: number, step: number): string[] {
    const { texels: names = [] } = this.script.steps[step] as Observe;
    const texels = this.texelComparer(({ resource, view, sampling }, name) =>
      sampling
        ? `read_samples12(samples_${snapshot}_${names.indexOf(name)}, ${view})`
        : `read_texels12(${snapshot}, ${resource}, ${view})`
    );
    const table = (name: string, cells: Cells) => [resultComparison(name, cells, `result_${snapshot}`)];
    const reading = this.observes("written") ? [call("read_snapshot", snapshot)] : [];
    return [...reading, ...checkLines(this.checkAt(step), { table, texels })];
  }

  #handle({ heap, index }: Handle): string {
    return `handle(&${this.variables.of("heap", heap)}, ${index})`;
  }

  #handles(handles: D3d12Call<"OMSetRenderTargets">["handles"]): string {
    const show = (handle: Handle | null) => handle ? this.#handle(handle) : "{0}";
    return arrayArgument("D3D12_CPU_DESCRIPTOR_HANDLE", handles, { show, zero: "{0}" });
  }

  /** The resource and the description that make a descriptor, whose view this also notes. */
  #describe(name: string | null, at: Handle): [resource: string, desc: string] {
    const { type } = named(this.script.heaps, at.heap);
    const view = name === null ? undefined : named(this.script.views, name);
    this.#descriptors.set(this.#handle(at), view);
    const nullFields = {
      Format: formatName(NULL_FORMATS[type]),
      ViewDimension: `D3D12_${type.toUpperCase()}_DIMENSION_TEXTURE2D`,
    };
    const desc = name === null
      ? this.shared.constants.addressOf("null_view", viewDescType(this.prefix, type), block(nullFields))
      : this.viewDesc(name);
    return [this.resourceVariable(view?.resource ?? null), desc];
  }

  #copyDescriptors({ count, to, from }: D3d12Call<"CopyDescriptorsSimple">): string {
    for (let i = 0; i < count; i++) {
      const at = ({ heap, index }: Handle) => this.#handle({ heap, index: index + i });
      this.#descriptors.set(at(to), this.#descriptors.get(at(from)));
    }
    const type = heapType(named(this.script.heaps, to.heap).type);
    return call("ID3D12Device_CopyDescriptorsSimple", "device12", count, this.#handle(to), this.#handle(from), type);
  }

  #pipeline(
    step: D3d12Call<"draw" | "paint" | "CreateGraphicsPipelineState">,
    { vs, gs, ps }: ShaderNames,
    states: Fields,
  ): string {
    const fields = {
      VS: `{${vs}, sizeof ${vs}}`,
      GS: gs && `{${gs}, sizeof ${gs}}`,
      PS: ps && `{${ps}, sizeof ${ps}}`,
      ...states,
      NumRenderTargets: step.formats.length,
      ...Object.fromEntries(step.formats.map((format, slot) => [`RTVFormats[${slot}]`, formatName(format)])),
      DSVFormat: formatName(step.depthFormat),
      SampleDesc: braces({ Count: step.samples, Quality: this.#qualityAt(step.samples) }),
    };
    return this.shared.constants.addressOf("pipeline", "D3D12_GRAPHICS_PIPELINE_STATE_DESC", block(fields));
  }

  #drawPipeline(draw: D3d12Call<"draw">): string {
    const masks = draw.targets.map(({ slot }) => [
      `BlendState.RenderTarget[${slot}].RenderTargetWriteMask`,
      "D3D12_COLOR_WRITE_ENABLE_ALL",
    ]);
    return this.#pipeline(draw, shadersOf(draw, this.shared.constants, this.shared.shaders), {
      ...Object.fromEntries(masks),
      DepthStencilState: nested(depthStencilFields(this.prefix, draw)),
    });
  }

  /** The description, and the address of its LaterTests or NULL. */
  #paintPipeline(paint: D3d12Call<"paint" | "CreateGraphicsPipelineState">): [string, string] {
    const { blendState, depthStencilState, depthFormat } = paint;
    const blend = blendState ? named(this.script.blendStates!, blendState) : plainBlendState();
    const depthStencil = depthStencilState
      ? named(this.script.depthStencilStates!, depthStencilState)
      : defaultDepthStencilState(depthFormat !== null);
    const description = this.#pipeline(paint, paintShaders(paint, this.shared), {
      BlendState: nested(blendFields(this.prefix, blend)),
      SampleMask: unsigned(paint.sampleMask),
      "RasterizerState.FrontCounterClockwise": paint.counterClockwise && "TRUE",
      DepthStencilState: nested(depthStencilStateFields(this.prefix, depthStencil)),
    });
    const { depthBounds = false, stencil: { backMasks } } = depthStencil;
    if (!depthBounds && !backMasks) return [description, "NULL"];
    const tests = [
      bool(depthBounds),
      bool(backMasks !== undefined),
      backMasks?.readMask ?? 0,
      backMasks?.writeMask ?? 0,
    ];
    return [description, this.shared.constants.addressOf("later_tests", "LaterTests", `{${tests.join(", ")}}`)];
  }

  #clear(step: D3d12Call<"ClearRenderTargetView" | "ClearDepthStencilView">, ...values: (string | number)[]): string[] {
    const { handle, rects } = step;
    const args = [this.#handle(handle), ...values, rects.length, rectsArgument(this.prefix, rects)];
    return ["make_writable12();", method(step.call, "list", ...args)];
  }

  #beginPass(step: D3d12Call<"BeginRenderPass">): string {
    const { views, resources } = this.script;
    this.#depthView = undefined;
    return beginPass(step, {
      constants: this.shared.constants,
      handle: (at) => this.#handle(at),
      viewAt: (at) => this.#descriptors.get(this.#handle(at))!,
      view: (name) => named(views, name),
      resourceOf: ({ resource }) => ({
        variable: this.resourceVariable(resource),
        resource: named(resources, resource),
      }),
    });
  }

  /** A pipeline must have its targets' quality, which a draw step leaves out. */
  #qualityAt(samples: number): string {
    return unsigned(Object.values(this.script.resources).find((it) => it.samples === samples)?.quality ?? 0);
  }

  #readOnlyStates(): string[] {
    const view = this.#depthView;
    if (!view?.readOnly.length) return [];
    const states = (["depth", "stencil"] as const)
      .map((aspect) => `D3D12_RESOURCE_STATE_DEPTH_${view.readOnly.includes(aspect) ? "READ" : "WRITE"}`);
    return [call("set_depth_stencil_states", this.resourceVariable(view.resource), ...states)];
  }

  #step(step: D3d12Step, index: number): string[] {
    switch (step.call) {
      case "OMSetRenderTargets": {
        const { count, handles, singleHandle, dsv } = step;
        this.#depthView = dsv ? this.#descriptors.get(this.#handle(dsv)) : undefined;
        const isRange = singleHandle > 1 ? `(BOOL)${unsigned(singleHandle)}` : bool(singleHandle === 1);
        const args = [count, this.#handles(handles), isRange, this.#handles(dsv && [dsv])];
        return recorded(step, (list) => method(step.call, list, ...args));
      }
      case "CreateRenderTargetView":
      case "CreateDepthStencilView":
        return [
          call(`ID3D12Device_${step.call}`, "device12", ...this.#describe(step.view, step.at), this.#handle(step.at)),
        ];
      case "CopyDescriptorsSimple":
        return [this.#copyDescriptors(step)];
      case "Release":
        return [call("release_early", `${this.variables.of("heap", step.heap)}.object`)];
      case "ClearState":
      case "Reset":
        this.#depthView = undefined;
        return [step.call === "Reset" ? "execute_and_reset();" : "ID3D12GraphicsCommandList_ClearState(list, NULL);"];
      case "draw":
        return [
          call("prepare_draw12", ...step.viewport),
          ...this.#readOnlyStates(),
          ...recorded(step, (list) => call("draw12", list, this.#drawPipeline(step))),
        ];
      case "ClearRenderTargetView":
        return this.#clear(step, colorArgument(step.color));
      case "ClearDepthStencilView":
        return this.#clear(step, ...aspectArguments(this.prefix, step));
      case "OMSetBlendFactor":
        return recorded(step, (list) => method(step.call, list, colorArgument(step.blendFactor)));
      case "OMSetStencilRef":
        return recorded(step, (list) => method(step.call, list, unsigned(step.stencilRef)));
      case "paint": {
        const { constants } = this.shared;
        return [
          call("prepare_paint12", paintViewport(this.prefix, step, constants)),
          ...this.#readOnlyStates(),
          ...recorded(
            step,
            (list) => call("paint12", list, ...this.#paintPipeline(step), paintConstants(step, constants)),
          ),
        ];
      }
      case "OMSetFrontAndBackStencilRef":
        return recorded(step, (list) => call("set_stencil_refs", list, unsigned(step.front), unsigned(step.back)));
      case "OMSetDepthBounds":
        return recorded(step, (list) => call("set_depth_bounds", list, cFloat(step.min), cFloat(step.max)));
      case "CreateGraphicsPipelineState":
        return [call("observed_result = try_paint_pipeline", ...this.#paintPipeline(step))];
      case "BeginRenderPass":
        return [this.#beginPass(step)];
      case "EndRenderPass":
        return ["end_render_pass();"];
      case "Close":
        return ["observed_result = ID3D12GraphicsCommandList_Close(list);"];
      case "observe":
        return this.#takeSnapshot(step, index);
    }
  }
}
