import jsep from "jsep";

jsep.addBinaryOp("^", 11, true);

export type Expression =
  | { kind: "number"; value: number }
  | { kind: "symbol"; name: string }
  | { kind: "negate"; operand: Expression }
  | { kind: "binary"; operator: Operator; left: Expression; right: Expression }
  | { kind: "call"; name: string; operands: Expression[] };

export type Formula = { symbol: string; expression: Expression };
export type Variables = Record<string, number>;

const OPERATORS = {
  "+": (a: number, b: number): number => a + b,
  "-": (a: number, b: number): number => a - b,
  "*": (a: number, b: number): number => a * b,
  "/": (a: number, b: number): number => a / b,
  "^": (a: number, b: number): number => a ** b,
};
export type Operator = keyof typeof OPERATORS;

const { sin, cos, tan, asin, acos, atan, sqrt, cbrt, exp, log: ln, log10, abs, min, max, floor, ceil } = Math;
const FUNCTIONS: Record<string, (...operands: number[]) => number> = {
  ...{ sin, cos, tan, asin, acos, atan },
  ...{ sqrt, cbrt, exp, ln, log10, abs, min, max, floor, ceil },
};

function toExpression(syntax: jsep.Expression): Expression {
  const node = syntax as jsep.CoreExpression;
  if (node.type === "Literal" && typeof node.value === "number") return { kind: "number", value: node.value };
  if (node.type === "Identifier") return { kind: "symbol", name: node.name };
  if (node.type === "UnaryExpression" && node.operator === "-") {
    return { kind: "negate", operand: toExpression(node.argument) };
  }
  if (node.type === "BinaryExpression" && node.operator in OPERATORS) {
    const left = toExpression(node.left);
    // The parser binds a minus tighter than a power, unlike every textbook.
    if (node.operator === "^" && left.kind === "negate") throw new Error("Write -(x ^ n), not -x ^ n");
    return { kind: "binary", operator: node.operator as Operator, left, right: toExpression(node.right) };
  }
  if (node.type === "CallExpression" && Object.hasOwn(FUNCTIONS, String(node.callee.name))) {
    return { kind: "call", name: String(node.callee.name), operands: node.arguments.map(toExpression) };
  }
  throw new Error(`A formula cannot hold ${JSON.stringify(node)}`);
}

const parsed = new Map<string, Formula>();

/** Parses `symbol = expression`. The one tree is both evaluated and typeset, so the two cannot drift apart. */
export function parseFormula(source: string): Formula {
  let formula = parsed.get(source);
  if (!formula) {
    const [symbol, expression] = source.split("=");
    formula = { symbol: symbol.trim(), expression: toExpression(jsep(expression)) };
    parsed.set(source, formula);
  }
  return formula;
}

export function evaluate(node: Expression, variables: Variables): number {
  switch (node.kind) {
    case "number":
      return node.value;
    case "symbol":
      if (node.name === "pi") return Math.PI;
      if (!(node.name in variables)) throw new Error(`No value was given for ${node.name}`);
      return variables[node.name];
    case "negate":
      return -evaluate(node.operand, variables);
    case "binary":
      return OPERATORS[node.operator](evaluate(node.left, variables), evaluate(node.right, variables));
    case "call":
      return FUNCTIONS[node.name](...node.operands.map((operand) => evaluate(operand, variables)));
  }
}
