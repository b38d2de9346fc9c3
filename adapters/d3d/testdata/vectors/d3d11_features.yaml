# Each named feature of the protocol, in plain uses. They test the adapter, and not a rule.
format: 1
suite: plumbing.features
api: d3d11
featureLevel: "11_1"

resources:
  A: { type: texture2d }
  B: { type: texture2d }
  Layers: { type: texture2d, layers: 3 }
  Queue: { type: buffer, bytes: 256, stride: 8 }
  Bytes: { type: buffer, bytes: 64 }

views:
  rA: { rtv: A }
  rB: { rtv: B }
  uB: { uav: B }
  rLayers: { rtv: Layers }
  uQueue: { uav: Queue }
  uBytes: { uav: Bytes, raw: true, firstElement: 4 }

vectors:
  - id: lists
    title: Two contexts record named lists, which run in any order and more than once
    steps:
      - OMSetRenderTargets: { context: deferred, rtvs: [rA] }
      - OMSetRenderTargets: { context: deferred2, rtvs: [rB] }
      - expect: { context: deferred, rtvs: [rA] }
      - expect: { context: deferred2, rtvs: [rB] }
      - draw: { context: deferred, targets: [0] }
      - draw: { context: deferred2, targets: [0] }
      - FinishCommandList: { list: first }
      - FinishCommandList: { context: deferred2, list: second }
      - ExecuteCommandList: { list: first }
      - expect: { written: { rA: 0 } }
      - ExecuteCommandList: {}
      - expect: { written: { rB: 0 } }
      - ExecuteCommandList: { list: first }
      - expect: { written: { rA: 0 } }

  - id: nested
    title: A list runs inside another, also after its own last reference is gone
    steps:
      - OMSetRenderTargets: { context: deferred, rtvs: [rA] }
      - draw: { context: deferred, targets: [0] }
      - FinishCommandList: {}
      - ExecuteCommandList: { context: deferred2 }
      - FinishCommandList: { context: deferred2 }
      - expect: { written: {} }
      - ExecuteCommandList: {}
      - expect: { written: { rA: 0 } }

  - id: consume
    title: A counter view marks the elements that it gives back, and an append view only reads
    each:
      of:
        counter: { kind: counter, written: { uCounted: { mark: 1, firstElement: 5, elements: 4 } } }
        append: { kind: append, written: {} }
    views: { uCounted: { uav: Queue, counter: $kind } }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [rA], uavStartSlot: 1, uavs: [uCounted], initialCounts: [9] }
      - draw: { uavs: [1], viewport: [2, 2], consume: true }
      - expect: { counters: { uCounted: 5 }, written: $written }

  - id: layer
    title: The geometry shader picks a layer, and is gone by the next draw
    each:
      of:
        array: { resource: { type: texture2d, layers: 4 } }
        rows: { resource: { type: texture1d, layers: 4 } }
        cube: { resource: { type: texture2d, cube: true } }
        volume: { resource: { type: texture3d } }
    resources: { T: $resource }
    views: { rT: { rtv: T, firstLayer: 1 } }
    steps:
      - OMSetRenderTargets: { rtvs: [rT] }
      - draw: { targets: [0], layer: 2 }
      - expect: { written: { rT: 0 } }
      - draw: { targets: [0], layer: 1 }
      - expect: { written: { rT: 0 } }
      - draw: { targets: [0] }
      - expect: { written: { rT: 0 } }

  - id: null_description
    title: Each kind of view is made with no description
    resources: { Z: { type: texture2d, format: D32_FLOAT, layers: 3 } }
    views:
      rWhole: { rtv: Layers, nullDesc: true }
      dWhole: { dsv: Z, nullDesc: true }
      uWhole: { uav: Queue, nullDesc: true }
      sWhole: { srv: B, nullDesc: true }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [rWhole], dsv: dWhole, uavStartSlot: 1, uavs: [uWhole] }
      - PSSetShaderResources: { srvs: [sWhole] }
      - draw: { targets: [0], uavs: [1], depth: true, onlyIfSrv: 0, layer: 2 }
      - expect: { written: { rWhole: 0, dWhole: depth, uWhole: 1 } }

  - id: raw
    title: A raw SRV is bound, and a raw UAV written
    views: { sBytes: { srv: Bytes, raw: true } }
    steps:
      - PSSetShaderResources: { srvs: [sBytes] }
      - expect: { srvs: { ps: [sBytes] } }
      - PSSetShaderResources: { srvs: [null] }
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [rA], uavStartSlot: 1, uavs: [uBytes] }
      - draw: { targets: [0], uavs: [1] }
      - expect: { written: { rA: 0, uBytes: 1 } }

  - id: stage
    title: Another stage marks each kind of UAV, with and without a layer
    each: { stage: [vs, gs, ps], first: [1, 61] }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [rLayers], uavStartSlot: $first, uavs: [uB, uQueue, uBytes] }
      - draw: { targets: [0], uavs: ["$first"], uavStage: $stage }
      - expect: { written: { rLayers: 0, uB: $first } }
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [rLayers], uavStartSlot: 2, uavs: [uB, uQueue, uBytes] }
      - draw: { targets: [0], uavs: [2, 3, 4], uavStage: $stage, layer: 1 }
      - expect: { written: { rLayers: 0, uB: 2, uQueue: 3, uBytes: 4 } }

  - id: freed
    title: A released view lives while it is bound, and no longer
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [rA], uavStartSlot: 1, uavs: [uB] }
      - draw: { targets: [0], uavs: [1] }
      - Release: { view: rA }
      - Release: { view: uB }
      - expect: { rtvs: [rA], written: { rA: 0, uB: 1 }, freed: { rA: false, uB: false } }
      - OMSetRenderTargetsAndUnorderedAccessViews: { numRtvs: KEEP, uavStartSlot: 1, uavs: [null] }
      - expect: { freed: { rA: false, uB: true } }
      - ClearState: {}
      - expect: { freed: { rA: true } }

  - id: late
    title: A view that may take a destroyed one's address has its own name and references
    steps:
      - Release: { view: rA }
      - CreateView: { view: rB }
      - OMSetRenderTargets: { rtvs: [rB] }
      - OMGetRenderTargets: { numRtvs: 1 }
      - draw: { targets: [0] }
      - expect: { rtvs: [rB], addedReferences: { rB: 1 }, written: { rB: 0 } }

  - id: cast
    title: Memory with output views in two formats is zeroed, resolved and read
    each: { samples: [1, 4] }
    resources: { T: { type: texture2d, samples: $samples } }
    views: { rPlain: { rtv: T }, rSrgb: { rtv: T, format: R8G8B8A8_UNORM_SRGB } }
    steps:
      - OMSetRenderTargets: { rtvs: [rPlain] }
      - draw: { targets: [0] }
      - OMSetRenderTargets: { rtvs: [null, rSrgb] }
      - draw: { targets: [1] }
      - expect: { written: { rSrgb: 1 } }
      - draw: { targets: [] }
      - expect: { written: {} }

  - id: recorded
    title: A recorded draw zeroes each shape of memory
    each:
      of:
        thin_volume: { resource: { type: texture3d, size: [16, 1, 1], mips: 3 }, view: { rtv: T, mip: 1 } }
        thin_image: { resource: { type: texture2d, size: [1, 16], mips: 5 }, view: { rtv: T, mip: 2 } }
        row: { resource: { type: texture1d, layers: 2, mips: 2 }, view: { rtv: T, mip: 1, firstLayer: 1 } }
        cube: { resource: { type: texture2d, cube: true }, view: { rtv: T, firstLayer: 5 } }
        samples: { resource: { type: texture2d, samples: 4 }, view: { rtv: T } }
    resources: { T: $resource }
    views: { rT: $view }
    steps:
      - OMSetRenderTargets: { context: deferred, rtvs: [rT] }
      - draw: { context: deferred, targets: [0] }
      - FinishCommandList: { restore: true }
      - ExecuteCommandList: {}
      - expect: { written: { rT: 0 } }
      - draw: { context: deferred, targets: [] }
      - FinishCommandList: { restore: true }
      - ExecuteCommandList: {}
      - expect: { written: {} }
