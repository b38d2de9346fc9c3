format: 1
suite: emulated.pixels12
api: d3d12

values: { samples: 1, depthFormat: D24_UNORM_S8_UINT }

resources:
  A: { type: texture2d, samples: $samples }
  Flat: { type: texture2d }
  Z: { type: texture2d, format: $depthFormat }
views:
  rA: { rtv: A }
  rFlat: { rtv: Flat }
  dZ: { dsv: Z }

vectors:
  - id: depth_bounds
    title: Depth bounds test the stored depth
    each: { depthFormat: [D16_UNORM, D24_UNORM_S8_UINT, D32_FLOAT] }
    depthStencilStates:
      Bounded: { depthBounds: true }
    steps:
      - ClearDepthStencilView: { handle: dZ, depth: 0.25, rects: [[0, 0, 3, 8]] }
      - OMSetRenderTargets: { handles: [rA], dsv: dZ }
      - OMSetDepthBounds: { min: 0.2, max: 0.3 }
      - paint: { colors: [[1, 0, 0, 0]], depthStencilState: Bounded }
      - expect: { texels: { rA: [{ codes: [0, 0, 0, 0] }, { codes: [255, 0, 0, 0], rect: [0, 0, 3, 8] }] } }

  - id: separate_stencil
    title: A back face has its own reference and write mask
    depthStencilStates:
      Stamp: { stencil: { back: { pass: REPLACE }, backMasks: { writeMask: 0x0f } } }
    steps:
      - OMSetRenderTargets: { handles: [rA], dsv: dZ }
      - OMSetFrontAndBackStencilRef: { front: 1, back: 0x36 }
      - paint: { depthStencilState: Stamp, face: back }
      - expect: { texels: { dZ: { depth: 0, stencil: 6 } } }

  - id: resolve
    title: A resolve averages every sample
    each: { samples: [2, 4, 8] }
    steps:
      - BeginRenderPass: { targets: [{ handle: rA, color: [0, 1, 0, 1], resolveTo: rFlat }] }
      - paint: { colors: [[0.4, 1, 0, 0.6]], sampleMask: 0xaa, inBundle: true }
      - EndRenderPass: {}
      - expect: { texels: { rFlat: { codes: [51, 255, 0, 204] } } }
