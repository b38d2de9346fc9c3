/* How a resource is made, zeroed and read back. None of that touches a binding. */
struct Memory12;
typedef struct {
  const D3D12_RESOURCE_DESC *desc;
  /* The state in which a draw writes it. */
  D3D12_RESOURCE_STATES writable;
  UINT planes, planes_read;
  Texel texel;
  void (*zero)(struct Memory12 *);
  /* The description of a view of each mip of a texture. */
  const void *clear_views;
  /* NULL for multisampled depth, which cannot be read. */
  void (*copy)(struct Memory12 *, ID3D12Resource *readback);
  DXGI_FORMAT resolve_format;
} Layout12;

typedef struct Memory12 {
  const char *name;
  ID3D12Resource *resource;
  const Layout12 *layout;
  /* Of each plane: colour or depth, then stencil. */
  D3D12_RESOURCE_STATES states[2];
  Heap clear_heap;
  int is_zero;
} Memory12;

static struct {
  Memory12 *items;
  size_t count;
} memory12;

static int is_buffer(const Layout12 *layout) {
  return layout->desc->Dimension == D3D12_RESOURCE_DIMENSION_BUFFER;
}

static UINT subresources_of_plane(const D3D12_RESOURCE_DESC *desc) {
  return desc->MipLevels * (desc->Dimension == D3D12_RESOURCE_DIMENSION_TEXTURE3D ? 1 : desc->DepthOrArraySize);
}

static void barrier(ID3D12Resource *resource, UINT subresource, D3D12_RESOURCE_STATES from, D3D12_RESOURCE_STATES to) {
  D3D12_RESOURCE_BARRIER change = {.Type = D3D12_RESOURCE_BARRIER_TYPE_TRANSITION};
  change.Transition = (D3D12_RESOURCE_TRANSITION_BARRIER){resource, subresource, from, to};
  if (from != to) ID3D12GraphicsCommandList_ResourceBarrier(list, 1, &change);
}

static void move_planes(Memory12 *item, D3D12_RESOURCE_STATES first, D3D12_RESOURCE_STATES second) {
  if (item->layout->planes == 1 || (item->states[0] == item->states[1] && first == second)) {
    barrier(item->resource, D3D12_RESOURCE_BARRIER_ALL_SUBRESOURCES, item->states[0], first);
  } else {
    UINT count = subresources_of_plane(item->layout->desc);
    for (UINT i = 0; i < count; i++) {
      barrier(item->resource, i, item->states[0], first);
      barrier(item->resource, count + i, item->states[1], second);
    }
  }
  item->states[0] = first;
  item->states[1] = second;
}

static void move_to(Memory12 *item, D3D12_RESOURCE_STATES state) {
  move_planes(item, state, state);
}

static void make_writable12(void) {
  for (size_t i = 0; i < memory12.count; i++) move_to(&memory12.items[i], memory12.items[i].layout->writable);
}

static Memory12 *memory_of(ID3D12Resource *resource) {
  Memory12 *item = memory12.items;
  while (item->resource != resource) item++;
  return item;
}

static ID3D12Resource *upload_zeros(UINT64 bytes) {
  ID3D12Resource *zeros = create_plain_buffer(bytes, D3D12_HEAP_TYPE_UPLOAD, D3D12_RESOURCE_STATE_GENERIC_READ);
  void *data;
  own(NULL, zeros);
  CHECK(ID3D12Resource_Map(zeros, 0, NULL, &data));
  memset(data, 0, (size_t)bytes);
  ID3D12Resource_Unmap(zeros, 0, NULL);
  return zeros;
}

static void zero_by_copy(Memory12 *item) {
  UINT64 bytes = item->layout->desc->Width;
  move_to(item, D3D12_RESOURCE_STATE_COPY_DEST);
  ID3D12GraphicsCommandList_CopyBufferRegion(list, item->resource, 0, upload_zeros(bytes), 0, bytes);
}

