# Each step, view dimension and kind of memory once, in plain uses. They test the adapter, and not a rule.
format: 1
suite: plumbing.d3d12
api: d3d12

resources:
  A: { type: texture2d }
  B: { type: texture2d }

views:
  rA: { rtv: A }
  rB: { rtv: B }

heaps:
  Color: { type: rtv, descriptors: [rA, null, rB] }

vectors:
  - id: shape
    title: A target of each dimension
    each:
      of:
        wide: { resource: { type: texture2d, size: [70, 3], format: R32G32_UINT }, view: { rtv: T } }
        row: { resource: { type: texture1d, mips: 2 }, view: { rtv: T, mip: 1 } }
        layers: { resource: { type: texture2d, layers: 3, mips: 2 }, view: { rtv: T, mip: 1, firstLayer: 2 } }
        volume: { resource: { type: texture3d, mips: 2 }, view: { rtv: T, mip: 1, firstLayer: 2 } }
        typeless: { resource: { type: texture2d }, view: { rtv: T, format: R8G8B8A8_UNORM_SRGB } }
        samples: { resource: { type: texture2d, samples: 4, layers: 2 }, view: { rtv: T, firstLayer: 1 } }
    resources: { T: $resource }
    views: { rT: $view }
    heaps: { One: { type: rtv, descriptors: [rT] } }
    steps:
      - OMSetRenderTargets: { handles: [One.0] }
      - draw: { targets: [0] }
      - expect: { written: { rT: 0 } }
      - draw: { targets: [] }
      - expect: { written: {} }

  - id: rows
    title: 1D textures with mips are zeroed whole, also after a draw
    resources:
      T: { type: texture1d, mips: 3, layers: 2 }
      Z: { type: texture1d, format: D32_FLOAT, mips: 3, layers: 2 }
    views: { rT: { rtv: T }, dZ: { dsv: Z } }
    heaps: { One: { type: rtv, descriptors: [rT] }, Depth: { type: dsv, descriptors: [dZ] } }
    steps:
      - OMSetRenderTargets: { handles: [One.0], dsv: Depth.0 }
      - draw: { targets: [0], depth: true }
      - expect: { written: { rT: 0, dZ: depth } }
      - draw: { targets: [] }
      - expect: { written: {} }

  - id: depth
    title: Each depth format is read back
    each: { format: [D16_UNORM, D32_FLOAT, D24_UNORM_S8_UINT, D32_FLOAT_S8X24_UINT] }
    resources: { Z: { type: texture2d, format: $format, mips: 2, layers: 2 } }
    views: { dZ: { dsv: Z, mip: 1, firstLayer: 1 } }
    heaps: { Depth: { type: dsv, descriptors: [dZ] } }
    steps:
      - OMSetRenderTargets: { dsv: Depth.0 }
      - draw: { depth: true }
      - expect: { written: { dZ: depth } }

  - id: stencil
    title: Stencil is read back from its own plane
    each: { format: [D24_UNORM_S8_UINT, D32_FLOAT_S8X24_UINT] }
    resources: { Z: { type: texture2d, format: $format } }
    views: { dZ: { dsv: Z } }
    heaps: { Depth: { type: dsv, descriptors: [dZ] } }
    steps:
      - OMSetRenderTargets: { dsv: Depth.0 }
      - draw: { depth: true, stencil: true }
      - expect: { written: { dZ: [depth, stencil] } }

  - id: read_only
    title: A read-only view still tests depth
    resources: { Z: { type: texture2d, format: D32_FLOAT } }
    views: { dZ: { dsv: Z, readOnly: [depth] } }
    heaps: { Depth: { type: dsv, descriptors: [dZ] } }
    steps:
      - OMSetRenderTargets: { handles: [Color.0], dsv: Depth.0 }
      - draw: { targets: [0], depth: reject }
      - expect: { written: {} }
      - draw: { targets: [0] }
      - expect: { written: { rA: 0 } }

  - id: descriptors
    title: Descriptors are copied, and their heap released
    featureLevel: "11_1"
    heaps: { Spare: { type: rtv, size: 4, descriptors: [] } }
    steps:
      - CopyDescriptorsSimple: { count: 3, to: Spare.1, from: Color.0 }
      - Release: { heap: Color }
      - OMSetRenderTargets: { count: 3, handles: [Spare.1], singleHandle: true }
      - draw: { targets: [0, 2] }
      - expect: { written: { rA: 0, rB: 2 } }

  - id: reset
    title: Observations from before and after Reset are both kept
    steps:
      - OMSetRenderTargets: { handles: [Color.0] }
      - draw: { targets: [0] }
      - expect: { written: { rA: 0 } }
      - Reset: {}
      - OMSetRenderTargets: { handles: [Color.2] }
      - draw: { targets: [0] }
      - expect: { written: { rB: 0 } }

  - id: bundle
    title: A bundle draws to the caller's target
    steps:
      - OMSetRenderTargets: { handles: [Color.0] }
      - draw: { targets: [0], inBundle: true }
      - expect: { written: { rA: 0 } }

  - id: layer
    title: The geometry shader picks a layer of views that have no description
    resources:
      T: { type: texture2d, layers: 3 }
      Z: { type: texture2d, format: D32_FLOAT, layers: 3 }
    views: { rT: { rtv: T, nullDesc: true }, dZ: { dsv: Z, nullDesc: true } }
    heaps: { One: { type: rtv, descriptors: [rT] }, Depth: { type: dsv, descriptors: [dZ] } }
    steps:
      - OMSetRenderTargets: { handles: [One.0], dsv: Depth.0 }
      - draw: { targets: [0], depth: true, layer: 2 }
      - expect: { written: { rT: 0, dZ: depth } }
      - draw: { targets: [0], depth: true }
      - expect: { written: { rT: 0, dZ: depth } }

  - id: cast
    title: Memory with output views in two formats is zeroed, resolved and read
    each: { samples: [1, 4] }
    resources: { T: { type: texture2d, samples: $samples } }
    views: { rPlain: { rtv: T }, rSrgb: { rtv: T, format: R8G8B8A8_UNORM_SRGB } }
    heaps: { Both: { type: rtv, descriptors: [rPlain, rSrgb] } }
    steps:
      - OMSetRenderTargets: { handles: [Both.0] }
      - draw: { targets: [0] }
      - OMSetRenderTargets: { handles: [Both.1] }
      - draw: { targets: [0] }
      - expect: { written: { rSrgb: 0 } }
      - draw: { targets: [] }
      - expect: { written: {} }
