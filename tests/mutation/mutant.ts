// Deliberately wrong variants of the reference. Each replaces parts of the model, and names the rule that it breaks.
import { MODEL } from "../../adapters/reference/model.ts";

/** Overrides methods of one part. Each override gets the original method, already bound, before its own arguments. */
export function changing(part, overrides) {
  const Mutated = class extends MODEL[part] {};
  for (const [name, override] of Object.entries(overrides)) {
    const original = MODEL[part].prototype[name];
    if (!original) throw new Error(`${part} has no method ${name} to change`);
    Mutated.prototype[name] = function (...args) {
      return override.call(this, original.bind(this), ...args);
    };
  }
  return { [part]: Mutated };
}

/** Changes the arguments of matching calls on their way in. Returning null drops the call. */
export function rewriting(part, callPattern, rewrite) {
  return changing(part, {
    call(call, step) {
      const changes = callPattern.test(step.call) ? rewrite.call(this, step) : {};
      if (changes !== null) call({ ...step, ...changes });
    },
  });
}

/** Never counts a rule as broken. */
export function overlooking(rule) {
  return changing("Validator", { brokenRules: (rules, request) => rules(request).filter((it) => it !== rule) });
}

/** Drops the calls that a predicate picks, though they are valid. */
export function refusing(isRefused) {
  return changing("Validator", {
    brokenRules(rules, request) {
      const rtvs = request.targets?.rtvs.filter(Boolean) ?? [];
      const uavs = request.uavs?.uavs.filter(Boolean) ?? [];
      return isRefused({ request, rtvs, uavs, dsv: request.targets?.dsv }) ? ["refused"] : rules(request);
    },
  });
}

/** Leaves in place what a rule would have unbound. */
export function sparing(rule, isSpared = () => true) {
  const spare = function (unbind, table, output, because) {
    if (because !== rule || !isSpared.call(this, output, table)) unbind(table, output, because);
  };
  return changing("Context", { unbindOutputs: spare, unbindInputs: spare });
}

export function mutant(rule, mistake, parts) {
  return { rule, mistake, model: { ...MODEL, ...parts } };
}
