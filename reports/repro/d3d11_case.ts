import { type D3d11Call, type D3d11Script, type D3d11Step, KEEP, named } from "../../harness/contract/mod.ts";
import type { View } from "../../harness/contract/mod.ts";
import type { Cells } from "../../harness/results/mod.ts";
import { arrayArgument, block, bool, call, cString, type Fields, unsigned } from "./c_text.ts";
import { CaseWriter } from "./case_writer.ts";
import { checkLines, type Comparison, resultComparison } from "./checks.ts";
import { layoutOf, RESOURCE_TYPES, resourceDesc } from "./d3d11_resources.ts";
import { StateWriter } from "./d3d11_states.ts";
import { depthStencilFields, featureLevelName, supportChecks, VIEW_TYPES } from "./descriptions.ts";
import {
  aspectArguments,
  colorArgument,
  paintConstants,
  paintShaders,
  paintViewport,
  rectsArgument,
} from "./paints.ts";
import { type ShaderNames, shadersOf } from "./shaders.ts";
import { blendFields, plainBlendState } from "./states.ts";

type Names = readonly (string | null)[];
type Getter = D3d11Call<"OMGetRenderTargets" | "OMGetRenderTargetsAndUnorderedAccessViews">;

function method(context: string, name: string, ...args: readonly (string | number)[]): string {
  return call(`ID3D11DeviceContext_${name}`, context, ...args);
}

function uints(values: readonly number[] | null | "unreadable"): string {
  return arrayArgument("UINT", values, { show: unsigned, zero: "0" });
}

function countOr(sentinel: string, count: number): string {
  return count === KEEP ? `D3D11_KEEP_${sentinel}` : String(count);
}

function tableText(entries: readonly (readonly [string, string])[]): string {
  return `{${entries.map(([key, text]) => `${key}: ${text}`).join(", ")}}`;
}

function getterLines(step: Getter): string[] {
  const output = (name: Getter["outputs"][number], count: number) =>
    step.outputs.includes(name) ? `output(&returned.${name}, ${count})` : "NULL";
  const targets = [step.numRtvs, output("rtvs", step.numRtvs), output("dsv", 1)];
  const uavs = "numUavs" in step ? [unsigned(step.uavStartSlot), step.numUavs, output("uavs", step.numUavs)] : [];
  return ["before_getter();", method(step.context, step.call, ...targets, ...uavs), "after_getter();"];
}

export class D3d11CaseWriter extends CaseWriter<D3d11Script> {
  protected readonly prefix = "D3D11";
  /** In the order of their creation. */
  readonly #createdViews: string[] = [];
  readonly #states = new StateWriter(this.script, this.variables, this.shared.constants);
  #latestFinish: D3d11Call<"FinishCommandList"> | undefined;

  lines(): string[] {
    const { script } = this;
    const objects = this.#objects();
    const declared = new Set<string>();
    const steps = script.steps.flatMap((step, index) => [
      ...needsOf(step).filter((line) => !declared.has(line) && declared.add(line)),
      ...this.#step(step, index),
    ]);
    const start = [call("begin_d3d11", featureLevelName(script)), ...supportChecks(this.prefix, script)];
    return [...start, ...objects, "", ...steps].map((line) => this.variables.withoutUnused(line));
  }

  #objects(): string[] {
    const { resources, views, steps } = this.script;
    const { constants } = this.shared;
    const isRead = this.observes("written") || this.observes("texels");
    const isWatched = isRead || steps.some((step) => step.call === "draw");
    return [
      ...Object.entries(resources).map(([name, resource]) => {
        const declared = `${RESOURCE_TYPES[resource.type]} *${this.resourceVariable(name)}`;
        return call(`${declared} = create_${resource.type}`, cString(name), resourceDesc(resource, constants));
      }),
      ...Object.entries(views).filter(([, view]) => !view.late).map(([name]) => this.#createView(name)),
      ...Object.entries(isWatched ? resources : {}).map(([name, resource]) =>
        call("watch11", this.resourceVariable(name), layoutOf(resource, constants, { isRead }))
      ),
    ];
  }

