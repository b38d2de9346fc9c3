# yaml-language-server: $schema=../suites/vectors.schema.json
format: 1
suite: mine.pixels
api: d3d11

resources:
  Scene: { type: texture2d }
  Depth: { type: texture2d, format: D32_FLOAT }

views:
  rScene: { rtv: Scene }
  dDepth: { dsv: Depth }

blendStates:
  Glow: { targets: [{ color: [SRC_ALPHA, ONE, ADD], writeMask: 7 }] }

depthStencilStates:
  Behind: { depth: { func: GREATER, write: false } }

vectors:
  - id: glow
    title: A fifth of yellow is added to the left half, and neither alpha nor depth is written
    steps:
      - ClearRenderTargetView: { view: rScene, color: [0, 0, 1, 1] }
      - ClearDepthStencilView: { view: dDepth, depth: 0.5 }
      - OMSetRenderTargets: { rtvs: [rScene], dsv: dDepth }
      - OMSetBlendState: { state: Glow }
      - OMSetDepthStencilState: { state: Behind }
      - paint: { colors: [[1, 1, 0, 0.2]], depth: 0.75, viewport: [4, 8] }
      - expect:
          texels:
            rScene:
              - { codes: [0, 0, 255, 255] }
              - { codes: [51, 51, 255, 255], rect: [0, 0, 4, 8] }
            dDepth: { depth: 0.5 }
