/* For a query that older headers lack: its number, how many BOOL fields its structure has, and the place of the one. */
static void need_option12(int feature, UINT fields, UINT index, const char *name) {
  BOOL data[8] = {0};
  ID3D12Device_CheckFeatureSupport(device12, (D3D12_FEATURE)feature, data, fields * (UINT)sizeof(BOOL));
  if (!data[index]) skip(name);
}

static void need_alpha_factor12(void) {
  need_option12(42, 6, 5, "ALPHA_FACTOR");
}

static void need_separate_stencil12(void) {
  need_option12(43, 3, 2, "references and masks for each face");
}

static void need_render_passes12(void) {
  need_option12(47, 1, 0, "render passes");
}

static void need_depth_bounds12(void) {
  need_option12(D3D12_FEATURE_D3D12_OPTIONS2, 2, 0, "depth bounds");
}

static void need_shader_stencil12(void) {
  D3D12_FEATURE_DATA_D3D12_OPTIONS data = {0};
  ID3D12Device_CheckFeatureSupport(device12, D3D12_FEATURE_D3D12_OPTIONS, &data, sizeof data);
  if (!data.PSSpecifiedStencilRefSupported) skip("SV_StencilRef");
}

static void *queried(void *object, const IID *iid) {
  void *later;
  CHECK(IUnknown_QueryInterface((IUnknown *)object, iid, &later));
  return own(NULL, later);
}

/* A method that older headers lack, by its slot. */
#define METHOD(Type, object, slot) ((Type)(*(void (***)(void))(object))[slot])

static void set_depth_bounds(ID3D12GraphicsCommandList *recorder, FLOAT least, FLOAT most) {
  ID3D12GraphicsCommandList1 *later = queried(recorder, &IID_ID3D12GraphicsCommandList1);
  ID3D12GraphicsCommandList1_OMSetDepthBounds(later, least, most);
}

/* ID3D12GraphicsCommandList8::OMSetFrontAndBackStencilRef */
static void set_stencil_refs(ID3D12GraphicsCommandList *recorder, UINT front, UINT back) {
  static const IID iid = {0xee936ef9, 0x599d, 0x4d28, {0x93, 0x8e, 0x23, 0xc4, 0xad, 0x05, 0xce, 0x51}};
  typedef void(STDMETHODCALLTYPE * Set)(void *, UINT, UINT);
  void *later = queried(recorder, &iid);
  METHOD(Set, later, 81)(later, front, back);
}

/* What only a pipeline stream can say of the depth and stencil tests. */
typedef struct {
  BOOL depth_bounds, has_back_masks;
  UINT8 back_read_mask, back_write_mask;
} LaterTests;

#define SUBOBJECT(Type) struct { _Alignas(void *) UINT type; Type value; }

/* D3D12_DEPTH_STENCILOP_DESC1 */
typedef struct {
  D3D12_DEPTH_STENCILOP_DESC operations;
  UINT8 read_mask, write_mask;
} MaskedFace;

/* D3D12_DEPTH_STENCIL_DESC1 and D3D12_DEPTH_STENCIL_DESC2 */
typedef union {
  struct {
    D3D12_DEPTH_STENCIL_DESC usual;
    BOOL depth_bounds;
  } first;
  struct {
    UINT depth_enable, depth_write_mask, depth_func, stencil_enable;
    MaskedFace front, back;
    BOOL depth_bounds;
  } second;
} StreamTests;

static StreamTests stream_tests(D3D12_DEPTH_STENCIL_DESC usual, const LaterTests *later) {
  if (!later->has_back_masks) return (StreamTests){.first = {usual, later->depth_bounds}};
  MaskedFace front = {usual.FrontFace, usual.StencilReadMask, usual.StencilWriteMask};
  MaskedFace back = {usual.BackFace, later->back_read_mask, later->back_write_mask};
  return (StreamTests){.second = {(UINT)usual.DepthEnable, usual.DepthWriteMask, usual.DepthFunc,
                                  (UINT)usual.StencilEnable, front, back, later->depth_bounds}};
}

