// Breaks the engine a line at a time, to see whether the tests notice.
// npm run mutate -- [--concurrency N] [--tests PATH,PATH] [--force] [PATH…]
import { statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { Stryker } from "@stryker-mutator/core";
import buildKernel from "./kernel.mjs";
import { root } from "./setup.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { concurrency: { type: "string" }, tests: { type: "string" }, force: { type: "boolean", default: false } },
});
const wanted = positionals.length > 0 ? positionals : ["checks", "members", "walls", "loads"].map((f) => `engine/${f}`);
const paths = wanted.map((path) => relative(root, resolve(root, path)).replaceAll(sep, "/"));

process.chdir(root);
const mutate = paths.map((path) => {
  const found = statSync(path, { throwIfNoEntry: false });
  if (found) return found.isDirectory() ? `${path}/**/*.ts` : path;
  console.error(`There is no file or folder "${path}".`);
  process.exit(2);
});
if (values.tests) process.env.MUTATION_TESTS = values.tests;
await buildKernel();
const mutants = await new Stryker({
  configFile: "build/stryker.config.mjs",
  mutate,
  force: values.force,
  ...(values.concurrency && { concurrency: Number(values.concurrency) }),
}).runMutationTest();

// Earlier runs on other paths are in the report too, and are not counted here.
const folders = {};
for (const { fileName, status } of mutants) {
  const file = relative(root, resolve(fileName)).replaceAll(sep, "/");
  const column = { Killed: "killed", Timeout: "timedOut", Survived: "survived", NoCoverage: "uncovered" }[status];
  const path = paths.find((each) => `${file}/`.startsWith(`${each}/`));
  if (!column || !path) continue;
  for (const name of new Set([path, ...(path === file ? [] : [dirname(file)])]))
    (folders[name] ??= { killed: 0, timedOut: 0, survived: 0, uncovered: 0 })[column]++;
}
for (const row of Object.values(folders)) {
  const noticed = row.killed + row.timedOut;
  row.percent = Math.floor((1000 * noticed) / (noticed + row.survived + row.uncovered)) / 10;
}
console.table(Object.fromEntries(Object.entries(folders).sort()));
