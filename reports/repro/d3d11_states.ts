// Creates the state objects that a Direct3D 11 script names, and asks about them.
import { type Color, type D3d11Call, type D3d11Script, hasLogicOp, named } from "../../harness/contract/mod.ts";
import type { Cells } from "../../harness/results/mod.ts";
import { block, call, cString, type Variables } from "./c_text.ts";
import type { Comparison } from "./checks.ts";
import type { Constants } from "./constants.ts";
import { colorArgument } from "./paints.ts";
import { blendFields, depthStencilStateFields } from "./states.ts";

/** A blend state or a depth-stencil state, as their variables begin. */
type Kind = "bs" | "dss";

const GETTERS: Readonly<Record<string, string>> = {
  "blendState.state": "get_blend_state",
  "blendState.sampleMask": "get_sample_mask",
  "depthStencilState.state": "get_depth_stencil_state",
  "depthStencilState.stencilRef": "get_stencil_ref",
};

/** By cell, its text from a description. The other cells are a blend state's slots. */
const DESCRIBED: Readonly<Record<string, (desc: string) => string>> = {
  alphaToCoverage: (desc) => `on_off(${desc}.AlphaToCoverageEnable)`,
  independent: (desc) => `on_off(${desc}.IndependentBlendEnable)`,
  depth: (desc) => `depth_text(${desc})`,
  stencil: (desc) => `stencil_text(${desc})`,
  front: (desc) => `face_text(${desc}.FrontFace)`,
  back: (desc) => `face_text(${desc}.BackFace)`,
};

export class StateWriter {
  readonly #declared = new Set<string>();

  constructor(
    private readonly script: D3d11Script,
    private readonly variables: Variables,
    private readonly constants: Constants,
  ) {}

  /** The expression for a state, after the statement that creates it if this is its first use. */
  use(kind: Kind, name: string | null): { before: string[]; state: string } {
    if (name === null) return { before: [], state: "NULL" };
    const state = this.variables.of(kind, name);
    if (this.#declared.has(state)) return { before: [], state };
    this.#declared.add(state);
    // The declaration and the use are a mention each.
    return { before: [`void *${this.variables.of(kind, name)} = created(${this.#attempt(kind, name)});`], state };
  }

  /** It leaves the HRESULT in `observed_result`. */
  tryToCreate({ call: method, state: name }: D3d11Call<"CreateBlendState" | "CreateDepthStencilState">): string[] {
    const kind = method === "CreateBlendState" ? "bs" : "dss";
    const noting = "observed_result = last_result;";
    if (name === null) {
      return [call(kind === "bs" ? "try_blend_state" : "try_depth_stencil_state", "NULL", "NULL"), noting];
    }
    const state = this.variables.of(kind, name);
    const declaration = this.#declared.has(state) ? "" : `void *${state} = `;
    this.#declared.add(state);
    return [`${declaration}${this.#attempt(kind, name)};`, noting];
  }

  compareGetter(table: string, cells: Cells, context: string): Comparison[] {
    return Object.entries(cells).map(([cell, expected]) => {
      const label = `${table}.${cell}`;
      if (cell !== "blendFactor") return { label, actual: `${GETTERS[label]}(${context})`, expected };
      const factor = colorArgument(expected.split(" ") as Color);
      return { label, actual: `get_blend_factor(${context}, ${factor})`, expected: "the given factor" };
    });
  }

  compareDescription(name: string, cells: Cells): Comparison[] {
    const { blendStates = {} } = this.script;
    const blend = Object.hasOwn(blendStates, name) && blendStates[name]!;
    const getter = !blend ? "depth_stencil_desc" : hasLogicOp(blend) ? "logic_op_desc" : "blend_desc";
    const desc = `${getter}(created(${this.variables.of(blend ? "bs" : "dss", name)}))`;
    return Object.entries(cells).map(([cell, expected]) => {
      const actual = DESCRIBED[cell]?.(desc) ?? `blend_entry_text(${desc}.RenderTarget[${cell}])`;
      return { label: `description of ${name}: ${cell}`, actual, expected };
    });
  }

  #attempt(kind: Kind, name: string): string {
    const { script, constants } = this;
    if (kind === "dss") {
      const fields = block(depthStencilStateFields("D3D11", named(script.depthStencilStates!, name)));
      return `try_depth_stencil_state(${cString(name)}, ${
        constants.addressOf("depth_stencil", "D3D11_DEPTH_STENCIL_DESC", fields)
      })`;
    }
    const state = named(script.blendStates!, name);
    const [create, type] = hasLogicOp(state)
      ? ["try_logic_op_state", "D3D11_BLEND_DESC1"]
      : ["try_blend_state", "D3D11_BLEND_DESC"];
    return `${create}(${cString(name)}, ${constants.addressOf("blend", type, block(blendFields("D3D11", state)))})`;
  }
}
