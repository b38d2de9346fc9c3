# The stencil test and its operations.
format: 1
suite: stencil
api: both
use: { d3d11: _d3d11.yaml, d3d12: _d3d12.yaml }

values:
  dsv: dZ
  depthState: Test
  readMask: 255
  writeMask: 255
  depthTest: { enable: false }
  front: {}
  back: {}
  stencils:
    - { stencil: $restStencil }
    - { stencil: $leftStencil, rect: $leftRect }
    - { stencil: $middleStencil, rect: $middleRect }
    - { stencil: $rightStencil, rect: $rightRect }

depthStencilStates:
  Test: { depth: $depthTest, stencil: { readMask: $readMask, writeMask: $writeMask, front: $front, back: $back } }

vectors:
  - id: func
    title: Each function compares a lesser, an equal and a greater reference with the stored value, both under the mask
    rules: [pixels.stencil.func, pixels.stencil.faces]
    across:
      - api
      - route
      - buffer: [d32s8, d24s8]
      - side
      - masks:
          full: { stored: 0x80, below: 0x7f, equal: 0x80, above: 0x81 }
          partial: { readMask: 0x3c, stored: 0x95, below: 0xd3, equal: 0x56, above: 0x18 }
          unwritten: { writeMask: 0, stored: 1, below: 0, equal: 1, above: 255 }
      - func:
          never: { func: NEVER, left: $none, middle: $none, right: $none }
          less: { func: LESS, left: $red, middle: $none, right: $none }
          equal: { func: EQUAL, left: $none, middle: $red, right: $none }
          less_equal: { func: LESS_EQUAL, left: $red, middle: $red, right: $none }
          greater: { func: GREATER, left: $none, middle: $none, right: $red }
          not_equal: { func: NOT_EQUAL, left: $red, middle: $none, right: $red }
          greater_equal: { func: GREATER_EQUAL, left: $none, middle: $red, right: $red }
          always: { func: ALWAYS, left: $red, middle: $red, right: $red }
    values: { tested: { func: $func } }
    steps:
      - $clearZ: { toStencil: $stored }
      - $bind
      - $paintLeft: { ref: $below }
      - $paintMiddle: { ref: $equal }
      - $paintRight: { ref: $above }
      - expect: { texels: { rA: $columns } }

  - id: empty_mask
    title: Under a read mask of 0 every reference equals the stored value, and REPLACE still writes all of it
    rules: [pixels.stencil.func, pixels.stencil.write_mask]
    across:
      - api
      - route
      - buffer: [d32s8, d24s8]
      - side
      - func:
          equal: { tested: { func: EQUAL, pass: REPLACE }, result: $red }
          not_equal: { tested: { func: NOT_EQUAL, fail: REPLACE }, result: $none }
    values: { readMask: 0 }
    steps:
      - $clearZ: { toStencil: 0x0f }
      - $bind
      - $paint: { ref: 0xa5 }
      - expect: { texels: { rA: { values: $result }, dZ: { stencil: 0xa5 } } }

  - id: operation
    title: Each operation changes a stored 0, 127 and 255, when the tests choose it
    rules: [pixels.stencil.operations, pixels.stencil.choice, pixels.stencil.faces]
    across:
      - api
      - route
      - buffer: [d32s8, d24s8]
      - side
      - when:
          pass: { tested: { pass: $op }, depthTest: { func: ALWAYS, write: false } }
          fail: { tested: { func: NEVER, fail: $op }, depthTest: { func: NEVER } }
          depth_fail: { tested: { depthFail: $op }, depthTest: { func: NEVER } }
      - op:
          keep: { op: KEEP, leftStencil: 0, middleStencil: 127, rightStencil: 255 }
          zero: { op: ZERO, leftStencil: 0, middleStencil: 0, rightStencil: 0 }
          replace: { op: REPLACE, leftStencil: 200, middleStencil: 200, rightStencil: 200 }
          incr_sat: { op: INCR_SAT, leftStencil: 1, middleStencil: 128, rightStencil: 255 }
          decr_sat: { op: DECR_SAT, leftStencil: 0, middleStencil: 126, rightStencil: 254 }
          invert: { op: INVERT, leftStencil: 255, middleStencil: 128, rightStencil: 0 }
          incr: { op: INCR, leftStencil: 1, middleStencil: 128, rightStencil: 0 }
          decr: { op: DECR, leftStencil: 255, middleStencil: 126, rightStencil: 254 }
    values: { rtvs: [], colors: [], restStencil: 0 }
    steps:
      - $bind
      - $paintMiddle: { depthState: Stamp, ref: 127 }
      - $paintRight: { depthState: Stamp, ref: 255 }
      - $paint: { size: [6, 4], ref: 200 }
      - expect: { texels: { dZ: $stencils } }

  - id: choice
    title: A pixel that fails both tests takes the fail operation, and only one that passes both writes colour and depth
    rules: [pixels.stencil.choice, pixels.stencil.func, pixels.stencil.faces]
    across:
      - api
      - route
      - buffer: [d32s8, d24s8]
      - side
      - winding: { clockwise: { counterClockwise: false }, counter_clockwise: { counterClockwise: true } }
    values: { tested: { func: EQUAL, fail: INVERT, depthFail: DECR, pass: INCR }, depthTest: { func: LESS } }
    steps:
      - $clearZ: { toDepth: 0.25, toStencil: 5 }
      - $bind
      - $paintLeft: { ref: 5, depth: 0.125 }
      - $paintMiddle: { ref: 5, depth: 0.75 }
      - $paintRight: { ref: 4, depth: 0.125 }
      - $paint: { ref: 4, depth: 0.75, at: [6, 0], size: [2, 4] }
      - expect:
          texels:
            rA: { $columns: { left: $red, middle: $none, right: $none } }
            dZ:
              - { depth: 0.25, stencil: 250 }
              - { depth: 0.125, stencil: 6, rect: $leftRect }
              - { depth: 0.25, stencil: 4, rect: $middleRect }

  - id: depth_disabled
    title: With DepthEnable off the operation is that of a pass
    rules: [pixels.depth.disabled, pixels.stencil.choice]
    across: [api, route, { buffer: [d32s8, d24s8] }, side]
    values: { tested: { depthFail: ZERO, pass: INCR }, depthTest: { enable: false, func: NEVER } }
    steps:
      - $clearZ: { toDepth: 0.25, toStencil: 5 }
      - $bind
      - $paint: { depth: 0.75 }
      - expect: { texels: { dZ: { depth: 0.25, stencil: 6 } } }

  - id: write_mask
    title: An operation works on the whole stored 0x4f, and only the bits of the mask 0x3c change
    rules: [pixels.stencil.write_mask]
    across:
      - api
      - route
      - buffer: [d32s8, d24s8]
      - side
      - op:
          zero: { op: ZERO, stencil: 0x43 }
          replace: { op: REPLACE, stencil: 0x67 }
          invert: { op: INVERT, stencil: 0x73 }
          incr_sat: { op: INCR_SAT, stencil: 0x53 }
    values: { tested: { pass: $op }, writeMask: 0x3c, readMask: 0xc1 }
    steps:
      - $clearZ: { toStencil: 0x4f }
      - $bind
      - $paint: { ref: 0xa6 }
      - expect: { texels: { dZ: { stencil: $stencil } } }

  - id: disabled
    title: With StencilEnable off every pixel passes and no operation runs, and so with the default state
    rules: [pixels.stencil.disabled, pixels.state.null_depth_stencil]
    across: [api, route, { buffer: [d32s8, d24s8] }, side]
    values: { tested: { func: NEVER, fail: ZERO, depthFail: ZERO, pass: ZERO } }
    depthStencilStates:
      Off: { stencil: { enable: false, front: $tested, back: $tested } }
    steps:
      - $clearZ: { toDepth: 1, toStencil: 5 }
      - $bind
      - $paintLeft
      - $paintMiddle: { depthState: Off }
      - $paintRight: { depthState: null }
      - expect:
          texels:
            rA: { $columns: { left: $none, middle: $red, right: $red } }
            dZ: [{ stencil: 5 }, { stencil: 0, rect: $leftRect }]

  - id: wide_ref
    title: A reference above 255 is tested and written as its low 8 bits
    api: d3d11
    rules: [pixels.stencil.wide_ref]
    across: [api, route, { buffer: [d32s8, d24s8] }, side]
    values: { tested: { func: EQUAL, fail: REPLACE } }
    steps:
      - $clearZ: { toStencil: 5 }
      - $bind
      - $paintLeft: { ref: 0x105 }
      - $paintMiddle: { ref: 0x100 }
      - $paintRight: { ref: 0xffffff07 }
      - expect:
          texels:
            rA: { $columns: { left: $red, middle: $none, right: $none } }
            dZ: { $stencils: { leftStencil: 5, middleStencil: 0, rightStencil: 7, restStencil: 5 } }

  - id: wide_ref_getter
    title: The getter after a reference of 0x105
    api: d3d11
    rules: [pixels.stencil.wide_ref_getter]
    steps:
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 0x105 }
      - outcomes:
          whole: { depthStencilState: { state: Stamp, stencilRef: 0x105 } }
          low_bits: { depthStencilState: { state: Stamp, stencilRef: 5 } }

  - id: wide_ref_list
    title: REPLACE with a reference of 0x105
    api: d3d12
    rules: [pixels.stencil.wide_ref_list]
    steps:
      - $bind
      - $paint: { depthState: Stamp, ref: 0x105 }
      - outcomes:
          low_bits: { texels: { dZ: { stencil: 5 } } }
          clamped: { texels: { dZ: { stencil: 255 } } }

  - id: shader_ref
    title: SV_StencilRef takes the place of the reference, in the test and in REPLACE, for that shader alone
    rules: [pixels.stencil.shader_ref]
    across: [api, route, { buffer: [d32s8, d24s8] }, side]
    values: { tested: { func: EQUAL, fail: REPLACE }, ref: 7, size: [2, 4] }
    steps:
      - $clearZ: { toStencil: 5 }
      - $bind
      - $paint: { shaderStencil: 5 }
      - $repaint: { at: [2, 0], shaderStencil: 200 }
      - $repaint: { at: [4, 0] }
      - expect:
          texels:
            rA: { $columns: { left: $red, middle: $none, right: $none } }
            dZ: { $stencils: { leftStencil: 5, middleStencil: 200, rightStencil: 7, restStencil: 5 } }

  - id: separate_refs
    title: Each face has its own reference, until OMSetStencilRef sets both
    api: d3d12
    rules: [pixels.stencil.separate]
    across:
      - api
      - route
      - buffer: [d32s8, d24s8]
      - then: { front_again: { both: 3 }, back_again: { both: 9 } }
    values: { depthState: Stamp, size: [2, 2] }
    steps:
      - $bind
      - OMSetStencilRef: { stencilRef: 3 }
      - $repaint: { at: [6, 0] }
      - OMSetFrontAndBackStencilRef: { front: 3, back: 9, inBundle: $inBundle }
      - $repaint
      - $repaint: { at: [2, 0], face: back }
      - OMSetStencilRef: { stencilRef: $both }
      - $repaint: { at: [0, 2] }
      - $repaint: { at: [2, 2], face: back }
      - expect:
          texels:
            dZ:
              - { stencil: 0 }
              - { stencil: 3, rect: [6, 0, 8, 2] }
              - { stencil: 3, rect: [0, 0, 2, 2] }
              - { stencil: 9, rect: [2, 0, 4, 2] }
              - { stencil: $both, rect: [0, 2, 4, 4] }

  - id: separate_masks
    title: Each face has its own read mask and write mask
    api: d3d12
    rules: [pixels.stencil.separate]
    across:
      - api
      - route
      - buffer: [d32s8, d24s8]
      - front: { written: { writeMask: 0x03, leftStencil: 0x5a }, unwritten: { writeMask: 0, leftStencil: 0x59 } }
    values: { either: { func: EQUAL, pass: INVERT }, depthState: Apart }
    depthStencilStates:
      Apart:
        stencil:
          readMask: 0x0f
          writeMask: $writeMask
          front: $either
          back: $either
          backMasks: { readMask: 0xf0, writeMask: 0x30 }
    steps:
      - $clearZ: { toStencil: 0x59 }
      - $bind
      - $paintLeft: { ref: 0x09 }
      - $paintMiddle: { ref: 0x50, face: back }
      - $paintRight: { ref: 0x09, face: back }
      - expect:
          texels:
            rA: { $columns: { left: $red, middle: $red, right: $none } }
            dZ: { $stencils: { middleStencil: 0x69, rightStencil: 0x59, restStencil: 0x59 } }

  - id: winding
    title: The winding alone changes between paints, where the faces differ in one thing
    rules: [pixels.stencil.faces]
    each:
      in:
        operation: {
          depthState: { stencil: { front: { pass: REPLACE }, back: { pass: INVERT } } },
          refs: [],
          ofBack: 255,
        }
        func: {
          depthState: { stencil: { front: { pass: REPLACE }, back: { func: NEVER, pass: REPLACE } } },
          refs: [],
          ofBack: 0,
        }
    values: &wound
      ref: 3
      size: [2, 4]
      story:
        - $bind
        - $setState
        - $refs
        - $repaint
        - $repaint: { at: [2, 0], face: back, counterClockwise: true }
        - $repaint: { at: [4, 0], counterClockwise: true }
        - $repaint: { at: [6, 0], face: back }
        - expect: {
            texels: {
              dZ: { $stencils: { leftStencil: 3, middleStencil: $ofBack, rightStencil: 3, restStencil: $ofBack } },
            },
          }
    steps: [$story]

  - id: winding_separate
    title: The winding alone changes between paints, where the faces differ only in reference or mask
    api: d3d12
    rules: [pixels.stencil.faces, pixels.stencil.separate]
    each:
      in:
        reference: { depthState: Stamp, refs: [{ OMSetFrontAndBackStencilRef: { front: 3, back: 9 } }], ofBack: 9 }
        mask:
          depthState: { stencil: { front: { pass: REPLACE }, back: { pass: REPLACE }, backMasks: { writeMask: 1 } } }
          refs: []
          ofBack: 1
    values: *wound
    steps: [$story]
