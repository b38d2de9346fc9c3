format: 1
suite: pixels.d3d11.clear
api: d3d11

vectors:
  - id: layers
    title: A clear fills every layer of its view and no other, and a paint only the one that it selects
    each:
      of:
        array: { resource: { type: texture2d, mips: 2, layers: 4 }, part: { rtv: A, mip: 1, firstLayer: 1, layers: 2 } }
        volume: { resource: { type: texture3d, mips: 2 }, part: { rtv: A, mip: 1, firstLayer: 1, layers: 2 } }
      context: [immediate, deferred]
    context: $context
    resources: { A: $resource }
    views: { rPart: $part, rMip: { rtv: A, mip: 1 } }
    steps:
      - ClearRenderTargetView: { view: rPart, color: [1, 0, 0, 1] }
      - OMSetRenderTargets: { rtvs: [rPart] }
      - paint: { colors: [[0, 1, 0, 1]], layer: 1 }
      - expect:
          texels:
            rMip:
              - { codes: [0, 0, 0, 0] }
              - { codes: [255, 0, 0, 255], layer: 1 }
              - { codes: [0, 255, 0, 255], layer: 2 }
            rPart: [{ codes: [255, 0, 0, 255] }, { codes: [0, 255, 0, 255], layer: 1 }]

  - id: buffer
    title: A clear fills the elements of its view
    resources: { A: { type: buffer, bytes: 64 } }
    views: { rPart: { rtv: A, firstElement: 4, elements: 8 }, rAll: { rtv: A } }
    steps:
      - ClearRenderTargetView: { view: rPart, color: [1, 0, 0, 1] }
      - expect:
          texels:
            rAll: [{ codes: [0, 0, 0, 0] }, { codes: [255, 0, 0, 255], rect: [4, 0, 12, 1] }]
            rPart: { codes: [255, 0, 0, 255] }

  - id: aspects
    title: A clear changes only the aspects that it is given
    each: { format: [D32_FLOAT_S8X24_UINT, D24_UNORM_S8_UINT] }
    resources: { Z: { type: texture2d, format: $format } }
    views: { dZ: { dsv: Z } }
    steps:
      - ClearDepthStencilView: { view: dZ, depth: 1, stencil: 7 }
      - ClearDepthStencilView: { view: dZ, stencil: 200 }
      - expect: { texels: { dZ: { depth: 1, stencil: 200 } } }
      - ClearDepthStencilView: { view: dZ, depth: 0 }
      - expect: { texels: { dZ: { depth: 0, stencil: 200 } } }
