// The yardstick for the webgpu run: prints the seconds that the suite's cases take on an open device, with no harness.
import shim from "../../adapters/webgpu/mod.ts";
import { inLanes } from "../../harness/run/lanes.ts";
import { loadSuite } from "../../harness/vectors/load.ts";

const tasks = loadSuite().cases.map(({ script }) => async () => void await shim.run(script));
const { capabilities } = await shim.start();
const start = performance.now();
await inLanes(capabilities.concurrency ?? 1, tasks);
console.log(String((performance.now() - start) / 1000));
await shim.stop?.();
