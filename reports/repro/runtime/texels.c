/* Where a view lies in its resource, and where each channel lies in a texel: in RGBA order, or depth and then stencil. */
typedef struct {
  UINT mip, first_layer, first_element, width, height, layers, samples, texel_bytes, channel_count;
  struct {
    UINT shift, bits;
    /* For the samples that a shader reads: its place in RGBA, and 'n' for UNORM, 'f' for float or 'i' for integer. */
    UINT component;
    char kind;
  } channels[4];
} TexelView;

/* The stored bits of each channel of the view that was read last: four to a sample, and a texel's side by side. */
static DWORD *texel_codes;

static size_t sample_count(const TexelView *view) {
  return (size_t)view->width * view->height * view->layers * view->samples;
}

static void begin_texels(const TexelView *view) {
  texel_codes = resized(texel_codes, sizeof(DWORD) * 4 * sample_count(view));
}

static DWORD *codes_of(const TexelView *view, UINT x, UINT y, UINT layer) {
  return texel_codes + 4 * view->samples * (((size_t)layer * view->height + y) * view->width + x);
}

/* Of a float that came from 16 bits. */
static DWORD half_code(DWORD bits) {
  DWORD sign = bits >> 16 & 0x8000, fraction = bits & 0x7fffff;
  int exponent = (int)(bits >> 23 & 0xff) - 112;
  if (exponent > 30) return sign | 0x7c00 | (fraction ? 0x200 : 0);
  if (exponent > 0) return sign | (DWORD)exponent << 10 | fraction >> 13;
  return exponent < -9 ? sign : sign | (fraction | 0x800000) >> (14 - exponent);
}

/* Turns the four components that a shader loaded from each sample into codes. */
static const TexelView *read_loaded_samples(const TexelView *view, const DWORD *words) {
  begin_texels(view);
  for (size_t i = 0; i < sample_count(view); i++) {
    for (UINT channel = 0; channel < view->channel_count; channel++) {
      UINT bits = view->channels[channel].bits;
      DWORD word = words[4 * i + view->channels[channel].component], largest = (DWORD)(((UINT64)1 << bits) - 1);
      float value;
      memcpy(&value, &word, sizeof value);
      if (view->channels[channel].kind == 'n') word = (DWORD)((double)value * largest + 0.5);
      else word = view->channels[channel].kind == 'f' && bits == 16 ? half_code(word) : word & largest;
      texel_codes[4 * i + channel] = word;
    }
  }
  return view;
}

/* Reads one channel of one layer of the view. */
static void read_channel(const TexelView *view, UINT layer, UINT channel, const BYTE *row, UINT row_bytes,
                         UINT texel_bytes, UINT shift) {
  UINT bits = view->channels[channel].bits;
  for (UINT y = 0; y < view->height; y++, row += row_bytes) {
    for (UINT x = 0; x < view->width; x++) {
      UINT64 bytes = 0;
      memcpy(&bytes, row + (size_t)(view->first_element + x) * texel_bytes + shift / 8, (shift % 8 + bits + 7) / 8);
      codes_of(view, x, y, layer)[channel] = (DWORD)(bytes >> shift % 8 & (((UINT64)1 << bits) - 1));
    }
  }
}

typedef struct {
  UINT channel;
  DWORD first, last;
} CodeRange;

/* So many samples of a texel. A channel must hold a code of one of its ranges; one that has none is not checked. */
typedef struct {
  UINT count;
  const CodeRange *ranges;
  UINT range_count;
} Share;

/* A part of a view. */
typedef struct {
  UINT x, y, width, height, first_layer, layers;
  const Share *shares;
  UINT share_count;
} Patch;

static int is_legal(const Share *share, const DWORD *codes) {
  UINT checked = 0, legal = 0;
  for (UINT i = 0; i < share->range_count; i++) {
    CodeRange range = share->ranges[i];
    checked |= 1u << range.channel;
    if (codes[range.channel] >= range.first && codes[range.channel] <= range.last) legal |= 1u << range.channel;
  }
  return legal == checked;
}

static int has_shares(const Patch *patch, const DWORD *codes, UINT samples) {
  for (const Share *share = patch->shares; share < patch->shares + patch->share_count; share++) {
    UINT found = 0;
    for (UINT sample = 0; sample < samples; sample++) found += (UINT)is_legal(share, codes + 4 * sample);
    if (found != share->count) return 0;
  }
  return 1;
}

static void put_share(const Share *share, UINT channel_count) {
  for (UINT channel = 0; channel < channel_count; channel++) {
    const char *joint = "";
    put(channel ? ", " : " [");
    for (const CodeRange *range = share->ranges; range < share->ranges + share->range_count; range++) {
      if (range->channel != channel) continue;
      put("%s%lu", joint, (unsigned long)range->first);
      if (range->last > range->first) put("..%lu", (unsigned long)range->last);
      joint = "|";
    }
    if (!*joint) put("any");
  }
  put("]");
}

static const char *wrong_texel_text(const TexelView *view, const Patch *patch, UINT x, UINT y, UINT layer) {
  text.length = 0;
  put("at %u,%u of layer %u:", x, y, layer);
  for (UINT sample = 0; sample < view->samples; sample++) {
    const DWORD *codes = codes_of(view, x, y, layer) + 4 * sample;
    for (UINT i = 0; i < view->channel_count; i++) put("%s%lu", i ? ", " : " [", (unsigned long)codes[i]);
    put("]");
  }
  put("; legal:");
  for (UINT i = 0; i < patch->share_count; i++) {
    if (patch->share_count > 1) put(" %u of", patch->shares[i].count);
    put_share(&patch->shares[i], view->channel_count);
  }
  return text.chars;
}

/* "legal codes", or the first texel that has others. The first patch covers the view, and a later one overrides it. */
static const char *texels_text(const TexelView *view, const Patch *patches, size_t count) {
  for (UINT i = 0; i < view->width * view->height * view->layers; i++) {
    UINT x = i % view->width, y = i / view->width % view->height, layer = i / view->width / view->height;
    const Patch *patch = &patches[count - 1];
    while (x - patch->x >= patch->width || y - patch->y >= patch->height ||
           layer - patch->first_layer >= patch->layers) {
      patch--;
    }
    if (!has_shares(patch, codes_of(view, x, y, layer), view->samples)) return wrong_texel_text(view, patch, x, y, layer);
  }
  return "legal codes";
}

typedef union {
  float f[4];
  UINT u[4];
  INT i[4];
} Color;

/* What the shaders of a paint read from constant buffer 0. */
typedef struct {
  Color colors[8];
  float depth, shader_depth;
  UINT coverage, discard, shader_stencil, padding[3];
} PaintConstants;

/* Of the latest call whose failure is an observation. */
static HRESULT observed_result;

static const char *result_kind(HRESULT result) {
  return FAILED(result) ? "failure" : "success";
}

static const char *result_name(HRESULT result) {
  text.length = 0;
  if (result == S_OK || result == E_INVALIDARG) return result == S_OK ? "S_OK" : "E_INVALIDARG";
  return put("0x%08lx", (unsigned long)result);
}
