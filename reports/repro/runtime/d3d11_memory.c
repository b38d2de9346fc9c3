/* How a resource is zeroed and read back. Neither touches a binding. */
typedef struct Layout11 {
  UINT width, height, depth, mips, layers;
  Texel texel;
  void (*zero)(ID3D11DeviceContext *, void *resource, const struct Layout11 *);
  /* The description of a view of each mip, where only a view can zero it. */
  const void *clear_views;
  /* NULL for multisampled depth, which cannot be read. */
  void *(*create_staging)(const char *, const void *);
  const void *staging;
  /* Gives a twin with the same contents, where the resource itself is not copied to staging. It starts as `garbage`. */
  void *(*copy_source)(void *resource, const struct Layout11 *, void *garbage);
  DXGI_FORMAT resolve_format;
  UINT stencil_offset;
} Layout11;

typedef struct {
  const char *name;
  void *resource;
  const Layout11 *layout;
  int is_zero;
} Memory11;

static struct {
  Memory11 *items;
  size_t count;
  /* A recorded draw runs whenever its list does, so from then on no memory is known to be zero. */
  int has_recorded_draw;
} memory11;

static void zero_by_update(ID3D11DeviceContext *context, void *resource, const Layout11 *layout) {
  UINT row_bytes = layout->width * layout->texel.bytes, slice_bytes = row_bytes * layout->height;
  size_t bytes = (size_t)slice_bytes * layout->depth;
  void *zeros = memset(resized(NULL, bytes), 0, bytes);
  for (UINT i = 0; i < layout->mips * layout->layers; i++) {
    ID3D11DeviceContext_UpdateSubresource(context, resource, i, NULL, zeros, row_bytes, slice_bytes);
  }
  free(zeros);
}

static void zero_by_rtv11(ID3D11DeviceContext *context, void *resource, const Layout11 *layout) {
  static const float black[4] = {0};
  ID3D11DeviceContext_ClearRenderTargetView(context, create_rtv(NULL, resource, layout->clear_views), black);
}

static void zero_by_dsv11(ID3D11DeviceContext *context, void *resource, const Layout11 *layout) {
  const D3D11_DEPTH_STENCIL_VIEW_DESC *descs = layout->clear_views;
  UINT flags = D3D11_CLEAR_DEPTH | (layout->stencil_offset ? D3D11_CLEAR_STENCIL : 0);
  for (UINT mip = 0; mip < layout->mips; mip++) {
    ID3D11DeviceContext_ClearDepthStencilView(context, create_dsv(NULL, resource, &descs[mip]), flags, 0, 0);
  }
}

static void forget_memory11(void) {
  memory11.count = 0;
  memory11.has_recorded_draw = 0;
}

/* Zeroes a resource, and makes it part of the memory that is zeroed before a draw and read back. */
static void watch11(void *resource, const Layout11 *layout) {
  if (memory11.count == 0) at_end(forget_memory11);
  memory11.items = resized(memory11.items, (memory11.count + 1) * sizeof(Memory11));
  memory11.items[memory11.count++] = (Memory11){find_object(resource)->name, resource, layout, 1};
  layout->zero(immediate, resource, layout);
}

static void *resolve11(void *resource, const Layout11 *layout, void *garbage) {
  void **resolved = cached(device11, layout, SIZE_MAX);
  D3D11_TEXTURE2D_DESC desc = *(const D3D11_TEXTURE2D_DESC *)layout->staging;
  desc.Usage = D3D11_USAGE_DEFAULT;
  desc.BindFlags = D3D11_BIND_RENDER_TARGET;
  desc.CPUAccessFlags = 0;
  if (!*resolved) *resolved = create_texture2d(NULL, &desc);
  ID3D11DeviceContext_CopyResource(immediate, *resolved, garbage);
  for (UINT layer = 0; layer < layout->layers; layer++) {
    ID3D11DeviceContext_ResolveSubresource(immediate, *resolved, layer, resource, layer, layout->resolve_format);
  }
  return *resolved;
}

/* DXVK 2.6 crashes in a copy from 1D depth to a staging texture. */
static void *copy_as_colour11(void *resource, const Layout11 *layout, void *garbage) {
  void **colour = cached(device11, layout, SIZE_MAX);
  D3D11_TEXTURE1D_DESC desc = *(const D3D11_TEXTURE1D_DESC *)layout->staging;
  desc.Usage = D3D11_USAGE_DEFAULT;
  desc.BindFlags = D3D11_BIND_SHADER_RESOURCE;
  desc.CPUAccessFlags = 0;
  if (!*colour) *colour = create_texture1d(NULL, &desc);
  ID3D11DeviceContext_CopyResource(immediate, *colour, garbage);
  ID3D11DeviceContext_CopyResource(immediate, *colour, resource);
  return *colour;
}

/* A copy that does not happen must read as garbage, and not as an earlier answer. */
static void poison_staging(void *staging, const Layout11 *layout) {
  for (UINT i = 0; i < layout->mips * layout->layers; i++) {
    UINT mip = i % layout->mips;
    D3D11_MAPPED_SUBRESOURCE mapped;
    CHECK(ID3D11DeviceContext_Map(immediate, staging, i, D3D11_MAP_WRITE, 0, &mapped));
    size_t last_slice = (size_t)(max(layout->depth >> mip, 1) - 1) * mapped.DepthPitch;
    size_t last_row = (size_t)(max(layout->height >> mip, 1) - 1) * mapped.RowPitch;
    memset(mapped.pData, 0xcd, last_slice + last_row + (size_t)max(layout->width >> mip, 1) * layout->texel.bytes);
    ID3D11DeviceContext_Unmap(immediate, staging, i);
  }
}

