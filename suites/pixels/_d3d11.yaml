# How Direct3D 11 makes the calls of a pixel vector.
format: 1
shared: true
use: _objects.yaml

context: $context

values:
  context: immediate
  gap: null
  bind: { OMSetRenderTargets: { rtvs: $rtvs, dsv: $dsv } }
  clear: { ClearRenderTargetView: { view: $view, color: $color } }
  clearRects: { ClearView: { view: $view, color: $color, rects: $rects } }
  clearZ: { ClearDepthStencilView: { view: $zView, depth: $toDepth, stencil: $toStencil } }
  setState:
    - OMSetBlendState: { state: $blendState, blendFactor: $factor, sampleMask: $sampleMask }
    - OMSetDepthStencilState: { state: $depthState, stencilRef: $ref }
  # It drops the state and the targets, and binds the targets again.
  newList: [ClearState, $bind]
  paint: [$setState, $repaint]
  # Under the state that was last set
  repaint:
    paint:
      colors: $colors
      origin: $at
      viewport: $size
      depth: $depth
      depthRange: $depthRange
      face: $face
      counterClockwise: $counterClockwise
      layer: $layer
      pixelShader: $pixelShader
      shaderDepth: $shaderDepth
      shaderStencil: $shaderStencil
      coverage: $coverage
      discard: $discard
      earlyTests: $earlyTests

impossible:
  - { why: This file is for one API, when: { api: d3d12 } }

dimensions:
  route:
    direct: { context: immediate }
    recorded: { context: deferred, cites: pixels.state.lists }
