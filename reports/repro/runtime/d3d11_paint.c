static void need_clear_view11(void) {
  D3D11_FEATURE_DATA_D3D11_OPTIONS data = {0};
  ID3D11Device_CheckFeatureSupport(device11, D3D11_FEATURE_D3D11_OPTIONS, &data, sizeof data);
  if (!data.ClearView) skip("ClearView");
}

static void need_shader_stencil11(void) {
  D3D11_FEATURE_DATA_D3D11_OPTIONS2 data = {0};
  ID3D11Device_CheckFeatureSupport(device11, D3D11_FEATURE_D3D11_OPTIONS2, &data, sizeof data);
  if (!data.PSSpecifiedStencilRefSupported) skip("SV_StencilRef");
}

static ID3D11DeviceContext1 *later_context(ID3D11DeviceContext *context) {
  void *later;
  CHECK(ID3D11DeviceContext_QueryInterface(context, &IID_ID3D11DeviceContext1, &later));
  return own(NULL, later);
}

static ID3D11RasterizerState *rasterizer_state(BOOL counter_clockwise) {
  static const D3D11_RASTERIZER_DESC usual = {
      .FillMode = D3D11_FILL_SOLID, .CullMode = D3D11_CULL_NONE, .DepthClipEnable = TRUE, .ScissorEnable = TRUE};
  D3D11_RASTERIZER_DESC desc = usual;
  desc.FrontCounterClockwise = counter_clockwise;
  void **state = cached(device11, &usual, (size_t)counter_clockwise);
  if (!*state) CHECK(ID3D11Device_CreateRasterizerState(device11, &desc, (ID3D11RasterizerState **)state));
  return *state;
}

/* Each set of values has a buffer of its own. An update between two paints could end a pass, and so hide a fault. */
static ID3D11Buffer *constant_buffer(const PaintConstants *constants) {
  void **buffer = cached(device11, constants, 0);
  D3D11_BUFFER_DESC desc = {sizeof *constants, D3D11_USAGE_IMMUTABLE, D3D11_BIND_CONSTANT_BUFFER, 0, 0, 0};
  D3D11_SUBRESOURCE_DATA data = {constants, 0, 0};
  if (!*buffer) CHECK(ID3D11Device_CreateBuffer(device11, &desc, &data, (ID3D11Buffer **)buffer));
  return *buffer;
}

/* Covers the viewport with one triangle, under the state that is bound. */
static void paint11(ID3D11DeviceContext *context, const Pipeline11 *pipeline, const PaintConstants *constants,
                    const D3D11_VIEWPORT *viewport) {
  ID3D11Buffer *buffer = constant_buffer(constants);
  LONG left = (LONG)viewport->TopLeftX, top = (LONG)viewport->TopLeftY;
  D3D11_RECT scissor = {left, top, left + (LONG)viewport->Width, top + (LONG)viewport->Height};
  set_shaders11(context, pipeline);
  ID3D11DeviceContext_VSSetConstantBuffers(context, 0, 1, &buffer);
  ID3D11DeviceContext_PSSetConstantBuffers(context, 0, 1, &buffer);
  ID3D11DeviceContext_RSSetState(context, rasterizer_state(pipeline->counter_clockwise));
  ID3D11DeviceContext_RSSetViewports(context, 1, viewport);
  ID3D11DeviceContext_RSSetScissorRects(context, 1, &scissor);
  ID3D11DeviceContext_Draw(context, 3, 0);
}

static void read_layers(void *staging, const Layout11 *layout, const TexelView *view) {
  for (UINT i = 0; i < view->layers; i++) {
    UINT layer = view->first_layer + i, slice = layout->depth > 1 ? layer : 0;
    UINT subresource = view->mip + layout->mips * (layer - slice);
    D3D11_MAPPED_SUBRESOURCE mapped;
    CHECK(ID3D11DeviceContext_Map(immediate, staging, subresource, D3D11_MAP_READ, 0, &mapped));
    BYTE *data = (BYTE *)mapped.pData + (size_t)slice * mapped.DepthPitch;
    for (UINT channel = 0; channel < view->channel_count; channel++) {
      read_channel(view, i, channel, data, mapped.RowPitch, view->texel_bytes, view->channels[channel].shift);
    }
    ID3D11DeviceContext_Unmap(immediate, staging, subresource);
  }
}

