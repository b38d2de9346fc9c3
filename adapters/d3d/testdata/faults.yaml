# The calls that set off the faults of faulty_d3d11.c. The test reads the answers, and not these expectations.
format: 1
suite: faults
api: d3d11
featureLevel: "11_0"
resources: { A: { type: texture2d } }
views: { rA: { rtv: A } }
vectors:
  - id: set
    title: A message, a removed device, a plain call, and a leak
    each: { count: [2, 3, 1, 4] }
    steps:
      - OMSetRenderTargets: { numRtvs: $count, rtvs: [rA] }
      - expect: { rtvs: [rA] }
  - id: get
    title: A getter that writes too little, too much, and a wild pointer
    steps:
      - OMGetRenderTargets: { numRtvs: 5 }
      - expect: { returned: { rtvs: [null, null, null, null, null], dsv: null } }
  - id: level
    title: A feature level that the device lacks
    featureLevel: "11_1"
    steps:
      - expect: { rtvs: [] }
  - id: unreadable
    title: A pointer that faults when read
    steps:
      - OMSetRenderTargets: { numRtvs: 1, rtvs: UNREADABLE }
      - expect: { rtvs: [] }
  - id: dies
    title: A message from the call that crashes, and one from a call before an abort
    each: { first: [6, 2] }
    steps:
      - OMSetRenderTargets: { numRtvs: $first, rtvs: [rA] }
      - OMSetRenderTargets: { numRtvs: 7, rtvs: [rA] }
      - expect: { rtvs: [rA] }
  - id: stays_removed
    title: A device that no new one can replace
    steps:
      - OMSetRenderTargets: { numRtvs: 8, rtvs: [rA] }
      - expect: { rtvs: [rA] }
  - id: own_work
    title: Two draws, with every kind of zeroing, reading and getting between them
    resources:
      Samples: { type: texture2d, samples: 4 }
      Z: { type: texture2d, format: D32_FLOAT }
      Queue: { type: buffer, bytes: 64, stride: 8 }
    views: { rSamples: { rtv: Samples }, dZ: { dsv: Z }, uQueue: { uav: Queue, counter: append } }
    steps:
      - Release: { view: rSamples }
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [rA], dsv: dZ, uavStartSlot: 1, uavs: [uQueue] }
      - draw: { targets: [0] }
      - expect: {
          rtvs: [],
          dsv: dZ,
          uavs: {},
          srvs: {},
          counters: { uQueue: 0 },
          written: {},
          freed: { rSamples: true },
        }
      - draw: { targets: [0] }
      - expect: { written: {} }
  - id: structured
    title: The test gives the shader half of the buffer's stride
    resources: { Queue: { type: buffer, bytes: 64, stride: 8 } }
    views: { uQueue: { uav: Queue } }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [rA], uavStartSlot: 1, uavs: [uQueue] }
      - draw: { uavs: [1], viewport: [3, 1] }
      - expect: { written: {} }
  - id: draw11
    title: A plain draw
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - draw: { targets: [0] }
      - expect: { written: { rA: 0 } }
  - id: read_back
    title: A copy, a resolve and a count
    resources: { Samples: { type: texture2d, samples: 4 }, Queue: { type: buffer, bytes: 64, stride: 8 } }
    views: { rSamples: { rtv: Samples }, uQueue: { uav: Queue, counter: append } }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: {
          rtvs: [rSamples],
          uavStartSlot: 1,
          uavs: [uQueue],
          initialCounts: [3],
        }
      - draw: { targets: [0] }
      - expect: { written: { rSamples: 0 }, counters: { uQueue: 3 } }