/* ID3D12Device2::CreatePipelineState. The numbers are those of D3D12_PIPELINE_STATE_SUBOBJECT_TYPE. */
static HRESULT create_from_stream(const D3D12_GRAPHICS_PIPELINE_STATE_DESC *desc, const LaterTests *later, void **state) {
  static const IID iid = {0x30baa41e, 0xb15b, 0x475c, {0xa0, 0xbb, 0x1a, 0xf5, 0xc5, 0xb6, 0x43, 0x28}};
  typedef struct { DXGI_FORMAT formats[8]; UINT count; } Formats;
  struct {
    SUBOBJECT(void *) signature;
    SUBOBJECT(D3D12_SHADER_BYTECODE) vs, ps, gs;
    SUBOBJECT(D3D12_BLEND_DESC) blend;
    SUBOBJECT(D3D12_RASTERIZER_DESC) rasterizer;
    SUBOBJECT(UINT) sample_mask, topology, depth_format;
    SUBOBJECT(Formats) targets;
    SUBOBJECT(DXGI_SAMPLE_DESC) samples;
    SUBOBJECT(StreamTests) tests;
  } stream = {{0, desc->pRootSignature}, {1, desc->VS}, {2, desc->PS}, {5, desc->GS}, {8, desc->BlendState},
              {10, desc->RasterizerState}, {9, desc->SampleMask}, {14, desc->PrimitiveTopologyType},
              {16, desc->DSVFormat}, {15, {{0}, desc->NumRenderTargets}}, {17, desc->SampleDesc},
              {later->has_back_masks ? 26 : 21, stream_tests(desc->DepthStencilState, later)}};
  memcpy(stream.targets.value.formats, desc->RTVFormats, sizeof desc->RTVFormats);
  /* Both forms of the tests fill the same number of eight-byte words. */
  struct { SIZE_T bytes; void *start; } stream_desc = {sizeof stream, &stream};
  typedef HRESULT(STDMETHODCALLTYPE * Create)(void *, const void *, const IID *, void **);
  void *device = queried(device12, &iid);
  return METHOD(Create, device, 47)(device, &stream_desc, &IID_ID3D12PipelineState, state);
}

enum { DISCARD, PRESERVE, CLEAR = 2, RESOLVE = 2, NO_ACCESS, PRESERVE_LOCAL_RENDER };

/* D3D12_RENDER_PASS_BEGINNING_ACCESS */
typedef struct {
  UINT type;
  D3D12_CLEAR_VALUE clear;
} Beginning;

/* D3D12_RENDER_PASS_ENDING_ACCESS */
typedef struct {
  UINT type;
  ID3D12Resource *source, *destination;
  UINT subresource_count;
  const void *subresources;
  DXGI_FORMAT format;
  UINT mode;
  BOOL preserves_source;
} Ending;

/* D3D12_RENDER_PASS_RENDER_TARGET_DESC */
typedef struct {
  D3D12_CPU_DESCRIPTOR_HANDLE handle;
  Beginning beginning;
  Ending ending;
} PassTarget;

/* D3D12_RENDER_PASS_DEPTH_STENCIL_DESC */
typedef struct {
  D3D12_CPU_DESCRIPTOR_HANDLE handle;
  Beginning depth_beginning, stencil_beginning;
  Ending depth_ending, stencil_ending;
} PassDepthStencil;

/* D3D12_RENDER_PASS_ENDING_ACCESS_RESOLVE_SUBRESOURCE_PARAMETERS */
typedef struct {
  UINT source, destination, x, y;
  D3D12_RECT rect;
} ResolvedPart;

static Ending resolving(ID3D12Resource *source, ID3D12Resource *destination, DXGI_FORMAT format,
                        const ResolvedPart *part) {
  const UINT average = 3;
  return (Ending){RESOLVE, source, destination, 1, part, format, average, TRUE};
}

static struct {
  ID3D12Resource *items[8];
  size_t count;
} resolve_destinations;

static void *pass_list(void) {
  static const IID iid = {0x8754318e, 0xd3a9, 0x4541, {0x98, 0xcf, 0x64, 0x5b, 0x50, 0xdc, 0x48, 0x74}};
  return queried(list, &iid);
}

/* ID3D12GraphicsCommandList4::BeginRenderPass */
static void begin_render_pass(UINT count, const PassTarget *targets, const PassDepthStencil *depth_stencil) {
  typedef void(STDMETHODCALLTYPE * Begin)(void *, UINT, const void *, const void *, UINT);
  void *later = pass_list();
  make_writable12();
  resolve_destinations.count = 0;
  for (UINT i = 0; i < count; i++) {
    if (targets[i].ending.type != RESOLVE) continue;
    resolve_destinations.items[resolve_destinations.count++] = targets[i].ending.destination;
    barrier(targets[i].ending.destination, 0, D3D12_RESOURCE_STATE_RENDER_TARGET, D3D12_RESOURCE_STATE_RESOLVE_DEST);
  }
  METHOD(Begin, later, 68)(later, count, targets, depth_stencil, 0);
}

/* ID3D12GraphicsCommandList4::EndRenderPass */
static void end_render_pass(void) {
  typedef void(STDMETHODCALLTYPE * End)(void *);
  void *later = pass_list();
  METHOD(End, later, 69)(later);
  while (resolve_destinations.count > 0) {
    ID3D12Resource *destination = resolve_destinations.items[--resolve_destinations.count];
    barrier(destination, 0, D3D12_RESOURCE_STATE_RESOLVE_DEST, D3D12_RESOURCE_STATE_RENDER_TARGET);
  }
}
