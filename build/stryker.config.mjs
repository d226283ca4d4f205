// Run by build/mutate.mjs, which says what to mutate.
export default {
  testRunner: "vitest",
  plugins: ["@stryker-mutator/vitest-runner"],
  vitest: { configFile: "build/vitest.mutate.config.mjs" },
  coverageAnalysis: "perTest",
  ignorePatterns: ["/dist", "/release", "/docs", "/.mutation"],
  disableTypeChecks: false,
  dryRunTimeoutMinutes: 30,
  // A timeout counts as noticed, so a busy machine must not cause one.
  timeoutFactor: 4,
  timeoutMS: 60_000,
  tempDirName: ".mutation/sandbox",
  cleanTempDir: "always",
  incremental: true,
  incrementalFile: ".mutation/incremental.json",
  reporters: ["progress", "html", "json"],
  htmlReporter: { fileName: ".mutation/report.html" },
  jsonReporter: { fileName: ".mutation/report.json" },
};
