# yaml-language-server: $schema=../suites/vectors.schema.json
format: 1
suite: mine
api: d3d11

resources:
  Scene: { type: texture2d, mips: 2 }
  Glow: { type: texture2d }

views:
  rScene: { rtv: Scene }
  sSmall: { srv: Scene, mip: 1 }
  uGlow: { uav: Glow }

vectors:
  - id: glow
    title: A UAV joins a kept target, and the SRV of another mip stays
    rules: [d3d11.keep.rtvs]
    each: { slot: [1, 7] }
    steps:
      - PSSetShaderResources: { srvs: [sSmall] }
      - OMSetRenderTargets: { rtvs: [rScene] }
      - OMSetRenderTargetsAndUnorderedAccessViews: { numRtvs: KEEP, uavStartSlot: $slot, uavs: [uGlow] }
      - expect: { rtvs: [rScene], uavs: { $slot: uGlow }, srvs: { ps: [sSmall] } }
      - draw: { targets: [0], uavs: [$slot] }
      - expect: { written: { rScene: 0, uGlow: $slot } }
