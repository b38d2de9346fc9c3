static HRESULT last_result;

/* Each of these three sets last_result, and gives NULL if the state is refused. */
static void *try_blend_state(const char *name, const D3D11_BLEND_DESC *desc) {
  ID3D11BlendState *state = NULL;
  last_result = ID3D11Device_CreateBlendState(device11, desc, &state);
  return FAILED(last_result) ? NULL : own(name, state);
}

static void *try_logic_op_state(const char *name, const D3D11_BLEND_DESC1 *desc) {
  ID3D11Device1 *device;
  ID3D11BlendState1 *state = NULL;
  CHECK(ID3D11Device_QueryInterface(device11, &IID_ID3D11Device1, (void **)&device));
  own(NULL, device);
  last_result = ID3D11Device1_CreateBlendState1(device, desc, &state);
  return FAILED(last_result) ? NULL : own(name, state);
}

static void *try_depth_stencil_state(const char *name, const D3D11_DEPTH_STENCIL_DESC *desc) {
  ID3D11DepthStencilState *state = NULL;
  last_result = ID3D11Device_CreateDepthStencilState(device11, desc, &state);
  return FAILED(last_result) ? NULL : own(name, state);
}

static void *created(void *state) {
  if (!state) check(last_result, "Creating a state");
  return state;
}

/* Of an object that a getter has returned, whose reference this gives back. */
static const char *state_name(void *state) {
  Object *object = state ? find_object(state) : NULL;
  if (object) IUnknown_Release(object->pointer);
  return object ? object->name : state ? "?unknown" : "NULL";
}

static const char *get_blend_state(ID3D11DeviceContext *context) {
  ID3D11BlendState *state = (void *)&state;
  ID3D11DeviceContext_OMGetBlendState(context, &state, NULL, NULL);
  return state_name(state);
}

static const char *get_blend_factor(ID3D11DeviceContext *context, const FLOAT *expected) {
  FLOAT factor[4] = {-7, -7, -7, -7};
  int is_same = 1;
  ID3D11DeviceContext_OMGetBlendState(context, NULL, factor, NULL);
  for (int i = 0; i < 4; i++) {
    is_same &= isnan(expected[i]) ? isnan(factor[i]) != 0 : memcmp(&factor[i], &expected[i], sizeof *factor) == 0;
  }
  text.length = 0;
  return is_same ? "the given factor" : put("%.9g %.9g %.9g %.9g", factor[0], factor[1], factor[2], factor[3]);
}

static const char *get_sample_mask(ID3D11DeviceContext *context) {
  UINT mask = 0xdeadbeef;
  ID3D11DeviceContext_OMGetBlendState(context, NULL, NULL, &mask);
  text.length = 0;
  return put("0x%x", mask);
}

static const char *get_depth_stencil_state(ID3D11DeviceContext *context) {
  ID3D11DepthStencilState *state = (void *)&state;
  ID3D11DeviceContext_OMGetDepthStencilState(context, &state, NULL);
  return state_name(state);
}

static const char *get_stencil_ref(ID3D11DeviceContext *context) {
  UINT reference = 0xdeadbeef;
  ID3D11DeviceContext_OMGetDepthStencilState(context, NULL, &reference);
  return number_text(reference);
}

static const char *on_off(BOOL flag) {
  return flag ? "on" : "off";
}

/* Puts a space and the word with this number in a list, in which ? stands for a number with no name. */
static void put_name(const char *words, UINT value) {
  for (UINT i = 0; i < value && words; i++) words = strchr(words + 1, ' ');
  if (words) put("%.*s", (int)strcspn(words + 1, " ") + 1, words);
  else put(" %u", value);
}

static void put_equation(D3D11_BLEND source, D3D11_BLEND destination, D3D11_BLEND_OP operation) {
  static const char factors[] =
      " ? ZERO ONE SRC_COLOR INV_SRC_COLOR SRC_ALPHA INV_SRC_ALPHA DEST_ALPHA INV_DEST_ALPHA DEST_COLOR INV_DEST_COLOR"
      " SRC_ALPHA_SAT ? ? BLEND_FACTOR INV_BLEND_FACTOR SRC1_COLOR INV_SRC1_COLOR SRC1_ALPHA INV_SRC1_ALPHA";
  put_name(factors, source);
  put_name(factors, destination);
  put_name(" ? ADD SUBTRACT REV_SUBTRACT MIN MAX", operation);
}

