# Each step, view dimension and kind of memory once, in plain uses. They test the adapter, and not a rule.
format: 1
suite: plumbing.d3d11
api: d3d11
featureLevel: "11_0"

resources:
  A: { type: texture2d }
  B: { type: texture2d }
  Z: { type: texture2d, format: D24_UNORM_S8_UINT }
  Queue: { type: buffer, bytes: 256, stride: 8 }
  Data: { type: buffer, bytes: 64 }
  Stream: { type: buffer, bytes: 64 }

views:
  rA: { rtv: A }
  rB: { rtv: B }
  uB: { uav: B }
  sB: { srv: B }
  dZ: { dsv: Z }

vectors:
  - id: colour
    title: Marks are read back from each encoding
    each:
      format: [R32G32B32A32_FLOAT, R16G16B16A16_FLOAT, R16_UNORM, R10G10B10A2_UNORM, R8G8B8A8_UNORM_SRGB, R8_UINT]
    resources: { T: { type: texture2d, format: $format, size: [12, 3] } }
    views: { rT: { rtv: T } }
    steps:
      - OMSetRenderTargets: { rtvs: [rT] }
      - draw: { targets: [0] }
      - expect: { written: { rT: 0 } }

  - id: depth
    title: Depth and stencil are read back apart, and zeroed again
    each: { format: [D24_UNORM_S8_UINT, D32_FLOAT_S8X24_UINT] }
    resources: { T: { type: texture2d, format: $format, mips: 2, layers: 2 } }
    views: { dT: { dsv: T, mip: 1, firstLayer: 1 } }
    steps:
      - OMSetRenderTargets: { dsv: dT }
      - draw: { depth: true, stencil: true }
      - expect: { written: { dT: [depth, stencil] } }
      - draw: { stencil: true }
      - expect: { written: { dT: stencil } }

  - id: shape
    title: A target of each dimension
    each:
      of:
        row: { resource: { type: texture1d, mips: 2 }, view: { rtv: T, mip: 1 } }
        rows: { resource: { type: texture1d, layers: 3 }, view: { rtv: T, firstLayer: 2 } }
        cube: { resource: { type: texture2d, cube: true, mips: 2 }, view: { rtv: T, mip: 1, firstLayer: 4 } }
        volume: { resource: { type: texture3d, mips: 2 }, view: { rtv: T, mip: 1 } }
        samples: { resource: { type: texture2d, samples: 4 }, view: { rtv: T } }
        sample_layers: { resource: { type: texture2d, samples: 4, layers: 2 }, view: { rtv: T, firstLayer: 1 } }
    resources: { T: $resource }
    views: { rT: $view }
    steps:
      - OMSetRenderTargets: { rtvs: [rT] }
      - draw: { targets: [0] }
      - expect: { written: { rT: 0 } }
      - OMSetRenderTargets: {}
      - draw: { targets: [0] }
      - expect: { written: {} }

  - id: uav
    title: A UAV of each dimension
    each:
      of:
        typed: { resource: { type: buffer, bytes: 64, format: R32_FLOAT }, view: { uav: T, firstElement: 4 } }
        structured: { resource: { type: buffer, bytes: 128, stride: 8 }, view: { uav: T, firstElement: 2 } }
        row: { resource: { type: texture1d, format: R32_UINT }, view: { uav: T } }
        rows: { resource: { type: texture1d, format: R32_UINT, layers: 2 }, view: { uav: T } }
        image: { resource: { type: texture2d }, view: { uav: T } }
        layers: { resource: { type: texture2d, layers: 3, mips: 2 }, view: { uav: T, mip: 1, firstLayer: 1 } }
        volume: { resource: { type: texture3d, format: R32_FLOAT }, view: { uav: T } }
    resources: { T: $resource }
    views: { uT: $view }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [rA], uavStartSlot: 2, uavs: [uT] }
      - draw: { targets: [0], uavs: [2] }
      - expect: { uavs: { 2: uT }, written: { rA: 0, uT: 2 } }

  - id: depth_row
    title: Each mip and layer of 1D depth is read back, and two textures of one shape are kept apart
    each: { format: [D16_UNORM, D32_FLOAT] }
    resources:
      Y: &depthRows { type: texture1d, format: $format, mips: 2, layers: 3 }
      Z: *depthRows
    views: { dY: { dsv: Y }, dZ: { dsv: Z, mip: 1, firstLayer: 2 } }
    steps:
      - OMSetRenderTargets: { dsv: dY }
      - draw: { depth: true }
      - expect: { written: { dY: depth } }
      - OMSetRenderTargets: { dsv: dZ }
      - draw: { depth: true }
      - expect: { written: { dZ: depth } }

  - id: counter
    title: Each pixel takes an element from the hidden counter
    each: { kind: [counter, append] }
    views: { uQueue: { uav: Queue, counter: $kind } }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [rA], uavStartSlot: 1, uavs: [uQueue], initialCounts: [5] }
      - draw: { uavs: [1], viewport: [2, 2] }
      - expect: { counters: { uQueue: 9 }, written: { uQueue: { mark: 1, firstElement: 5, elements: 4 } } }

  - id: srv_probe
    title: The shader draws only while the SRV is bound
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - draw: { targets: [0], onlyIfSrv: 5 }
      - expect: { written: {} }
      - PSSetShaderResources: { startSlot: 5, srvs: [sB] }
      - draw: { targets: [0], onlyIfSrv: 5 }
      - expect: { written: { rA: 0 } }

  - id: tables
    title: Each table is read through its own getter
    resources:
      Cubes: { type: texture2d, cube: true, layers: 12 }
    views:
      sCubes: { srv: Cubes, firstLayer: 6 }
      sData: { srv: Data }
      sZ: { srv: Z, aspect: stencil }
    steps:
      - VSSetShaderResources: { startSlot: 1, srvs: [sCubes] }
      - HSSetShaderResources: { startSlot: 2, srvs: [sData] }
      - DSSetShaderResources: { startSlot: 3, srvs: [sZ] }
      - GSSetShaderResources: { startSlot: 4, srvs: [sZ] }
      - PSSetShaderResources: { startSlot: 5, srvs: [sZ] }
      - CSSetShaderResources: { startSlot: 127, srvs: [sZ] }
      - CSSetUnorderedAccessViews: { startSlot: 7, uavs: [uB] }
      - SOSetTargets: { buffers: [null, Stream] }
      - IASetVertexBuffers: { startSlot: 9, buffers: [Data] }
      - IASetIndexBuffer: { buffer: Data }
      - OMSetBlendState: { writeMask: 0 }
      - OMSetDepthStencilState: { depthWrite: false }
      - expect:
          srvs: { vs: { 1: sCubes }, hs: { 2: sData }, ds: { 3: sZ }, gs: { 4: sZ }, ps: { 5: sZ }, cs: { 127: sZ } }
          csUavs: { 7: uB }
          soTargets: { 1: Stream }
          vertexBuffers: { 9: Data }
          indexBuffer: Data
      - ClearState: {}
      - expect: { srvs: {}, csUavs: {}, indexBuffer: null }

  - id: getter
    title: A getter step reports its outputs and the references that it added
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [rA], dsv: dZ, uavStartSlot: 3, uavs: [uB] }
      - Release: { view: rA }
      - OMGetRenderTargetsAndUnorderedAccessViews: { numRtvs: 2, uavStartSlot: 2, numUavs: 2 }
      - expect:
          returned: { rtvs: [rA, null], dsv: dZ, uavs: [null, uB] }
          addedReferences: { rA: 1, dZ: 1, uB: 1 }
          releaseResult: 0

  - id: deferred
    title: A recorded draw zeroes memory when it runs
    steps:
      - OMSetRenderTargets: { context: deferred, rtvs: [rA] }
      - expect: { context: deferred, rtvs: [rA] }
      - draw: { context: deferred, targets: [0] }
      - FinishCommandList: {}
      - OMSetRenderTargets: { rtvs: [rB] }
      - draw: { targets: [0] }
      - ExecuteCommandList: { restore: true }
      - expect: { rtvs: [rB], written: { rA: 0 } }

  - id: swap
    title: The case ends with the second state in place
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - SwapDeviceContextState: {}
      - OMSetRenderTargets: { rtvs: [null, rB] }
      - SwapDeviceContextState: {}
      - expect: { rtvs: [rA] }
      - SwapDeviceContextState: {}
      - expect: { rtvs: [null, rB] }

  - id: unread
    title: An unreadable pointer does no harm while nothing reads it
    featureLevel: "11_1"
    steps:
      - OMSetRenderTargets: { numRtvs: 0, rtvs: UNREADABLE, dsv: dZ }
      - expect: { rtvs: [], dsv: dZ }
