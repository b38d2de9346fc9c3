format: 1
suite: pixels.d3d12
api: d3d12

values: { format: R8G8B8A8_UNORM, depthFormat: D32_FLOAT }

resources:
  A: { type: texture2d, format: $format }
  Z: { type: texture2d, format: $depthFormat }

views:
  rA: { rtv: A }
  dZ: { dsv: Z }

heaps:
  Color: { type: rtv, descriptors: [rA] }
  Depth: { type: dsv, descriptors: [dZ] }

vectors:
  - id: blend_factor
    title: The blend factor comes from the list, and a bundle inherits it
    each: { bundle: [false, true] }
    blendStates:
      Tint: { targets: [{ color: [BLEND_FACTOR, ONE, ADD], writeMask: 7 }] }
    steps:
      - ClearRenderTargetView: { handle: Color.0, color: [0, 0, 1, 1] }
      - OMSetRenderTargets: { handles: [Color.0] }
      - OMSetBlendFactor: { blendFactor: [1, 0, 0, 0] }
      - paint: { colors: [[1, 1, 1, 0]], blendState: Tint, inBundle: $bundle }
      - expect: { texels: { rA: { codes: [255, 0, 255, 255] } } }

  - id: dual_source
    title: Output 1 is a factor of target 0
    blendStates:
      Second: { targets: [{ color: [INV_SRC1_COLOR, ZERO, ADD] }] }
    steps:
      - OMSetRenderTargets: { handles: [Color.0] }
      - paint: { colors: [[1, 1, 1, 1], [1, 0, 1, 0]], blendState: Second }
      - expect: { texels: { rA: { codes: [0, 255, 0, 255] } } }

  - id: logic
    title: A logic op joins the bits 1100 of the source with the bits 1010 of the target
    featureLevel: "11_1"
    values: { format: R32_UINT }
    blendStates:
      Reverse: { targets: [{ logicOp: AND_REVERSE }] }
    steps:
      - OMSetRenderTargets: { handles: [Color.0] }
      - paint: { colors: [[10, 0, 0, 0]] }
      - paint: { colors: [[12, 0, 0, 0]], blendState: Reverse }
      - expect: { texels: { rA: { codes: [4] } } }

  - id: sample_mask
    title: The pipeline's sample mask gates the one sample
    values: { format: R16G16_SINT }
    steps:
      - OMSetRenderTargets: { handles: [Color.0] }
      - paint: { colors: [[-5, 6, 0, 0]], sampleMask: 1 }
      - paint: { colors: [[7, 8, 0, 0]], sampleMask: 2 }
      - expect: { texels: { rA: { codes: [-5, 6] } } }

  - id: rectangles
    title: A clear fills its rectangles, and the default state then tests LESS
    steps:
      - ClearRenderTargetView: { handle: Color.0, color: [0, 0, 1, 1], rects: [[0, 0, 2, 2]] }
      - ClearDepthStencilView: { handle: Depth.0, depth: 1, rects: [[4, 0, 8, 2], [4, 6, 8, 8]] }
      - OMSetRenderTargets: { handles: [Color.0], dsv: Depth.0 }
      - paint: { colors: [[1, 0, 0, 1]], depth: 0.5, viewport: [8, 4], origin: [0, 4] }
      - expect:
          texels:
            rA:
              - { codes: [0, 0, 0, 0] }
              - { codes: [0, 0, 255, 255], rect: [0, 0, 2, 2] }
              - { codes: [255, 0, 0, 255], rect: [4, 6, 8, 8] }
            dZ: [{ depth: 0 }, { depth: 1, rect: [4, 0, 8, 2] }, { depth: 0.5, rect: [4, 6, 8, 8] }]

  - id: stencil_ref
    title: The stencil reference comes from the list, and decides a later test
    values: { depthFormat: D32_FLOAT_S8X24_UINT }
    each:
      shown_by:
        colour: { texels: { rA: [{ codes: [0, 0, 0, 0] }, { codes: [255, 0, 0, 0], rect: [0, 0, 4, 8] }] } }
        stencil: { texels: { dZ: [{ depth: 0, stencil: 0 }, { depth: 0, stencil: 9, rect: [0, 0, 4, 8] }] } }
    depthStencilStates:
      Stamp: { stencil: { back: { pass: REPLACE } } }
      Match: { stencil: { front: { func: EQUAL } } }
    steps:
      - OMSetRenderTargets: { handles: [Color.0], dsv: Depth.0 }
      - OMSetStencilRef: { stencilRef: 9 }
      - paint: { depthStencilState: Stamp, face: back, pixelShader: false, viewport: [4, 8] }
      - paint: { colors: [[1, 0, 0, 0]], depthStencilState: Match }
      - expect: { texels: $texels }

  - id: layers
    title: A clear fills every layer of its view, and a paint the one that it selects
    each:
      of:
        array: { resource: { type: texture2d, mips: 2, layers: 4 }, part: { rtv: A, mip: 1, firstLayer: 1, layers: 2 } }
        volume: { resource: { type: texture3d, mips: 2 }, part: { rtv: A, mip: 1, firstLayer: 1, layers: 2 } }
    resources: { A: $resource }
    views: { rA: $part }
    steps:
      - ClearRenderTargetView: { handle: Color.0, color: [1, 0, 0, 1] }
      - OMSetRenderTargets: { handles: [Color.0] }
      - paint: { colors: [[0, 1, 0, 1]], layer: 1 }
      - expect: { texels: { rA: [{ codes: [255, 0, 0, 255] }, { codes: [0, 255, 0, 255], layer: 1 }] } }
