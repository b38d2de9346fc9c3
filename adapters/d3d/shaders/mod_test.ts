import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import type { UavDeclaration } from "../../../harness/contract/mod.ts";
import { backendTest } from "../../../tests/support/backends.ts";
import { runProgram } from "../../../tests/support/process.ts";
import { openWine } from "../mod.ts";
import { md5State } from "./checksum.ts";
import { container } from "./container.ts";
import { geometryShader, pixelShader, vertexShader } from "./mod.ts";

const uav = (slot: number, changes: Partial<UavDeclaration> = {}): UavDeclaration => {
  return { slot, dimension: "texture2d", type: "unorm", stride: 0, counter: null, ...changes };
};

Deno.test("the checksum's block function is MD5's", () => {
  const padded = new Uint8Array(64);
  padded.set([1, 2, 3, 0x80]);
  padded[56] = 3 * 8;
  const digest = new Uint8Array(new Uint32Array(md5State(padded)).buffer).toHex();
  assert.equal(digest, createHash("md5").update(padded.subarray(0, 3)).digest("hex"));
});

Deno.test("a shader asks for 64 slots past slot 7, and for UAVs at every stage outside the pixel shader", () => {
  const asked = (code: Uint8Array) => {
    const bytes = Buffer.from(code);
    return bytes.includes("SFI0") ? bytes.readUint32LE(bytes.indexOf("SFI0") + 8) : 0;
  };
  const ofStages = (slot: number, uavStage?: "vs" | "gs") =>
    [vertexShader, geometryShader, pixelShader].map((make) =>
      asked(make({ targets: [], uavs: [uav(slot)], uavStage }))
    );
  assert.deepEqual([ofStages(7), ofStages(8)], [[0, 0, 0], [0, 0, 8]]);
  assert.deepEqual([ofStages(7, "vs"), ofStages(8, "gs")], [[4, 0, 0], [0, 12, 0]]);
});

// Prints, for each container, its disassembly, or else whether its checksum was accepted.
const READER = `
  const { symbols } = Deno.dlopen("d3dcompiler_47.dll", {
    D3DDisassemble: { parameters: ["buffer", "usize", "u32", "pointer", "buffer"], result: "i32" },
    D3DGetInputSignatureBlob: { parameters: ["buffer", "usize", "buffer"], result: "i32" },
  });
  const pointerAt = (address, offset) => new Deno.UnsafePointerView(address).getPointer(offset);
  const read = (bytes, out = new BigUint64Array(1)) => {
    if (symbols.D3DGetInputSignatureBlob(bytes, BigInt(bytes.length), out) < 0) return "refused";
    if (!new TextDecoder().decode(bytes).includes("SHEX")) return "accepted";
    if (symbols.D3DDisassemble(bytes, BigInt(bytes.length), 0, null, out) < 0) return "unreadable";
    const blob = Deno.UnsafePointer.create(out[0]);
    const call = (slot, result) =>
      new Deno.UnsafeFnPointer(pointerAt(pointerAt(blob, 0), 8 * slot), { parameters: ["pointer"], result }).call(blob);
    return new TextDecoder().decode(Deno.UnsafePointerView.getArrayBuffer(call(3, "pointer"), call(4, "u32")));
  };
  const containers = await new Response(Deno.stdin.readable).json();
  console.log(JSON.stringify(containers.map((hex) => read(Uint8Array.fromHex(hex)))));`;

function assertLines(text: string, lines: string[]) {
  assert.deepEqual(text.split("\n").filter((line) => lines.includes(line)), lines, text);
}

backendTest("wine", "Wine's shader reader accepts the containers, and reads the intended code", async () => {
  const everyTailLength = Array.from(
    { length: 16 },
    (_, words) => container([{ tag: "ISGN", words: [0, 8, ...Array(words).fill(7)] }]),
  );
  const corrupt = vertexShader();
  corrupt[4]! ^= 1;
  const pixel = pixelShader({
    targets: [{ slot: 1, type: "uint" }],
    uavs: [uav(2), uav(63, { dimension: "buffer", type: "uint", stride: 8, counter: "counter" })],
    onlyIfSrv: 5,
  });
  const consumer = pixelShader({
    targets: [],
    uavs: [uav(1, { type: "uint", stride: 8, counter: "append" }), uav(2, { type: "uint", raw: true })],
    consume: true,
  });
  const geometry = geometryShader({ targets: [], uavs: [uav(1)], uavStage: "gs", layer: 2 });
  const wine = await openWine();
  try {
    const containers = [vertexShader(), pixel, consumer, geometry, corrupt, ...everyTailLength];
    const input = JSON.stringify(containers.map((bytes) => bytes.toHex()));
    const { out } = await runProgram(wine.program(wine.denoExe, ["eval", "--no-config", READER]), input);
    const [vertexText, pixelText, consumerText, geometryText, corruptText, ...tails] = JSON.parse(out);
    assert.match(vertexText, /^vs_5_0\n[^]*dcl_input_sgv v0\.x, vertex_id\ndcl_output_siv o0\.xyzw, position\n/);
    assertLines(pixelText, [
      "dcl_resource_texture2d (float,float,float,float) t5",
      "dcl_uav_typed_texture2d (unorm,unorm,unorm,unorm) u2",
      "dcl_uav_structured_opc u63, 8",
      "resinfo_uint_indexable(texture2d) r1.x, l(0), t5.xyzw",
      "discard_nz r1.x",
      "imm_atomic_alloc r1.x, u63",
      "store_structured u63.x, r1.x, l(0), l(64)",
      "mov o1.xyzw, l(2, 2, 2, 2)",
    ]);
    assertLines(consumerText, [
      "dcl_uav_raw u2",
      "imm_atomic_consume r1.x, u1",
      "ld_structured_indexable(structured_buffer, stride=8)(mixed,mixed,mixed,mixed) r1.x, r1.x, l(0), u1.x",
      "store_raw u2.x, r1.x, l(3)",
    ]);
    assertLines(geometryText, [
      "gs_5_0",
      "dcl_input_siv v[3][0].xyzw, position",
      "dcl_inputprimitive trianglelist",
      "dcl_outputtopology trianglestrip",
      "dcl_output_siv o1.x, render_target_array_index",
      "mov o0.xyzw, v[2][0].xyzw",
    ]);
    assert.equal(corruptText, "refused");
    assert.deepEqual(tails, everyTailLength.map(() => "accepted"));
  } finally {
    await wine.close();
  }
});
