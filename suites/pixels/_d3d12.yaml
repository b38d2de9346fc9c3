# How Direct3D 12 makes the calls of a pixel vector.
format: 1
shared: true
use: _objects.yaml

heaps:
  Gap: { type: rtv, descriptors: [null] }

values:
  inBundle: false
  gap: Gap.0
  bind: { OMSetRenderTargets: { handles: $rtvs, dsv: $dsv } }
  clear: { ClearRenderTargetView: { handle: $view, color: $color } }
  clearRects: { ClearRenderTargetView: { handle: $view, color: $color, rects: $rects } }
  clearZ: { ClearDepthStencilView: { handle: $zView, depth: $toDepth, stencil: $toStencil } }
  setState:
    - OMSetBlendFactor: { blendFactor: $factor }
    - OMSetStencilRef: { stencilRef: $ref }
  # It drops the state and the targets, and binds the targets again.
  newList: [Reset, $bind]
  paint: [$setState, $repaint]
  # Under the blend factor and the reference that were last set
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
      blendState: $blendState
      depthStencilState: $depthState
      sampleMask: $sampleMask
      inBundle: $inBundle

impossible:
  - { why: This file is for one API, when: { api: d3d11 } }

dimensions:
  route:
    direct: { inBundle: false }
    recorded: { inBundle: true, cites: [pixels.state.bundle, d3d12.state.bundle_inherits] }
