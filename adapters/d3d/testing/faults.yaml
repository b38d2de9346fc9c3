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
