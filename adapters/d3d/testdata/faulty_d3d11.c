/* A d3d11.dll that wraps the system's, with what no implementation here shows by itself: an info queue, a removed
 * device, a getter that misbehaves, and a reference that is never given back. A count of targets picks the fault.
 * Environment variables make it load other DLLs, lose a channel, give up on a kind of copy after the first case, or
 * list the calls that could change a binding. */
#define COBJMACROS
#include <initguid.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>
#define D3D11CreateDevice DeclaredD3D11CreateDevice
#include <d3d11.h>
#include <d3d11sdklayers.h>
#undef D3D11CreateDevice

enum { LOGS = 2, REMOVES_DEVICE = 3, LEAKS = 4, GETTER_MISBEHAVES = 5, LOGS_AND_CRASHES, ABORTS, STAYS_REMOVED };

static const char text[] = "two targets";
static ID3D11DeviceVtbl real_device, device_vtbl;
static ID3D11DeviceContextVtbl real_context, context_vtbl;
static ID3D11InfoQueueVtbl queue_vtbl;
static ID3D11InfoQueue queue = {&queue_vtbl};
static UINT64 stored;
static BOOL removed, stays_removed, has_run_case;

static void trace(const char *call) {
  if (!getenv("TRACES")) return;
  fprintf(stderr, "call %s\n", call);
  fflush(stderr);
}

static ULONG WINAPI queue_release(ID3D11InfoQueue *self) { return 1; }
static void WINAPI queue_clear(ID3D11InfoQueue *self) { stored = 0; }
static UINT64 WINAPI queue_count(ID3D11InfoQueue *self) { return stored; }

static HRESULT WINAPI queue_get(ID3D11InfoQueue *self, UINT64 index, D3D11_MESSAGE *message, SIZE_T *length) {
  *length = sizeof *message + sizeof text;
  if (!message) return S_FALSE;
  *message = (D3D11_MESSAGE){0, D3D11_MESSAGE_SEVERITY_WARNING, 388, strcpy((char *)(message + 1), text), sizeof text};
  return S_OK;
}

static HRESULT WINAPI query(ID3D11Device *self, REFIID iid, void **out) {
  if (!IsEqualGUID(iid, &IID_ID3D11InfoQueue)) return real_device.QueryInterface(self, iid, out);
  *out = &queue;
  return S_OK;
}

static HRESULT WINAPI removed_reason(ID3D11Device *self) { return removed ? DXGI_ERROR_DEVICE_HUNG : S_OK; }

static void WINAPI set(ID3D11DeviceContext *self, UINT count, ID3D11RenderTargetView *const *rtvs,
                       ID3D11DepthStencilView *dsv) {
  trace("OMSetRenderTargets");
  if (count == LOGS || count == LOGS_AND_CRASHES) stored++;
  if (count == LOGS_AND_CRASHES) *(volatile int *)16 = 0;
  if (count == ABORTS) TerminateProcess(GetCurrentProcess(), 3);
  if (count == STAYS_REMOVED) stays_removed = removed = TRUE;
  if (count == REMOVES_DEVICE) removed = TRUE;
  if (count == LEAKS) ID3D11RenderTargetView_AddRef(rtvs[0]);
  real_context.OMSetRenderTargets(self, count, rtvs, dsv);
}

static void WINAPI set_all(ID3D11DeviceContext *self, UINT count, ID3D11RenderTargetView *const *rtvs,
    ID3D11DepthStencilView *dsv, UINT start, UINT uav_count, ID3D11UnorderedAccessView *const *uavs, const UINT *counts) {
  trace("OMSetRenderTargetsAndUnorderedAccessViews");
  real_context.OMSetRenderTargetsAndUnorderedAccessViews(self, count, rtvs, dsv, start, uav_count, uavs, counts);
}

static void WINAPI clear_state(ID3D11DeviceContext *self) {
  trace("ClearState");
  has_run_case = TRUE;
  real_context.ClearState(self);
}

static void WINAPI execute(ID3D11DeviceContext *self, ID3D11CommandList *list, BOOL restore) {
  trace("ExecuteCommandList");
  real_context.ExecuteCommandList(self, list, restore);
}

static void lose_alpha(ID3D11DeviceContext *context) {
  D3D11_BLEND_DESC description = {.RenderTarget[0].RenderTargetWriteMask = 7};
  ID3D11Device *device;
  ID3D11BlendState *state;
  ID3D11DeviceContext_GetDevice(context, &device);
  ID3D11Device_CreateBlendState(device, &description, &state);
  ID3D11DeviceContext_OMSetBlendState(context, state, NULL, ~0u);
  ID3D11BlendState_Release(state);
  ID3D11Device_Release(device);
}

