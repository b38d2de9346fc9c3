# The depth test. A stored 0.25 has one legal code in each format, so it can be met exactly.
format: 1
suite: depth
api: both
use: { d3d11: _d3d11.yaml, d3d12: _d3d12.yaml }

values:
  start: [{ $clearZ: { toDepth: 0.25 } }, { $bind: { dsv: dZ } }]
  depths:
    - { depth: $restDepth }
    - { depth: $leftDepth, rect: $leftRect }
    - { depth: $middleDepth, rect: $middleRect }
    - { depth: $rightDepth, rect: $rightRect }
  restDepth: 0.25
  allColumns: [{ $paintLeft: { depth: 0.125 } }, { $paintMiddle: { depth: 0.25 } }, { $paintRight: { depth: 0.75 } }]

depthStencilStates:
  Less: { depth: { func: LESS } }
  Equal: { depth: { func: EQUAL } }
  Always: { depth: { func: ALWAYS } }

vectors:
  - id: func
    title: Each function compares a nearer, an equal and a farther depth with the stored one
    rules: [pixels.depth.func, pixels.depth.write]
    across:
      - api
      - route
      - buffer
      - shape: [flat, layer]
      - mask:
          written: { write: true, leftDepth: $ifBelow, rightDepth: $ifAbove }
          kept: { write: false, leftDepth: 0.25, rightDepth: 0.25 }
      - func:
          never: { func: NEVER, left: $none, middle: $none, right: $none, ifBelow: 0.25, ifAbove: 0.25 }
          less: { func: LESS, left: $red, middle: $none, right: $none, ifBelow: 0.125, ifAbove: 0.25 }
          equal: { func: EQUAL, left: $none, middle: $red, right: $none, ifBelow: 0.25, ifAbove: 0.25 }
          less_equal: { func: LESS_EQUAL, left: $red, middle: $red, right: $none, ifBelow: 0.125, ifAbove: 0.25 }
          greater: { func: GREATER, left: $none, middle: $none, right: $red, ifBelow: 0.25, ifAbove: 0.75 }
          not_equal: { func: NOT_EQUAL, left: $red, middle: $none, right: $red, ifBelow: 0.125, ifAbove: 0.75 }
          greater_equal: { func: GREATER_EQUAL, left: $none, middle: $red, right: $red, ifBelow: 0.25, ifAbove: 0.75 }
          always: { func: ALWAYS, left: $red, middle: $red, right: $red, ifBelow: 0.125, ifAbove: 0.75 }
    values: { depthState: Test, middleDepth: 0.25 }
    depthStencilStates:
      Test: { depth: { func: $func, write: $write } }
    steps:
      - $start
      - $allColumns
      - expect: { texels: { rA: $columns, dZ: $depths } }

  - id: disabled
    title: With DepthEnable off every pixel passes and stores nothing, whatever the other fields say
    rules: [pixels.depth.disabled]
    across:
      - api
      - route
      - buffer
      - fields: { never: { func: NEVER }, always: { func: ALWAYS } }
    values: { depthState: Off }
    depthStencilStates:
      Off: { depth: { enable: false, func: $func, write: true } }
    steps:
      - $start
      - $allColumns
      - expect: { texels: { rA: { $columns: { left: $red, middle: $red, right: $red } }, dZ: { depth: 0.25 } } }

  - id: default
    title: The default state tests LESS and writes, also after another state
    rules: [pixels.state.null_depth_stencil]
    across: [api, route, buffer]
    steps:
      - $start
      - $paint: { depthState: Equal, depth: 1 }
      - $allColumns
      - expect:
          texels:
            rA: { $columns: { left: $red, middle: $none, right: $none } }
            dZ: { $depths: { leftDepth: 0.125, middleDepth: 0.25, rightDepth: 0.25 } }

  - id: shader
    title: SV_Depth takes the place of the triangle's depth, in the test and in the write
    rules: [pixels.depth.shader]
    across: [api, route, buffer]
    values: { depthState: Less }
    steps:
      - $start
      - $paintLeft: { depth: 0.75, shaderDepth: 0.125 }
      - $paintMiddle: { depth: 0.125, shaderDepth: 0.75 }
      - $paintRight: { depth: 0.0625 }
      - expect:
          texels:
            rA: { $columns: { left: $red, middle: $none, right: $red } }
            dZ: { $depths: { leftDepth: 0.125, middleDepth: 0.25, rightDepth: 0.0625 } }

  - id: clamp
    title: The shader's depth is clamped to the viewport's range, and not scaled to it
    rules: [pixels.depth.clamp, pixels.depth.shader]
    across:
      - api
      - route
      - buffer
      - range:
          part: { depthRange: [0.125, 0.75], low: 0.0625, high: 0.875, leftDepth: 0.125, rightDepth: 0.75 }
          whole: { depthRange: [0, 1], low: -2, high: 3, leftDepth: 0, rightDepth: 1 }
    values: { depthState: Always, middleDepth: 0.375 }
    steps:
      - $start
      - $paintLeft: { shaderDepth: $low }
      - $paintMiddle: { shaderDepth: 0.375 }
      - $paintRight: { shaderDepth: $high }
      - expect: { texels: { dZ: $depths } }

  - id: clamp_before_test
    title: The clamped depth is the one that is tested, and the triangle's own is scaled to the range
    rules: [pixels.depth.clamp]
    across: [api, route, buffer]
    values: { depthState: Equal }
    steps:
      - $start
      - $paintLeft: { shaderDepth: 0.75, depthRange: [0, 0.25] }
      - $paintMiddle: { shaderDepth: 0, depthRange: [0.25, 1] }
      - $paintRight: { depth: 0.5, depthRange: [0.125, 0.375] }
      - expect: { texels: { rA: { $columns: { left: $red, middle: $red, right: $red } } } }

  - id: nan
    title: A depth of NaN becomes the viewport's least
    rules: [pixels.depth.clamp]
    each: { depthFormat: [D32_FLOAT, D16_UNORM] }
    steps:
      - $start
      - $paint: { depthState: Always, shaderDepth: .nan, depthRange: [0.125, 0.75] }
      - expect: { texels: { dZ: { depth: 0.125 } } }

  - id: rounding
    title: A depth that rounds to the stored code is equal to it, and the codes beside it are not
    rules: [pixels.depth.format]
    across:
      - api
      - route
      - of:
          # 16383, 16384.12 and 16385 of 65535
          d16: { depthFormat: D16_UNORM, below: 0.249988556, near: 0.250005722, above: 0.250019074 }
          # 0.25 and its neighbours
          d32: { depthFormat: D32_FLOAT, below: 0.249999985, near: 0.25, above: 0.25000003 }
    values: { depthState: Equal }
    steps:
      - $start
      - $paintLeft: { shaderDepth: $below }
      - $paintMiddle: { shaderDepth: $near }
      - $paintRight: { shaderDepth: $above }
      - expect: { texels: { rA: { $columns: { left: $none, middle: $red, right: $none } } } }

  - id: absent
    title: A test passes if there is nothing to test against, and fails again once there is
    api: d3d11
    rules: [pixels.depth.absent]
    across:
      - api
      - route
      - lacking:
          depth: { dsv: null, state: { depth: { func: NEVER } } }
          both: { dsv: null, state: { stencil: { front: { func: NEVER } } } }
          stencil: { dsv: dPlain, state: { depth: { func: ALWAYS }, stencil: { front: { func: NEVER } } } }
    resources: { Plain: { type: texture2d, size: $extent, format: D32_FLOAT } }
    views: { dPlain: { dsv: Plain } }
    values: { depthState: Never, size: [2, 4] }
    depthStencilStates: { Never: $state }
    steps:
      - $bind
      - $paint
      - $bind: { dsv: dZ }
      - $repaint: { at: [2, 0] }
      - $bind
      - $repaint: { at: [4, 0] }
      - expect: { texels: { rA: { $columns: { left: $red, middle: $none, right: $red } } } }

  - id: read_only
    title: A read-only aspect is tested and not written, whatever the state says, until a writable view is bound
    api: d3d11
    rules: [pixels.depth.read_only]
    across:
      - api
      - route
      - buffer: [d32s8, d24s8]
      - aspect:
          depth: { readOnly: [depth], kept: { depth: 0.25, stencil: 6, rect: $leftRect }, failed: 4 }
          stencil: { readOnly: [stencil], kept: { depth: 0.125, stencil: 5, rect: $leftRect }, failed: 5 }
          both: { readOnly: [depth, stencil], kept: { depth: 0.25, stencil: 5, rect: $leftRect }, failed: 5 }
    views: { dReadOnly: { dsv: Z, readOnly: $readOnly } }
    values: { depthState: Count, size: [2, 4], depth: 0.125, ref: 5 }
    depthStencilStates:
      Count: { depth: { func: LESS }, stencil: { front: { func: EQUAL, pass: INCR, depthFail: DECR } } }
    steps:
      - $clearZ: { toDepth: 0.25, toStencil: 5 }
      - $bind: { dsv: dReadOnly }
      - $paint
      - $repaint: { at: [2, 0], depth: 0.75 }
      - $bind: { dsv: dZ }
      - $repaint: { at: [4, 0] }
      - $bind: { dsv: dReadOnly }
      - $repaint: { at: [4, 0], depth: 0, color: $green }
      - expect:
          texels:
            rA: { $columns: { left: $red, middle: $none, right: $red } }
            dZ:
              - { depth: 0.25, stencil: 5 }
              - $kept
              - { depth: 0.25, stencil: $failed, rect: $middleRect }
              - { depth: 0.125, stencil: 6, rect: $rightRect }

  - id: read_only_pipeline
    title: A read-only aspect is tested, and the other is written
    api: d3d12
    rules: [pixels.depth.read_only]
    across:
      - api
      - route
      - buffer: [d32s8, d24s8]
      - aspect:
          depth: { readOnly: [depth], write: false, pass: INCR, passed: { depth: 0.25, stencil: 6, rect: $leftRect } }
          stencil: {
            readOnly: [stencil],
            write: true,
            pass: KEEP,
            passed: { depth: 0.125, stencil: 5, rect: $leftRect },
          }
    views: { dReadOnly: { dsv: Z, readOnly: $readOnly } }
    values: { depthState: Count, depth: 0.125, ref: 5 }
    depthStencilStates:
      Count: { depth: { func: LESS, write: $write }, stencil: { front: { func: EQUAL, pass: $pass } } }
    steps:
      - $clearZ: { toDepth: 0.25, toStencil: 5 }
      - $bind: { dsv: dReadOnly }
      - $paintLeft
      - $paintMiddle: { depth: 0.75 }
      - $paintRight: { ref: 4 }
      - expect:
          texels:
            rA: { $columns: { left: $red, middle: $none, right: $none } }
            dZ: [{ depth: 0.25, stencil: 5 }, $passed]

  - id: no_pixel_shader
    title: With no pixel shader depth and stencil are written, and the bound target is not
    rules: [pixels.depth.no_pixel_shader]
    across: [api, route, { buffer: [d32s8, d24s8] }]
    values: { depthState: Stamp, depth: 0.75, ref: 9 }
    steps:
      - $clear: { color: $blue }
      - $start
      - $paintLeft
      - $paintMiddle: { pixelShader: false, colors: [] }
      - $paintRight: { colors: [] }
      - expect:
          texels:
            rA: { $columns: { left: $red, middle: $blue, right: $blue, rest: $blue } }
            dZ: [{ depth: 0.25, stencil: 0 }, { depth: 0.75, stencil: 9, rect: [0, 0, 6, 4] }]

  - id: discard
    title: A discarded pixel writes nothing, not even by a fail operation, with or without a target to write
    rules: [pixels.depth.discard]
    across:
      - api
      - route
      - buffer: [d32s8, d24s8]
      - target:
          written: { rtvs: [rA], right: $red }
          masked: { blendState: Tested, entry: { writeMask: 0 }, right: $none }
          missing: { rtvs: [], right: $none }
    values: { depthState: Mark, ref: 9, discard: true }
    depthStencilStates:
      Mark: { depth: { func: LESS }, stencil: { front: { pass: REPLACE, depthFail: INVERT } } }
    steps:
      - $clear: { color: $none }
      - $start
      - $paintLeft: { depth: 0.125 }
      - $paintMiddle: { depth: 0.75 }
      - $paintRight: { depth: 0.125, discard: false }
      - expect:
          texels:
            rA: { $columns: { left: $none, middle: $none } }
            dZ: [{ depth: 0.25, stencil: 0 }, { depth: 0.125, stencil: 9, rect: $rightRect }]

  - id: early
    title: Forced early tests have written by the time that the shader drops the pixel
    rules: [pixels.depth.early]
    across:
      - api
      - route
      - buffer: [d32s8, d24s8]
      - by: {
          discard: { dropped: { $paintLeft: { discard: true } } },
          coverage: { dropped: { $paintLeft: { coverage: 0 } } },
        }
    values: { depthState: Mark, ref: 9, depth: 0.125, earlyTests: true }
    depthStencilStates:
      Mark: { depth: { func: LESS }, stencil: { front: { pass: REPLACE, depthFail: INVERT } } }
    steps:
      - $start
      - $dropped
      - $paintMiddle: { depth: 0.75 }
      - $paintRight
      - expect:
          texels:
            rA: { $columns: { left: $none, middle: $none, right: $red } }
            dZ:
              - { depth: 0.25, stencil: 0 }
              - { depth: 0.125, stencil: 9, rect: [0, 0, 6, 4] }
              - { depth: 0.25, stencil: 255, rect: $middleRect }

  - id: bounds
    title: Depth bounds test the stored depth, and not the pixel's own
    api: d3d12
    rules: [pixels.depth.bounds]
    across:
      - api
      - route
      - buffer
      - bounds:
          middle: { min: 0.1875, max: 0.5, left: $none, middle: $red, right: $none }
          upper: { min: 0.1875, max: 2, left: $none, middle: $red, right: $red }
          inverted: { min: 0.5, max: 0.1875, left: $none, middle: $none, right: $none }
          zero: { min: 0, max: 0, left: $none, middle: $none, right: $none }
          nan: { min: .nan, max: 0.1875, left: $red, middle: $none, right: $none }
      - test: { enabled: { isTested: true }, disabled: { isTested: false } }
    values: { depthState: Always, colors: [] }
    depthStencilStates:
      Bounded: { depthBounds: true, depth: { enable: $isTested, func: ALWAYS, write: false } }
    steps:
      - $start
      - $allColumns
      - OMSetDepthBounds: { min: $min, max: $max }
      - $paint: { colors: [$red], depthState: Bounded, depth: 0.375, size: [6, 4] }
      - expect: { texels: { rA: $columns } }

  - id: bounds_ends
    title: The bounds include their ends, and a sample outside them runs no stencil operation
    api: d3d12
    rules: [pixels.depth.bounds]
    each: { bundle: [false, true] }
    depthStencilStates:
      Bounded:
        depthBounds: true
        depth: { func: ALWAYS }
        stencil: { front: { pass: INCR, fail: INVERT, depthFail: INVERT } }
    steps:
      - $start
      - $allColumns: { depthState: Always, colors: [] }
      - OMSetDepthBounds: { min: 0.125, max: 0.25, inBundle: $bundle }
      - $paint: { depthState: Bounded, depth: 1, size: [6, 4] }
      - expect:
          texels:
            dZ:
              - { depth: 0.25, stencil: 0 }
              - { depth: 1, stencil: 1, rect: [0, 0, 4, 4] }
              - { depth: 0.75, stencil: 0, rect: $rightRect }

  - id: bounds_idle
    title: Bounds that exclude the stored depth do nothing
    api: d3d12
    rules: [pixels.depth.bounds]
    each:
      when:
        disabled: { depthState: Idle, between: [], dsv: dZ }
        no_dsv: { depthState: Bounded, between: [], dsv: null }
        reset: { depthState: Bounded, between: [Reset], dsv: dZ }
    depthStencilStates:
      Bounded: { depthBounds: true }
    steps:
      - $start
      - OMSetDepthBounds: { min: 0.5, max: 0.75 }
      - $paint: { depthState: Bounded, color: $green }
      - $between
      - $bind
      - $paintLeft
      - expect: { texels: { rA: { $columns: { left: $red, middle: $none, right: $none } } } }