  #createView(name: string): string {
    const { kind, resource } = named(this.script.views, name);
    this.#createdViews.push(name);
    const declared = `ID3D11${VIEW_TYPES[kind]} *${this.#view(name)}`;
    return call(`${declared} = create_${kind}`, cString(name), this.resourceVariable(resource), this.viewDesc(name));
  }

  #release(view: string): string[] {
    const isWatched = this.script.steps.some((step) => step.call === "observe" && step.freed?.includes(view));
    const watch = () => call(`Witness *${this.variables.of("witness", view)} = attach_witness`, this.#view(view));
    return [...isWatched ? [watch()] : [], call("release_early", this.#view(view))];
  }

  /** A list with no name lives until the next is finished. */
  #finish(step: D3d11Call<"FinishCommandList">): string[] {
    const { context = "deferred", restore, list } = step;
    const replacesUnnamed = this.#latestFinish && this.#latestFinish.list === undefined;
    this.#latestFinish = step;
    const declared = list === undefined ? "" : `ID3D11CommandList *${this.variables.of("list", list)} = `;
    return [
      ...replacesUnnamed ? ["disown(command_list);"] : [],
      `CHECK(ID3D11DeviceContext_FinishCommandList(${context}, ${bool(restore)}, &command_list));`,
      `${declared}own(NULL, command_list);`,
    ];
  }

  #view(name: string | null): string {
    return name === null ? "NULL" : this.variables.of(named(this.script.views, name).kind, name);
  }

  #views(kind: View["kind"], names: Names | null | "unreadable"): string {
    return arrayArgument(`ID3D11${VIEW_TYPES[kind]} *`, names, { show: (name) => this.#view(name), zero: "NULL" });
  }

  #buffers(names: Names): string {
    return arrayArgument("ID3D11Buffer *", names, { show: (name) => this.resourceVariable(name), zero: "NULL" });
  }

  #depthStencilDesc(draw: Pick<D3d11Call<"draw">, "depth" | "stencil">): string {
    const initialiser = block(depthStencilFields(this.prefix, draw));
    return this.shared.constants.addressOf("depth_stencil", "D3D11_DEPTH_STENCIL_DESC", initialiser);
  }

  #setBlendState(
    { context, state: name, writeMask, blendFactor, sampleMask = 0xffffffff }: D3d11Call<"OMSetBlendState">,
  ): string[] {
    const plain = () => {
      const fields = block(blendFields(this.prefix, plainBlendState(writeMask)));
      return `blend_state(${this.shared.constants.addressOf("blend", "D3D11_BLEND_DESC", fields)})`;
    };
    const { before, state } = name === undefined ? { before: [], state: plain() } : this.#states.use("bs", name);
    return [...before, method(context, "OMSetBlendState", state, colorArgument(blendFactor), unsigned(sampleMask))];
  }

  #setDepthStencilState(
    { context, state: name, depthWrite, stencilRef = 0 }: D3d11Call<"OMSetDepthStencilState">,
  ): string[] {
    const plain = () =>
      `depth_stencil_state(${this.#depthStencilDesc({ depth: depthWrite ? "write" : "reject", stencil: false })})`;
    const { before, state } = name === undefined ? { before: [], state: plain() } : this.#states.use("dss", name);
    return [...before, method(context, "OMSetDepthStencilState", state, unsigned(stencilRef))];
  }

  #pipeline({ vs, gs, ps }: ShaderNames, particulars: Fields): string {
    const sizes = { vs_bytes: `sizeof ${vs}`, gs_bytes: gs && `sizeof ${gs}`, ps_bytes: ps && `sizeof ${ps}` };
    const fields = { vs, gs, ps, ...sizes, ...particulars };
    return this.shared.constants.addressOf("pipeline", "Pipeline11", block(fields));
  }

  #step(step: D3d11Step, index: number): string[] {
    const { constants, shaders } = this.shared;
    const context = "context" in step && step.context || "immediate";
    const passing = (...args: (string | number)[]) => [method(context, step.call, ...args)];
    switch (step.call) {
      case "OMSetRenderTargets":
        return passing(unsigned(step.numRtvs), this.#views("rtv", step.rtvs), this.#view(step.dsv));
      case "OMSetRenderTargetsAndUnorderedAccessViews":
        return passing(
          countOr("RENDER_TARGETS_AND_DEPTH_STENCIL", step.numRtvs),
          this.#views("rtv", step.rtvs),
          this.#view(step.dsv),
          unsigned(step.uavStartSlot),
          countOr("UNORDERED_ACCESS_VIEWS", step.numUavs),
          this.#views("uav", step.uavs),
          uints(step.initialCounts),
        );
      case "OMGetRenderTargets":
      case "OMGetRenderTargetsAndUnorderedAccessViews":
        return getterLines(step);
      case "SetShaderResources": {
        const name = step.stage.toUpperCase() + step.call;
        return [method(context, name, step.startSlot, step.srvs.length, this.#views("srv", step.srvs))];
      }
      case "CSSetUnorderedAccessViews":
        return passing(step.startSlot, step.uavs.length, this.#views("uav", step.uavs), uints(step.initialCounts));
      case "SOSetTargets":
        return passing(step.buffers.length, this.#buffers(step.buffers), uints(step.buffers.map(() => 0)));
      case "IASetVertexBuffers": {
        const [strides, offsets] = [uints(step.buffers.map(() => 4)), uints(step.buffers.map(() => 0))];
        return passing(step.startSlot, step.buffers.length, this.#buffers(step.buffers), strides, offsets);
      }
      case "IASetIndexBuffer":
        return passing(this.resourceVariable(step.buffer), "DXGI_FORMAT_R16_UINT", 0);
      case "OMSetBlendState":
        return this.#setBlendState(step);
      case "OMSetDepthStencilState":
        return this.#setDepthStencilState(step);
      case "CreateBlendState":
      case "CreateDepthStencilState":
        return this.#states.tryToCreate(step);
      case "ClearView": {
        const args = [
          `(ID3D11View *)${this.#view(step.view)}`,
          colorArgument(step.color),
          rectsArgument(this.prefix, step.rects),
        ];
        return [
          "{",
          `  ID3D11DeviceContext1 *later = later_context(${context});`,
          `  ${call("ID3D11DeviceContext1_ClearView", "later", ...args, step.rects.length)}`,
          "}",
        ];
      }
      case "ClearRenderTargetView":
        return passing(this.#view(step.view), colorArgument(step.color));
      case "ClearDepthStencilView":
        return passing(this.#view(step.view), ...aspectArguments(this.prefix, step));
      case "paint": {
        const pipeline = this.#pipeline(paintShaders(step, this.shared), {
          counter_clockwise: step.counterClockwise && "TRUE",
        });
        const values = paintConstants(step, constants);
        return [call("paint11", context, pipeline, values, paintViewport(this.prefix, step, constants))];
      }
      case "ClearState":
        return passing();
      case "FinishCommandList":
        return this.#finish(step);
      case "ExecuteCommandList":
        return passing(
          step.list === undefined ? "command_list" : this.variables.of("list", step.list),
          bool(step.restore),
        );
      case "SwapDeviceContextState":
        return ["swap_context_state();"];
      case "Release":
        return this.#release(step.view);
      case "CreateView":
        return [this.#createView(step.view)];
      case "draw": {
        const pipeline = this.#pipeline(shadersOf(step, constants, shaders), {
          depth_stencil: this.#depthStencilDesc(step),
        });
        return [call("draw11", context, pipeline, ...step.viewport)];
      }
      case "observe":
        return [
          ...step.tables.includes("written") ? ["read_memory11();"] : [],
          ...checkLines(this.checkAt(index), {
            table: (table, cells) => this.#compare(table, cells, context),
            texels: this.texelComparer(({ resource, view, sampling }) =>
              sampling
                ? `read_samples11(${[resource, view, ...sampling].join(", ")})`
                : `read_texels11(${resource}, ${view})`
            ),
          }),
        ];
    }
  }

  #compare(table: string, cells: Cells, context: string): Comparison[] {
    const one = (actual: string, expected: string) => [{ label: table, actual, expected }];
    const entries = Object.entries(cells);
    if (table.startsWith("descriptions.")) {
      return this.#states.compareDescription(table.slice("descriptions.".length), cells);
    }
    switch (table) {
      case "blendState":
      case "depthStencilState":
        return this.#states.compareGetter(table, cells, context);
      case "result":
      case "result.code":
        return [resultComparison(table, cells, "observed_result")];
      case "counters":
        return entries.map(([name, expected]) => {
          return { label: `counter of ${name}`, actual: `get_counter(${this.#view(name)})`, expected };
        });
      case "freed":
        return entries.map(([name, expected]) => {
          return { label: `${name} is freed`, actual: `is_freed(${this.variables.of("witness", name)})`, expected };
        });
      case "addedReferences": {
        const created = this.#createdViews;
        return one(
          "added_references()",
          tableText(entries.sort(([a], [b]) => created.indexOf(a) - created.indexOf(b))),
        );
      }
      case "releaseResult":
        return one("number_text(release_result)", cells.value!);
      case "returned.rtvs":
      case "returned.uavs":
        return one(`returned_slots(&${table})`, tableText(entries));
      case "returned.dsv":
        return one("returned_dsv()", cells.value!);
      case "returned.overrun":
        return one("returned_overrun()", cells.value ?? "none");
      default: {
        const getter = table.replace(/^srvs\.(..)/, "$1_srvs").replace(/[A-Z]/g, "_$&").toLowerCase();
        const isSingle = table === "dsv" || table === "indexBuffer";
        return one(`get_${getter}(${context})`, isSingle ? cells.value ?? "NULL" : tableText(entries));
      }
    }
  }
}

/** The statements that must have come once before a step. */
function needsOf(step: D3d11Step): string[] {
  const create = (context: string) => `ID3D11DeviceContext *${context} = create_deferred_context();`;
  if (step.call === "FinishCommandList") {
    return [create(step.context ?? "deferred"), "ID3D11CommandList *command_list = NULL;"];
  }
  if (step.call === "SwapDeviceContextState") return ["create_second_context_state();"];
  return "context" in step && step.context && step.context !== "immediate" ? [create(step.context)] : [];
}
