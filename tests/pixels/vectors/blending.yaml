format: 1
suite: pixels.d3d11.blend
api: d3d11

values:
  source: [0.5, 0.25, 0.75, 0.25]
  destination: [0.125, 0.75, 0.25, 0.625]
  secondSource: [0.25, 0.5, 0.125, 0.75]
  constant: [0.75, 0.125, 0.5, 0.875]
  format: R8G8B8A8_UNORM

resources:
  A: { type: texture2d, format: $format }
  B: { type: texture2d }

views:
  rA: { rtv: A }
  rB: { rtv: B }

vectors:
  - id: factor
    title: Each factor weighs the source, and the destination
    each:
      of:
        floats: { format: R32G32B32A32_FLOAT, slack: 0 }
        bytes: { format: R8G8B8A8_UNORM, slack: 2 }
      by:
        zero:
          factor: ZERO
          alphaFactor: ZERO
          ofSource: [0, 0, 0, 0]
          ofDestination: [0, 0, 0, 0]
        one:
          factor: ONE
          alphaFactor: ONE
          ofSource: [0.5, 0.25, 0.75, 0.25]
          ofDestination: [0.125, 0.75, 0.25, 0.625]
        src_color:
          factor: SRC_COLOR
          alphaFactor: SRC_ALPHA
          ofSource: [0.25, 0.0625, 0.5625, 0.0625]
          ofDestination: [0.0625, 0.1875, 0.1875, 0.15625]
        inv_src_color:
          factor: INV_SRC_COLOR
          alphaFactor: INV_SRC_ALPHA
          ofSource: [0.25, 0.1875, 0.1875, 0.1875]
          ofDestination: [0.0625, 0.5625, 0.0625, 0.46875]
        src_alpha:
          factor: SRC_ALPHA
          alphaFactor: SRC_ALPHA
          ofSource: [0.125, 0.0625, 0.1875, 0.0625]
          ofDestination: [0.03125, 0.1875, 0.0625, 0.15625]
        inv_src_alpha:
          factor: INV_SRC_ALPHA
          alphaFactor: INV_SRC_ALPHA
          ofSource: [0.375, 0.1875, 0.5625, 0.1875]
          ofDestination: [0.09375, 0.5625, 0.1875, 0.46875]
        dest_alpha:
          factor: DEST_ALPHA
          alphaFactor: DEST_ALPHA
          ofSource: [0.3125, 0.15625, 0.46875, 0.15625]
          ofDestination: [0.078125, 0.46875, 0.15625, 0.390625]
        inv_dest_alpha:
          factor: INV_DEST_ALPHA
          alphaFactor: INV_DEST_ALPHA
          ofSource: [0.1875, 0.09375, 0.28125, 0.09375]
          ofDestination: [0.046875, 0.28125, 0.09375, 0.234375]
        dest_color:
          factor: DEST_COLOR
          alphaFactor: DEST_ALPHA
          ofSource: [0.0625, 0.1875, 0.1875, 0.15625]
          ofDestination: [0.015625, 0.5625, 0.0625, 0.390625]
        inv_dest_color:
          factor: INV_DEST_COLOR
          alphaFactor: INV_DEST_ALPHA
          ofSource: [0.4375, 0.0625, 0.5625, 0.09375]
          ofDestination: [0.109375, 0.1875, 0.1875, 0.234375]
        src_alpha_sat:
          factor: SRC_ALPHA_SAT
          alphaFactor: SRC_ALPHA_SAT
          ofSource: [0.125, 0.0625, 0.1875, 0.25]
          ofDestination: [0.03125, 0.1875, 0.0625, 0.625]
        blend_factor:
          factor: BLEND_FACTOR
          alphaFactor: BLEND_FACTOR
          ofSource: [0.375, 0.03125, 0.375, 0.21875]
          ofDestination: [0.09375, 0.09375, 0.125, 0.546875]
        inv_blend_factor:
          factor: INV_BLEND_FACTOR
          alphaFactor: INV_BLEND_FACTOR
          ofSource: [0.125, 0.21875, 0.375, 0.03125]
          ofDestination: [0.03125, 0.65625, 0.125, 0.078125]
        src1_color:
          factor: SRC1_COLOR
          alphaFactor: SRC1_ALPHA
          ofSource: [0.125, 0.125, 0.09375, 0.1875]
          ofDestination: [0.03125, 0.375, 0.03125, 0.46875]
        inv_src1_color:
          factor: INV_SRC1_COLOR
          alphaFactor: INV_SRC1_ALPHA
          ofSource: [0.375, 0.125, 0.65625, 0.0625]
          ofDestination: [0.09375, 0.375, 0.21875, 0.15625]
        src1_alpha:
          factor: SRC1_ALPHA
          alphaFactor: SRC1_ALPHA
          ofSource: [0.375, 0.1875, 0.5625, 0.1875]
          ofDestination: [0.09375, 0.5625, 0.1875, 0.46875]
        inv_src1_alpha:
          factor: INV_SRC1_ALPHA
          alphaFactor: INV_SRC1_ALPHA
          ofSource: [0.125, 0.0625, 0.1875, 0.0625]
          ofDestination: [0.03125, 0.1875, 0.0625, 0.15625]
    blendStates:
      Source: { targets: [{ color: [$factor, ZERO, ADD], alpha: [$alphaFactor, ZERO, ADD] }] }
      Destination: { targets: [{ color: [ZERO, $factor, ADD], alpha: [ZERO, $alphaFactor, ADD] }] }
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - ClearRenderTargetView: { view: rA, color: $destination }
      - OMSetBlendState: { state: Source, blendFactor: $constant }
      - paint: { colors: [$source, $secondSource] }
      - expect: { texels: { rA: { values: $ofSource, within: $slack } } }
      - ClearRenderTargetView: { view: rA, color: $destination }
      - OMSetBlendState: { state: Destination, blendFactor: $constant }
      - paint: { colors: [$source, $secondSource] }
      - expect: { texels: { rA: { values: $ofDestination, within: $slack } } }

  - id: operation
    title: Each operation joins the two terms, and MIN and MAX ignore the factors
    each:
      format: [R32G32B32A32_FLOAT, R16G16B16A16_FLOAT]
      op:
        add: { op: ADD, result: [0.25, 0.8125, 0.4375, 0.6875] }
        subtract: { op: SUBTRACT, result: [0, -0.6875, -0.0625, -0.5625] }
        rev_subtract: { op: REV_SUBTRACT, result: [0, 0.6875, 0.0625, 0.5625] }
        min: { op: MIN, result: [0.125, 0.25, 0.25, 0.25] }
        max: { op: MAX, result: [0.5, 0.75, 0.75, 0.625] }
    blendStates:
      Joined: { targets: [{ color: [SRC_ALPHA, ONE, $op], alpha: [SRC_ALPHA, ONE, $op] }] }
    steps:
      - ClearRenderTargetView: { view: rA, color: $destination }
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: Joined }
      - paint: { colors: [$source] }
      - expect: { texels: { rA: { values: $result } } }

  - id: independent
    title: Each slot has its own entry, or else the first serves both
    each:
      blending:
        apart: { apart: true, second: [0, 0, 255, 255] }
        together: { apart: false, second: [255, 255, 0, 0] }
    blendStates:
      Masks: { independent: $apart, targets: [{ writeMask: 3 }, { writeMask: 12 }] }
    steps:
      - OMSetRenderTargets: { rtvs: [rA, rB] }
      - OMSetBlendState: { state: Masks }
      - paint: { colors: [[1, 1, 1, 1], [1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [255, 255, 0, 0] }, rB: { codes: $second } } }

  - id: short_form
    title: The writeMask key stands for a state that does not blend
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { writeMask: 5 }
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [255, 0, 255, 0] } } }

  - id: no_alpha
    title: A format with no alpha has a destination alpha of 1
    each: { format: [B8G8R8X8_UNORM, R16G16_FLOAT] }
    blendStates:
      ByDestination: { targets: [{ color: [DEST_ALPHA, ZERO, ADD] }] }
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: ByDestination }
      - paint: { colors: [[1, 1, 1, 0]] }
      - expect: { texels: { rA: { values: [1, 1, 1, 1] } } }

  - id: srgb
    title: Half of white over black is 0.5 in linear light, which sRGB stores as 187.5
    values: { format: R8G8B8A8_UNORM_SRGB }
    blendStates:
      Over: { targets: [{ color: [SRC_ALPHA, INV_SRC_ALPHA, ADD] }] }
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: Over }
      - paint: { colors: [[1, 1, 0, 0.5]] }
      - expect: { texels: { rA: { codes: [[187, 188], [187, 188], 0, [127, 128]], within: 1 } } }

  - id: logic
    title: Each logic op joins the bits 1100 of the source with the bits 1010 of the target
    featureLevel: "11_1"
    values: { format: R8G8B8A8_UINT }
    each:
      op:
        clear: { op: CLEAR, code: 0x00 }
        set: { op: SET, code: 0xff }
        copy: { op: COPY, code: 0x0c }
        copy_inverted: { op: COPY_INVERTED, code: 0xf3 }
        noop: { op: NOOP, code: 0x0a }
        invert: { op: INVERT, code: 0xf5 }
        and: { op: AND, code: 0x08 }
        nand: { op: NAND, code: 0xf7 }
        or: { op: OR, code: 0x0e }
        nor: { op: NOR, code: 0xf1 }
        xor: { op: XOR, code: 0x06 }
        equiv: { op: EQUIV, code: 0xf9 }
        and_reverse: { op: AND_REVERSE, code: 0x04 }
        and_inverted: { op: AND_INVERTED, code: 0x02 }
        or_reverse: { op: OR_REVERSE, code: 0xfd }
        or_inverted: { op: OR_INVERTED, code: 0xfb }
    blendStates:
      Logic: { targets: [{ logicOp: $op, writeMask: 7 }] }
    steps:
      - ClearRenderTargetView: { view: rA, color: [10, 10, 10, 10] }
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: Logic }
      - paint: { colors: [[12, 12, 12, 12]] }
      - expect: { texels: { rA: { codes: [$code, $code, $code, 10] } } }

  - id: coverage
    title: The sample mask, SV_Coverage, alpha to coverage and a discard each gate the one sample
    each:
      gate:
        mask_clear: { mask: 0xfffffffe, red: 0 }
        mask_set: { mask: 1, red: 255 }
        output_clear: { shader: { colors: [[1, 0, 0, 1]], coverage: 2 }, red: 0 }
        output_set: { shader: { colors: [[1, 0, 0, 1]], coverage: 1 }, red: 255 }
        alpha_0: { state: Cutout, shader: { colors: [[1, 0, 0, 0]] }, red: 0 }
        alpha_1: { state: Cutout, red: 255 }
        alpha_half: { state: Cutout, shader: { colors: [[1, 0, 0, 0.5]] }, red: [0, 255] }
        discard: { shader: { colors: [[1, 0, 0, 1]], discard: true }, red: 0 }
    values: { mask: 0xffffffff, state: null, shader: { colors: [[1, 0, 0, 1]] } }
    blendStates:
      Cutout: { alphaToCoverage: true }
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: $state, sampleMask: $mask }
      - paint: $shader
      - expect: { texels: { rA: { codes: [$red, 0, 0, null] } } }

  - id: travel
    title: The blend state travels with a context's state, and ClearState drops it
    blendStates:
      Red: { targets: [{ writeMask: 1 }] }
    steps:
      - OMSetRenderTargets: { rtvs: [rA] }
      - OMSetBlendState: { state: Red }
      - SwapDeviceContextState: {}
      - OMSetRenderTargets: { rtvs: [rB] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - SwapDeviceContextState: {}
      - paint: { colors: [[1, 1, 1, 1]] }
      - expect: { texels: { rA: { codes: [255, 0, 0, 0] }, rB: { codes: [255, 255, 255, 255] } } }
      - ClearState: {}
      - OMSetRenderTargets: { rtvs: [rA] }
      - paint: { colors: [[0, 1, 0, 1]] }
      - expect: { rtvs: [rA], texels: { rA: { codes: [0, 255, 0, 255] } } }
