import { named, type Script } from "../../harness/contract/mod.ts";
import type { Check, ExpectedTexels } from "../../harness/vectors/case.ts";
import { block, Variables } from "./c_text.ts";
import type { Comparer, Comparison } from "./checks.ts";
import type { Constants } from "./constants.ts";
import { type Prefix, viewDescType, viewFields } from "./descriptions.ts";
import type { ShaderGenerator } from "./shaders.ts";
import { patchArray, sampleArguments, texelView } from "./texels.ts";

/** What the cases of one program share. */
export interface Shared {
  readonly constants: Constants;
  readonly shaders: ShaderGenerator;
}

export interface TexelSource {
  readonly resource: string;
  /** Its TexelView. */
  readonly view: string;
  /** Of a multisampled view: the further arguments that loading its samples takes. */
  readonly sampling: readonly string[] | false;
}

/** Writes the body of one case's function. */
export abstract class CaseWriter<Kind extends Script> {
  protected readonly variables: Variables = new Variables();
  protected abstract readonly prefix: Prefix;

  constructor(
    protected readonly script: Kind,
    private readonly checks: readonly Check[],
    protected readonly shared: Shared,
  ) {}

  /** The statements, with an empty one between paragraphs. */
  abstract lines(): string[];

  protected checkAt(step: number): Check {
    return this.checks.find((check) => check.step === step)!;
  }

  protected resourceVariable(name: string | null): string {
    return name === null ? "NULL" : this.variables.of("res", name);
  }

  protected observes(table: "written" | "texels"): boolean {
    return this.script.steps.some((step) => step.call === "observe" && step.tables.includes(table));
  }

  /** The C expressions that stand for a view whose texels are read. */
  protected texelSource(name: string): TexelSource {
    const view = named(this.script.views, name);
    const resource = named(this.script.resources, view.resource);
    return {
      resource: this.resourceVariable(view.resource),
      view: texelView(view, resource, this.shared.constants),
      sampling: resource.samples > 1 && sampleArguments(view, resource, { prefix: this.prefix, ...this.shared }),
    };
  }

  /** `reading` gives the C expression that reads a view. */
  protected texelComparer(reading: (source: TexelSource, name: string) => string): Comparer["texels"] {
    return (name: string, expected: ExpectedTexels): Comparison => {
      const read = reading(this.texelSource(name), name);
      const actual = `texels_text(${read}, ${patchArray(expected, this.shared.constants)}, ${expected.patches.length})`;
      return { label: `texels of ${name}`, actual, expected: "legal codes" };
    };
  }

  /** The address of a view's description, or NULL. */
  protected viewDesc(name: string): string {
    const view = named(this.script.views, name);
    if (view.nullDesc) return "NULL";
    const fields = viewFields(this.prefix, view, named(this.script.resources, view.resource));
    return this.shared.constants.addressOf("view", viewDescType(this.prefix, view.kind), block(fields));
  }
}
