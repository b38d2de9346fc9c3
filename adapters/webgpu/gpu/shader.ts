// The WGSL of a draw. It depends on shapes and types alone, so that many cases share one pipeline.
import { DEPTH_MARK } from "../../../harness/contract/mod.ts";
import type { GpuFormat } from "./formats.ts";

export const COVERING_TRIANGLE = `
  @vertex fn main(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
    return vec4f(f32(index & 1) * 4 - 1, f32(index >> 1) * 4 - 1, ${DEPTH_MARK}, 1);
  }`;

/** WGSL for a texel of this format that has the `f32` expression in every channel. */
export function texel({ scalar, unormScale }: GpuFormat, value: string): string {
  return `vec4(${scalar}(${unormScale ? `round(saturate(${value}) * ${unormScale})` : value}))`;
}

/** Collects a fragment shader, and the resources that it is to be run with. */
export class FragmentShader {
  readonly resources: GPUBindingResource[] = [];
  #declarations = "";
  #statements = "";
  #outputs = "";
  readonly #values: string[] = [];

  /** Declares a variable for the resource, and returns its name. */
  bind(resource: GPUBindingResource, type: string, addressSpace = ""): string {
    const binding = this.resources.push(resource) - 1;
    this.#declarations += `@group(0) @binding(${binding}) var${addressSpace} resource${binding}: ${type};\n`;
    return `resource${binding}`;
  }

  declare(code: string): void {
    this.#declarations += `${code}\n`;
  }

  /** Adds statements. They may use `pixel`, a `vec2u`. */
  run(code: string): void {
    this.#statements += `${code}\n`;
  }

  output(location: number, format: GpuFormat, value: number): void {
    this.#outputs += `@location(${location}) color${location}: vec4<${format.scalar}>,`;
    this.#values.push(texel(format, `${value}f`));
  }

  get code(): string {
    const hasOutputs = this.#values.length > 0;
    return `${this.#declarations}
      ${hasOutputs ? `struct Outputs { ${this.#outputs} }` : ""}
      @fragment fn main(${this.#statements && "@builtin(position) position: vec4f"}) ${hasOutputs ? "-> Outputs" : ""} {
        ${this.#statements && `let pixel = vec2u(position.xy);\n${this.#statements}`}
        ${hasOutputs ? `return Outputs(${this.#values});` : ""}
      }`;
  }
}
