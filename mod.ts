/**
 * omcts as a library: load vectors, run them on an adapter, judge what it saw, or register them as tests.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { loadSuite, reference, run } from "./mod.ts";
 *
 * const report = await run(reference, { suite: loadSuite(), patterns: ["d3d11.keep"] });
 * assert.equal(report.summary.fail, 0);
 * ```
 *
 * @module
 */
export { reference } from "./adapters/reference/mod.ts";
export * from "./harness/mod.ts";
export { registerTests, type TestOptions } from "./library/register_tests.ts";
