// Holds every slot, IID, signature, offset and constant against the MinGW headers, by compiling C.
import assert from "node:assert/strict";
import { MINGW } from "../../../cli/compiler.ts";
import { FORMATS } from "../../../harness/contract/mod.ts";
import { backendTest } from "../../../tests/support/backends.ts";
import { runProgram } from "../../../tests/support/process.ts";
import { openWine } from "../mod.ts";
import * as both from "./both_apis.ts";
import * as d3d11Interfaces from "./d3d11_interfaces.ts";
import * as d3d11Types from "./d3d11_types.ts";
import * as d3d12Interfaces from "./d3d12_interfaces.ts";
import * as d3d12Types from "./d3d12_types.ts";
import * as dxgi from "./dxgi.ts";
import { HRESULTS } from "./hresult.ts";
import { comInterface, type Interface, type Signature } from "./interface.ts";
import { struct, type Type, u32 } from "./struct.ts";
import * as win32 from "./win32.ts";

const HEADERS = [
  "stddef",
  "initguid",
  "windows",
  "psapi",
  "d3d11_1",
  "d3d11sdklayers",
  "d3d12",
  "d3d12sdklayers",
  "dxgi1_4",
];
const ARGUMENT = { ptr: "p", handle: "handle", gpuHandle: "gpu_handle", u64: "u64", u32: "u32", u8: "u8", f32: "f32" };
const RESULT_BYTES = { hresult: 4, status: 4, u32: 4, u64: 8, ptr: 8 };

const holds = (condition: string, what: string) => `_Static_assert(${condition}, "${what}");`;

function checkCall(what: string, callee: string, [result, ...parameters]: Signature) {
  const call = `${callee}(${parameters.map((type) => ARGUMENT[type]).join(", ")})`;
  // A result that is never read does no harm, and MinGW 10 gives one to a method that has none.
  if (result === "void") return `${call};`;
  return `${call}; ${holds(`sizeof(${call}) == ${RESULT_BYTES[result]}`, `result of ${what}`)}`;
}

function checkInterface(name: string, { guid, methods }: Interface) {
  const [first, second, third, ...bytes] = guid.split("-");
  const tail = bytes.join("").replace(/../g, "0x$&,");
  return [
    `if (__builtin_memcmp(&IID_${name}, &(GUID){0x${first}, 0x${second}, 0x${third}, {${tail}}}, 16)) __builtin_puts("${name}");`,
    ...Object.entries(methods).flatMap(([method, [slot, result, ...parameters]]) => [
      holds(`offsetof(${name}Vtbl, ${method}) == ${slot} * sizeof(void *)`, `slot of ${name}::${method}`),
      checkCall(`${name}::${method}`, `((${name} *)p)->lpVtbl->${method}`, [result, "ptr", ...parameters]),
    ]),
  ];
}

function checkFields(name: string, type: Type<never>, path = "", base = 0): string[] {
  if (type.element) return checkFields(name, type.element, `${path}[0]`, base);
  return Object.entries(type.members ?? {}).flatMap(([field, member]) => {
    const [inner, offset] = [path ? `${path}.${field}` : field, base + member.offset];
    return [
      holds(`offsetof(${name}, ${inner}) == ${offset}`, `offset of ${name}.${inner}`),
      holds(`sizeof(((${name} *)0)->${inner}) == ${member.type.size}`, `size of ${name}.${inner}`),
      ...checkFields(name, member.type, inner, offset),
    ];
  });
}

function checkDeclaration([name, value]: [string, unknown]): string[] {
  if (typeof value === "number") return [holds(`(unsigned)${name} == ${value}u`, `value of ${name}`)];
  if ("guid" in (value as object)) return checkInterface(name, value as Interface);
  const type = value as Type<never>;
  return [holds(`sizeof(${name}) == ${type.size}`, `size of ${name}`), ...checkFields(name, type)];
}

function d3d12Name(name: string) {
  // MinGW 10 declares only the first five of Direct3D 12's logic ops.
  if (name.startsWith("LOGIC_OP_") && both[name] > both.LOGIC_OP_NOOP) return `D3D11_${name}`;
  return `D3D12_${name}`.replace(/_COMPARISON_/, "$&FUNC_").replace(/_(CLEAR|DSV)_(?!DIMENSION)/, "$&FLAG_")
    .replace("FORMAT_SUPPORT_", "FORMAT_SUPPORT1_");
}

function compile(statements: string[], exe: string) {
  const source = `${exe}.c`;
  Deno.writeTextFileSync(
    source,
    `${HEADERS.map((header) => `#include <${header}.h>\n`).join("")}
    void *p; D3D12_CPU_DESCRIPTOR_HANDLE handle; D3D12_GPU_DESCRIPTOR_HANDLE gpu_handle;
    UINT64 u64; UINT u32; UINT8 u8; float f32;
    int main(int argc, char **argv) {\n${statements.filter((line) => line.startsWith("if")).join("\n")}
    if (0) {\n${statements.filter((line) => !line.startsWith("if")).join("\n")}\n} return 0; }`,
  );
  // With these, an argument of the wrong kind or one that is too wide does not compile.
  const strict = ["-Werror", "-Wconversion", "-Wno-sign-conversion"];
  const { stderr } = new Deno.Command(MINGW, { args: [...strict, source, "-o", exe] }).outputSync();
  return new TextDecoder().decode(stderr);
}

backendTest(["mingw", "wine"], "the COM tables agree with the MinGW headers", async () => {
  const { FUNCTIONS, ...win32Constants } = win32;
  const declarations = Object.entries({
    ...dxgi,
    ...d3d11Interfaces,
    ...d3d11Types,
    ...d3d12Interfaces,
    ...d3d12Types,
    ...win32Constants,
    ...HRESULTS,
    ...Object.fromEntries(
      Object.entries(both).flatMap(([name, value]) => [[`D3D11_${name}`, value], [d3d12Name(name), value]]),
    ),
    ...Object.fromEntries(Object.entries(FORMATS).map(([name, format]) => [`DXGI_FORMAT_${name}`, format.dxgi])),
  });
  const calls = Object.entries(FUNCTIONS).map(([name, signature]) => checkCall(name, name, signature));
  const wrongIid = checkInterface("IDXGIFactory", dxgi.IUnknown);
  const wine = await openWine();
  try {
    const exe = `${wine.scratch}/headers.exe`;
    assert.equal(compile([...declarations.flatMap(checkDeclaration), ...calls, ...wrongIid], exe), "");
    const { out } = await runProgram(wine.program(exe, []));
    assert.equal(out.trim(), "IDXGIFactory", "only the IID that is wrong on purpose may differ");
  } finally {
    await wine.close();
  }
});

backendTest("mingw", "a wrong slot, offset, argument or constant does not compile", () => {
  const folder = Deno.makeTempDirSync();
  const errors = compile([
    ...checkInterface("ID3D12Fence", comInterface(dxgi.IUnknown.guid, { Signal: [9, "hresult", "ptr"] })),
    ...checkDeclaration(["DXGI_SAMPLE_DESC", struct({ Quality: u32, Count: u32 })]),
    ...checkDeclaration(["D3D11_SDK_VERSION", 8]),
  ], `${folder}/wrong.exe`);
  Deno.removeSync(folder, { recursive: true });
  for (
    const fault of [/slot of ID3D12Fence::Signal/, /int-conversion/, /offset of DXGI_SAMPLE_DESC/, /value of D3D11_SDK/]
  ) {
    assert.match(errors, fault);
  }
});
