static void make_writable12(void) {
  for (size_t i = 0; i < memory12.count; i++) move_to(&memory12.items[i], memory12.items[i].layout->writable);
}

static void prepare_paint12(const D3D12_VIEWPORT *viewport) {
  LONG left = (LONG)viewport->TopLeftX, top = (LONG)viewport->TopLeftY;
  D3D12_RECT scissor = {left, top, left + (LONG)viewport->Width, top + (LONG)viewport->Height};
  make_writable12();
  ID3D12GraphicsCommandList_RSSetViewports(list, 1, viewport);
  ID3D12GraphicsCommandList_RSSetScissorRects(list, 1, &scissor);
}

static ID3D12RootSignature *paint_root_signature(void) {
  static ID3D12RootSignature *signature;
  D3D12_ROOT_PARAMETER parameter = {.ParameterType = D3D12_ROOT_PARAMETER_TYPE_32BIT_CONSTANTS};
  parameter.Constants.Num32BitValues = sizeof(PaintConstants) / 4;
  D3D12_ROOT_SIGNATURE_DESC desc = {.NumParameters = 1, .pParameters = &parameter};
  if (!signature) signature = create_root_signature(&desc);
  return signature;
}

/* Covers the viewport with one triangle. */
static void paint12(ID3D12GraphicsCommandList *recorder, const D3D12_GRAPHICS_PIPELINE_STATE_DESC *pipeline,
                    const PaintConstants *constants) {
  void **state = cached(device12, pipeline, 0);
  if (!*state) *state = create_pipeline_state(*pipeline, paint_root_signature());
  ID3D12GraphicsCommandList_SetGraphicsRootSignature(recorder, paint_root_signature());
  ID3D12GraphicsCommandList_SetGraphicsRoot32BitConstants(recorder, 0, sizeof *constants / 4, constants, 0);
  ID3D12GraphicsCommandList_SetPipelineState(recorder, *state);
  ID3D12GraphicsCommandList_IASetPrimitiveTopology(recorder, D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST);
  ID3D12GraphicsCommandList_DrawInstanced(recorder, 3, 1, 0, 0);
}

/* A buffer is one row, at the start of its copy. */
static D3D12_PLACED_SUBRESOURCE_FOOTPRINT footprint_of(const Layout12 *layout, UINT subresource) {
  D3D12_PLACED_SUBRESOURCE_FOOTPRINT place = {0};
  UINT64 end = 0;
  for (UINT i = 0; i <= subresource && !is_buffer(layout); i++) place = next_footprint(layout, i, &end);
  return place;
}

static const TexelView *read_texels12(size_t snapshot, ID3D12Resource *resource, const TexelView *view) {
  static const D3D12_RANGE nothing = {0, 0};
  size_t index = 0;
  while (memory12.items[index].resource != resource) index++;
  const Layout12 *layout = memory12.items[index].layout;
  void *data;
  CHECK(ID3D12Resource_Map(readback_of(snapshot, index), 0, NULL, &data));
  begin_texels(view);
  for (UINT i = 0; i < view->layers; i++) {
    UINT layer = view->first_layer + i, slice = layout->desc->Dimension == D3D12_RESOURCE_DIMENSION_TEXTURE3D ? layer : 0;
    for (UINT channel = 0; channel < view->channel_count; channel++) {
      /* Stencil has a plane of its own, with one byte to a texel. */
      UINT plane = layout->planes > 1 ? channel : 0, first = plane * subresources_of_plane(layout->desc);
      D3D12_PLACED_SUBRESOURCE_FOOTPRINT place =
          footprint_of(layout, first + view->mip + layout->desc->MipLevels * (layer - slice));
      UINT row_bytes = place.Footprint.RowPitch;
      const BYTE *row = (const BYTE *)data + place.Offset + (size_t)slice * row_bytes * place.Footprint.Height;
      if (plane) read_channel(view, i, channel, row, row_bytes, 1, 0);
      else read_channel(view, i, channel, row, row_bytes, layout->texel.bytes, view->channels[channel].shift);
    }
  }
  ID3D12Resource_Unmap(readback_of(snapshot, index), 0, &nothing);
  return view;
}