static void WINAPI draw(ID3D11DeviceContext *self, UINT count, UINT first) {
  trace("Draw");
  if (getenv("LOSES_ALPHA")) lose_alpha(self);
  if (getenv("LATE_DLL")) trace(LoadLibraryA(getenv("LATE_DLL")) ? "LoadLibrary succeeded" : "LoadLibrary failed");
  real_context.Draw(self, count, first);
}

static BOOL gives_up(const char *call) {
  const char *given_up = getenv("GIVES_UP");
  return has_run_case && given_up && !strcmp(given_up, call);
}

static void WINAPI copy(ID3D11DeviceContext *self, ID3D11Resource *to, ID3D11Resource *from) {
  if (!gives_up("CopyResource")) real_context.CopyResource(self, to, from);
}

static void WINAPI copy_count(ID3D11DeviceContext *self, ID3D11Buffer *to, UINT offset, ID3D11UnorderedAccessView *from) {
  if (!gives_up("CopyStructureCount")) real_context.CopyStructureCount(self, to, offset, from);
}

static void WINAPI resolve(ID3D11DeviceContext *self, ID3D11Resource *to, UINT to_index, ID3D11Resource *from,
                           UINT from_index, DXGI_FORMAT format) {
  if (!gives_up("ResolveSubresource")) real_context.ResolveSubresource(self, to, to_index, from, from_index, format);
}

static void WINAPI get(ID3D11DeviceContext *self, UINT count, ID3D11RenderTargetView **rtvs,
                       ID3D11DepthStencilView **dsv) {
  if (count != GETTER_MISBEHAVES) return real_context.OMGetRenderTargets(self, count, rtvs, dsv);
  rtvs[1] = (void *)16;
  rtvs[2] = rtvs[count] = NULL;
}

static void *system_function(const char *name) {
  return GetProcAddress(LoadLibraryA("C:\\windows\\system32\\d3d11.dll"), name);
}

/* Wine's DXGI calls this in whichever d3d11.dll loaded first. */
__declspec(dllexport) HRESULT WINAPI D3D11CoreRegisterLayers(void) {
  return ((HRESULT (WINAPI *)(void))system_function("D3D11CoreRegisterLayers"))();
}

__declspec(dllexport) HRESULT WINAPI D3D11CreateDevice(IDXGIAdapter *adapter, D3D_DRIVER_TYPE type, HMODULE software,
    UINT flags, const D3D_FEATURE_LEVEL *levels, UINT count, UINT sdk, ID3D11Device **device, D3D_FEATURE_LEVEL *level,
    ID3D11DeviceContext **out) {
  PFN_D3D11_CREATE_DEVICE create = system_function("D3D11CreateDevice");
  ID3D11DeviceContext *context;
  if (levels[0] == D3D_FEATURE_LEVEL_11_1) return DXGI_ERROR_UNSUPPORTED;
  HRESULT result = create(adapter, type, software, flags, levels, count, sdk, device, level, &context);
  if (FAILED(result)) return result;
  if (getenv("WARP")) LoadLibraryA(getenv("WARP"));
  SetEnvironmentVariableA("HAS_DEVICE", "1");
  removed = stays_removed;
  queue_vtbl = (ID3D11InfoQueueVtbl){
    .Release = queue_release, .ClearStoredMessages = queue_clear, .GetNumStoredMessages = queue_count,
    .GetMessage = queue_get,
  };
  /* The runtime's own vtables are longer than these types, but the tests call nothing past them. */
  device_vtbl = real_device = *(*device)->lpVtbl;
  device_vtbl.QueryInterface = query;
  device_vtbl.GetDeviceRemovedReason = removed_reason;
  context_vtbl = real_context = *context->lpVtbl;
  context_vtbl.OMSetRenderTargets = set;
  context_vtbl.OMGetRenderTargets = get;
  context_vtbl.OMSetRenderTargetsAndUnorderedAccessViews = set_all;
  context_vtbl.ClearState = clear_state;
  context_vtbl.ExecuteCommandList = execute;
  context_vtbl.Draw = draw;
  context_vtbl.CopyResource = copy;
  context_vtbl.CopyStructureCount = copy_count;
  context_vtbl.ResolveSubresource = resolve;
  ID3D11DeviceContext_Release(context);
  (*device)->lpVtbl = &device_vtbl;
  context->lpVtbl = &context_vtbl;
  return S_OK;
}
