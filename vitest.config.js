import { defineConfig } from "vitest/config";

// Time limits only catch hangs; speed is measured by `npm run bench`.
export default defineConfig({
  test: {
    maxWorkers: 2,
    globalSetup: ["build/kernel.mjs"],
    projects: [
      { test: { name: "unit", include: ["test/**/*.test.ts"], exclude: ["test/browser/**"], testTimeout: 180_000 } },
      {
        test: {
          name: "browser",
          include: ["test/browser/**/*.test.ts"],
          testTimeout: 180_000,
          hookTimeout: 120_000,
          fileParallelism: false,
          expect: { poll: { timeout: 60_000 } },
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
