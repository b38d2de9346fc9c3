/* A d3d12.dll that wraps the system's, and loads a core as the real ones do. It tells standard error of the misuse
 * that Microsoft's debug layer would see. Environment variables pick what else it does. */
#define COBJMACROS
#include <initguid.h>
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>
#define D3D12CreateDevice DeclaredD3D12CreateDevice
#define D3D12GetDebugInterface DeclaredD3D12GetDebugInterface
#define D3D12SerializeRootSignature DeclaredD3D12SerializeRootSignature
#include <d3d12.h>
#include <d3d12sdklayers.h>
#undef D3D12CreateDevice
#undef D3D12GetDebugInterface
#undef D3D12SerializeRootSignature

static ID3D12DeviceVtbl real_device, device_vtbl;
static ID3D12ResourceVtbl real_resource;

static void tell(const char *line) {
  fprintf(stderr, "%s\n", line);
  fflush(stderr);
}

static void *system_function(const char *name) {
  return GetProcAddress(LoadLibraryA("C:\\windows\\system32\\d3d12.dll"), name);
}

static void WINAPI unmap(ID3D12Resource *self, UINT subresource, const D3D12_RANGE *written) {
  tell(written && written->End <= written->Begin ? "Unmap with an empty range" : "Unmap with a written range");
  real_resource.Unmap(self, subresource, written);
}

static HRESULT WINAPI create_resource(ID3D12Device *self, const D3D12_HEAP_PROPERTIES *heap, D3D12_HEAP_FLAGS flags,
    const D3D12_RESOURCE_DESC *description, D3D12_RESOURCE_STATES state, const D3D12_CLEAR_VALUE *clear, REFIID iid,
    void **out) {
  HRESULT result = real_device.CreateCommittedResource(self, heap, flags, description, state, clear, iid, out);
  if (FAILED(result) || heap->Type != D3D12_HEAP_TYPE_READBACK) return result;
  ID3D12Resource *resource = *out;
  /* Wine checks the vtable of a resource that a call is given, so it is changed in place. */
  if (resource->lpVtbl->Unmap == unmap) return result;
  DWORD protection;
  real_resource = *resource->lpVtbl;
  VirtualProtect((void *)resource->lpVtbl, sizeof real_resource, PAGE_EXECUTE_READWRITE, &protection);
  ((ID3D12ResourceVtbl *)resource->lpVtbl)->Unmap = unmap;
  return result;
}

static HRESULT WINAPI create_pipeline(ID3D12Device *self, const D3D12_GRAPHICS_PIPELINE_STATE_DESC *description,
                                      REFIID iid, void **out) {
  D3D12_GRAPHICS_PIPELINE_STATE_DESC changed = *description;
  if (getenv("LOSES_ALPHA")) changed.BlendState.RenderTarget[0].RenderTargetWriteMask &= ~D3D12_COLOR_WRITE_ENABLE_ALPHA;
  return real_device.CreateGraphicsPipelineState(self, &changed, iid, out);
}

static ULONG WINAPI debug_release(ID3D12Debug *self) { return 1; }

static void WINAPI enable_layer(ID3D12Debug *self) {
  BOOL is_late = GetEnvironmentVariableA("HAS_DEVICE", NULL, 0) > 0;
  tell(is_late ? "EnableDebugLayer after a device" : "EnableDebugLayer before any device");
}

__declspec(dllexport) HRESULT WINAPI D3D12GetDebugInterface(REFIID iid, void **out) {
  static ID3D12DebugVtbl vtbl = {.Release = debug_release, .EnableDebugLayer = enable_layer};
  static ID3D12Debug debug = {&vtbl};
  *out = &debug;
  return S_OK;
}

__declspec(dllexport) HRESULT WINAPI D3D12SerializeRootSignature(const D3D12_ROOT_SIGNATURE_DESC *description,
    D3D_ROOT_SIGNATURE_VERSION version, ID3DBlob **blob, ID3DBlob **errors) {
  typeof(D3D12SerializeRootSignature) *serialize = system_function("D3D12SerializeRootSignature");
  return serialize(description, version, blob, errors);
}

__declspec(dllexport) HRESULT WINAPI D3D12CreateDevice(IUnknown *adapter, D3D_FEATURE_LEVEL level, REFIID iid,
                                                       void **out) {
  typeof(D3D12CreateDevice) *create = system_function("D3D12CreateDevice");
  if (getenv("CORE") && !LoadLibraryA(getenv("CORE"))) return E_NOINTERFACE;
  HRESULT result = create(adapter, level, iid, out);
  if (FAILED(result)) return result;
  SetEnvironmentVariableA("HAS_DEVICE", "1");
  ID3D12Device *device = *out;
  device_vtbl = real_device = *device->lpVtbl;
  device_vtbl.CreateCommittedResource = create_resource;
  device_vtbl.CreateGraphicsPipelineState = create_pipeline;
  device->lpVtbl = &device_vtbl;
  return S_OK;
}
