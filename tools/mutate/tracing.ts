// Finds the code that decides no observation: traces of rules, what only feeds them, and the texts of errors.
import type { NodePath } from "@babel/traverse";

const TRACER = /(^|\.)trace([A-Z]\w*)?$/;
const RULE_ID = /^(d3d1[12]|pixels)\./;

function isTraceCall(path: NodePath): boolean {
  if (!path.isCallExpression() && !path.isOptionalCallExpression()) return false;
  return TRACER.test(((path as NodePath).get("callee") as NodePath).getSource());
}

function isTracingLoop(path: NodePath): boolean {
  if (!path.isCallExpression() || !path.get("callee").getSource().endsWith(".forEach")) return false;
  const [callback] = path.get("arguments");
  return callback?.isArrowFunctionExpression() === true && onlyTraces(callback.get("body"));
}

/**
 * Whether a statement does nothing but trace. Its conditions are taken to have no effects. The instrumented code
 * leaves it out, so a mistake here shows as a case that fails with no mutant.
 */
export function onlyTraces(path: NodePath): boolean {
  if (path.isExpressionStatement()) return [isTraceCall, isTracingLoop].some((is) => is(path.get("expression")));
  if (path.isBlockStatement()) return path.node.body.length > 0 && path.get("body").every(onlyTraces);
  if (path.isForOfStatement()) return onlyTraces(path.get("body"));
  if (!path.isIfStatement()) return false;
  return onlyTraces(path.get("consequent")) && (!path.node.alternate || onlyTraces(path.get("alternate") as NodePath));
}

function isRuleId(path: NodePath): boolean {
  if (path.isStringLiteral()) return RULE_ID.test(path.node.value);
  return path.isConditionalExpression() && isRuleId(path.get("consequent")) && isRuleId(path.get("alternate"));
}

function onlyFeedsTraces(path: NodePath): boolean {
  if (!path.isVariableDeclarator() && !path.isFunctionDeclaration()) return false;
  // An export counts as a use.
  const names = Object.keys(path.getOuterBindingIdentifiers());
  const uses = names.flatMap((name) => path.parentPath.scope.getBinding(name)!.referencePaths);
  return uses.length > 0 && uses.every((use) => use.find((outer) => outer === path || decidesNothing(outer)));
}

export function decidesNothing(path: NodePath): boolean {
  if (path.isClassMethod()) return TRACER.test(path.get("key").getSource());
  if (path.isReturnStatement()) return isTraceCall(path.get("argument") as NodePath);
  if (path.isNewExpression()) return path.parentPath.isThrowStatement();
  return onlyTraces(path) || isTraceCall(path) || isRuleId(path) || onlyFeedsTraces(path);
}
