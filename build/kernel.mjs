// Compiles the solver's AssemblyScript kernels to WebAssembly, and wraps the bytes in a module that any bundler takes.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const source = new URL("../engine/solver/assembly/kernel.ts", import.meta.url);
const generated = new URL("../engine/solver/kernel.generated.ts", import.meta.url);
const options = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--initialMemory", "1"];

/** Does nothing if the module is up to date. */
export default async function buildKernel() {
  const text = readFileSync(source, "utf8");
  const digest = createHash("sha256").update(text).update(options.join(" ")).digest("hex");
  const heading = `// Made by build/kernel.mjs from assembly/kernel.ts (${digest}).\n`;
  if (existsSync(generated) && readFileSync(generated, "utf8").startsWith(heading)) return;

  const { default: asc } = await import("assemblyscript/asc");
  let bytes;
  const { error, stderr } = await asc.main(["kernel.ts", "--outFile", "kernel.wasm", ...options], {
    readFile: (name) => (name === "kernel.ts" ? text : null),
    writeFile: (_name, contents) => void (bytes = contents),
    listFiles: () => [],
  });
  if (error) throw new Error(`The solver's kernels did not compile:\n${stderr.toString()}`);
  writeFileSync(generated, `${heading}export const kernelBytes = new Uint8Array([${bytes.join(",")}]);\n`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildKernel();
