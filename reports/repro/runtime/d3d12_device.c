static ID3D12Device *device12;

static ID3D12GraphicsCommandList *list;

static struct {
  ID3D12CommandQueue *queue;
  ID3D12CommandAllocator *allocator;
  ID3D12Fence *fence;
  UINT64 submitted;
  HANDLE event;
  int is_recording;
} commands;

static void reset_list(void) {
  CHECK(ID3D12CommandAllocator_Reset(commands.allocator));
  if (list) {
    CHECK(ID3D12GraphicsCommandList_Reset(list, commands.allocator, NULL));
  } else {
    CHECK(ID3D12Device_CreateCommandList(device12, 0, D3D12_COMMAND_LIST_TYPE_DIRECT, commands.allocator, NULL,
                                         &IID_ID3D12GraphicsCommandList, (void **)&list));
  }
  commands.is_recording = 1;
}

static void execute_and_wait(void) {
  CHECK(ID3D12GraphicsCommandList_Close(list));
  commands.is_recording = 0;
  ID3D12CommandList *lists[] = {(ID3D12CommandList *)list};
  ID3D12CommandQueue_ExecuteCommandLists(commands.queue, 1, lists);
  CHECK(ID3D12CommandQueue_Signal(commands.queue, commands.fence, ++commands.submitted));
  CHECK(ID3D12Fence_SetEventOnCompletion(commands.fence, commands.submitted, commands.event));
  WaitForSingleObject(commands.event, INFINITE);
}

static void end_d3d12(void) {
  /* A list that was left open, or that failed to close, cannot be reset. */
  if (commands.is_recording) {
    ID3D12GraphicsCommandList_Close(list);
    ID3D12GraphicsCommandList_Release(list);
    list = NULL;
    commands.is_recording = 0;
  }
  release_objects();
  device_is_lost = FAILED(ID3D12Device_GetDeviceRemovedReason(device12));
  if (device_is_lost) CHECK(ID3D12Device_GetDeviceRemovedReason(device12));
}

/* One device and one command list serve all cases. */
static void begin_d3d12(D3D_FEATURE_LEVEL level) {
  if (!device12) {
    HRESULT result = D3D12CreateDevice(chosen_adapter(), D3D_FEATURE_LEVEL_11_0, &IID_ID3D12Device, (void **)&device12);
    if (FAILED(result)) skip_without_device(result);
  }
  if (!commands.event) {
    D3D12_COMMAND_QUEUE_DESC desc = {.Type = D3D12_COMMAND_LIST_TYPE_DIRECT};
    CHECK(ID3D12Device_CreateCommandQueue(device12, &desc, &IID_ID3D12CommandQueue, (void **)&commands.queue));
    CHECK(ID3D12Device_CreateCommandAllocator(device12, desc.Type, &IID_ID3D12CommandAllocator,
                                              (void **)&commands.allocator));
    CHECK(ID3D12Device_CreateFence(device12, 0, D3D12_FENCE_FLAG_NONE, &IID_ID3D12Fence, (void **)&commands.fence));
    commands.event = CreateEventW(NULL, FALSE, FALSE, NULL);
  }
  D3D12_FEATURE_DATA_FEATURE_LEVELS levels = {.NumFeatureLevels = 1, .pFeatureLevelsRequested = &level};
  ID3D12Device_CheckFeatureSupport(device12, D3D12_FEATURE_FEATURE_LEVELS, &levels, sizeof levels);
  if (level > D3D_FEATURE_LEVEL_11_0 && levels.MaxSupportedFeatureLevel < level) skip("the feature level");
  at_end(end_d3d12);
  reset_list();
}

static void need_format12(DXGI_FORMAT format, D3D12_FORMAT_SUPPORT1 use) {
  D3D12_FEATURE_DATA_FORMAT_SUPPORT data = {.Format = format};
  ID3D12Device_CheckFeatureSupport(device12, D3D12_FEATURE_FORMAT_SUPPORT, &data, sizeof data);
  if (!(data.Support1 & use)) skip("a format");
}

static void need_samples12(DXGI_FORMAT format, UINT count, UINT quality) {
  D3D12_FEATURE_DATA_MULTISAMPLE_QUALITY_LEVELS data = {.Format = format, .SampleCount = count};
  ID3D12Device_CheckFeatureSupport(device12, D3D12_FEATURE_MULTISAMPLE_QUALITY_LEVELS, &data, sizeof data);
  /* The two highest qualities name the standard patterns. */
  if (data.NumQualityLevels <= (quality >= 0xfffffffe ? 0 : quality)) skip("a sample count or quality");
}

