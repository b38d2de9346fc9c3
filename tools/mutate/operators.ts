// The mechanical changes. Each operator looks at one node of the syntax tree, and knows nothing about Direct3D.
import type { NodePath } from "@babel/traverse";

/** Puts `text` in place of `target`, which is the node that the operator looked at, or a part of it. */
export interface Change {
  readonly target: NodePath;
  readonly text: string;
}

type Operator = (path: NodePath) => Change[];

const OTHER_OPERATORS: Readonly<Record<string, readonly string[]>> = {
  "&&": ["||"],
  "||": ["&&"],
  "<": ["<=", ">="],
  "<=": ["<", ">"],
  ">": [">=", "<="],
  ">=": [">", "<"],
  "===": ["!=="],
  "!==": ["==="],
  "+": ["-"],
  "-": ["+"],
  "*": ["+", "/"],
  "/": ["*"],
};
/** The bound moves the other way than it does between `<` and `<=`. */
const MOVED_BOUNDS: Readonly<Record<string, string>> = { "<": "- 1", "<=": "+ 1", ">": "+ 1", ">=": "- 1" };
const ONE_SIDED: Readonly<Record<string, readonly string[]>> = { "===": ["<=", ">="], "!==": ["<", ">"] };
const OTHER_METHODS = new Map([
  ["some", "every"],
  ["every", "some"],
  ["min", "max"],
  ["max", "min"],
  ["find", "findLast"],
  ["findLast", "find"],
]);

function textOf(path: NodePath): string {
  return path.getSource();
}

function replacing(target: NodePath, texts: readonly string[]): Change[] {
  return texts.map((text) => ({ target, text }));
}

function asOperand(path: NodePath): string {
  return path.node.extra?.parenthesized ? `(${textOf(path)})` : textOf(path);
}

function isComparison(path: NodePath): boolean {
  return path.isBinaryExpression() && (path.node.operator in MOVED_BOUNDS || path.node.operator in ONE_SIDED);
}

function isTest(path: NodePath): boolean {
  return path.key === "test" && !path.parentPath?.isSwitchCase();
}

function forcedCondition(path: NodePath): Change[] {
  if (!path.isExpression()) return [];
  if (path.parentPath.isLogicalExpression({ operator: "&&" })) return replacing(path, ["true"]);
  if (path.parentPath.isLogicalExpression({ operator: "||" })) return replacing(path, ["false"]);
  const isJunction = path.isLogicalExpression() && path.node.operator !== "??";
  return isTest(path) || isJunction || isComparison(path) ? replacing(path, ["true", "false"]) : [];
}

function negatedCondition(path: NodePath): Change[] {
  if (path.isUnaryExpression({ operator: "!" })) return replacing(path, [textOf(path).slice(1)]);
  // A comparison is negated through its operator.
  return isTest(path) && !isComparison(path) ? replacing(path, [`!(${textOf(path)})`]) : [];
}

function otherOperator(path: NodePath): Change[] {
  if (!path.isBinaryExpression() && !path.isLogicalExpression()) return [];
  const { operator } = path.node;
  const sides = ["left", "right"].map((side) => (path as NodePath).get(side) as NodePath);
  const [left, right] = sides.map(asOperand) as [string, string];
  const isOrdered = !sides.some((side) => side.isLiteral() || side.isIdentifier({ name: "undefined" }));
  const others = [...OTHER_OPERATORS[operator] ?? [], ...isOrdered ? ONE_SIDED[operator] ?? [] : []];
  const texts = others.map((other) => `${left} ${other} ${right}`);
  // A number gets its own changes.
  if (operator in MOVED_BOUNDS && isOrdered) texts.push(`${left} ${operator} ${right} ${MOVED_BOUNDS[operator]}`);
  if (["+", "-", "*"].includes(operator)) texts.push(left, right);
  if (operator === "??") texts.push(right, ...right === "null" ? [] : [left]);
  return replacing(path, texts);
}

function otherConstant(path: NodePath): Change[] {
  if (path.isBooleanLiteral()) return replacing(path, [String(!path.node.value)]);
  return path.isNumericLiteral() ? replacing(path, [String(path.node.value + 1), String(path.node.value - 1)]) : [];
}

function otherStep(path: NodePath): Change[] {
  if (!path.isUpdateExpression()) return [];
  const { operator } = path.node;
  return replacing(path, [textOf(path).replace(operator, operator === "++" ? "--" : "++")]);
}

function otherMethod(path: NodePath): Change[] {
  if (!path.isCallExpression()) return [];
  const callee = path.get("callee");
  if (!callee.isMemberExpression()) return [];
  const method = callee.get("property");
  const other = OTHER_METHODS.get(textOf(method));
  return other ? replacing(method, [other]) : [];
}

/** The lists in binding code are mostly lists of tables, and a forgotten table is a likely fault. */
function droppedElement(path: NodePath): Change[] {
  if (!path.isArrayExpression() || path.node.elements.length < 2) return [];
  const elements = path.get("elements") as NodePath[];
  return elements.filter((element) => !element.isLiteral()).flatMap((element) => replacing(element, ["...[]"]));
}

function isTypeCheck(path: NodePath | undefined): boolean {
  return path !== undefined && path.isExpressionStatement() && path.get("expression").isTSSatisfiesExpression();
}

/** Without it, the case would fall into a default that does nothing. */
function jumpsOverTypeCheck(path: NodePath): boolean {
  const isBareJump = path.isBreakStatement() || path.isReturnStatement({ argument: null });
  const next = isBareJump && path.parentPath.isSwitchCase() && path.parentPath.getNextSibling();
  return next && next.isSwitchCase() && isTypeCheck(next.get("consequent")[0]);
}

function droppedStatement(path: NodePath): Change[] {
  if (isTypeCheck(path) || jumpsOverTypeCheck(path)) return [];
  if (path.isExpressionStatement()) return textOf(path).startsWith("super(") ? [] : replacing(path, [";"]);
  if (path.isReturnStatement() && path.get("argument").isCallExpression()) return replacing(path, ["return;"]);
  // To drop all that an `if` does is to force its condition.
  const isJump = path.isBreakStatement() || path.isContinueStatement() || path.isReturnStatement({ argument: null });
  return (isJump || path.isThrowStatement()) && !path.parentPath.isIfStatement() ? replacing(path, [";"]) : [];
}

const OPERATORS: readonly Operator[] = [
  forcedCondition,
  negatedCondition,
  otherOperator,
  otherConstant,
  otherStep,
  otherMethod,
  droppedElement,
  droppedStatement,
];

export function changesAt(path: NodePath): Change[] {
  return OPERATORS.flatMap((operator) => operator(path));
}
