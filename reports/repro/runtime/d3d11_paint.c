static ID3D11BlendState *logic_op_state(const D3D11_BLEND_DESC1 *desc) {
  void **state = cached(device11, desc, 0);
  if (*state) return *state;
  ID3D11Device1 *device;
  CHECK(ID3D11Device_QueryInterface(device11, &IID_ID3D11Device1, (void **)&device));
  own(NULL, device);
  CHECK(ID3D11Device1_CreateBlendState1(device, desc, (ID3D11BlendState1 **)state));
  return *state;
}

static ID3D11RasterizerState *both_faces(void) {
  static const D3D11_RASTERIZER_DESC desc = {
      .FillMode = D3D11_FILL_SOLID, .CullMode = D3D11_CULL_NONE, .DepthClipEnable = TRUE};
  void **state = cached(device11, &desc, 0);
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
  set_shaders11(context, pipeline);
  ID3D11DeviceContext_VSSetConstantBuffers(context, 0, 1, &buffer);
  ID3D11DeviceContext_PSSetConstantBuffers(context, 0, 1, &buffer);
  ID3D11DeviceContext_RSSetState(context, both_faces());
  ID3D11DeviceContext_RSSetViewports(context, 1, viewport);
  ID3D11DeviceContext_Draw(context, 3, 0);
}

static const TexelView *read_texels11(void *resource, const TexelView *view) {
  const Memory11 *item = memory11.items;
  while (item->resource != resource) item++;
  const Layout11 *layout = item->layout;
  void **staging = cached(device11, layout, SIZE_MAX - 1);
  if (!*staging) *staging = layout->create_staging(NULL, layout->staging);
  if (layout->copy_source) resource = layout->copy_source(resource, layout);
  ID3D11DeviceContext_CopyResource(immediate, *staging, resource);
  begin_texels(view);
  for (UINT i = 0; i < view->layers; i++) {
    UINT layer = view->first_layer + i, slice = layout->depth > 1 ? layer : 0;
    UINT subresource = view->mip + layout->mips * (layer - slice);
    D3D11_MAPPED_SUBRESOURCE mapped;
    CHECK(ID3D11DeviceContext_Map(immediate, *staging, subresource, D3D11_MAP_READ, 0, &mapped));
    const BYTE *data = (const BYTE *)mapped.pData + (size_t)slice * mapped.DepthPitch;
    for (UINT channel = 0; channel < view->channel_count; channel++) {
      read_channel(view, i, channel, data, mapped.RowPitch, view->texel_bytes, view->channels[channel].shift);
    }
    ID3D11DeviceContext_Unmap(immediate, *staging, subresource);
  }
  return view;
}