static void copy_to_staging(void *staging, void *resource, const Layout11 *layout) {
  if (layout->copy_source) resource = layout->copy_source(resource, layout, staging);
  ID3D11DeviceContext_CopyResource(immediate, staging, resource);
}

static void scan_staging(const char *name, const Layout11 *layout, void *staging) {
  for (UINT i = 0; i < layout->mips * layout->layers; i++) {
    UINT mip = i % layout->mips;
    Region plane = {.resource = name, .mip = mip, .layer = i / layout->mips};
    plane.width = max(layout->width >> mip, 1);
    plane.height = max(layout->height >> mip, 1);
    D3D11_MAPPED_SUBRESOURCE mapped;
    CHECK(ID3D11DeviceContext_Map(immediate, staging, i, D3D11_MAP_READ, 0, &mapped));
    for (UINT slice = 0; slice < max(layout->depth >> mip, 1); slice++, plane.layer++) {
      const BYTE *data = (const BYTE *)mapped.pData + (size_t)slice * mapped.DepthPitch;
      find_marks(plane, data, mapped.RowPitch, layout->texel);
      if (layout->stencil_offset) {
        Texel stencil = {layout->texel.bytes, 1, stencil_uint8, 0};
        find_marks(plane, data + layout->stencil_offset, mapped.RowPitch, stencil);
      }
    }
    ID3D11DeviceContext_Unmap(immediate, staging, i);
  }
}

/* Starts every copy before it waits for the first. */
static void read_memory11(void) {
  written.count = 0;
  for (size_t i = 0; i < memory11.count; i++) {
    const Layout11 *layout = memory11.items[i].layout;
    if (!layout->staging) continue;
    void **staging = cached(device11, layout, i);
    if (!*staging) *staging = layout->create_staging(NULL, layout->staging);
    poison_staging(*staging, layout);
  }
  for (size_t i = 0; i < memory11.count; i++) {
    const Memory11 *item = &memory11.items[i];
    if (item->layout->staging) copy_to_staging(*cached(device11, item->layout, i), item->resource, item->layout);
  }
  for (size_t i = 0; i < memory11.count; i++) {
    Memory11 *item = &memory11.items[i];
    size_t earlier = written.count;
    if (!item->layout->staging) continue;
    scan_staging(item->name, item->layout, *cached(device11, item->layout, i));
    item->is_zero = written.count == earlier;
  }
}

static void zero_before_draw11(ID3D11DeviceContext *context) {
  if (context != immediate) memory11.has_recorded_draw = 1;
  for (size_t i = 0; i < memory11.count; i++) {
    Memory11 *item = &memory11.items[i];
    if (!item->is_zero || memory11.has_recorded_draw) item->layout->zero(context, item->resource, item->layout);
    item->is_zero = 0;
  }
}

typedef struct {
  /* Most have no geometry shader, and a paint may have no pixel shader. */
  const DWORD *vs, *gs, *ps;
  size_t vs_bytes, gs_bytes, ps_bytes;
  /* Of a draw. */
  const D3D11_DEPTH_STENCIL_DESC *depth_stencil;
  /* Of a paint. */
  BOOL counter_clockwise;
} Pipeline11;

static void set_shaders11(ID3D11DeviceContext *context, const Pipeline11 *pipeline) {
  void **vs = cached(device11, pipeline->vs, 0), **ps = cached(device11, pipeline->ps, 0);
  void **gs = cached(device11, pipeline->gs, 0);
  if (!*vs) {
    CHECK(ID3D11Device_CreateVertexShader(device11, pipeline->vs, pipeline->vs_bytes, NULL, (ID3D11VertexShader **)vs));
  }
  if (pipeline->gs && !*gs) {
    CHECK(ID3D11Device_CreateGeometryShader(device11, pipeline->gs, pipeline->gs_bytes, NULL,
                                            (ID3D11GeometryShader **)gs));
  }
  if (pipeline->ps && !*ps) {
    CHECK(ID3D11Device_CreatePixelShader(device11, pipeline->ps, pipeline->ps_bytes, NULL, (ID3D11PixelShader **)ps));
  }
  ID3D11DeviceContext_IASetPrimitiveTopology(context, D3D11_PRIMITIVE_TOPOLOGY_TRIANGLELIST);
  ID3D11DeviceContext_VSSetShader(context, *vs, NULL, 0);
  ID3D11DeviceContext_GSSetShader(context, *gs, NULL, 0);
  ID3D11DeviceContext_PSSetShader(context, *ps, NULL, 0);
}

/* Zeroes the case's memory, and covers the viewport with one triangle. */
static void draw11(ID3D11DeviceContext *context, const Pipeline11 *pipeline, UINT width, UINT height) {
  D3D11_VIEWPORT viewport = {0, 0, (float)width, (float)height, 0, 1};
  zero_before_draw11(context);
  set_shaders11(context, pipeline);
  ID3D11DeviceContext_RSSetViewports(context, 1, &viewport);
  ID3D11DeviceContext_OMSetBlendState(context, NULL, NULL, 0xffffffff);
  ID3D11DeviceContext_OMSetDepthStencilState(context, depth_stencil_state(pipeline->depth_stencil), STENCIL_REFERENCE);
  ID3D11DeviceContext_Draw(context, 3, 0);
}
