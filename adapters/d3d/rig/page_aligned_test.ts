import assert from "node:assert/strict";
import { backendTest } from "../../../tests/support/backends.ts";
import { denoExe } from "./cache.ts";
import { pageAligned } from "./page_aligned.ts";

/** Where each section starts in the file, and its bytes. */
function sectionsOf(image) {
  const file = Buffer.from(image.buffer, image.byteOffset, image.length);
  const header = file.readUint32LE(0x3c);
  const table = header + 24 + file.readUint16LE(header + 20);
  return Array.from({ length: file.readUint16LE(header + 6) }, (_, index) => {
    const [length, start] = [16, 20].map((field) => file.readUint32LE(table + 40 * index + field));
    return { start, bytes: file.subarray(start, start + length) };
  });
}

backendTest("wine", "every section of deno.exe moves to a page boundary, with its bytes unchanged", () => {
  const image = Deno.readFileSync(denoExe());
  const [before, after] = [image, pageAligned(image)].map(sectionsOf);
  assert.ok(before.some(({ start }) => start % 4096 !== 0));
  for (const [index, { bytes }] of before.entries()) {
    assert.equal(after[index].start % 4096, 0);
    assert.ok(after[index].bytes.subarray(0, bytes.length).equals(bytes));
  }
});
