/* What a getter's output holds until the getter writes it. */
#define JUNK ((void *)(INT_PTR)-0x2152)

/* An output array, with room behind it that shows an overrun. */
typedef struct {
  void *slots[160];
  UINT count;
} Output;

static void *output(Output *out, UINT count) {
  for (size_t i = 0; i < ARRAYSIZE(out->slots); i++) out->slots[i] = JUNK;
  out->count = count;
  return out->slots;
}

static const char *name_of(const void *pointer) {
  if (!pointer) return "NULL";
  Object *object = find_object(pointer);
  return object ? object->name : pointer == JUNK ? "?unwritten" : "?unknown";
}

static const char *slots_text(const Output *out, int shows_null) {
  text.length = 0;
  put("{");
  for (UINT i = 0; i < out->count; i++) {
    if (out->slots[i] || shows_null) put("%s%u: %s", text.length > 1 ? ", " : "", i, name_of(out->slots[i]));
  }
  return put("}");
}

static void release_output(const Output *out) {
  for (UINT i = 0; i < out->count; i++) {
    if (out->slots[i] && find_object(out->slots[i])) IUnknown_Release((IUnknown *)out->slots[i]);
  }
}

static const char *take_table(const Output *out) {
  release_output(out);
  return slots_text(out, 0);
}

static const char *take_one(const Output *out) {
  release_output(out);
  return name_of(out->slots[0]);
}

static UINT uav_slots(void) {
  int has_more = ID3D11Device_GetFeatureLevel(device11) >= D3D_FEATURE_LEVEL_11_1;
  return has_more ? D3D11_1_UAV_SLOT_COUNT : D3D11_PS_CS_UAV_REGISTER_COUNT;
}

static const char *get_rtvs(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_OMGetRenderTargets(context, 8, output(&out, 8), NULL);
  return take_table(&out);
}

static const char *get_dsv(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_OMGetRenderTargets(context, 0, NULL, output(&out, 1));
  return take_one(&out);
}

static const char *get_uavs(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_OMGetRenderTargetsAndUnorderedAccessViews(context, 0, NULL, NULL, 0, uav_slots(),
                                                                output(&out, uav_slots()));
  return take_table(&out);
}

static const char *get_cs_uavs(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_CSGetUnorderedAccessViews(context, 0, uav_slots(), output(&out, uav_slots()));
  return take_table(&out);
}

static const char *get_vs_srvs(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_VSGetShaderResources(context, 0, 128, output(&out, 128));
  return take_table(&out);
}

static const char *get_hs_srvs(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_HSGetShaderResources(context, 0, 128, output(&out, 128));
  return take_table(&out);
}

static const char *get_ds_srvs(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_DSGetShaderResources(context, 0, 128, output(&out, 128));
  return take_table(&out);
}

static const char *get_gs_srvs(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_GSGetShaderResources(context, 0, 128, output(&out, 128));
  return take_table(&out);
}

static const char *get_ps_srvs(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_PSGetShaderResources(context, 0, 128, output(&out, 128));
  return take_table(&out);
}

static const char *get_cs_srvs(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_CSGetShaderResources(context, 0, 128, output(&out, 128));
  return take_table(&out);
}

static const char *get_so_targets(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_SOGetTargets(context, 4, output(&out, 4));
  return take_table(&out);
}

static const char *get_vertex_buffers(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_IAGetVertexBuffers(context, 0, 32, output(&out, 32), (UINT[32]){0}, (UINT[32]){0});
  return take_table(&out);
}

static const char *get_index_buffer(ID3D11DeviceContext *context) {
  Output out;
  ID3D11DeviceContext_IAGetIndexBuffer(context, output(&out, 1), &(DXGI_FORMAT){DXGI_FORMAT_UNKNOWN}, &(UINT){0});
  return take_one(&out);
}

static const char *get_counter(ID3D11UnorderedAccessView *view) {
  static const D3D11_BUFFER_DESC desc = {4, D3D11_USAGE_STAGING, 0, D3D11_CPU_ACCESS_READ, 0, 0};
  void **staging = cached(device11, &desc, 0);
  if (!*staging) *staging = create_buffer(NULL, &desc);
  /* The buffer is used again, and an earlier count must not pass for this one. */
  UINT count = 0xdeadbeef;
  ID3D11DeviceContext_UpdateSubresource(immediate, *staging, 0, NULL, &count, 0, 0);
  ID3D11DeviceContext_CopyStructureCount(immediate, *staging, 0, view);
  D3D11_MAPPED_SUBRESOURCE mapped;
  CHECK(ID3D11DeviceContext_Map(immediate, *staging, 0, D3D11_MAP_READ, 0, &mapped));
  count = *(const UINT *)mapped.pData;
  ID3D11DeviceContext_Unmap(immediate, *staging, 0);
  return number_text(count);
}
