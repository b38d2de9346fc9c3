// A render pass of Direct3D 12, as binds, clears, resolves and discards.
import type { BeginningAccess, EndingAccess } from "../../../../../harness/contract/mod.ts";
import type { BackEnd } from "../back_end.ts";
import { colorValue, depthStencilValue } from "../clears.ts";
import type { Binding } from "../framebuffer.ts";
import { COLOR, DEPTH, STENCIL, type Vector } from "../gpu/types.ts";
import type { TargetView } from "../views.ts";

interface Accesses {
  readonly begin: BeginningAccess;
  readonly end: EndingAccess;
}

type Aspect = Accesses & { readonly value: number };

export interface PassDesc {
  readonly targets: readonly (Accesses & { view: TargetView; color: Vector; resolveTo: Binding })[];
  readonly depthStencil: { readonly view: TargetView; readonly depth: Aspect; readonly stencil: Aspect } | null;
}

function isAccessed({ begin }: Accesses): boolean {
  return begin !== "NO_ACCESS";
}

function discardAt(edge: keyof Accesses, backEnd: BackEnd, { targets, depthStencil }: PassDesc): void {
  for (const target of targets) if (target[edge] === "DISCARD") backEnd.discard(target.view, COLOR);
  if (depthStencil?.depth[edge] === "DISCARD") backEnd.discard(depthStencil.view, DEPTH);
  if (depthStencil?.stencil[edge] === "DISCARD") backEnd.discard(depthStencil.view, STENCIL);
}

export function beginPass(backEnd: BackEnd, pass: PassDesc): void {
  const { targets, depthStencil } = pass;
  const bindsDepth = depthStencil && (isAccessed(depthStencil.depth) || isAccessed(depthStencil.stencil));
  backEnd.bindTargets(targets.filter(isAccessed).map(({ view }) => view), bindsDepth ? depthStencil.view : null);
  discardAt("begin", backEnd, pass);
  for (const { view, begin, color } of targets) if (begin === "CLEAR") backEnd.clear(view, colorValue(view, color));
  if (!depthStencil) return;
  const { view, depth, stencil } = depthStencil;
  const cleared = ({ begin, value }: Aspect) => begin === "CLEAR" ? value : null;
  backEnd.clear(view, depthStencilValue(view.aspects, cleared(depth), cleared(stencil)));
}

export function endPass(backEnd: BackEnd, pass: PassDesc): void {
  for (const { view, resolveTo } of pass.targets) if (resolveTo) backEnd.resolve(view, resolveTo);
  discardAt("end", backEnd, pass);
  backEnd.bindTargets([], null);
}
