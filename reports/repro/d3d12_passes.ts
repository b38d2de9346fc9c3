// The arguments of BeginRenderPass.
import type { D3d12Call, Handle, Resource, View } from "../../harness/contract/mod.ts";
import { braces, call } from "./c_text.ts";
import type { Constants } from "./constants.ts";
import { formatName } from "./descriptions.ts";
import { cFloat } from "./paints.ts";

type Begin = D3d12Call<"BeginRenderPass">;

export interface PassObjects {
  readonly constants: Constants;
  handle(at: Handle): string;
  viewAt(at: Handle): View;
  view(name: string): View;
  resourceOf(view: View): { readonly variable: string; readonly resource: Resource };
}

function beginning(type: string, { format }: View, value: Readonly<Record<string, string>>): string {
  return braces({ type, clear: type === "CLEAR" && braces({ Format: formatName(format), ...value }) });
}

function resolving(view: View, into: View, { resourceOf, constants }: PassObjects): string {
  const [source, destination] = [resourceOf(view), resourceOf(into)];
  const [width, height] = source.resource.size;
  const part = constants.addressOf("resolved", "ResolvedPart", `{0, 0, 0, 0, {0, 0, ${width}, ${height}}}`);
  return `resolving(${source.variable}, ${destination.variable}, ${formatName(view.format)}, ${part})`;
}

function targetOf({ handle, begin, end, color, resolveTo }: Begin["targets"][number], objects: PassObjects): string {
  const view = objects.viewAt(handle);
  const ending = resolveTo === null ? braces({ type: end }) : resolving(view, objects.view(resolveTo), objects);
  return `{${objects.handle(handle)}, ${
    beginning(begin, view, { Color: `{${color.map(cFloat).join(", ")}}` })
  }, ${ending}}`;
}

function depthStencilOf({ handle, depth, stencil }: NonNullable<Begin["depthStencil"]>, objects: PassObjects): string {
  const view = objects.viewAt(handle);
  const members = [
    objects.handle(handle),
    beginning(depth.begin, view, { "DepthStencil.Depth": cFloat(depth.value) }),
    beginning(stencil.begin, view, { "DepthStencil.Stencil": String(stencil.value) }),
    ...[depth, stencil].map(({ end }) => braces({ type: end })),
  ];
  return `&(PassDepthStencil){${members.join(",\n    ")}}`;
}

export function beginPass({ targets, depthStencil }: Begin, objects: PassObjects): string {
  const array = `(PassTarget[]){${targets.map((target) => targetOf(target, objects)).join(",\n    ")}}`;
  return call(
    "begin_render_pass",
    targets.length,
    targets.length > 0 ? array : "NULL",
    depthStencil ? depthStencilOf(depthStencil, objects) : "NULL",
  );
}