static D3D11_BLEND_DESC1 logic_op_desc(void *state) {
  D3D11_BLEND_DESC1 desc;
  memset(&desc, 0xcd, sizeof desc);
  ID3D11BlendState1_GetDesc1((ID3D11BlendState1 *)state, &desc);
  return desc;
}

/* What GetDesc gives, in the later structure. */
static D3D11_BLEND_DESC1 blend_desc(void *state) {
  D3D11_BLEND_DESC given;
  memset(&given, 0xcd, sizeof given);
  ID3D11BlendState_GetDesc((ID3D11BlendState *)state, &given);
  D3D11_BLEND_DESC1 desc = {.AlphaToCoverageEnable = given.AlphaToCoverageEnable};
  desc.IndependentBlendEnable = given.IndependentBlendEnable;
  for (size_t slot = 0; slot < ARRAYSIZE(desc.RenderTarget); slot++) {
    D3D11_RENDER_TARGET_BLEND_DESC it = given.RenderTarget[slot];
    desc.RenderTarget[slot] = (D3D11_RENDER_TARGET_BLEND_DESC1){
        it.BlendEnable,   FALSE,             it.SrcBlend,     it.DestBlend,        it.BlendOp,
        it.SrcBlendAlpha, it.DestBlendAlpha, it.BlendOpAlpha, D3D11_LOGIC_OP_NOOP, it.RenderTargetWriteMask};
  }
  return desc;
}

static const char *blend_entry_text(D3D11_RENDER_TARGET_BLEND_DESC1 entry) {
  static const char logic_ops[] = " CLEAR SET COPY COPY_INVERTED NOOP INVERT AND NAND OR NOR XOR EQUIV AND_REVERSE"
                                  " AND_INVERTED OR_REVERSE OR_INVERTED";
  text.length = 0;
  put(on_off(entry.BlendEnable));
  put_equation(entry.SrcBlend, entry.DestBlend, entry.BlendOp);
  put_equation(entry.SrcBlendAlpha, entry.DestBlendAlpha, entry.BlendOpAlpha);
  put(" mask %u", entry.RenderTargetWriteMask);
  if (entry.LogicOpEnable) put_name(logic_ops, entry.LogicOp);
  return text.chars;
}

static D3D11_DEPTH_STENCIL_DESC depth_stencil_desc(void *state) {
  D3D11_DEPTH_STENCIL_DESC desc;
  memset(&desc, 0xcd, sizeof desc);
  ID3D11DepthStencilState_GetDesc((ID3D11DepthStencilState *)state, &desc);
  return desc;
}

static void put_comparison(D3D11_COMPARISON_FUNC func) {
  put_name(" ? NEVER LESS EQUAL LESS_EQUAL GREATER NOT_EQUAL GREATER_EQUAL ALWAYS", func);
}

static const char *depth_text(D3D11_DEPTH_STENCIL_DESC desc) {
  text.length = 0;
  put(on_off(desc.DepthEnable));
  put_comparison(desc.DepthFunc);
  return put(" write %s", on_off(desc.DepthWriteMask == D3D11_DEPTH_WRITE_MASK_ALL));
}

static const char *stencil_text(D3D11_DEPTH_STENCIL_DESC desc) {
  text.length = 0;
  return put("%s masks %u %u", on_off(desc.StencilEnable), desc.StencilReadMask, desc.StencilWriteMask);
}

static const char *face_text(D3D11_DEPTH_STENCILOP_DESC face) {
  static const char operations[] = " ? KEEP ZERO REPLACE INCR_SAT DECR_SAT INVERT INCR DECR";
  text.length = 0;
  put_comparison(face.StencilFunc);
  put_name(operations, face.StencilFailOp);
  put_name(operations, face.StencilDepthFailOp);
  put_name(operations, face.StencilPassOp);
  return text.chars + 1;
}
