import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const FOLDERS = ["engineering", "formats", "messages", "server", "workers", "app", "cli", "tests", "scripts", "bench"];
const FRAMEWORKS = { regex: "^(react|react-dom|next|@prisma|pg|postgres)(/|$)", message: "No database or React here." };
const IO = { regex: "^(node:|fs$|path$|os$)", message: "No I/O here." };

/** The table of docs/architecture.md. `typesFrom` may be imported for types alone. */
function mayImport(files, allowed, { typesFrom = [], also = [], ignores = [] } = {}) {
  const patterns = FOLDERS.filter((folder) => !allowed.includes(folder)).map((folder) => ({
    regex: `^(@/|(\\.\\./)+)${folder}/`,
    allowTypeImports: typesFrom.includes(folder),
    message: `This folder may not import ${folder}/; see docs/architecture.md.`,
  }));
  return {
    files,
    ignores,
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns: [...patterns, ...also] }] },
  };
}

const PURE = ["messages", "engineering", "formats"];
/** The only files under app/ that run on the server alone. */
const SERVER_SIDE = [
  "app/api/**",
  "app/layout.tsx",
  "app/page.tsx",
  "app/_lib/current-user.ts",
  "app/*/{join,notice,reports,verify}/*/page.tsx",
];

export default defineConfig(
  { ignores: [".next", "dist", "server/platform/prisma", "next-env.d.ts", "test-results"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: "error" } },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["tests/**", "*.config.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ["app/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  mayImport(["messages/**"], ["messages"], { also: [FRAMEWORKS, IO] }),
  mayImport(["engineering/**"], ["messages", "engineering"], { also: [FRAMEWORKS, IO] }),
  mayImport(["formats/**"], PURE, { also: [FRAMEWORKS] }),
  mayImport(["server/**"], [...PURE, "server"]),
  mayImport(["workers/**"], [...PURE, "server", "workers"]),
  mayImport(["cli/**"], [...PURE, "server", "workers", "cli"]),
  mayImport(["app/**"], [...PURE, "app"], { typesFrom: ["server"], ignores: SERVER_SIDE }),
  mayImport(SERVER_SIDE, [...PURE, "app", "server"]),
);
