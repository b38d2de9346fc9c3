# How a number becomes the bits of each format, from a shader and from a clear.
format: 1
suite: convert
api: both
use: { d3d11: _d3d11.yaml, d3d12: _d3d12.yaml }

values:
  storeEach: [$bind, { $forEach: { row: $rows, do: [$store, $holds] } }]
  storeEachCodes: [
    $bind,
    { $forEach: { row: $rows, do: [$store, { expect: { texels: { rA: { codes: $result } } } }] } },
  ]

vectors:
  - id: unorm
    title: A UNORM format clamps to 0 to 1, and rounds to the nearest code
    rules: [pixels.convert.unorm]
    across:
      - api
      - route
      - writer
      - of:
          r16g16b16a16: { format: R16G16B16A16_UNORM }
          r10g10b10a2: { format: R10G10B10A2_UNORM }
          r8g8b8a8: { format: R8G8B8A8_UNORM }
          b8g8r8a8: { format: B8G8R8A8_UNORM }
          b8g8r8x8: { format: B8G8R8X8_UNORM }
          r16g16: { format: R16G16_UNORM }
          r8g8: { format: R8G8_UNORM }
          r16: { format: R16_UNORM }
          r8: { format: R8_UNORM }
          a8: { format: A8_UNORM }
          b5g6r5: { format: B5G6R5_UNORM }
          b5g5r5a1: { format: B5G5R5A1_UNORM }
          b4g4r4a4: { format: B4G4R4A4_UNORM }
    values:
      clearRule: pixels.clear.convert
      rows:
        - { color: [0.25, 0.75, 0.125, 0.875], result: [0.25, 0.75, 0.125, 0.875] }
        - { color: [0.75, 0.0625, 0.25, 0.25], result: [0.75, 0.0625, 0.25, 0.25] }
        - { color: [2, -1, 0.5, .inf], result: [1, 0, 0.5, 1] }
        - { color: [-.inf, 1.01, -0.01, -3], result: [0, 1, 0, 0] }
    steps: [$storeEach]

  - id: snorm
    title: An SNORM format clamps to 1, and rounds to the nearest code on both sides of 0
    rules: [pixels.convert.snorm]
    across:
      - api
      - route
      - writer
      - of:
          r16g16b16a16: { format: R16G16B16A16_SNORM }
          r8g8b8a8: { format: R8G8B8A8_SNORM }
          r16g16: { format: R16G16_SNORM }
          r8g8: { format: R8G8_SNORM }
          r16: { format: R16_SNORM }
          r8: { format: R8_SNORM }
    values:
      clearRule: pixels.clear.convert
      rows:
        - { color: [0.25, -0.25, 0.75, -0.125], result: [0.25, -0.25, 0.75, -0.125] }
        - { color: [-0.25, 0.125, -0.75, 0.25], result: [-0.25, 0.125, -0.75, 0.25] }
        - { color: [2, .inf, 0, 1], result: [1, 1, 0, 1] }
    steps: [$storeEach]

  - id: snorm_least
    title: An SNORM format stores -1, and all below it, as its second lowest code
    rules: [pixels.convert.snorm]
    across:
      - api
      - route
      - writer
      - of:
          r16g16b16a16: { format: R16G16B16A16_SNORM }
          r8g8b8a8: { format: R8G8B8A8_SNORM }
    values:
      clearRule: pixels.clear.convert
      rows:
        - { color: [-1, -2, -.inf, -1.001], result: [-1, -1, -1, -1] }
    steps: [$storeEach]

  - id: nan
    title: A fixed-point format stores NaN as 0
    rules: [pixels.convert.nan]
    across:
      - api
      - route
      - writer
      - of:
          r8g8b8a8: { format: R8G8B8A8_UNORM }
          r10g10b10a2: { format: R10G10B10A2_UNORM }
          r16g16b16a16: { format: R16G16B16A16_SNORM }
          b8g8r8a8: { format: B8G8R8A8_UNORM_SRGB }
    values:
      clearRule: pixels.clear.convert
      rows:
        - { color: [1, 1, 1, 1], result: [1, 1, 1, 1] }
        - { color: [.nan, 1, .nan, .nan], result: [0, 1, 0, 0] }
    steps: [$storeEach]

  # The curve gives 136.96 for 0.25, 63.19 for 0.05 and 231.11 for 0.8, and its straight part 3.29 for 0.001.
  - id: srgb
    title: An sRGB format follows the curve for colour, and stores alpha as UNORM does
    rules: [pixels.convert.srgb]
    across:
      - api
      - route
      - writer
      - of:
          r8g8b8a8: { format: R8G8B8A8_UNORM_SRGB, quarter: 64 }
          b8g8r8a8: { format: B8G8R8A8_UNORM_SRGB, quarter: 64 }
          b8g8r8x8: { format: B8G8R8X8_UNORM_SRGB, quarter: null }
    values:
      clearRule: pixels.clear.convert
      rows:
        - { color: [0.25, 0.05, 0.8, 0.25], result: [137, 63, 231, $quarter] }
        - { color: [0.001, 2, -1, 0.25], result: [3, 255, 0, $quarter] }
    steps: [$storeEachCodes]

  # A clear takes floats, so here a 32-bit format gets 24 bits.
  - id: uint
    title: An unsigned format stores each number that fits it
    rules: [pixels.convert.integer]
    across:
      - api
      - route
      - writer
      - of:
          r32g32b32a32: { format: R32G32B32A32_UINT, most: 16777215, mostAlpha: 16777215 }
          r16g16b16a16: { format: R16G16B16A16_UINT, most: 65535, mostAlpha: 65535 }
          r10g10b10a2: { format: R10G10B10A2_UINT, most: 1023, mostAlpha: 3 }
          r8g8b8a8: { format: R8G8B8A8_UINT, most: 255, mostAlpha: 255 }
          r32g32: { format: R32G32_UINT, most: 16777215, mostAlpha: 16777215 }
          r16g16: { format: R16G16_UINT, most: 65535, mostAlpha: 65535 }
          r8g8: { format: R8G8_UINT, most: 255, mostAlpha: 255 }
          r32: { format: R32_UINT, most: 16777215, mostAlpha: 16777215 }
          r16: { format: R16_UINT, most: 65535, mostAlpha: 65535 }
          r8: { format: R8_UINT, most: 255, mostAlpha: 255 }
    values:
      clearRule: pixels.clear.integer
      rows:
        - { color: [200, 7, 1, 2], result: [200, 7, 1, 2] }
        - { color: [$most, 0, $most, $mostAlpha], result: [$most, 0, $most, $mostAlpha] }
    steps: [$storeEach]

  - id: sint
    title: A signed format stores each number that fits it
    rules: [pixels.convert.integer]
    across:
      - api
      - route
      - writer
      - of:
          r32g32b32a32: { format: R32G32B32A32_SINT, most: 8388607, least: -8388608 }
          r16g16b16a16: { format: R16G16B16A16_SINT, most: 32767, least: -32768 }
          r8g8b8a8: { format: R8G8B8A8_SINT, most: 127, least: -128 }
          r32g32: { format: R32G32_SINT, most: 8388607, least: -8388608 }
          r16g16: { format: R16G16_SINT, most: 32767, least: -32768 }
          r8g8: { format: R8G8_SINT, most: 127, least: -128 }
          r32: { format: R32_SINT, most: 8388607, least: -8388608 }
          r16: { format: R16_SINT, most: 32767, least: -32768 }
          r8: { format: R8_SINT, most: 127, least: -128 }
    values:
      clearRule: pixels.clear.integer
      rows:
        - { color: [-100, 7, -1, 3], result: [-100, 7, -1, 3] }
        - { color: [$most, $least, 0, -1], result: [$most, $least, 0, -1] }
        - { color: [$least, $most, $least, $most], result: [$least, $most, $least, $most] }
    steps: [$storeEach]

  - id: uint_clamp
    title: An unsigned format clamps a number that is too large
    rules: [pixels.convert.integer_clamp]
    across:
      - api
      - route
      - writer
      - of:
          r16g16b16a16: { format: R16G16B16A16_UINT, most: 65535, mostAlpha: 65535 }
          r10g10b10a2: { format: R10G10B10A2_UINT, most: 1023, mostAlpha: 3 }
          r8g8b8a8: { format: R8G8B8A8_UINT, most: 255, mostAlpha: 255 }
    values:
      clearRule: pixels.clear.integer
      rows:
        - { color: [65536, 65541, 1000000, 65537], result: [$most, $most, $most, $mostAlpha] }
    steps: [$storeEach]

  - id: sint_clamp
    title: A signed format clamps on both sides
    rules: [pixels.convert.integer_clamp]
    across:
      - api
      - route
      - writer
      - of:
          r16g16b16a16: { format: R16G16B16A16_SINT, most: 32767, least: -32768 }
          r8g8b8a8: { format: R8G8B8A8_SINT, most: 127, least: -128 }
    values:
      clearRule: pixels.clear.integer
      rows:
        - { color: [32768, -32769, 65541, -1000000], result: [$most, $least, $most, $least] }
    steps: [$storeEach]

  - id: wide
    title: Every bit of a 32-bit output arrives, also where it would be a denormal or a NaN as a float
    rules: [pixels.convert.integer]
    each:
      of:
        uint: { format: R32G32B32A32_UINT, color: [1, 0x7f800001, 0x80000001, 0xffffffff] }
        sint: { format: R32G32B32A32_SINT, color: [16777217, 2147483647, -2147483648, -16777217] }
    steps: [$bind, $paint, { $holds: { result: $color } }]

  - id: float
    title: A float format keeps the numbers that it has, with infinity and NaN
    rules: [pixels.convert.float]
    across:
      - api
      - route
      - writer
      - of:
          r32g32b32a32: { format: R32G32B32A32_FLOAT }
          r16g16b16a16: { format: R16G16B16A16_FLOAT }
          r32g32: { format: R32G32_FLOAT }
          r16g16: { format: R16G16_FLOAT }
          r32: { format: R32_FLOAT }
          r16: { format: R16_FLOAT }
          r11g11b10: { format: R11G11B10_FLOAT }
    values:
      clearRule: pixels.clear.convert
      rows:
        - { color: [1.5, 0.375, 1024, -2], result: [1.5, 0.375, 1024, -2] }
        - { color: [.inf, .nan, 64512, 0], result: [.inf, .nan, 64512, 0] }
        - { color: [.nan, 64512, .inf, .nan], result: [.nan, 64512, .inf, .nan] }
    steps: [$storeEach]

  - id: negative
    title: A float format with a sign keeps it, also of zero and infinity
    rules: [pixels.convert.float]
    across:
      - api
      - route
      - writer
      - of:
          r32g32b32a32: { format: R32G32B32A32_FLOAT }
          r16g16b16a16: { format: R16G16B16A16_FLOAT }
    values:
      clearRule: pixels.clear.convert
      rows:
        - { color: [-1.5, -.inf, -0.0, -65504], result: [-1.5, -.inf, -0.0, -65504] }
        - { color: [0, 0, 0, 0], result: [0, 0, 0, 0] }
        - { color: [-0.0, -0.0, -0.0, -0.0], result: [-0.0, -0.0, -0.0, -0.0] }
    steps: [$storeEach]

  - id: float32
    title: A 32-bit float keeps its last bit and its largest exponent
    rules: [pixels.convert.float]
    across:
      - api
      - route
      - writer
      - of:
          r32g32b32a32: { format: R32G32B32A32_FLOAT }
    values:
      clearRule: pixels.clear.convert
      rows:
        - {
            color: [1.00000012, 3.40282347e38, 1.17549435e-38, -16777215],
            result: [1.00000012, 3.40282347e38, 1.17549435e-38, -16777215],
          }
    steps: [$storeEach]

  # 2 to the power of -15, -17, -19 and -24
  - id: denormal
    title: A small float keeps its denormals
    rules: [pixels.convert.float]
    across:
      - api
      - route
      - writer
      - of:
          r16g16b16a16: { format: R16G16B16A16_FLOAT }
          r11g11b10: { format: R11G11B10_FLOAT }
    values:
      clearRule: pixels.clear.convert
      rows:
        - {
            color: [3.0517578125e-5, 7.62939453125e-6, 1.9073486328125e-6, 5.9604644775390625e-8],
            result: [3.0517578125e-5, 7.62939453125e-6, 1.9073486328125e-6, 5.9604644775390625e-8],
          }
    steps: [$storeEach]

  - id: toward_zero
    title: A number just below the next small float becomes the one before
    rules: [pixels.convert.toward_zero]
    across:
      - api
      - route
      - writer
      - of:
          r16g16b16a16: { format: R16G16B16A16_FLOAT, below: [0x3fff, 0x43ff, 0x3fff, 0xbfff] }
          r11g11b10: { format: R11G11B10_FLOAT, below: [0x3ff, 0x43f, 0x1ff] }
    values:
      clearRule: pixels.clear.convert
      rows:
        - { color: [1.9999, 3.9999, 1.9999, -1.9999], result: $below }
    steps: [$storeEachCodes]

  - id: overflow
    title: A finite number that is too large becomes the largest finite one
    rules: [pixels.convert.toward_zero]
    across:
      - api
      - route
      - writer
      - of:
          r16g16b16a16: { format: R16G16B16A16_FLOAT, largest: [65504, 65504, 65504, -65504] }
          r11g11b10: { format: R11G11B10_FLOAT, largest: [65024, 65024, 64512, 0] }
    values:
      clearRule: pixels.clear.convert
      rows:
        - { color: [1.0e6, 3.40282347e38, 70000, -1.0e6], result: $largest }
    steps: [$storeEach]

  - id: unsigned_float
    title: A float with no sign stores a negative number as 0
    rules: [pixels.convert.unsigned_float]
    across:
      - api
      - route
      - writer
      - of:
          r11g11b10: { format: R11G11B10_FLOAT }
    values:
      clearRule: pixels.clear.convert
      rows:
        - { color: [1, 1, 1, 1], result: [1, 1, 1, 1] }
        - { color: [-1, -.inf, -0.25, 0], result: $none }
    steps: [$storeEach]

  - id: cast
    title: Two views of one typeless texture each convert in their own way, into the same bits
    rules: [pixels.convert.cast]
    across:
      - api
      - route
      - writer
      - views:
          unorm_srgb:
            format: R8G8B8A8_TYPELESS
            first: R8G8B8A8_UNORM
            second: R8G8B8A8_UNORM_SRGB
            rows:
              - { view: rFirst, color: [0.25, 0.25, 0.25, 0.25], result: [64, 64, 64, 64] }
              - { view: rSecond, color: [0.25, 0.25, 0.25, 0.25], result: [137, 137, 137, 64] }
          srgb_unorm:
            format: B8G8R8A8_TYPELESS
            first: B8G8R8A8_UNORM_SRGB
            second: B8G8R8A8_UNORM
            rows:
              - { view: rFirst, color: [0.25, 0, 1, 0.25], result: [137, 0, 255, 64] }
              - { view: rSecond, color: [0.25, 0, 1, 0.25], result: [64, 0, 255, 64] }
          unorm_uint:
            format: R8G8B8A8_TYPELESS
            first: R8G8B8A8_UNORM
            second: R8G8B8A8_UINT
            rows:
              - { view: rFirst, color: [1, 0, 1, 0], result: [255, 0, 255, 0] }
              - { view: rSecond, color: [1, 0, 1, 0], result: [1, 0, 1, 0] }
          sint_snorm:
            format: R8G8B8A8_TYPELESS
            first: R8G8B8A8_SINT
            second: R8G8B8A8_SNORM
            rows:
              - { view: rFirst, color: [1, -2, 0, 1], result: [1, 254, 0, 1] }
              - { view: rSecond, color: [1, -0.25, 0, 1], result: [127, 224, 0, 127] }
          float_unorm:
            format: R16_TYPELESS
            first: R16_FLOAT
            second: R16_UNORM
            rows:
              - { view: rFirst, color: $red, result: [0x3c00] }
              - { view: rSecond, color: $red, result: [0xffff] }
          uint_float:
            format: R32_TYPELESS
            first: R32_UINT
            second: R32_FLOAT
            rows:
              - { view: rFirst, color: $red, result: [1] }
              - { view: rSecond, color: $red, result: [0x3f800000] }
          uint_unorm:
            format: R10G10B10A2_TYPELESS
            first: R10G10B10A2_UINT
            second: R10G10B10A2_UNORM
            rows:
              - { view: rFirst, color: $red, result: [1, 0, 0, 1] }
              - { view: rSecond, color: $red, result: [1023, 0, 0, 3] }
      - bound: { before: { before: [$bindView], after: [] }, after: { before: [], after: [$bindView, $idlePaint] } }
    except:
      - { writer: paint, bound: after }
      - { api: d3d11, writer: [clear, rects], views: [unorm_srgb, srgb_unorm] } # pixels.clear.srgb_cast
    views:
      rFirst: { rtv: A, format: $first }
      rSecond: { rtv: A, format: $second }
    values:
      clearRule: pixels.clear.convert
      bindView: { $bind: { rtvs: [$view] } }
    steps:
      - $forEach:
          row: $rows
          do: [$before, $store, $after, { expect: { texels: { $view: { codes: $result } } } }]

  - id: cast_blend
    title: A blend reads what a view of another format has just written
    rules: [pixels.convert.cast]
    across: [api, route, writer]
    values: { format: R8G8B8A8_TYPELESS, clearRule: pixels.clear.integer }
    views:
      rA: { rtv: A, format: R8G8B8A8_UINT }
      rFraction: { rtv: A, format: R8G8B8A8_UNORM }
    steps:
      - $bind
      - $store: { color: [51, 102, 0, 255] }
      - $bind: { rtvs: [rFraction] }
      - $paintLeft: { color: [0.4, 0.4, 0.2, 0], blendState: Sum }
      - expect: { texels: { rA: [{ codes: [51, 102, 0, 255] }, { codes: [153, 204, 51, 255], rect: $leftRect }] } }

  - id: mixed_targets
    title: Float, unsigned and signed targets each convert their own output, also once they change places
    rules: [pixels.convert.integer, pixels.convert.float]
    across: [api, route]
    values: { format: R16G16_FLOAT, secondFormat: R16G16_UINT }
    resources: { C: { type: texture2d, format: R16G16_SINT, size: $extent } }
    views: { rC: { rtv: C } }
    steps:
      - $bind: { rtvs: [rA, rB, rC] }
      - $paint: { colors: [[0.5, -3, 0, 0], [40000, 1, 0, 0], [-7, 300, 0, 0]] }
      - $bind: { rtvs: [rC, rA, rB] }
      - $paintLeft: { colors: [[-8, 2, 0, 0], [6, 0.25, 0, 0], [3, 50000, 0, 0]] }
      - expect:
          texels:
            rA: [{ values: [0.5, -3, 0, 0] }, { values: [6, 0.25, 0, 0], rect: $leftRect }]
            rB: [{ codes: [40000, 1] }, { codes: [3, 50000], rect: $leftRect }]
            rC: [{ codes: [-7, 300] }, { codes: [-8, 2], rect: $leftRect }]
