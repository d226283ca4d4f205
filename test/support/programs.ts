import { expect, test } from "vitest";
import { findProgram, testPrograms } from "../../build/system-tools.mjs";

/** For `test.runIf`. Without the program, CI fails; anywhere else the test is skipped, and says so. */
export function installed(program: keyof typeof testPrograms): boolean {
  if (!(program in testPrograms)) throw new Error(`Add ${program} to testPrograms, so that CI installs it`);
  if (findProgram(program)) return true;
  const missing = `${program} is not installed (Debian package ${testPrograms[program]})`;
  if (process.env.CI) test(`${program} is installed`, () => expect.fail(missing));
  else process.stderr.write(`\n*** TESTS SKIPPED: ${missing} ***\n\n`);
  return false;
}
