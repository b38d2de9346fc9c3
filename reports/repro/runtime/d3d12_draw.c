static ID3D12RootSignature *create_root_signature(const D3D12_ROOT_SIGNATURE_DESC *desc) {
  ID3D12RootSignature *signature;
  ID3DBlob *blob;
  CHECK(D3D12SerializeRootSignature(desc, D3D_ROOT_SIGNATURE_VERSION_1, &blob, NULL));
  own(NULL, blob);
  CHECK(ID3D12Device_CreateRootSignature(device12, 0, ID3D10Blob_GetBufferPointer(blob), ID3D10Blob_GetBufferSize(blob),
                                         &IID_ID3D12RootSignature, (void **)&signature));
  return signature;
}

static ID3D12RootSignature *empty_root_signature(void) {
  static ID3D12RootSignature *signature;
  D3D12_ROOT_SIGNATURE_DESC desc = {0};
  if (!signature) signature = create_root_signature(&desc);
  return signature;
}

/* Fills in what all pipelines share. */
static D3D12_GRAPHICS_PIPELINE_STATE_DESC completed(D3D12_GRAPHICS_PIPELINE_STATE_DESC desc,
                                                    ID3D12RootSignature *signature) {
  desc.pRootSignature = signature;
  desc.RasterizerState.FillMode = D3D12_FILL_MODE_SOLID;
  desc.RasterizerState.CullMode = D3D12_CULL_MODE_NONE;
  desc.RasterizerState.DepthClipEnable = TRUE;
  desc.PrimitiveTopologyType = D3D12_PRIMITIVE_TOPOLOGY_TYPE_TRIANGLE;
  return desc;
}

/* Of a draw, which never blends. */
static ID3D12PipelineState *pipeline_state(const D3D12_GRAPHICS_PIPELINE_STATE_DESC *particulars) {
  void **state = cached(device12, particulars, 0);
  if (*state) return *state;
  D3D12_GRAPHICS_PIPELINE_STATE_DESC desc = *particulars;
  desc.SampleMask = 0xffffffff;
  desc.BlendState.IndependentBlendEnable = TRUE;
  for (size_t slot = 0; slot < ARRAYSIZE(desc.BlendState.RenderTarget); slot++) {
    D3D12_RENDER_TARGET_BLEND_DESC *blend = &desc.BlendState.RenderTarget[slot];
    blend->SrcBlend = blend->SrcBlendAlpha = D3D12_BLEND_ONE;
    blend->DestBlend = blend->DestBlendAlpha = D3D12_BLEND_ZERO;
    blend->BlendOp = blend->BlendOpAlpha = D3D12_BLEND_OP_ADD;
    blend->LogicOp = D3D12_LOGIC_OP_NOOP;
  }
  desc = completed(desc, empty_root_signature());
  CHECK(ID3D12Device_CreateGraphicsPipelineState(device12, &desc, &IID_ID3D12PipelineState, state));
  return *state;
}

/* Zeroes the case's memory, makes it writable, and sets the viewport. */
static void prepare_draw12(UINT width, UINT height) {
  for (size_t i = 0; i < memory12.count; i++) {
    Memory12 *item = &memory12.items[i];
    if (!item->is_zero) item->layout->zero(item);
    item->is_zero = 0;
    move_to(item, item->layout->writable);
  }
  D3D12_VIEWPORT viewport = {0, 0, (float)width, (float)height, 0, 1};
  D3D12_RECT scissor = {0, 0, (LONG)width, (LONG)height};
  ID3D12GraphicsCommandList_RSSetViewports(list, 1, &viewport);
  ID3D12GraphicsCommandList_RSSetScissorRects(list, 1, &scissor);
}

/* A read-only DSV needs its planes in the matching states. */
static void set_depth_stencil_states(ID3D12Resource *resource, D3D12_RESOURCE_STATES depth,
                                     D3D12_RESOURCE_STATES stencil) {
  move_planes(memory_of(resource), depth, stencil);
}

/* Covers the viewport with one triangle. */
static void draw12(ID3D12GraphicsCommandList *recorder, const D3D12_GRAPHICS_PIPELINE_STATE_DESC *pipeline) {
  ID3D12GraphicsCommandList_SetGraphicsRootSignature(recorder, empty_root_signature());
  ID3D12GraphicsCommandList_SetPipelineState(recorder, pipeline_state(pipeline));
  ID3D12GraphicsCommandList_IASetPrimitiveTopology(recorder, D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST);
  ID3D12GraphicsCommandList_OMSetStencilRef(recorder, STENCIL_REFERENCE);
  ID3D12GraphicsCommandList_DrawInstanced(recorder, 3, 1, 0, 0);
}
