format: 1
suite: emulated.pixels11
api: d3d11
featureLevel: "11_1"

values: { format: R8G8B8A8_UNORM, samples: 1, depthFormat: D24_UNORM_S8_UINT }

resources:
  A: { type: texture2d, format: $format, samples: $samples }
  B: { type: texture2d, format: R16G16_UNORM, samples: $samples }
  Z: { type: texture2d, format: $depthFormat, samples: $samples, size: [16, 8] }
views:
  rA: { rtv: A }
  rB: { rtv: B }
  dZ: { dsv: Z }

blendStates:
  Add: { targets: [{ color: [ONE, ONE, ADD], alpha: [ONE, ONE, ADD] }] }

depthStencilStates:
  Once: { stencil: { front: { func: EQUAL, pass: INCR } } }

vectors:
  - id: mixed_targets
    title: A native and an emulated target share one run of the tests, with a larger depth buffer
    steps:
      - OMSetRenderTargets: { rtvs: [null, rB, null, rA], dsv: dZ }
      - OMSetBlendState: { state: Add }
      - OMSetDepthStencilState: { state: Once }
      - paint: { colors: { 1: [0.2, 0, 0, 0], 3: [0.2, 0, 0, 0] }, viewport: [3, 8] }
      - paint: { colors: { 1: [0, 1, 0, 0], 3: [0, 1, 0, 0] }, viewport: [8, 8] }
      - expect:
          texels:
            rA: [{ codes: [0, 255, 0, 0] }, { codes: [51, 0, 0, 0], rect: [0, 0, 3, 8] }]
            rB: [{ codes: [0, 65535] }, { codes: [13107, 0], rect: [0, 0, 3, 8] }]
            dZ: [{ depth: 0, stencil: 0 }, { depth: 0, stencil: 1, rect: [0, 0, 8, 8] }]

  - id: sample_groups
    title: Each sample has its own colour and stencil, whatever textures hold it
    each:
      count: { two: { samples: 2, half: 1 }, four: { samples: 4, half: 2 }, eight: { samples: 8, half: 4 } }
      format: [R16_FLOAT, R32G32_FLOAT, R8_UNORM]
    steps:
      - OMSetRenderTargets: { rtvs: [rA], dsv: dZ }
      - OMSetDepthStencilState: { state: Once }
      - OMSetBlendState: { state: Add, sampleMask: 0x96 }
      - paint: { colors: [[1, 0, 0, 0]] }
      - OMSetBlendState: { state: null }
      - paint: { colors: [[0, 0, 0, 0]] }
      - expect:
          texels:
            rA: { samples: [{ count: $half, values: [1, 0, 0, 0] }, { count: $half, values: [0, 0, 0, 0] }] }

  - id: multisampled_edges
    title: A paint takes all samples of the pixels at its edges, and none beyond them
    each: { samples: [2, 4, 8] }
    steps:
      - ClearRenderTargetView: { view: rA, color: [0, 0, 1, 1] }
      - OMSetRenderTargets: { rtvs: [rA], dsv: dZ }
      - OMSetDepthStencilState: { state: Once }
      - paint: { colors: [[1, 0, 0, 1]], origin: [2, 3], viewport: [3, 2] }
      - expect: { texels: { rA: [{ codes: [0, 0, 255, 255] }, { codes: [255, 0, 0, 255], rect: [2, 3, 5, 5] }] } }

  - id: multisampled_cast
    title: The samples of an sRGB view keep their bits for an integer view
    values: { format: R8G8B8A8_TYPELESS, samples: 4 }
    views:
      rSrgb: { rtv: A, format: R8G8B8A8_UNORM_SRGB }
      rBits: { rtv: A, format: R8G8B8A8_UINT }
    steps:
      - ClearRenderTargetView: { view: rBits, color: [1, 70, 133, 254] }
      - OMSetRenderTargets: { rtvs: [rSrgb] }
      - paint: { colors: [[1, 0, 0.2159, 0.2]], coverage: 4 }
      - expect:
          texels:
            rBits: { samples: [{ count: 3, codes: [1, 70, 133, 254] }, { count: 1, codes: [255, 0, 128, 51] }] }

  - id: shared_words
    title: Texels that share a word keep their neighbours
    each: { format: [A8_UNORM, B5G6R5_UNORM, B4G4R4A4_UNORM, R8_SNORM] }
    steps:
      - ClearRenderTargetView: { view: rA, color: [1, 1, 1, 1] }
      - ClearView: { view: rA, color: [0, 1, 0, 0], rects: [[1, 1, 2, 3], [7, 7, 99, 99]] }
      - expect:
          texels:
            rA:
              - { values: [1, 1, 1, 1] }
              - { values: [0, 1, 0, 0], rect: [1, 1, 2, 3] }
              - { values: [0, 1, 0, 0], rect: [7, 7, 8, 8] }

  - id: ten_bits
    title: Ten bits are rounded, and not cut off
    values: { format: R10G10B10A2_UNORM }
    each: { state: [null, Add] }
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: $state }
      - paint: { colors: [[0.1249, 0.8136, .nan, 1]] }
      - expect: { texels: { rA: { codes: [128, 832, 0, 3] } } }

  - id: small_floats
    title: Small floats round toward zero and keep denormals, natively and in the emulation
    values: { format: R16G16B16A16_FLOAT }
    blendStates:
      Replace: { targets: [{ color: [ONE, ZERO, ADD] }] }
    each: { state: [null, Replace] }
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: $state }
      - paint: { colors: [[1.0009, 1000000, -0.0000002, -.inf]] }
      - expect: { texels: { rA: { codes: [0x3c00, 0x7bff, 0x8003, 0xfc00] } } }

  - id: nan_under_zero
    title: NaN passes through a factor of zero
    values: { format: R32_FLOAT }
    each: { factor: [ZERO, INV_DEST_ALPHA] }
    blendStates:
      Keep: { targets: [{ color: [$factor, ONE, ADD], alpha: [ONE, ONE, ADD] }] }
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: Keep }
      - paint: { colors: [[.nan, 0, 0, 0]] }
      - expect: { texels: { rA: { codes: [NaN] } } }

  - id: early_tests
    title: Early tests write depth and stencil for a pixel that is discarded
    each: { depthFormat: [D24_UNORM_S8_UINT, D32_FLOAT_S8X24_UINT] }
    depthStencilStates:
      Stamp: { depth: { func: ALWAYS }, stencil: { front: { pass: REPLACE } } }
    steps:
      - OMSetRenderTargets: { rtvs: [rA], dsv: dZ }
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 7 }
      - paint: { colors: [[1, 1, 1, 1]], depth: 0.75, discard: true, earlyTests: true, viewport: [8, 8] }
      - expect:
          texels:
            rA: { codes: [0, 0, 0, 0] }
            dZ: [{ depth: 0, stencil: 0 }, { depth: 0.75, stencil: 7, rect: [0, 0, 8, 8] }]

  - id: short_form
    title: A short form stands for a whole state
    steps:
      - OMSetBlendState: { writeMask: 1 }
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [255, 0, 0, 0] } } }
