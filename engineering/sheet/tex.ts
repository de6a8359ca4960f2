import type { Locale } from "@/messages/text";
import { formatNumber } from "../units/format";
import type { Expression, Variables } from "./formula";

const GREEK =
  /^(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|phi|chi|psi|omega|Delta|Phi|Omega|Sigma)$/;
const FENCES: Record<string, [string, string]> = {
  sqrt: ["\\sqrt{", "}"],
  cbrt: ["\\sqrt[3]{", "}"],
  abs: ["\\left|", "\\right|"],
  floor: ["\\left\\lfloor ", "\\right\\rfloor "],
  ceil: ["\\left\\lceil ", "\\right\\rceil "],
};
const FUNCTION_NAMES: Record<string, string> = { asin: "arcsin", acos: "arccos", atan: "arctan", log10: "log_{10}" };

const [SUM, PRODUCT, POWER, ATOM] = [1, 2, 3, 4];
type Typeset = { tex: string; binding: number };

/** `omega_n` is ω with a subscript n; names of several letters stand upright. */
export function symbolTex(name: string): string {
  const [base, ...subscripts] = name
    .split("_")
    .map((part) => (GREEK.test(part) ? `\\${part} ` : /^(.|\d+)$/.test(part) ? part : `\\text{${part}}`));
  return subscripts.length ? `${base}_{${subscripts.join(",")}}` : base;
}

function number(value: number, locale: Locale, digits: number): Typeset {
  const [mantissa, exponent] = formatNumber(Math.abs(value), locale, digits).split("e");
  const tex = `${value < 0 ? "-" : ""}\\text{${mantissa}}${exponent ? `\\times 10^{${exponent}}` : ""}`;
  return { tex, binding: value < 0 ? SUM : exponent ? PRODUCT : ATOM };
}

function bound({ tex, binding }: Typeset, least: number): string {
  return binding < least ? `\\left(${tex}\\right)` : tex;
}

/** With `variables`, the same formula with its numbers put in. */
export function expressionTex(expression: Expression, locale: Locale, variables?: Variables): string {
  function typeset(node: Expression): Typeset {
    switch (node.kind) {
      case "number":
        return number(node.value, locale, 12);
      case "symbol":
        if (variables && node.name in variables) return number(variables[node.name], locale, 5);
        return { tex: symbolTex(node.name), binding: ATOM };
      case "negate":
        return { tex: `-${bound(typeset(node.operand), PRODUCT)}`, binding: SUM };
      case "call": {
        const operands = node.operands.map((operand) => typeset(operand).tex).join(locale === "en" ? ",\\ " : ";\\ ");
        const [open, close] = FENCES[node.name] ?? [`\\${FUNCTION_NAMES[node.name] ?? node.name}\\left(`, "\\right)"];
        return { tex: open + operands + close, binding: POWER };
      }
      case "binary": {
        const [left, right] = [typeset(node.left), typeset(node.right)];
        if (node.operator === "/") return { tex: `\\frac{${left.tex}}{${right.tex}}`, binding: POWER };
        if (node.operator === "^") return { tex: `{${bound(left, ATOM)}}^{${right.tex}}`, binding: POWER };
        if (node.operator === "*") {
          return { tex: `${bound(left, PRODUCT)} \\cdot ${bound(right, PRODUCT)}`, binding: PRODUCT };
        }
        return { tex: `${left.tex} ${node.operator} ${bound(right, PRODUCT)}`, binding: SUM };
      }
    }
  }
  return typeset(expression).tex;
}