static ID3D12Resource *create_resource(const D3D12_RESOURCE_DESC *desc, D3D12_HEAP_TYPE type,
                                       D3D12_RESOURCE_STATES state) {
  D3D12_HEAP_PROPERTIES heap = {.Type = type};
  ID3D12Resource *resource = NULL;
  CHECK(ID3D12Device_CreateCommittedResource(device12, &heap, D3D12_HEAP_FLAG_NONE, desc, state, NULL,
                                             &IID_ID3D12Resource, (void **)&resource));
  return resource;
}

static ID3D12Resource *create_plain_buffer(UINT64 bytes, D3D12_HEAP_TYPE type, D3D12_RESOURCE_STATES state) {
  D3D12_RESOURCE_DESC desc = {D3D12_RESOURCE_DIMENSION_BUFFER, 0, bytes, 1, 1, 1, DXGI_FORMAT_UNKNOWN, {1, 0},
                              D3D12_TEXTURE_LAYOUT_ROW_MAJOR, D3D12_RESOURCE_FLAG_NONE};
  return create_resource(&desc, type, state);
}

typedef struct {
  ID3D12DescriptorHeap *object;
  D3D12_CPU_DESCRIPTOR_HANDLE start;
  UINT increment;
} Heap;

static Heap create_heap(const char *name, D3D12_DESCRIPTOR_HEAP_TYPE type, UINT size) {
  D3D12_DESCRIPTOR_HEAP_DESC desc = {.Type = type, .NumDescriptors = size};
  if (type == D3D12_DESCRIPTOR_HEAP_TYPE_CBV_SRV_UAV) desc.Flags = D3D12_DESCRIPTOR_HEAP_FLAG_SHADER_VISIBLE;
  Heap heap = {.increment = ID3D12Device_GetDescriptorHandleIncrementSize(device12, type)};
  CHECK(ID3D12Device_CreateDescriptorHeap(device12, &desc, &IID_ID3D12DescriptorHeap, (void **)&heap.object));
  own(name, heap.object);
  /* The handle comes back through a hidden pointer, which the C headers of older Windows SDKs leave out. */
  typedef void *(STDMETHODCALLTYPE * GetStart)(ID3D12DescriptorHeap *, D3D12_CPU_DESCRIPTOR_HANDLE *);
  GetStart get_start = (GetStart)(void (*)(void))heap.object->lpVtbl->GetCPUDescriptorHandleForHeapStart;
  get_start(heap.object, &heap.start);
  return heap;
}

static D3D12_CPU_DESCRIPTOR_HANDLE handle(const Heap *heap, UINT index) {
  return (D3D12_CPU_DESCRIPTOR_HANDLE){heap->start.ptr + (SIZE_T)index * heap->increment};
}

static void put_rtv(const Heap *heap, UINT index, ID3D12Resource *resource, const D3D12_RENDER_TARGET_VIEW_DESC *desc) {
  ID3D12Device_CreateRenderTargetView(device12, resource, desc, handle(heap, index));
}

static void put_dsv(const Heap *heap, UINT index, ID3D12Resource *resource, const D3D12_DEPTH_STENCIL_VIEW_DESC *desc) {
  ID3D12Device_CreateDepthStencilView(device12, resource, desc, handle(heap, index));
}

static ID3D12GraphicsCommandList *begin_bundle(void) {
  ID3D12CommandAllocator *allocator;
  ID3D12GraphicsCommandList *bundle;
  CHECK(ID3D12Device_CreateCommandAllocator(device12, D3D12_COMMAND_LIST_TYPE_BUNDLE, &IID_ID3D12CommandAllocator,
                                            (void **)&allocator));
  own(NULL, allocator);
  CHECK(ID3D12Device_CreateCommandList(device12, 0, D3D12_COMMAND_LIST_TYPE_BUNDLE, allocator, NULL,
                                       &IID_ID3D12GraphicsCommandList, (void **)&bundle));
  return own(NULL, bundle);
}

static void execute_bundle(ID3D12GraphicsCommandList *bundle) {
  CHECK(ID3D12GraphicsCommandList_Close(bundle));
  ID3D12GraphicsCommandList_ExecuteBundle(list, bundle);
}
