// Wine maps a program's sections only if they start on page boundaries in its file. Otherwise it reads them, which
// for deno.exe takes a third of a second at every start.
const PAGE = 4096;

// Offsets in a 64-bit PE file: of the header, and from the start of the header and of each section's.
const HEADER_POINTER = 0x3c;
const HEADER = { sections: 6, optionalBytes: 20, optional: 24, fileAlignment: 60, headerBytes: 84, certificates: 168 };
const SECTION = { bytes: 40, rawBytes: 16, rawStart: 20 };

function wholePages(bytes: number): number {
  return Math.ceil(bytes / PAGE) * PAGE;
}

/** The same program, with each section on pages of its own. It loses its signature, which Wine never checks. */
export function pageAligned(image: Uint8Array): Uint8Array {
  const old = new DataView(image.buffer, image.byteOffset, image.length);
  const header = old.getUint32(HEADER_POINTER, true);
  const table = header + HEADER.optional + old.getUint16(header + HEADER.optionalBytes, true);
  const headerBytes = old.getUint32(header + HEADER.headerBytes, true);
  let end = wholePages(headerBytes);
  const sections = Array.from({ length: old.getUint16(header + HEADER.sections, true) }, (_, index) => {
    const entry = table + index * SECTION.bytes;
    const from = old.getUint32(entry + SECTION.rawStart, true);
    const data = image.subarray(from, from + old.getUint32(entry + SECTION.rawBytes, true));
    const start = end;
    end += wholePages(data.length);
    return { entry, data, start };
  });

  const aligned = new Uint8Array(end);
  aligned.set(image.subarray(0, headerBytes));
  const fields = new DataView(aligned.buffer);
  fields.setUint32(header + HEADER.fileAlignment, PAGE, true);
  fields.setUint32(header + HEADER.headerBytes, wholePages(headerBytes), true);
  fields.setBigUint64(header + HEADER.certificates, 0n, true);
  for (const { entry, data, start } of sections.filter(({ data }) => data.length > 0)) {
    aligned.set(data, start);
    fields.setUint32(entry + SECTION.rawStart, start, true);
    fields.setUint32(entry + SECTION.rawBytes, wholePages(data.length), true);
  }
  return aligned;
}
