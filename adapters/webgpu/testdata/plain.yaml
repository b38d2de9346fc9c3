# Ordinary cases, into which the tests put faults.
format: 1
suite: plain
api: d3d11

resources:
  A: { type: texture2d }
  B: { type: texture2d }
  C: { type: texture2d }
views:
  rA: { rtv: A }
  rB: { rtv: B }
  uC: { uav: C }

vectors:
  - id: gap
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [rA, null, rB], uavStartSlot: 3, uavs: [uC] }
      - expect: { rtvs: [rA, null, rB] }
      - draw: { targets: [0, 1, 2], uavs: [3] }
      - expect: { written: { rA: 0, rB: 2, uC: 3 } }

  - id: slot
    each: { slot: [0, 1, 2, 3] }
    steps:
      - OMSetRenderTargets: { rtvs: { $slot: rA } }
      - draw: { targets: [0, 1, 2, 3] }
      - expect: { written: { rA: $slot } }

  - id: keep
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { numRtvs: KEEP, rtvs: unreadable, uavStartSlot: 1, uavs: [uC] }
      - expect: { uavs: { 1: uC } }
