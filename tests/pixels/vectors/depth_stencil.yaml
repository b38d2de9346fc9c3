format: 1
suite: pixels.d3d11.depth
api: d3d11

values:
  format: D32_FLOAT_S8X24_UINT
  red: [[1, 0, 0, 0]]

resources:
  A: { type: texture2d }
  Z: { type: texture2d, format: $format }

views:
  rA: { rtv: A }
  dZ: { dsv: Z }
  dReadOnly: { dsv: Z, readOnly: [depth] }

depthStencilStates:
  Stamp:
    depth: { func: ALWAYS }
    stencil: { front: { pass: REPLACE }, back: { pass: INVERT } }

vectors:
  - id: func
    title: Each function compares the new depth, on the left, with the stored one
    each:
      func: &functions
        never: { func: NEVER, below: 0, equal: 0, above: 0 }
        less: { func: LESS, below: 1, equal: 0, above: 0 }
        equal: { func: EQUAL, below: 0, equal: 1, above: 0 }
        less_equal: { func: LESS_EQUAL, below: 1, equal: 1, above: 0 }
        greater: { func: GREATER, below: 0, equal: 0, above: 1 }
        not_equal: { func: NOT_EQUAL, below: 1, equal: 0, above: 1 }
        greater_equal: { func: GREATER_EQUAL, below: 0, equal: 1, above: 1 }
        always: { func: ALWAYS, below: 1, equal: 1, above: 1 }
    depthStencilStates:
      Test: { depth: { func: $func, write: false } }
    steps:
      - ClearDepthStencilView: { view: dZ, depth: 0.5 }
      - OMSetRenderTargets: { rtvs: [rA], dsv: dZ }
      - OMSetDepthStencilState: { state: Test }
      - paint: { colors: $red, depth: 0.25, viewport: [2, 8] }
      - paint: { colors: $red, depth: 0.5, viewport: [2, 8], origin: [2, 0] }
      - paint: { colors: $red, depth: 0.75, viewport: [4, 8], origin: [4, 0] }
      - expect:
          texels:
            rA:
              - { values: [$below, 0, 0, 0] }
              - { values: [$equal, 0, 0, 0], rect: [2, 0, 4, 8] }
              - { values: [$above, 0, 0, 0], rect: [4, 0, 8, 8] }
            dZ: { depth: 0.5, stencil: 0 }

  - id: stencil_func
    title: Each function compares the masked reference, on the left, with the masked stencil value
    each: { func: *functions }
    depthStencilStates:
      Test: { stencil: { readMask: 0x0f, front: { func: $func } } }
    steps:
      - ClearDepthStencilView: { view: dZ, stencil: 0x85 }
      - OMSetRenderTargets: { rtvs: [rA], dsv: dZ }
      - OMSetDepthStencilState: { state: Test, stencilRef: 0xf4 }
      - paint: { colors: $red, viewport: [2, 8] }
      - OMSetDepthStencilState: { state: Test, stencilRef: 0x15 }
      - paint: { colors: $red, viewport: [2, 8], origin: [2, 0] }
      - OMSetDepthStencilState: { state: Test, stencilRef: 0x06 }
      - paint: { colors: $red, viewport: [4, 8], origin: [4, 0] }
      - expect:
          texels:
            rA:
              - { values: [$below, 0, 0, 0] }
              - { values: [$equal, 0, 0, 0], rect: [2, 0, 4, 8] }
              - { values: [$above, 0, 0, 0], rect: [4, 0, 8, 8] }

  - id: stencil_op
    title: Each operation changes a stored 0 and a stored 255
    each:
      op:
        keep: { op: KEEP, of0: 0, of255: 255 }
        zero: { op: ZERO, of0: 0, of255: 0 }
        replace: { op: REPLACE, of0: 9, of255: 9 }
        incr_sat: { op: INCR_SAT, of0: 1, of255: 255 }
        decr_sat: { op: DECR_SAT, of0: 0, of255: 254 }
        invert: { op: INVERT, of0: 255, of255: 0 }
        incr: { op: INCR, of0: 1, of255: 0 }
        decr: { op: DECR, of0: 255, of255: 254 }
      on:
        pass: { depthFunc: ALWAYS, face: { pass: $op } }
        fail: { depthFunc: NEVER, face: { func: NEVER, fail: $op } }
        depth_fail: { depthFunc: NEVER, face: { depthFail: $op } }
    depthStencilStates:
      Change: { depth: { func: $depthFunc }, stencil: { front: $face } }
    steps:
      - OMSetRenderTargets: { dsv: dZ }
      - OMSetDepthStencilState: { state: Change, stencilRef: 9 }
      - paint: {}
      - expect: { texels: { dZ: { stencil: $of0 } } }
      - ClearDepthStencilView: { view: dZ, stencil: 255 }
      - paint: {}
      - expect: { texels: { dZ: { stencil: $of255 } } }

  - id: write_mask
    title: Only the bits of the stencil write mask change, and a back face has its own operation
    depthStencilStates:
      Masked: { stencil: { writeMask: 0x3c, front: { pass: ZERO }, back: { pass: INVERT } } }
    steps:
      - ClearDepthStencilView: { view: dZ, stencil: 0x0f }
      - OMSetRenderTargets: { dsv: dZ }
      - OMSetDepthStencilState: { state: Masked }
      - paint: { face: back }
      - expect: { texels: { dZ: { depth: 0, stencil: 0x33 } } }

  - id: default
    title: A NULL state tests LESS and writes, in each format
    each: { format: [D32_FLOAT, D24_UNORM_S8_UINT, D16_UNORM] }
    steps:
      - ClearDepthStencilView: { view: dZ, depth: 1 }
      - OMSetRenderTargets: { dsv: dZ }
      - paint: { depth: 0.25, pixelShader: false }
      - paint: { depth: 0.75 }
      - expect: { texels: { dZ: { depth: 0.25, within: 1 } } }

  - id: shader
    title: What a shader does with depth
    each:
      it:
        writes: { shader: { depth: 0.75, shaderDepth: 0.125 }, depth: 0.125, stencil: 3 }
        is_scaled: { shader: { depth: 0.5, depthRange: [0.25, 0.5] }, depth: 0.375, stencil: 3 }
        is_clamped: { shader: { shaderDepth: 0.875, depthRange: [0.25, 0.5] }, depth: 0.5, stencil: 3 }
        discards: { shader: { depth: 0.75, discard: true }, depth: 0, stencil: 0 }
        discards_late: { shader: { depth: 0.75, discard: true, earlyTests: true }, depth: 0.75, stencil: 3 }
    steps:
      - OMSetRenderTargets: { dsv: dZ }
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 3 }
      - paint: $shader
      - expect: { texels: { dZ: { depth: $depth, stencil: $stencil } } }

  - id: read_only
    title: A read-only aspect is not written, and the other is
    steps:
      - OMSetRenderTargets: { dsv: dReadOnly }
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 3 }
      - paint: { depth: 0.5 }
      - expect: { texels: { dZ: { depth: 0, stencil: 3 } } }
