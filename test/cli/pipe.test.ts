import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { examplePath } from "../support/buildings.ts";

test.each(["", "--json"])("a failing building exits 1 though the reader of %j stops early", (flag) => {
  const command = new URL("../../dist/cli/pierwise.js", import.meta.url).pathname;
  const script = `"$0" "$1" analyse "$2" ${flag} | head -c 1 >/dev/null; exit \${PIPESTATUS[0]}`;
  expect(spawnSync("bash", ["-c", script, process.execPath, command, examplePath("apartments-zone-v")]).status).toBe(1);
});
