import type { CoveredRule } from "../results/report.ts";
import type { Suite } from "./case.ts";

export function coverageOf(suite: Suite): CoveredRule[] {
  const citing = new Map([...suite.rules.keys()].map((id) => [id, [] as string[]]));
  for (const { id, rules } of suite.cases) for (const rule of new Set(rules)) citing.get(rule)!.push(id);
  return [...suite.rules].map(([id, rule]) => ({ id, ...rule, cases: citing.get(id)! }));
}
