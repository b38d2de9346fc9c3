import { hash } from "node:crypto";
import type { Script } from "../contract/script.ts";
import type { Case, Check } from "./case.ts";

const DECLARATION_DIGESTS = new WeakMap<object, string>();

function shortDigest(text: string): string {
  return hash("sha256", text).slice(0, 16);
}

// Cases share their declarations, so each is hashed once.
function digestOfDeclarations(declarations: Record<string, object>): string {
  let text = "";
  for (const name in declarations) {
    const digest = DECLARATION_DIGESTS.getOrInsertComputed(
      declarations[name]!,
      (it) => shortDigest(JSON.stringify(it)),
    );
    text += `${name}=${digest};`;
  }
  return text;
}

/**
 * Stored reports are matched to cases by this value, so it must not change for a case that has not.
 * A field added to a script later has to stay out of it while it holds its default.
 */
export function digestOfCase(script: Script, checks: readonly Check[]): string {
  const { api, featureLevel, resources, views, heaps, blendStates, depthStencilStates, steps } = script;
  const states = blendStates || depthStencilStates ? [blendStates ?? {}, depthStencilStates ?? {}] : [];
  const objects = [resources, views, heaps, ...states].map(digestOfDeclarations);
  return shortDigest(JSON.stringify([api, featureLevel, objects, steps, checks]));
}

export function digestOfSuite(cases: readonly Case[]): string {
  const lines = cases.map(({ id, digest, basis, rules }) => `${id} ${digest} ${basis} ${rules}`);
  return `sha256:${hash("sha256", lines.sort().join("\n"))}`;
}
