format: 1
suite: pixels.d3d11.convert
api: d3d11

values: { format: R8G8B8A8_UNORM }

resources:
  A: { type: texture2d, format: $format }
  B: { type: texture2d, format: $format }

views:
  rA: { rtv: A }
  rB: { rtv: B }

vectors:
  - id: unorm
    title: A paint and a clear clamp to 0 to 1, and round
    each:
      format:
        - R16G16B16A16_UNORM
        - R10G10B10A2_UNORM
        - R8G8B8A8_UNORM
        - B8G8R8A8_UNORM
        - B8G8R8X8_UNORM
        - R16G16_UNORM
        - R8G8_UNORM
        - R16_UNORM
        - R8_UNORM
        - A8_UNORM
        - B5G6R5_UNORM
        - B5G5R5A1_UNORM
        - B4G4R4A4_UNORM
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[2, -1, 0.2, 1]] }
      - ClearRenderTargetView: { view: rB, color: [2, -1, 0.2, 1] }
      - expect: { texels: { rA: { values: [1, 0, 0.2, 1] }, rB: { values: [1, 0, 0.2, 1] } } }

  - id: snorm
    title: They store -1 as the second lowest code, and NaN as 0
    each:
      format: [R16G16B16A16_SNORM, R8G8B8A8_SNORM, R16G16_SNORM, R8G8_SNORM, R16_SNORM, R8_SNORM]
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[-2, .inf, .nan, -0.25]] }
      - ClearRenderTargetView: { view: rB, color: [-2, .inf, .nan, -0.25] }
      - expect: { texels: { rA: { values: [-1, 1, 0, -0.25] }, rB: { values: [-1, 1, 0, -0.25] } } }

  - id: srgb
    title: They store 0.25 as 136.96 in sRGB, and as 63.75 in its alpha
    each:
      format: [R8G8B8A8_UNORM_SRGB, B8G8R8A8_UNORM_SRGB]
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[0.25, -1, 2, 0.25]] }
      - ClearRenderTargetView: { view: rB, color: [0.25, -1, 2, 0.25] }
      - expect: { texels: { rA: { codes: [137, 0, 255, 64] }, rB: { codes: [137, 0, 255, 64] } } }

  - id: float
    title: They keep the numbers that a float format has
    each:
      format:
        - R32G32B32A32_FLOAT
        - R16G16B16A16_FLOAT
        - R32G32_FLOAT
        - R16G16_FLOAT
        - R32_FLOAT
        - R16_FLOAT
        - R11G11B10_FLOAT
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[1.5, 0.375, 1024, -2]] }
      - ClearRenderTargetView: { view: rB, color: [1.5, 0.375, 1024, -2] }
      - expect: { texels: { rA: { values: [1.5, 0.375, 1024, -2] }, rB: { values: [1.5, 0.375, 1024, -2] } } }

  - id: special
    title: Infinities and NaN stay what they are
    each:
      format: [R32G32B32A32_FLOAT, R16G16B16A16_FLOAT]
      red:
        nan: { color: [.nan, 1, 1, 1] }
        infinity: { color: [.inf, 1, 1, 1] }
        negative_infinity: { color: [-.inf, 1, 1, 1] }
        zero: { color: [0, 1, 1, 1] }
        negative_zero: { color: [-0.0, 1, 1, 1] }
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [$color] }
      - expect: { texels: { rA: { values: $color } } }

  - id: uint
    title: They store whole numbers in an unsigned format
    each:
      format:
        - R32G32B32A32_UINT
        - R16G16B16A16_UINT
        - R10G10B10A2_UINT
        - R8G8B8A8_UINT
        - R32G32_UINT
        - R16G16_UINT
        - R8G8_UINT
        - R32_UINT
        - R16_UINT
        - R8_UINT
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[200, 7, 1, 3]] }
      - ClearRenderTargetView: { view: rB, color: [200, 7, 1, 3] }
      - expect: { texels: { rA: { values: [200, 7, 1, 3] }, rB: { values: [200, 7, 1, 3] } } }

  - id: sint
    title: They store whole numbers in a signed format
    each:
      format:
        - R32G32B32A32_SINT
        - R16G16B16A16_SINT
        - R8G8B8A8_SINT
        - R32G32_SINT
        - R16G16_SINT
        - R8G8_SINT
        - R32_SINT
        - R16_SINT
        - R8_SINT
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[-100, 7, -1, 3]] }
      - ClearRenderTargetView: { view: rB, color: [-100, 7, -1, 3] }
      - expect: { texels: { rA: { values: [-100, 7, -1, 3] }, rB: { values: [-100, 7, -1, 3] } } }

  - id: wide
    title: Every bit of a 32-bit output arrives, also where it would be a denormal or a NaN as a float
    values: { format: R32G32B32A32_UINT }
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[1, 0x7f800001, 0x80000000, 0xffffffff]] }
      - expect: { texels: { rA: { codes: [1, 0x7f800001, 0x80000000, 0xffffffff] } } }

  - id: cast
    title: Views of one typeless texture see the same bits
    values: { format: R8G8B8A8_TYPELESS }
    views:
      rSigned: { rtv: A, format: R8G8B8A8_SINT }
      rFraction: { rtv: A, format: R8G8B8A8_UNORM }
    steps:
      - OMSetRenderTargets: { rtvs: [rSigned] }
      - paint: { colors: [[-1, 0, 51, -128]] }
      - expect: { texels: { rFraction: { codes: [255, 0, 51, 128] }, rSigned: { codes: [-1, 0, 51, -128] } } }
