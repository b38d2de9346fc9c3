# What a Direct3D 12 list holds for the output merger, and which pipelines can be made.
format: 1
suite: d3d12.object
api: d3d12
use: _d3d12.yaml

values:
  dsv: dZ
  color: [1, 1, 1, 1]
  factor: [0.2, 0.4, 0.6, 0.8]
  ref: 9
  blendState: Tint
  depthState: Stamp
  painted: { expect: { texels: { rA: { values: $factor }, dZ: { stencil: $ref } } } }

blendStates:
  Tint: { targets: [{ color: [BLEND_FACTOR, ZERO, ADD], alpha: [BLEND_FACTOR, ZERO, ADD] }] }

vectors:
  - id: other_pipeline
    title: The blend factor and the reference outlast a pipeline that uses neither, and may be set before any
    rules: [pixels.state.kept]
    each: { first: { user: { first: [$repaint] }, other: { first: [] } } }
    steps:
      - $setState
      - $bind
      - $first
      - $repaint: { blendState: null, depthState: Idle }
      - $clearZ: { toStencil: 0 }
      - $repaint: { blendState: null, depthState: Idle }
      - $repaint
      - $painted

  - id: reset_reference
    title: The reference is 0 again, and the earlier values count when they are set again
    rules: [pixels.state.list_ref]
    each: { by: [Reset, ClearState] }
    steps:
      - $bind
      - $paint
      - $by
      - $bind
      - $repaint: { blendState: null }
      - expect: { texels: { dZ: { stencil: 0 } } }
      - $paint
      - $painted

  - id: fresh_reference
    title: The reference of a new list is 0
    rules: [pixels.state.list_ref]
    steps:
      - $clearZ: { toStencil: 3 }
      - $bind
      - $repaint: { blendState: null }
      - expect: { texels: { dZ: { stencil: 0 } } }

  - id: fresh_factor
    title: A paint with the blend factor of a new list
    rules: [pixels.state.list_factor]
    steps:
      - $clear: { color: $factor }
      - $bind
      - $repaint
      - outcomes:
          zeros: { texels: { rA: { values: $none } } }
          alpha_one: { texels: { rA: { values: [0, 0, 0, 1] } } }
          ones: { texels: { rA: { values: $color } } }

  - id: out_of_bundle
    title: What a bundle sets holds after it, until the list sets its earlier values again
    rules: [pixels.state.bundle]
    values: { bundled: [0.8, 0.6, 0.4, 0.2] }
    steps:
      - $bind
      - $paint
      - OMSetBlendFactor: { blendFactor: $bundled, inBundle: true }
      - OMSetStencilRef: { stencilRef: 77, inBundle: true }
      - $repaint
      - $painted: { factor: $bundled, ref: 77 }
      - $paint
      - $painted

  - id: refused_pipeline
    title: A pipeline is refused, and one that differs from it in one thing is made
    rules: [pixels.state.refused_pipeline]
    each:
      for:
        uint:
          format: R32_UINT
          invalid: { colors: [$color], blendState: Sum }
          valid: { colors: [$color] }
        sint_in_slot_1:
          format: R16G16_SINT
          rtvs: [rB, rA]
          invalid: { colors: [$color, $color], blendState: Sum }
          valid: { colors: [$color], blendState: Sum }
        after_gap:
          format: R32_UINT
          rtvs: [$gap, rA]
          invalid: { colors: { 1: $color }, blendState: Sum }
          valid: { colors: { 1: $color } }
        dual_source:
          rtvs: [rA, rB]
          invalid: { colors: [$color, $color], blendState: Second }
          valid: { colors: [$color, $color], blendState: Sum }
    blendStates:
      Second: { targets: [{ color: [SRC1_COLOR, ZERO, ADD] }] }
    steps:
      - $bind: { dsv: null }
      - CreateGraphicsPipelineState: $valid
      - expect: { result: S_OK }
      - CreateGraphicsPipelineState: $invalid
      - expect: { result: E_INVALIDARG }

  - id: refused_state
    title: A pipeline is refused for its blend state
    featureLevel: "11_1"
    each:
      for:
        alpha: {
          rule: pixels.state.refused_alpha,
          format: R8G8B8A8_UNORM,
          invalid: { targets: [{ alpha: [SRC_COLOR, ZERO, ADD] }] },
        }
        blending: {
          rule: pixels.state.refused_logic,
          format: R8G8B8A8_UNORM,
          invalid: { targets: [{ logicOp: XOR, color: [ONE, ONE, ADD] }] },
        }
        independent: {
          rule: pixels.state.refused_logic,
          format: R8G8B8A8_UINT,
          invalid: { independent: true, targets: [{ logicOp: XOR }] },
        }
    rules: [$rule]
    blendStates: { Invalid: $invalid }
    steps:
      - $bind: { dsv: null }
      - CreateGraphicsPipelineState: { colors: [$color], blendState: Invalid }
      - expect: { result: FAILED }

  - id: values_again
    title: Each value is back at its default after a reset, and counts when it is set again to what it was
    rules: [pixels.state.list_ref, pixels.stencil.separate, pixels.depth.bounds]
    each: { by: [Reset, ClearState] }
    values:
      setAll:
        - OMSetFrontAndBackStencilRef: { front: 0, back: 9 }
        - OMSetDepthBounds: { min: 0.5, max: 1 }
      face: back
      blendState: null
    depthStencilStates:
      Bounded: { depthBounds: true, stencil: { back: { pass: REPLACE } } }
    steps:
      - $clearZ: { toDepth: 0.25, toStencil: 3 }
      - $bind
      - $setAll
      - $repaint: { depthState: Bounded }
      - $by
      - $bind
      - $repaint: { depthState: Bounded, size: [4, 4] }
      - $setAll
      - $repaint: { depthState: Bounded }
      - $repaint: { size: [2, 4], depth: 0.25 }
      - expect: { texels: { dZ: [{ stencil: 3 }, { stencil: 9, rect: $leftRect }, { stencil: 0, rect: $middleRect }] } }

  - id: bounds_change
    title: One end of the bounds changes between paints, also while a pipeline ignores them
    rules: [pixels.depth.bounds, pixels.state.kept]
    each:
      end: { least: { min: 0.5, max: 1 }, most: { min: 0, max: 0.125 } }
      between:
        nothing: { between: [] }
        other_pipeline: { between: [{ $repaint: { depthState: Idle, colors: [] } }] }
        readback: { between: [{ expect: { texels: { dZ: { depth: 0.25 } } } }] }
    values: { blendState: null, depthState: { depthBounds: true }, size: [2, 4] }
    steps:
      - $clearZ: { toDepth: 0.25 }
      - $bind
      - $repaint
      - OMSetDepthBounds: { min: $min, max: $max }
      - $between
      - $repaint: { at: [2, 0] }
      - OMSetDepthBounds: { min: 0, max: 1 }
      - $between
      - $repaint: { at: [4, 0] }
      - $between
      - $repaint: { at: [6, 0] }
      - expect: { texels: { rA: { $columns: { left: $color, middle: $none, right: $color, rest: $color } } } }
