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

/* Returns the HRESULT. Most pipelines have no later tests. */
static HRESULT try_paint_pipeline(const D3D12_GRAPHICS_PIPELINE_STATE_DESC *particulars, const LaterTests *later) {
  void **state = cached(device12, particulars, (size_t)later);
  if (*state) return S_OK;
  D3D12_GRAPHICS_PIPELINE_STATE_DESC desc = completed(*particulars, paint_root_signature());
  void *made = NULL;
  HRESULT result = later ? create_from_stream(&desc, later, &made)
                         : ID3D12Device_CreateGraphicsPipelineState(device12, &desc, &IID_ID3D12PipelineState, &made);
  if (SUCCEEDED(result)) *state = made;
  return result;
}

/* Covers the viewport with one triangle. */
static void paint12(ID3D12GraphicsCommandList *recorder, const D3D12_GRAPHICS_PIPELINE_STATE_DESC *pipeline,
                    const LaterTests *later, const PaintConstants *constants) {
  check(try_paint_pipeline(pipeline, later), "Creating a pipeline");
  void **state = cached(device12, pipeline, (size_t)later);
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

/* Records a copy of one resource, which is read at the end. */
static void copy_texels12(size_t snapshot, ID3D12Resource *resource) {
  Memory12 *item = memory_of(resource);
  item->layout->copy(item, readback_of(snapshot, (size_t)(item - memory12.items)));
}

static const TexelView *read_texels12(size_t snapshot, ID3D12Resource *resource, const TexelView *view) {
  static const D3D12_RANGE nothing = {0, 0};
  size_t index = (size_t)(memory_of(resource) - memory12.items);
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
