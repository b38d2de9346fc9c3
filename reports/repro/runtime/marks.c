/* A draw writes a mark: slot + 1 in an integer format, (slot + 1) / 255 in another, 0.5 as depth, 0x5a as stencil. */
enum { UNTOUCHED = -1, DEPTH = -2, STENCIL = -3, GARBAGE = -4 };

#define STENCIL_REFERENCE 0x5a

/* The margin covers the rounding that Direct3D allows when it converts to sRGB and to 10 bits. */
static int slot_mark(double level) {
  if (level == 0) return UNTOUCHED;
  if (!(level > 0.5 && level < 64.5)) return GARBAGE;
  int nearest = (int)(level + 0.5);
  return fabs(level - nearest) < 0.4 ? nearest - 1 : GARBAGE;
}

static int depth_mark(double value) {
  return value == 0 ? UNTOUCHED : fabs(value - 0.5) < 0.001 ? DEPTH : GARBAGE;
}

static int stencil_uint8(const void *texel) {
  BYTE value = *(const BYTE *)texel;
  return value == 0 ? UNTOUCHED : value == STENCIL_REFERENCE ? STENCIL : GARBAGE;
}

static int depth_unorm16(const void *texel) {
  return depth_mark(*(const WORD *)texel / 65535.0);
}

static int depth_unorm24(const void *texel) {
  return depth_mark((*(const DWORD *)texel & 0xffffff) / 16777215.0);
}

static int depth_float32(const void *texel) {
  return depth_mark(*(const float *)texel);
}

static int color_unorm8(const void *texel) {
  return slot_mark(*(const BYTE *)texel);
}

static int color_srgb8(const void *texel) {
  double value = *(const BYTE *)texel / 255.0;
  return slot_mark(255 * (value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4)));
}

static int color_unorm10(const void *texel) {
  return slot_mark((*(const WORD *)texel & 0x3ff) * 255 / 1023.0);
}

static int color_unorm16(const void *texel) {
  return slot_mark(*(const WORD *)texel * 255 / 65535.0);
}

static int color_float16(const void *texel) {
  int bits = *(const WORD *)texel, exponent = (bits >> 10) & 31, fraction = bits & 1023;
  double size = exponent ? ldexp(1024 + fraction, exponent - 25) : ldexp(fraction, -24);
  return slot_mark((bits & 0x8000 ? -255 : 255) * size);
}

static int color_float32(const void *texel) {
  return slot_mark(*(const float *)texel * 255.0);
}

static int color_uint8(const void *texel) {
  return slot_mark(*(const BYTE *)texel);
}

static int color_uint16(const void *texel) {
  return slot_mark(*(const WORD *)texel);
}

static int color_uint32(const void *texel) {
  return slot_mark(*(const DWORD *)texel);
}
