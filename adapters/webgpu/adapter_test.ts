import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import type { Script } from "../../harness/contract/mod.ts";
import { judge } from "../../harness/judge/judge.ts";
import type { Case } from "../../harness/vectors/case.ts";
import { loadSuite } from "../../harness/vectors/load.ts";
import { quickCases } from "../../harness/vectors/quick.ts";
import { backendTest } from "../../tests/support/backends.ts";
import { IS_WHOLE, sampleOf } from "../../tests/support/sample.ts";
import { createWebGpuAdapter, mapAttachments, type Parts, requestDevice } from "./mod.ts";

const { cases } = loadSuite(fileURLToPath(new URL("testdata", import.meta.url)));
const select = (prefix: string) => cases.filter(({ id }) => id.startsWith(prefix));
const gap = select("plain.gap")[0]!;
const slots = select("plain.slot");

/** No optional feature, and WebGPU's default for every limit. */
const DEFAULT_DEVICE = { requestDevice: async () => await (await navigator.gpu.requestAdapter())!.requestDevice() };

async function answersTo(scripts: Script[], parts: Partial<Parts> = {}) {
  const adapter = createWebGpuAdapter(parts);
  await adapter.start();
  try {
    return await Promise.all(scripts.map((script) => adapter.run(script)));
  } finally {
    await adapter.stop?.();
  }
}

async function verdictsOn(chosen: readonly Case[], parts: Partial<Parts> = {}) {
  const answers = await answersTo(chosen.map(({ script }) => script), parts);
  return chosen.map((testCase, index) => ({ id: testCase.id, ...judge(testCase, answers[index]!) }));
}

/** Parts that destroy the device in use whenever `when` says so. */
function losingDevice(when: (script: Script) => boolean): Parts {
  let device: GPUDevice;
  return {
    requestDevice: async () => device = await requestDevice(),
    mapAttachments(draw, script) {
      if (when(script)) device.destroy();
      return mapAttachments(draw, script);
    },
  };
}

backendTest("webgpu", "renders what WebGPU has no direct form for", async () => {
  const verdicts = await verdictsOn(cases);
  assert.ok(verdicts.length > 50);
  assert.deepEqual(verdicts.filter(({ status }) => status !== "pass"), []);
});

backendTest("webgpu", "passes the shipped suite, with no skip, on a device with WebGPU's default limits", async () => {
  const shipped = loadSuite(fileURLToPath(new URL("../../suites", import.meta.url))).cases;
  const verdicts = await verdictsOn([...cases, ...IS_WHOLE ? shipped : sampleOf(quickCases(shipped))], DEFAULT_DEVICE);
  assert.ok(verdicts.length > (IS_WHOLE ? 3000 : 150));
  assert.deepEqual(verdicts.filter(({ status }) => status !== "pass" && status !== "observed"), []);
});

backendTest("webgpu", "written catches an attachment mapping that closes gaps, and the getters do not", async () => {
  const [verdict] = await verdictsOn([gap], {
    mapAttachments(draw, script) {
      const attachments = mapAttachments(draw, script);
      return { ...attachments, colors: attachments.colors.filter((view) => view !== null) };
    },
  });
  assert.equal(verdict?.status, "fail");
  assert.deepEqual(verdict.mismatches?.map(({ table }) => table), ["written"]);
  assert.equal(verdict.observations[1]?.written?.find(({ resource }) => resource === "B")?.mark, 1);
});

backendTest("webgpu", "a view in another format of the family writes that format's bits", async () => {
  const script = structuredClone(gap.script);
  for (const resource of Object.values(script.resources)) resource.storageFormat = "R8G8B8A8_TYPELESS";
  script.views.rA!.format = "R8G8B8A8_UNORM_SRGB";
  script.views.rB!.format = script.views.uC!.format = "R8G8B8A8_UINT";
  for (const step of script.steps) {
    if ("onlyIfSrv" in step) step.targets[2]!.type = step.uavs[0]!.type = "uint";
  }
  const [answer] = await answersTo([script]);
  assert.ok(answer && "observations" in answer);
  // The textures are read as UNORM, where 1/255 in sRGB is 13, beside an alpha of 1.
  const marks = answer.observations[1]?.written?.map(({ resource, mark }) => [resource, mark]);
  assert.deepEqual(Object.fromEntries(marks ?? []), { A: "garbage", B: 2, C: 3 });
});

backendTest("webgpu", "a validation error fails its own case and no other in flight", async () => {
  const verdicts = await verdictsOn(slots, {
    mapAttachments(draw, script) {
      return { ...mapAttachments(draw, script), ...script === slots[2]!.script && { area: [99, 99] as const } };
    },
  });
  assert.deepEqual(verdicts.map(({ status }) => status), ["pass", "pass", "fail", "pass"]);
  assert.match(verdicts[2]?.error ?? "", /WebGPU reported.*scissor/is);
});

backendTest("webgpu", "a lost device fails the case that lost it, and the rest get a new one", async () => {
  const crowd = Array.from({ length: 50 }, () => gap);
  const verdicts = await verdictsOn([...crowd, ...slots], losingDevice((script) => script === slots[1]!.script));
  const failed = verdicts.filter(({ status }) => status !== "pass");
  assert.deepEqual(failed.map(({ id }) => id), [slots[1]!.id]);
  assert.match(failed[0]?.error ?? "", /device was lost/);
});

backendTest("webgpu", "a loss that no case causes again is still reported", async () => {
  let draws = 0;
  const verdicts = await verdictsOn(slots, losingDevice(() => ++draws === 2));
  assert.deepEqual(verdicts.map(({ error }) => /device was lost/.test(error ?? "")), [true, true, true, true]);
});

backendTest("webgpu", "an unreadable array is an error once a call has to read it", async () => {
  const script = structuredClone(select("plain.keep")[0]!.script);
  Object.assign(script.steps[0]!, { numRtvs: 1 });
  assert.deepEqual(await answersTo([script]), [{ error: "Cannot read element 0 through an unreadable pointer" }]);
});

backendTest("webgpu", "skips a buffer target that is wider than the device's textures, and says so", async () => {
  const script = structuredClone(slots[0]!.script);
  Object.assign(script.resources.A!, { type: "buffer", size: [16384, 1, 1], bytes: 65536 });
  Object.assign(script.views.rA!, { dimension: "buffer", elements: 16384 });
  assert.deepEqual(await answersTo([script], DEFAULT_DEVICE), [{
    skip: { capability: "textureSize", reason: "The WebGPU device has no texture over 8192 texels a side" },
  }]);
});

backendTest("webgpu", "skips a case that would exhaust memory, before it allocates", async () => {
  const script = structuredClone(slots[0]!.script);
  Object.assign(script.resources.A!, { size: [4096, 4096, 1] });
  Object.assign(script, { steps: Array.from({ length: 100 }, () => script.steps).flat() });
  const [answer] = await answersTo([script]);
  assert.equal(answer && "skip" in answer && answer.skip.capability, "memory");
});

backendTest("webgpu", "with no Vulkan driver, start says what to install, even if OpenGL is there", async () => {
  const code = `import adapter from ${JSON.stringify(import.meta.resolve("./mod.ts"))}; await adapter.start();`;
  const env = { VK_ICD_FILENAMES: "none.json", VK_DRIVER_FILES: "none.json" };
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args: ["eval", code], env }).output();
  assert.equal(success, false);
  assert.match(new TextDecoder().decode(stderr), /UserError.*deno task setup.*mesa-vulkan-drivers/);
});
