# One thing changes between two paints, and back for a third. A layer that caches or filters state must notice each.
format: 1
suite: change
api: both
use: { d3d11: _d3d11.yaml, d3d12: _d3d12.yaml }

values:
  bindAgain: [{ $bind: { rtvs: [], dsv: null } }, $idleClear, $bind]
  idleClear: { $clear: { view: rB } }
  thereAndBack: [$paintLeft, $between, $changed, $between, $paintRight]

vectors:
  - id: blend
    title: One field of the blend state, or one value beside it, changes
    rules: [pixels.state.kept, pixels.blend.constant, pixels.blend.separate_alpha]
    across:
      - api
      - route
      - position
      - between: &between { nothing: { between: [] }, new_pass: { between: $bindAgain } }
      - change:
          source:
            changedEntry: { color: [INV_SRC_ALPHA, BLEND_FACTOR, ADD], alpha: [BLEND_FACTOR, DEST_ALPHA, ADD] }
            middle: [0.46875, 0.28125, 0.6875, 0.609375]
          destination:
            changedEntry: { color: [SRC_ALPHA, INV_BLEND_FACTOR, ADD], alpha: [BLEND_FACTOR, DEST_ALPHA, ADD] }
            middle: [0.15625, 0.71875, 0.3125, 0.609375]
          operation:
            changedEntry: { color: [SRC_ALPHA, BLEND_FACTOR, SUBTRACT], alpha: [BLEND_FACTOR, DEST_ALPHA, ADD] }
            middle: [0.03125, -0.03125, 0.0625, 0.609375]
          source_alpha:
            changedEntry: { color: [SRC_ALPHA, BLEND_FACTOR, ADD], alpha: [INV_BLEND_FACTOR, DEST_ALPHA, ADD] }
            middle: [0.21875, 0.15625, 0.3125, 0.421875]
          destination_alpha:
            changedEntry: { color: [SRC_ALPHA, BLEND_FACTOR, ADD], alpha: [BLEND_FACTOR, INV_DEST_ALPHA, ADD] }
            middle: [0.21875, 0.15625, 0.3125, 0.453125]
          alpha_operation:
            changedEntry: { color: [SRC_ALPHA, BLEND_FACTOR, ADD], alpha: [BLEND_FACTOR, DEST_ALPHA, REV_SUBTRACT] }
            middle: [0.21875, 0.15625, 0.3125, 0.171875]
          enable:
            changedEntry: {
              color: [SRC_ALPHA, BLEND_FACTOR, ADD],
              alpha: [BLEND_FACTOR, DEST_ALPHA, ADD],
              enable: false,
            }
            middle: [0.5, 0.25, 0.75, 0.25]
          red_mask:
            changedEntry: {
              color: [SRC_ALPHA, BLEND_FACTOR, ADD],
              alpha: [BLEND_FACTOR, DEST_ALPHA, ADD],
              writeMask: 14,
            }
            middle: [0.125, 0.15625, 0.3125, 0.609375]
          alpha_mask:
            changedEntry: {
              color: [SRC_ALPHA, BLEND_FACTOR, ADD],
              alpha: [BLEND_FACTOR, DEST_ALPHA, ADD],
              writeMask: 7,
            }
            middle: [0.21875, 0.15625, 0.3125, 0.625]
          red_factor:
            changed: { $paintMiddle: { factor: [0.25, 0.125, 0.5, 0.875] } }
            middle: [0.15625, 0.15625, 0.3125, 0.609375]
          green_factor:
            changed: { $paintMiddle: { factor: [0.75, 0.25, 0.5, 0.875] } }
            middle: [0.21875, 0.25, 0.3125, 0.609375]
          blue_factor:
            changed: { $paintMiddle: { factor: [0.75, 0.125, 0.25, 0.875] } }
            middle: [0.21875, 0.15625, 0.25, 0.609375]
          alpha_factor:
            changed: { $paintMiddle: { factor: [0.75, 0.125, 0.5, 0.25] } }
            middle: [0.21875, 0.15625, 0.3125, 0.453125]
          null_factor:
            changed: { $paintMiddle: { factor: null } }
            cites: pixels.state.null_factor
            middle: [0.25, 0.8125, 0.4375, 0.640625]
          sample_mask:
            changed: { $paintMiddle: { sampleMask: 0xffffff00 } }
            middle: [0.125, 0.75, 0.25, 0.625]
          null_state:
            changed: { $paintMiddle: { blendState: null } }
            cites: pixels.state.null_blend
            middle: [0.5, 0.25, 0.75, 0.25]
          coverage:
            changed: { $paintMiddle: { coverage: 0 } }
            middle: [0.125, 0.75, 0.25, 0.625]
          discard:
            changed: { $paintMiddle: { discard: true } }
            middle: [0.125, 0.75, 0.25, 0.625]
    values:
      format: R16G16B16A16_FLOAT
      entry: { color: [SRC_ALPHA, BLEND_FACTOR, ADD], alpha: [BLEND_FACTOR, DEST_ALPHA, ADD] }
      changedEntry: $entry
      changed: { $paintMiddle: { blendState: Changed } }
      blendState: Tested
      factor: $constant
      color: $source
      usual: [0.21875, 0.15625, 0.3125, 0.609375]
    blendStates:
      Changed: { targets: { $entries: { entry: $changedEntry } } }
    steps:
      - $clear: { color: $destination }
      - $bind
      - $thereAndBack
      - expect: { texels: { rA: { $columns: { left: $usual, right: $usual, rest: $destination } } } }

  - id: blend_flag
    title: One flag of the blend state changes, or the entry of a slot in the middle
    rules: [pixels.state.kept]
    across:
      - api
      - route
      - between: *between
      - change:
          alpha_to_coverage:
            cites: pixels.coverage.alpha
            changedState: { alphaToCoverage: true, targets: [{}, {}, {}, { writeMask: 1 }] }
            middle: $none
          independent:
            cites: pixels.blend.shared_entry
            changedState: { independent: false, targets: [{}, {}, {}, { writeMask: 1 }] }
            middle: [1, 1, 1, 1]
          entry:
            cites: pixels.blend.independent
            changedState: { targets: [{}, {}, {}, { writeMask: 2 }] }
            middle: [0, 1, 0, 0]
    values:
      rtvs: [rB, $gap, $gap, rA]
      colors: { 0: $none, 3: [1, 1, 1, 1] }
      blendState: Usual
      changed: { $paintMiddle: { blendState: Changed } }
    blendStates:
      Usual: { targets: [{}, {}, {}, { writeMask: 1 }] }
      Changed: $changedState
    steps:
      - $bind
      - $thereAndBack
      - expect: { texels: { rA: { $columns: { left: [1, 0, 0, 0], right: [1, 0, 0, 0] } } } }

  - id: depth_stencil
    title: One field of the depth-stencil state, or one value beside it, changes
    rules: [pixels.state.kept, pixels.stencil.choice, pixels.depth.func]
    across:
      - api
      - route
      - side
      - between: *between
      - change:
          depth_func:
            changedState: { $state: { depthFunc: GREATER } }
            middleDepth: 0.25
            middleStencil: 4
            middle: $none
          depth_write:
            changedState: { $state: { writesDepth: false } }
            middleDepth: 0.25
            middleStencil: 6
            middle: $red
          depth_enable:
            depth: 0.75
            usualDepth: 0.25
            usualStencil: 4
            usual: $none
            changedState: { $state: { testsDepth: false } }
            middleDepth: 0.25
            middleStencil: 6
            middle: $red
          stencil_enable:
            changedState: { $state: { testsStencil: false } }
            middleDepth: 0.125
            middleStencil: 5
            middle: $red
          read_mask:
            ref: 4
            usualDepth: 0.25
            usualStencil: 250
            usual: $none
            changedState: { $state: { readMask: 0xfe } }
            middleDepth: 0.125
            middleStencil: 6
            middle: $red
          write_mask:
            changedState: { $state: { writeMask: 0xfe } }
            middleDepth: 0.125
            middleStencil: 7
            middle: $red
          stencil_func:
            changedState: { $state: { stencilFunc: NOT_EQUAL } }
            middleDepth: 0.25
            middleStencil: 250
            middle: $none
          pass:
            changedState: { $state: { onPass: ZERO } }
            middleDepth: 0.125
            middleStencil: 0
            middle: $red
          depth_fail:
            depth: 0.75
            usualDepth: 0.25
            usualStencil: 4
            usual: $none
            changedState: { $state: { onDepthFail: ZERO } }
            middleDepth: 0.25
            middleStencil: 0
            middle: $none
          fail:
            ref: 4
            usualDepth: 0.25
            usualStencil: 250
            usual: $none
            changedState: { $state: { onFail: ZERO } }
            middleDepth: 0.25
            middleStencil: 0
            middle: $none
          reference:
            changed: { $paintMiddle: { ref: 0x85 } }
            middleDepth: 0.25
            middleStencil: 250
            middle: $none
          depth_range:
            changed: { $paintMiddle: { depthRange: [0.5, 1] } }
            middleDepth: 0.25
            middleStencil: 4
            middle: $none
          shader_depth:
            changed: { $paintMiddle: { shaderDepth: 0.0625 } }
            middleDepth: 0.0625
            middleStencil: 6
            middle: $red
          no_shader:
            changed: { $paintMiddle: { pixelShader: false, colors: [] } }
            middleDepth: 0.125
            middleStencil: 6
            middle: $none
          null_state:
            changed: { $paintMiddle: { depthState: null } }
            middleDepth: 0.125
            middleStencil: 5
            middle: $red
          early_tests:
            discard: true
            usualDepth: 0.25
            usualStencil: 5
            usual: $none
            changed: { $paintMiddle: { earlyTests: true } }
            middleDepth: 0.125
            middleStencil: 6
            middle: $none
    values:
      depthFunc: LESS
      writesDepth: true
      testsDepth: true
      testsStencil: true
      readMask: 255
      writeMask: 255
      stencilFunc: EQUAL
      onPass: INCR
      onDepthFail: DECR
      onFail: INVERT
      tested: { func: $stencilFunc, pass: $onPass, depthFail: $onDepthFail, fail: $onFail }
      state:
        depth: { enable: $testsDepth, func: $depthFunc, write: $writesDepth }
        stencil: { enable: $testsStencil, readMask: $readMask, writeMask: $writeMask, front: $front, back: $back }
      changedState: $state
      changed: { $paintMiddle: { depthState: Changed } }
      depthState: Usual
      dsv: dZ
      depth: 0.125
      ref: 5
      usual: $red
      usualDepth: 0.125
      usualStencil: 6
    depthStencilStates: { Usual: $state, Changed: $changedState }
    steps:
      - $clearZ: { toDepth: 0.25, toStencil: 5 }
      - $bind
      - $thereAndBack
      - expect:
          texels:
            rA: { $columns: { left: $usual, right: $usual } }
            dZ:
              - { depth: 0.25, stencil: 5 }
              - { depth: $usualDepth, stencil: $usualStencil, rect: [0, 0, 6, 4] }
              - { depth: $middleDepth, stencil: $middleStencil, rect: $middleRect }

  - id: target_format
    title: The state stays, and the target's format changes under it
    rules: [pixels.state.kept, pixels.blend.no_alpha, pixels.blend.clamp]
    across:
      - api
      - route
      - position
      - to:
          padded: { format: B8G8R8A8_UNORM, secondFormat: B8G8R8X8_UNORM, result: [1, 1, 1, 1] }
          only_alpha: { format: R8_UNORM, secondFormat: A8_UNORM, usual: [1, 0, 0, 0], result: [0, 0, 0, 0.2] }
          float: { secondFormat: R16G16B16A16_FLOAT, factor: [0, 0, 0, 2], usual: [0, 0, 0, 1], result: [0, 0, 0, 2] }
          srgb: { secondFormat: R8G8B8A8_UNORM_SRGB, result: [0, 0, 0, null] }
    values:
      entry: { color: [DEST_ALPHA, ZERO, ADD], alpha: [BLEND_FACTOR, ZERO, ADD] }
      blendState: Tested
      factor: [0, 0, 0, 0.2]
      color: [1, 1, 1, 1]
      usual: [0, 0, 0, 0.2]
    steps:
      - $bind
      - $paint: { size: [4, 4] }
      - $bind: { rtvs: $secondRtvs }
      - $repaint
      - $bind
      - $repaint: { at: [4, 0], size: [4, 4] }
      - expect: { texels: { rA: { values: $usual }, rB: { values: $result } } }

  - id: sample_count
    title: The sample mask stays, and the target's sample count changes under it
    rules: [pixels.state.kept, pixels.coverage.sample_mask]
    across:
      - api
      - route
      - from: {
          one: { order: [rOne, rEight] },
          four: { order: [rFour, rEight] },
          eight: { order: [rEight, rOne, rFour] },
        }
    resources:
      One: { type: texture2d, size: $extent }
      Four: { type: texture2d, size: $extent, samples: 4 }
      Eight: { type: texture2d, size: $extent, samples: 8 }
    views: { rOne: { rtv: One }, rFour: { rtv: Four }, rEight: { rtv: Eight } }
    values: { sampleMask: 0x3f }
    steps:
      - $setState
      - $forEach: { view: $order, do: [{ $bind: { rtvs: [$view] } }, $repaint] }
      - expect: { texels: { rEight: { samples: [{ count: 6, values: $red }, { count: 2, values: $none }] } } }

  - id: depth_buffer
    title: The state stays, and a DSV that it can write takes the place of another
    rules: [pixels.state.kept]
    across:
      - api
      - route
      - from:
          packed: { otherFormat: D24_UNORM_S8_UINT, first: dOther, early: Stamp }
          no_stencil: { otherFormat: D32_FLOAT, first: dOther, early: Idle }
          none: { otherFormat: D32_FLOAT, first: null, early: Idle }
    resources: { Other: { type: texture2d, size: $extent, format: $otherFormat } }
    views: { dOther: { dsv: Other } }
    values: { depth: 0.25, ref: 9 }
    steps:
      - $bind: { dsv: $first }
      - $paint: { depthState: $early }
      - $bind: { dsv: dZ }
      - $paint: { depthState: Stamp }
      - expect: { texels: { dZ: { depth: 0.25, stencil: 9 } } }

  - id: unused_values
    title: A blend factor and a reference that were set for a state that ignores them serve the next state
    rules: [pixels.state.kept]
    across:
      - api
      - route
      - before:
          nothing: { before: [] }
          other_values: { before: [{ $paint: { factor: $none, ref: 1 } }] }
          same_values: { before: [$paint] }
    values: &valued
      entry: { color: [BLEND_FACTOR, ZERO, ADD], alpha: [BLEND_FACTOR, ZERO, ADD] }
      blendState: Tested
      depthState: Stamp
      dsv: dZ
      color: [1, 1, 1, 1]
      factor: [0.2, 0.4, 0.6, 0.8]
      ref: 9
    steps:
      - $bind
      - $before
      - $paint: { blendState: null, depthState: Idle }
      - $paint
      - expect: { texels: { rA: { values: $factor }, dZ: { stencil: 9 } } }

  - id: interruption
    title: The state and its values outlast other work between two paints
    rules: [pixels.state.kept]
    across:
      - api
      - route
      - shape: [flat, layer]
      - work:
          new_pass: { work: $bindAgain }
          other_target: { work: [{ $bind: { rtvs: [rB] } }, { $repaint: { size: [1, 1] } }, $bind] }
          clear: { work: [$clear] }
          rect_clear: { work: [{ $clearRects: { rects: [$leftRect] } }] }
          other_rect_clear: { work: [{ $clearRects: { view: rB, rects: [$leftRect] } }] }
          stencil_clear: { work: [{ $clearZ: { toStencil: 1 } }] }
          readback: { work: [{ expect: { texels: { rB: { values: $none } } } }] }
    values: *valued
    steps:
      - $bind
      - $paintLeft
      - $work
      - $repaint
      - expect: { texels: { rA: { values: $factor }, dZ: { stencil: 9 } } }

  - id: logic_op
    title: The logic op changes, or its write mask
    rules: [pixels.state.kept, pixels.blend.logic]
    featureLevel: "11_1"
    across:
      - api
      - route
      - change:
          op: { changedEntry: { logicOp: OR }, middle: [14, 14, 0, 0] }
          to_clear: { changedEntry: { logicOp: CLEAR }, middle: [0, 0, 0, 0] }
          mask: { changedEntry: { logicOp: XOR, writeMask: 1 }, middle: [6, 10, 0, 0] }
          enable: { changedEntry: {}, middle: [12, 12, 0, 0] }
    values:
      format: R8G8_UINT
      blendState: Usual
      color: [12, 12, 0, 0]
      between: []
      changed: { $paintMiddle: { blendState: Changed } }
    blendStates: { Usual: { targets: [{ logicOp: XOR }] }, Changed: { targets: [$changedEntry] } }
    steps:
      - $bind
      - $paint: { color: [10, 10, 0, 0], blendState: null }
      - $thereAndBack
      - expect: { texels: { rA: { $columns: { left: [6, 6, 0, 0], right: [6, 6, 0, 0], rest: [10, 10, 0, 0] } } } }
