import assert from "node:assert/strict";
import { chooseGpu } from "./choose_gpu.ts";

const NAMES = ["Intel UHD Graphics 770", "NVIDIA GeForce RTX 4090", "Microsoft Basic Render Driver"];

Deno.test("a GPU is chosen by its index or by part of its name", () => {
  assert.deepEqual([undefined, "2", "geforce", "4090"].map((wanted) => chooseGpu(NAMES, wanted)), [0, 2, 1, 1]);
});

Deno.test("an unknown or ambiguous choice lists the adapters", () => {
  assert.throws(() => chooseGpu(NAMES, "radeon"), /matches no adapter[^]*1: NVIDIA GeForce RTX 4090/);
  assert.throws(() => chooseGpu(NAMES, "7"), /matches no adapter/);
  assert.throws(() => chooseGpu(NAMES, "ic"), /matches several adapters/);
  assert.throws(() => chooseGpu([], undefined), /lists no adapter/);
});
