/* Where a view lies in its resource, and where each channel lies in a texel: in RGBA order, or depth and then stencil. */
typedef struct {
  UINT mip, first_layer, first_element, width, height, layers, texel_bytes, channel_count;
  struct {
    UINT shift, bits;
  } channels[4];
} TexelView;

/* The stored bits of each channel of the view that was read last, four to a texel. */
static DWORD *texel_codes;

static void begin_texels(const TexelView *view) {
  texel_codes = resized(texel_codes, sizeof(DWORD) * 4 * view->width * view->height * view->layers);
}

static DWORD *codes_of(const TexelView *view, UINT x, UINT y, UINT layer) {
  return texel_codes + 4 * (((size_t)layer * view->height + y) * view->width + x);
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

/* A part of a view. A channel must hold a code of one of its ranges; one that has none is not checked. */
typedef struct {
  UINT x, y, width, height, first_layer, layers;
  const CodeRange *ranges;
  UINT range_count;
} Patch;

static int is_legal(const Patch *patch, const DWORD *codes) {
  UINT checked = 0, legal = 0;
  for (UINT i = 0; i < patch->range_count; i++) {
    CodeRange range = patch->ranges[i];
    checked |= 1u << range.channel;
    if (codes[range.channel] >= range.first && codes[range.channel] <= range.last) legal |= 1u << range.channel;
  }
  return legal == checked;
}

static const char *wrong_texel_text(const TexelView *view, const Patch *patch, UINT x, UINT y, UINT layer) {
  text.length = 0;
  put("at %u,%u of layer %u:", x, y, layer);
  for (UINT channel = 0; channel < view->channel_count; channel++) {
    const char *joint = " (legal: ";
    put("%s %lu", channel ? "," : "", (unsigned long)codes_of(view, x, y, layer)[channel]);
    for (UINT i = 0; i < patch->range_count; i++) {
      if (patch->ranges[i].channel != channel) continue;
      put("%s%lu..%lu", joint, (unsigned long)patch->ranges[i].first, (unsigned long)patch->ranges[i].last);
      joint = "|";
    }
    if (same(joint, "|")) put(")");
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
    if (!is_legal(patch, codes_of(view, x, y, layer))) return wrong_texel_text(view, patch, x, y, layer);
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
  UINT coverage, discard;
} PaintConstants;
