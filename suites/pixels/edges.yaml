# Edges of the pixel rules that `deno task mutate` finds no other vector to reach.
format: 1
suite: edge
api: both
use: { d3d11: _d3d11.yaml, d3d12: _d3d12.yaml }

vectors:
  - id: inexact_sum
    title: A float sum that the format cannot hold comes to a number near it, on either side of a power of two
    rules: [pixels.blend.float, pixels.blend.operations]
    each:
      of:
        float32: { format: R32G32B32A32_FLOAT, color: [-1.0e-13, 1.0e-13, -0.00001, 0.00001] }
        float16: { format: R16G16B16A16_FLOAT, color: [-0.25, 0.25, -0.125, 0.125] }
    # One code for the rounding, and two last places of 1024, each of which is two codes below it
    values: { result: [1024, 1024, 1024, 1024], slack: 5 }
    steps:
      - $clear: { color: $result }
      - $bind
      - $paint: { blendState: Sum }
      - $holds

  - id: positive_zero
    title: A float format stores 0 with no sign, also over a negative zero
    rules: [pixels.convert.float, pixels.clear.convert]
    each: { format: [R32G32B32A32_FLOAT, R16G16B16A16_FLOAT] }
    values: { signed: { $clear: { color: [-0.0, -0.0, -0.0, -0.0] } }, color: $none }
    steps:
      - $signed
      - $clear
      - expect: { texels: { rA: { codes: [0, 0, 0, 0] } } }
      - $signed
      - $bind
      - $paint
      - expect: { texels: { rA: { codes: [0, 0, 0, 0] } } }

  - id: srgb_dark
    title: Near black the sRGB curve is a straight line, both as a texel is stored and as a blend reads it
    rules: [pixels.convert.srgb, pixels.blend.srgb]
    values: { format: R8G8B8A8_UNORM_SRGB }
    steps:
      - $bind
      # 12.92 times these are 9.88, 6.92 and 2.97 codes.
      - $paint: { color: [0.003, 0.0021, 0.0009, 1] }
      - expect: { texels: { rA: { codes: [10, 7, 3, 255] } } }
      - $paint: { color: $none, blendState: Sum }
      - expect: { texels: { rA: { codes: [10, 7, 3, 255], within: 2 } } }

  - id: unstored_alpha
    title: An alpha that the format cannot store is clamped to the target's own range, and in a float target not at all
    rules: [pixels.blend.no_alpha, $rule]
    each:
      of:
        float: { rule: pixels.blend.float, format: R16G16_FLOAT, result: [-1.5, 0.75, 0, 0] }
        snorm: { rule: pixels.blend.clamp, format: R16G16_SNORM, result: [-0.5, 0.25, 0, 0], slack: 2 }
    values: { entry: { color: [SRC_ALPHA, ZERO, ADD] } }
    steps:
      - $bind
      - $paint: { color: [0.5, -0.25, 0, -3], blendState: Tested }
      - $holds

  - id: wide_logic
    title: A logic op reads every bit that the target holds
    rules: [pixels.blend.logic]
    featureLevel: "11_1"
    values: { format: R16G16B16A16_UINT, entry: { logicOp: XOR } }
    steps:
      - $bind
      - $paint: { color: [0xffff, 0x8000, 0x0100, 0xcccc] }
      - $paint: { color: [0x0ff0, 0x0001, 0x0300, 0xaaaa], blendState: Tested }
      - expect: { texels: { rA: { codes: [0xf00f, 0x8001, 0x0200, 0x6666] } } }

  - id: idle_second_source
    title: SRC1 factors in an entry that does not blend leave output 1 to the second target
    rules: [pixels.blend.disabled, pixels.blend.shared_entry]
    values: { entry: { enable: false, color: [SRC1_COLOR, INV_SRC1_COLOR, ADD], alpha: [SRC1_ALPHA, ZERO, ADD] } }
    steps:
      - $bind: { rtvs: [rA, rB] }
      - $paint: { colors: [$red, $green], blendState: Tested }
      - expect: { texels: { rA: { values: $red }, rB: { values: $green } } }

  - id: layers
    title: A paint blends in the layer of its array index, and in the first with no index or one past the last
    api: d3d11
    rules: [pixels.blend.operations, d3d11.set.array_index, d3d11.set.array_index_past_end]
    values: &layered { layers: 3, blendState: Sum }
    views: &layerViews { rA: { rtv: A, firstLayer: 1, layers: 2 }, rAll: { rtv: A } }
    steps: &layerSteps
      - $bind
      - $paint: { color: [0.2, 0, 0, 0] }
      - $paint: { color: [0, 0.4, 0, 0], layer: 1 }
      - $paint: { color: [0, 0, 0.6, 0], layer: 2 }
      - expect:
          texels:
            rAll:
              - { values: $none }
              - { values: [0.2, 0, 0.6, 0], layer: 1 }
              - { values: [0, 0.4, 0, 0], layer: 2 }

  - id: list_layers
    title: A paint blends in the layer of its array index, and in the first with no index or one past the last
    api: d3d12
    rules: [pixels.blend.operations, d3d12.set.array_index]
    values: *layered
    views: *layerViews
    steps: *layerSteps

  - id: nothing_bound
    title: A paint with nothing bound changes nothing, and the next one still has the state
    rules: [pixels.state.kept]
    values: { blendState: Sum }
    steps:
      - $bind
      - $paint
      - $bind: { rtvs: [] }
      - $repaint: { colors: [] }
      - $bind
      - $repaint: { color: $blue }
      - $holds: { result: [1, 0, 1, 1] }

  - id: states_apart
    title: Setting one kind of state leaves the other kind as it is, and so does a creation that fails
    api: d3d11
    rules: [pixels.state.kept, pixels.state.getters, pixels.state.null_description]
    steps:
      - $bind: { dsv: dZ }
      - CreateDepthStencilState: {}
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 9 }
      - expect: { result: E_INVALIDARG }
      - OMSetBlendState: { state: Sum }
      - CreateBlendState: {}
      - expect: { blendState: { state: Sum }, depthStencilState: { state: Stamp, stencilRef: 9 } }
      - $repaint: { depth: 0.25 }
      - expect: { texels: { rA: { values: $red }, dZ: { depth: 0.25, stencil: 9 } } }

  - id: short_states
    title: The states that writeMask and depthWrite stand for act on a paint
    api: d3d11
    rules: [pixels.blend.shared_entry, pixels.depth.func, pixels.depth.write]
    values: { colors: [[1, 1, 1, 1], [1, 1, 1, 1]], size: [2, 4], left: $none, middle: $red, right: $red }
    steps:
      - $clearZ: { toDepth: 0.25 }
      - $bind: { rtvs: [rA, rB], dsv: dZ }
      - OMSetBlendState: { writeMask: 9 }
      - OMSetDepthStencilState: { depthWrite: false }
      - $repaint: { depth: 0.75 }
      - $repaint: { at: [2, 0], depth: 0.125 }
      - OMSetDepthStencilState: { depthWrite: true }
      - $repaint: { at: [4, 0], depth: 0.75 }
      - expect: { texels: { rA: $columns, rB: $columns, dZ: [{ depth: 0.25 }, { depth: 0.75, rect: $rightRect }] } }

  - id: refused_shared_entry
    title: A COLOR factor for alpha is refused in the entry that all slots share, whatever the others hold
    api: d3d11
    rules: [pixels.state.refused_alpha]
    blendStates:
      Valid: { independent: false, targets: [{ alpha: [SRC_ALPHA, ZERO, ADD] }, { writeMask: 1 }] }
      Invalid: { independent: false, targets: [{ alpha: [SRC_COLOR, ZERO, ADD] }, { writeMask: 1 }] }
    steps:
      - CreateBlendState: { state: Valid }
      - expect: { result: S_OK }
      - CreateBlendState: { state: Invalid }
      - expect: { result: FAILED }

  - id: dual_source_pipeline
    title: A pipeline with dual-source blending is made for one target, and refused for two
    api: d3d12
    rules: [pixels.state.refused_pipeline]
    each:
      in:
        alpha: { entries: [{ alpha: [SRC1_ALPHA, ZERO, ADD] }] }
        own_entry: { entries: [{ color: [SRC1_COLOR, ZERO, ADD] }, {}] }
    values: { create: { CreateGraphicsPipelineState: { colors: [$red, $green], blendState: Tested } } }
    steps:
      - $bind
      - $create
      - expect: { result: S_OK }
      - $bind: { rtvs: [rA, rB] }
      - $create
      - expect: { result: E_INVALIDARG }

  - id: bounds_at_limits
    title: Bounds that hold only the least or the greatest depth let it through, and no other
    api: d3d12
    rules: [pixels.depth.bounds]
    each:
      of:
        zero: { depthFormat: D32_FLOAT, limit: 0, min: 0, max: 0 }
        nan: { depthFormat: D32_FLOAT, limit: 0, min: 0, max: .nan }
        # 65533.7 of 65535, since a bound may be rounded either way
        one: { depthFormat: D16_UNORM, limit: 1, min: 0.99998, max: 1 }
    steps:
      - $clearZ: { toDepth: 0.25 }
      - ClearDepthStencilView: { handle: dZ, depth: $limit, rects: [$leftRect] }
      - $bind: { dsv: dZ }
      - OMSetDepthBounds: { min: $min, max: $max }
      - $paint: { depthState: { depthBounds: true } }
      - expect: { texels: { rA: [{ values: $none }, { values: $red, rect: $leftRect }] } }

  - id: no_aspect_accessed
    title: A DSV with NO_ACCESS in both aspects is not bound, so a paint that would fail its test goes through
    api: d3d12
    rules: [pixels.pass.no_access, d3d12.set.pipeline_depth_format]
    steps:
      - $clearZ: { toDepth: 0.25, toStencil: 3 }
      - BeginRenderPass:
          targets: [{ handle: rA }]
          depthStencil: { handle: dZ, depth: { begin: NO_ACCESS }, stencil: { begin: NO_ACCESS } }
      - paint: { colors: [$red], depth: 0.75, depthFormat: $depthFormat }
      - EndRenderPass
      - expect: { texels: { rA: { values: $red }, dZ: { depth: 0.25, stencil: 3 } } }