static const TexelView *read_texels11(void *resource, const TexelView *view) {
  const Memory11 *item = memory11.items;
  while (item->resource != resource) item++;
  const Layout11 *layout = item->layout;
  void *staging = own(NULL, layout->create_staging(NULL, layout->staging));
  poison_staging(staging, layout);
  copy_to_staging(staging, resource, layout);
  begin_texels(view);
  read_layers(staging, layout, view);
  return view;
}

static void bind_compute(ID3D11ComputeShader *shader, ID3D11ShaderResourceView *srv, ID3D11UnorderedAccessView *uav) {
  ID3D11DeviceContext_CSSetShader(immediate, shader, NULL, 0);
  ID3D11DeviceContext_CSSetShaderResources(immediate, 0, 1, &srv);
  ID3D11DeviceContext_CSSetUnorderedAccessViews(immediate, 0, 1, &uav, NULL);
}

/* The shader reads a twin, since the texture itself may be bound as a target. */
static const TexelView *read_samples11(ID3D11Texture2D *texture, const TexelView *view,
                                       const D3D11_SHADER_RESOURCE_VIEW_DESC *srv, const DWORD *code, size_t code_bytes) {
  UINT bytes = (UINT)sample_count(view) * 16;
  D3D11_TEXTURE2D_DESC twin_desc;
  ID3D11Texture2D_GetDesc(texture, &twin_desc);
  D3D11_BUFFER_DESC raw = {
      .ByteWidth = bytes, .BindFlags = D3D11_BIND_UNORDERED_ACCESS, .MiscFlags = D3D11_RESOURCE_MISC_BUFFER_ALLOW_RAW_VIEWS};
  D3D11_BUFFER_DESC readable = {.ByteWidth = bytes, .Usage = D3D11_USAGE_STAGING, .CPUAccessFlags = D3D11_CPU_ACCESS_READ};
  D3D11_UNORDERED_ACCESS_VIEW_DESC uav = {.Format = DXGI_FORMAT_R32_TYPELESS, .ViewDimension = D3D11_UAV_DIMENSION_BUFFER};
  uav.Buffer = (D3D11_BUFFER_UAV){0, bytes / 4, D3D11_BUFFER_UAV_FLAG_RAW};
  void *twin = own(NULL, create_texture2d(NULL, &twin_desc)), *loaded = own(NULL, create_buffer(NULL, &raw));
  void *staging = own(NULL, create_buffer(NULL, &readable)), **shader = cached(device11, code, 0);
  if (!*shader) CHECK(ID3D11Device_CreateComputeShader(device11, code, code_bytes, NULL, (ID3D11ComputeShader **)shader));
  D3D11_RENDER_TARGET_VIEW_DESC whole = {.Format = srv->Format, .ViewDimension = D3D11_RTV_DIMENSION_TEXTURE2DMSARRAY};
  whole.Texture2DMSArray.ArraySize = twin_desc.ArraySize;
  static const FLOAT garbage[] = {0.31f, 77, 0.31f, 77};
  ID3D11DeviceContext_ClearRenderTargetView(immediate, create_rtv(NULL, twin, &whole), garbage);
  /* Wine on Vulkan puts a clear off until the texture is read. Integers cannot be resolved. */
  if (view->channels[0].kind != 'i') {
    twin_desc.SampleDesc = (DXGI_SAMPLE_DESC){1, 0};
    void *flat = own(NULL, create_texture2d(NULL, &twin_desc));
    ID3D11DeviceContext_ResolveSubresource(immediate, flat, 0, twin, view->first_layer, srv->Format);
  }
  ID3D11DeviceContext_CopyResource(immediate, twin, (ID3D11Resource *)texture);
  bind_compute(*shader, create_srv(NULL, twin, srv), create_uav(NULL, loaded, &uav));
  ID3D11DeviceContext_Dispatch(immediate, view->width, view->height, view->layers);
  bind_compute(NULL, NULL, NULL);
  ID3D11DeviceContext_CopyResource(immediate, staging, loaded);
  D3D11_MAPPED_SUBRESOURCE mapped;
  CHECK(ID3D11DeviceContext_Map(immediate, staging, 0, D3D11_MAP_READ, 0, &mapped));
  read_loaded_samples(view, mapped.pData);
  ID3D11DeviceContext_Unmap(immediate, staging, 0);
  return view;
}
