import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import tseslint from "typescript-eslint";
import { importOrder } from "./build/import-order.mjs";

const interfaceLibraries = ["react", "react-*", "three", "three/*", "@react-three/*"];
const platforms = ["node:*", "electron"];

/** Keeps the listed packages out of a folder. */
function without(folder, packages) {
  const regex = `^(${packages.map((name) => name.replace("*", ".*")).join("|")})$`;
  const patterns = [{ regex, message: `${folder}/ may not depend on that package.` }];
  return { files: [`${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["dist", "release", "coverage", ".mutation", "**/*.generated.ts"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { pierwise: { rules: { "import-order": importOrder } } },
    rules: {
      "pierwise/import-order": "error",
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: ["test/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["renderer/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["engine/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "process", "Buffer", "console", "Date"] },
  },
  ...["engine", "documents", "exchange"].map((folder) => without(folder, [...platforms, ...interfaceLibraries])),
  without("renderer", platforms),
  without("host", ["electron", ...interfaceLibraries]),
  without("cli", interfaceLibraries),
);