/* For 1D textures with mips: Wine 10 clears mip 0 through any 1D view. */
static void zero_rows_by_copy(Memory12 *item) {
  const D3D12_RESOURCE_DESC *desc = item->layout->desc;
  D3D12_TEXTURE_COPY_LOCATION to = {.pResource = item->resource, .Type = D3D12_TEXTURE_COPY_TYPE_SUBRESOURCE_INDEX};
  D3D12_TEXTURE_COPY_LOCATION from = {.Type = D3D12_TEXTURE_COPY_TYPE_PLACED_FOOTPRINT};
  from.pResource = upload_zeros(desc->Width * item->layout->texel.bytes + D3D12_TEXTURE_DATA_PITCH_ALIGNMENT);
  move_to(item, D3D12_RESOURCE_STATE_COPY_DEST);
  for (UINT i = 0; i < subresources_of_plane(desc); i++) {
    to.SubresourceIndex = i;
    ID3D12Device_GetCopyableFootprints(device12, desc, i, 1, 0, &from.PlacedFootprint, NULL, NULL, NULL);
    ID3D12GraphicsCommandList_CopyTextureRegion(list, &to, 0, 0, 0, &from, NULL);
  }
}

static void zero_by_rtv12(Memory12 *item) {
  static const float black[4] = {0};
  const D3D12_RENDER_TARGET_VIEW_DESC *descs = item->layout->clear_views;
  UINT mips = item->layout->desc->MipLevels;
  int is_first = !item->clear_heap.object;
  if (is_first) item->clear_heap = create_heap(NULL, D3D12_DESCRIPTOR_HEAP_TYPE_RTV, mips);
  move_to(item, D3D12_RESOURCE_STATE_RENDER_TARGET);
  for (UINT mip = 0; mip < mips; mip++) {
    if (is_first) put_rtv(&item->clear_heap, mip, item->resource, &descs[mip]);
    ID3D12GraphicsCommandList_ClearRenderTargetView(list, handle(&item->clear_heap, mip), black, 0, NULL);
  }
}

static void zero_by_dsv12(Memory12 *item) {
  const D3D12_DEPTH_STENCIL_VIEW_DESC *descs = item->layout->clear_views;
  D3D12_CLEAR_FLAGS flags = D3D12_CLEAR_FLAG_DEPTH | (item->layout->planes > 1 ? D3D12_CLEAR_FLAG_STENCIL : 0);
  UINT mips = item->layout->desc->MipLevels;
  int is_first = !item->clear_heap.object;
  if (is_first) item->clear_heap = create_heap(NULL, D3D12_DESCRIPTOR_HEAP_TYPE_DSV, mips);
  move_to(item, D3D12_RESOURCE_STATE_DEPTH_WRITE);
  for (UINT mip = 0; mip < mips; mip++) {
    if (is_first) put_dsv(&item->clear_heap, mip, item->resource, &descs[mip]);
    ID3D12GraphicsCommandList_ClearDepthStencilView(list, handle(&item->clear_heap, mip), flags, 0, 0, 0, NULL);
  }
}

static void forget_memory12(void) {
  memory12.count = 0;
}

/* A resource full of zeros, as part of the memory that is zeroed before a draw and read back. */
static ID3D12Resource *create_target(const char *name, const Layout12 *layout) {
  D3D12_RESOURCE_STATES state = is_buffer(layout) ? D3D12_RESOURCE_STATE_COMMON : layout->writable;
  ID3D12Resource *resource = own(name, create_resource(layout->desc, D3D12_HEAP_TYPE_DEFAULT, state));
  if (memory12.count == 0) at_end(forget_memory12);
  memory12.items = resized(memory12.items, (memory12.count + 1) * sizeof(Memory12));
  Memory12 *item = &memory12.items[memory12.count++];
  *item = (Memory12){.name = name, .resource = resource, .layout = layout, .states = {state, state}, .is_zero = 1};
  layout->zero(item);
  return resource;
}

static void execute_and_reset(void) {
  execute_and_wait();
  /* Buffers decay to the common state once a list has run. */
  for (size_t i = 0; i < memory12.count; i++) {
    if (is_buffer(memory12.items[i].layout)) memory12.items[i].states[0] = D3D12_RESOURCE_STATE_COMMON;
  }
  reset_list();
}
