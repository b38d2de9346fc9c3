static ID3D12RootSignature *sample_root_signature(void) {
  static ID3D12RootSignature *signature;
  D3D12_DESCRIPTOR_RANGE ranges[] = {{D3D12_DESCRIPTOR_RANGE_TYPE_SRV, 1, 0, 0, 0},
                                     {D3D12_DESCRIPTOR_RANGE_TYPE_UAV, 1, 0, 0, 1}};
  D3D12_ROOT_PARAMETER parameter = {.ParameterType = D3D12_ROOT_PARAMETER_TYPE_DESCRIPTOR_TABLE};
  parameter.DescriptorTable = (D3D12_ROOT_DESCRIPTOR_TABLE){2, ranges};
  D3D12_ROOT_SIGNATURE_DESC desc = {.NumParameters = 1, .pParameters = &parameter};
  if (!signature) signature = create_root_signature(&desc);
  return signature;
}

#define READS_PER_HEAP 256

static UINT sample_reads;

static void forget_sample_reads(void) {
  sample_reads = 0;
}

/* Wine takes over a second to make such a heap, so it outlives the case. */
static const Heap *sample_heap(UINT index) {
  void **kept = cached(device12, &sample_reads, index);
  if (!*kept) {
    Heap heap = create_heap(NULL, D3D12_DESCRIPTOR_HEAP_TYPE_CBV_SRV_UAV, 2 * READS_PER_HEAP);
    ID3D12DescriptorHeap_AddRef(heap.object);
    *kept = memcpy(resized(NULL, sizeof heap), &heap, sizeof heap);
  }
  return *kept;
}

static void bind_sample_table(ID3D12Resource *texture, D3D12_SHADER_RESOURCE_VIEW_DESC srv, ID3D12Resource *loaded,
                              UINT bytes) {
  if (sample_reads == 0) at_end(forget_sample_reads);
  Heap heap = *sample_heap(sample_reads / READS_PER_HEAP);
  UINT first = 2 * (sample_reads++ % READS_PER_HEAP);
  D3D12_UNORDERED_ACCESS_VIEW_DESC uav = {.Format = DXGI_FORMAT_R32_TYPELESS, .ViewDimension = D3D12_UAV_DIMENSION_BUFFER};
  uav.Buffer = (D3D12_BUFFER_UAV){.NumElements = bytes / 4, .Flags = D3D12_BUFFER_UAV_FLAG_RAW};
  srv.Shader4ComponentMapping = D3D12_DEFAULT_SHADER_4_COMPONENT_MAPPING;
  ID3D12Device_CreateShaderResourceView(device12, texture, &srv, handle(&heap, first));
  ID3D12Device_CreateUnorderedAccessView(device12, loaded, NULL, &uav, handle(&heap, first + 1));
  /* As with the CPU's handle, it comes back through a hidden pointer. */
  typedef void *(STDMETHODCALLTYPE * GetStart)(ID3D12DescriptorHeap *, D3D12_GPU_DESCRIPTOR_HANDLE *);
  GetStart get_start = (GetStart)(void (*)(void))heap.object->lpVtbl->GetGPUDescriptorHandleForHeapStart;
  D3D12_GPU_DESCRIPTOR_HANDLE table;
  get_start(heap.object, &table);
  table.ptr += (UINT64)first * heap.increment;
  ID3D12GraphicsCommandList_SetDescriptorHeaps(list, 1, &heap.object);
  ID3D12GraphicsCommandList_SetComputeRootSignature(list, sample_root_signature());
  ID3D12GraphicsCommandList_SetComputeRootDescriptorTable(list, 0, table);
}

/* Records a compute shader that loads each sample. Returns the buffer that they can be read from at the end. */
static ID3D12Resource *copy_samples12(ID3D12Resource *texture, const TexelView *view,
                                      const D3D12_SHADER_RESOURCE_VIEW_DESC *srv, const DWORD *code, size_t code_bytes) {
  const D3D12_RESOURCE_STATES unordered = D3D12_RESOURCE_STATE_UNORDERED_ACCESS;
  UINT bytes = (UINT)sample_count(view) * 16;
  D3D12_RESOURCE_DESC desc = {D3D12_RESOURCE_DIMENSION_BUFFER, 0, bytes, 1, 1, 1, DXGI_FORMAT_UNKNOWN, {1, 0},
                              D3D12_TEXTURE_LAYOUT_ROW_MAJOR, D3D12_RESOURCE_FLAG_ALLOW_UNORDERED_ACCESS};
  ID3D12Resource *loaded = own(NULL, create_resource(&desc, D3D12_HEAP_TYPE_DEFAULT, D3D12_RESOURCE_STATE_COMMON));
  ID3D12Resource *readback = own(NULL, create_plain_buffer(bytes, D3D12_HEAP_TYPE_READBACK, D3D12_RESOURCE_STATE_COPY_DEST));
  D3D12_COMPUTE_PIPELINE_STATE_DESC pipeline = {.pRootSignature = sample_root_signature(), .CS = {code, code_bytes}};
  void **state = cached(device12, code, 0);
  if (!*state) CHECK(ID3D12Device_CreateComputePipelineState(device12, &pipeline, &IID_ID3D12PipelineState, state));
  barrier(loaded, 0, D3D12_RESOURCE_STATE_COMMON, unordered);
  move_to(memory_of(texture), D3D12_RESOURCE_STATE_NON_PIXEL_SHADER_RESOURCE);
  bind_sample_table(texture, *srv, loaded, bytes);
  ID3D12GraphicsCommandList_SetPipelineState(list, *state);
  ID3D12GraphicsCommandList_Dispatch(list, view->width, view->height, view->layers);
  barrier(loaded, 0, unordered, D3D12_RESOURCE_STATE_COPY_SOURCE);
  ID3D12GraphicsCommandList_CopyBufferRegion(list, readback, 0, loaded, 0, bytes);
  return readback;
}

static const TexelView *read_samples12(ID3D12Resource *readback, const TexelView *view) {
  static const D3D12_RANGE nothing = {0, 0};
  void *data;
  CHECK(ID3D12Resource_Map(readback, 0, NULL, &data));
  read_loaded_samples(view, data);
  ID3D12Resource_Unmap(readback, 0, &nothing);
  return view;
}
