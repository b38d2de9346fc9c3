export const HRESULTS = {
  E_NOTIMPL: 0x80004001,
  E_NOINTERFACE: 0x80004002,
  E_FAIL: 0x80004005,
  E_OUTOFMEMORY: 0x8007000e,
  E_INVALIDARG: 0x80070057,
  DXGI_ERROR_INVALID_CALL: 0x887a0001,
  DXGI_ERROR_NOT_FOUND: 0x887a0002,
  DXGI_ERROR_UNSUPPORTED: 0x887a0004,
  DXGI_ERROR_DEVICE_REMOVED: 0x887a0005,
  DXGI_ERROR_DEVICE_HUNG: 0x887a0006,
  DXGI_ERROR_DEVICE_RESET: 0x887a0007,
  DXGI_ERROR_DRIVER_INTERNAL_ERROR: 0x887a0020,
  DXGI_ERROR_SDK_COMPONENT_MISSING: 0x887a002d,
};

/** The implementation refused a call. That fails the case, and the process lives on. */
export class Refusal extends Error {
  override name = "Refusal";

  constructor(message: string, readonly hresult?: number) {
    super(message);
  }
}

/** The HRESULT of a call whose failure is an observation. */
export function resultOf(call: () => unknown): number {
  try {
    call();
    return 0;
  } catch (error) {
    if (error instanceof Refusal && error.hresult !== undefined) return error.hresult;
    throw error;
  }
}

export function failed(hresult: number): boolean {
  return hresult >= 0x80000000;
}

export function describeResult(hresult: number): string {
  const known = Object.entries(HRESULTS).find(([, value]) => value === hresult);
  return known?.[0] ?? `0x${hresult.toString(16).padStart(8, "0")}`;
}

export function check(call: string, hresult: number): number {
  if (failed(hresult)) throw new Refusal(`${call} failed with ${describeResult(hresult)}`, hresult);
  return hresult;
}
