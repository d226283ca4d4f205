import { ensureChromium, findProgram, installSystemPackage } from "./system-tools.mjs";
import { runTool, setUp } from "./setup.mjs";

setUp();
ensureChromium();
if (process.env.CI)
  for (const [program, debianPackage] of Object.entries({ ccx: "calculix-ccx", pdftotext: "poppler-utils" }))
    if (!findProgram(program)) installSystemPackage(debianPackage);
runTool("prettier/bin/prettier.cjs", ["--check", "--log-level", "warn", "."]);
runTool("eslint/bin/eslint.js", ["--max-warnings", "0", "."]);
runTool("typescript/bin/tsc", ["-p", "tsconfig.json"]);
runTool("vitest/vitest.mjs", ["run", ...process.argv.slice(2)]);
