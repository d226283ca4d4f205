import { spawnSync } from "node:child_process";
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openBuildingFile, saveBuildingFile } from "../../host/building-file.ts";
import { isSameFile, readInput, writeWhole } from "../../host/files.ts";
import { bundleForNode } from "../../build/bundle.mjs";
import { onWindows, scratch } from "./scratch.ts";

const textOf = (path: string) => readFileSync(path, "utf8");

describe("reading", () => {
  test("names the file and the cause", () => {
    const at = scratch({ "large.dxf": "x".repeat(1.5 * 1024 * 1024) });
    expect(() => readInput(at("gone"))).toThrow(`Cannot read ${at("gone")}: there is no such file`);
    expect(() => readInput(at())).toThrow("it is a folder");
    expect(() => readInput(at("large.dxf"), 1024 * 1024)).toThrow("large.dxf is 1.5 MB; the limit is 1 MB");
    expect(readInput(at("large.dxf"), 1.5 * 1024 * 1024)).toHaveLength(1.5 * 1024 * 1024);
  });

  test.skipIf(onWindows)("stops at the limit on input that never ends", () => {
    expect(() => readInput("/dev/zero", 1024 * 1024)).toThrow("too large; the limit is 1 MB");
  });
});

describe("writing", () => {
  test("then reading gives the same bytes, and leaves nothing else behind", () => {
    const at = scratch();
    const name = "घर & 'office' 1.pierwise";
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 200_000, size: "max" }), (bytes) => {
        writeWhole(at(name), bytes);
        return Buffer.from(bytes).equals(readInput(at(name)));
      }),
      { seed: 1, numRuns: 10 },
    );
    expect(readdirSync(at())).toEqual([name]);
  });

  test("names the file and the cause", () => {
    const at = scratch({ locked: "old" });
    chmodSync(at("locked"), 0o444);
    expect(() => writeWhole(at("locked"), "new")).toThrow(`Cannot write ${at("locked")}: it is read-only`);
    expect(() => writeWhole(at("no/such"), "new")).toThrow("its folder does not exist");
    expect(() => writeWhole(at(), "new")).toThrow("it is a folder");
    expect(textOf(at("locked"))).toBe("old");
  });

  test.skipIf(onWindows)("keeps permissions and links, and takes the longest name", () => {
    const at = scratch({ real: "old" });
    chmodSync(at("real"), 0o600);
    symlinkSync("real", at("link"));
    symlinkSync("later", at("dangling"));
    for (const name of ["link", "dangling", "n".repeat(255)]) writeWhole(at(name), "new");
    expect([textOf(at("real")), textOf(at("later")), textOf(at("n".repeat(255)))]).toEqual(["new", "new", "new"]);
    expect(lstatSync(at("link")).isSymbolicLink()).toBe(true);
    expect(statSync(at("real")).mode & 0o777).toBe(0o600);
  });

  test("leaves the old file or the new one, wherever the process is killed or the disk fills", async () => {
    const at = scratch({
      "package.json": '{"type": "module"}',
      // Breaks one step of the save: a write after half its bytes, any other step before it starts.
      "save.js": `
        import fs from "node:fs";
        import { syncBuiltinESMExports } from "node:module";
        const [module, path, step, fate] = process.argv.slice(2);
        const breakDown = () => {
          if (fate === "kill") process.kill(process.pid, "SIGKILL");
          throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC" });
        };
        const { writeWhole } = await import(module);
        fs[step] = (file, text) => (step === "writeFileSync" && fs.writeSync(file, text.slice(0, 2)), breakDown());
        syncBuiltinESMExports();
        try { writeWhole(path, "all new"); } catch (error) { console.log(error.message); }
        breakDown();`,
    });
    await bundleForNode("host/files.ts", at("bundle"));
    function saveBreaking(step: string, fate: string) {
      const inside = scratch({ house: "all old" });
      const args = [at("save.js"), pathToFileURL(at("bundle/files.js")).href, inside("house"), step, fate];
      const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
      return { text: textOf(inside("house")), files: readdirSync(inside()).length, said: stdout };
    }
    for (const step of ["writeFileSync", "fsyncSync", "renameSync"]) {
      expect(saveBreaking(step, "kill")).toEqual({ text: "all old", files: 2, said: "" });
      expect(saveBreaking(step, "full")).toEqual({
        text: "all old",
        files: 1,
        said: expect.stringContaining("the disk is full"),
      });
    }
    expect(saveBreaking("afterwards", "kill")).toEqual({ text: "all new", files: 1, said: "" });
  });
});

test("one file is known under its other names", () => {
  const at = scratch({ a: "same", b: "same" });
  linkSync(at("a"), at("hard"));
  expect(isSameFile(at("a"), at("hard"))).toBe(true);
  expect(isSameFile(at("new"), `${at()}/./new`)).toBe(true);
  expect(isSameFile(at("a"), at("b"))).toBe(false);
});

test("a save does not wipe out what another program wrote", () => {
  const path = scratch({ "a.pierwise": "first" })("a.pierwise");
  const { link } = saveBuildingFile(path, "दूसरा", openBuildingFile(path).link.version);
  expect(link).toEqual(openBuildingFile(path).link);
  writeWhole(path, "theirs");
  expect(() => saveBuildingFile(path, "third", link.version)).toThrow("a.pierwise has been changed by another program");
  expect(textOf(path)).toBe("theirs");
});
