# Blending. Each result is worked out from the equations of section 17.1, with the colours of _objects.yaml.
format: 1
suite: blend
api: both
use: { d3d11: _d3d11.yaml, d3d12: _d3d12.yaml }

values:
  blendOnce:
    - $clear: { color: $destination }
    - $bind
    - $paint: { color: $source, blendState: Tested, factor: $constant }
    - $holds
  weighBoth:
    - $bind
    - $forEach:
        term: [{ blendState: Source, result: $ofSource }, { blendState: Destination, result: $ofDestination }]
        do:
          - $clear: { color: $destination }
          - $paint: { color: $source, factor: $constant }
          - $holds

vectors:
  - id: factor
    title: Each factor weighs the source, and then the destination
    rules: [pixels.blend.factors]
    across:
      - color
      - precision
      - weight:
          zero:
            weight: ZERO
            alphaWeight: ZERO
            ofSource: [0, 0, 0, 0]
            ofDestination: [0, 0, 0, 0]
          one:
            weight: ONE
            alphaWeight: ONE
            ofSource: [0.5, 0.25, 0.75, 0.25]
            ofDestination: [0.125, 0.75, 0.25, 0.625]
          src_color:
            weight: SRC_COLOR
            alphaWeight: SRC_ALPHA
            ofSource: [0.25, 0.0625, 0.5625, 0.0625]
            ofDestination: [0.0625, 0.1875, 0.1875, 0.15625]
          inv_src_color:
            weight: INV_SRC_COLOR
            alphaWeight: INV_SRC_ALPHA
            ofSource: [0.25, 0.1875, 0.1875, 0.1875]
            ofDestination: [0.0625, 0.5625, 0.0625, 0.46875]
          src_alpha:
            weight: SRC_ALPHA
            alphaWeight: SRC_ALPHA
            ofSource: [0.125, 0.0625, 0.1875, 0.0625]
            ofDestination: [0.03125, 0.1875, 0.0625, 0.15625]
          inv_src_alpha:
            weight: INV_SRC_ALPHA
            alphaWeight: INV_SRC_ALPHA
            ofSource: [0.375, 0.1875, 0.5625, 0.1875]
            ofDestination: [0.09375, 0.5625, 0.1875, 0.46875]
          dest_alpha:
            weight: DEST_ALPHA
            alphaWeight: DEST_ALPHA
            ofSource: [0.3125, 0.15625, 0.46875, 0.15625]
            ofDestination: [0.078125, 0.46875, 0.15625, 0.390625]
          inv_dest_alpha:
            weight: INV_DEST_ALPHA
            alphaWeight: INV_DEST_ALPHA
            ofSource: [0.1875, 0.09375, 0.28125, 0.09375]
            ofDestination: [0.046875, 0.28125, 0.09375, 0.234375]
          dest_color:
            weight: DEST_COLOR
            alphaWeight: DEST_ALPHA
            ofSource: [0.0625, 0.1875, 0.1875, 0.15625]
            ofDestination: [0.015625, 0.5625, 0.0625, 0.390625]
          inv_dest_color:
            weight: INV_DEST_COLOR
            alphaWeight: INV_DEST_ALPHA
            ofSource: [0.4375, 0.0625, 0.5625, 0.09375]
            ofDestination: [0.109375, 0.1875, 0.1875, 0.234375]
    blendStates: &weighing
      Source: { targets: [{ color: [$weight, ZERO, ADD], alpha: [$alphaWeight, ZERO, ADD] }] }
      Destination: { targets: [{ color: [ZERO, $weight, ADD], alpha: [ZERO, $alphaWeight, ADD] }] }
    steps: [$weighBoth]

  - id: constant
    title: The blend factor weighs each channel
    rules: [pixels.blend.constant]
    across:
      - color
      - precision
      - weight:
          blend_factor:
            weight: BLEND_FACTOR
            alphaWeight: BLEND_FACTOR
            ofSource: [0.375, 0.03125, 0.375, 0.21875]
            ofDestination: [0.09375, 0.09375, 0.125, 0.546875]
          inv_blend_factor:
            weight: INV_BLEND_FACTOR
            alphaWeight: INV_BLEND_FACTOR
            ofSource: [0.125, 0.21875, 0.375, 0.03125]
            ofDestination: [0.03125, 0.65625, 0.125, 0.078125]
    blendStates: *weighing
    steps: [$weighBoth]

  - id: alpha_factor
    title: The blend factor's alpha weighs every channel
    rules: [pixels.blend.alpha_factor]
    api: d3d12
    across:
      - color
      - precision
      - weight:
          alpha_factor:
            weight: ALPHA_FACTOR
            alphaWeight: ALPHA_FACTOR
            ofSource: [0.4375, 0.21875, 0.65625, 0.21875]
            ofDestination: [0.109375, 0.65625, 0.21875, 0.546875]
          inv_alpha_factor:
            weight: INV_ALPHA_FACTOR
            alphaWeight: INV_ALPHA_FACTOR
            ofSource: [0.0625, 0.03125, 0.09375, 0.03125]
            ofDestination: [0.015625, 0.09375, 0.03125, 0.078125]
    blendStates: *weighing
    steps: [$weighBoth]

  - id: dual_source
    title: Output 1 weighs the source, and then the destination
    rules: [pixels.blend.dual_source]
    values: { colors: [$source, $secondSource] }
    across:
      - api
      - route
      - shape
      - precision
      - weight:
          src1_color:
            weight: SRC1_COLOR
            alphaWeight: SRC1_ALPHA
            ofSource: [0.125, 0.125, 0.09375, 0.1875]
            ofDestination: [0.03125, 0.375, 0.03125, 0.46875]
          inv_src1_color:
            weight: INV_SRC1_COLOR
            alphaWeight: INV_SRC1_ALPHA
            ofSource: [0.375, 0.125, 0.65625, 0.0625]
            ofDestination: [0.09375, 0.375, 0.21875, 0.15625]
          src1_alpha:
            weight: SRC1_ALPHA
            alphaWeight: SRC1_ALPHA
            ofSource: [0.375, 0.1875, 0.5625, 0.1875]
            ofDestination: [0.09375, 0.5625, 0.1875, 0.46875]
          inv_src1_alpha:
            weight: INV_SRC1_ALPHA
            alphaWeight: INV_SRC1_ALPHA
            ofSource: [0.125, 0.0625, 0.1875, 0.0625]
            ofDestination: [0.03125, 0.1875, 0.0625, 0.15625]
    blendStates: *weighing
    steps: [$weighBoth]

  - id: lone_constant
    title: The blend factor counts when only one of the four factors names it
    rules: [pixels.blend.constant, pixels.blend.separate_alpha]
    across:
      - color
      - precision: [float32, float16]
      - equation:
          source:
            entry: { color: [BLEND_FACTOR, ONE, ADD], alpha: [ONE, ONE, ADD] }
            result: [0.5, 0.78125, 0.625, 0.875]
          destination:
            entry: { color: [ONE, BLEND_FACTOR, ADD], alpha: [ONE, ONE, ADD] }
            result: [0.59375, 0.34375, 0.875, 0.875]
          source_alpha:
            entry: { color: [ONE, ONE, ADD], alpha: [INV_BLEND_FACTOR, ONE, ADD] }
            result: [0.625, 1, 1, 0.65625]
          destination_alpha:
            entry: { color: [ONE, ONE, ADD], alpha: [ONE, INV_BLEND_FACTOR, ADD] }
            result: [0.625, 1, 1, 0.328125]
    steps: [$blendOnce]

  - id: lone_second_source
    title: Output 1 counts when only one of the four factors names it
    rules: [pixels.blend.dual_source, pixels.blend.separate_alpha]
    values: { colors: [$source, $secondSource] }
    across:
      - api
      - route
      - shape
      - precision: [float32, float16]
      - equation:
          source:
            entry: { color: [SRC1_COLOR, ONE, ADD], alpha: [ONE, ONE, ADD] }
            result: [0.25, 0.875, 0.34375, 0.875]
          destination:
            entry: { color: [ONE, SRC1_COLOR, ADD], alpha: [ONE, ONE, ADD] }
            result: [0.53125, 0.625, 0.78125, 0.875]
          source_alpha:
            entry: { color: [ONE, ONE, ADD], alpha: [INV_SRC1_ALPHA, ONE, ADD] }
            result: [0.625, 1, 1, 0.6875]
          destination_alpha:
            entry: { color: [ONE, ONE, ADD], alpha: [ONE, INV_SRC1_ALPHA, ADD] }
            result: [0.625, 1, 1, 0.40625]
    steps: [$blendOnce]

  - id: alpha_sat
    title: SRC_ALPHA_SAT takes whichever is less, and leaves alpha unweighted
    rules: [pixels.blend.alpha_sat]
    values: { weight: SRC_ALPHA_SAT, alphaWeight: SRC_ALPHA_SAT }
    across:
      - color
      - precision
      - lesser:
          source_alpha:
            ofSource: [0.125, 0.0625, 0.1875, 0.25]
            ofDestination: [0.03125, 0.1875, 0.0625, 0.625]
          room:
            source: [0.5, 0.25, 0.75, 0.75]
            ofSource: [0.1875, 0.09375, 0.28125, 0.75]
            ofDestination: [0.046875, 0.28125, 0.09375, 0.625]
    blendStates: *weighing
    steps: [$weighBoth]

  - id: operation
    title: Each operation joins the two weighted terms, and alpha has its own
    rules: [pixels.blend.operations, pixels.blend.separate_alpha, pixels.blend.float]
    across:
      - color
      - precision: [float32, float16]
      - equation:
          add_then_subtract:
            entry: { color: [INV_SRC_ALPHA, DEST_ALPHA, ADD], alpha: [SRC_ALPHA, DEST_ALPHA, SUBTRACT] }
            result: [0.453125, 0.65625, 0.71875, -0.328125]
          subtract_then_rev_subtract:
            entry: { color: [INV_SRC_ALPHA, DEST_ALPHA, SUBTRACT], alpha: [SRC_ALPHA, DEST_ALPHA, REV_SUBTRACT] }
            result: [0.296875, -0.28125, 0.40625, 0.328125]
          rev_subtract_then_add:
            entry: { color: [INV_SRC_ALPHA, DEST_ALPHA, REV_SUBTRACT], alpha: [SRC_ALPHA, DEST_ALPHA, ADD] }
            result: [-0.296875, 0.28125, -0.40625, 0.453125]
    steps: [$blendOnce]

  - id: min_max
    title: MIN and MAX ignore the factors
    rules: [pixels.blend.min_max, pixels.blend.separate_alpha]
    across:
      - color
      - precision
      - equation:
          min_then_max:
            entry: { color: [INV_SRC_ALPHA, DEST_ALPHA, MIN], alpha: [ZERO, SRC_ALPHA, MAX] }
            result: [0.125, 0.25, 0.25, 0.625]
          max_then_min:
            entry: { color: [INV_SRC_ALPHA, DEST_ALPHA, MAX], alpha: [SRC_ALPHA, ZERO, MIN] }
            result: [0.5, 0.75, 0.75, 0.25]
          min_then_add:
            entry: { color: [ZERO, ZERO, MIN], alpha: [SRC_ALPHA, DEST_ALPHA, ADD] }
            result: [0.125, 0.25, 0.25, 0.453125]
          add_then_max:
            entry: { color: [INV_SRC_ALPHA, DEST_ALPHA, ADD], alpha: [ZERO, ZERO, MAX] }
            result: [0.453125, 0.65625, 0.71875, 0.625]
    steps: [$blendOnce]

  - id: nearly_plain
    title: A blend that differs from replacing, or from keeping, in one field is still a blend
    rules: [pixels.blend.operations, pixels.blend.separate_alpha]
    across:
      - api
      - route
      - position
      - precision: [float32, float16]
      - equation:
          alpha_adds:
            entry: { color: [ONE, ZERO, ADD], alpha: [ONE, ONE, ADD] }
            result: [0.5, 0.25, 0.75, 0.875]
          alpha_keeps:
            entry: { color: [ONE, ZERO, ADD], alpha: [ZERO, ONE, ADD] }
            result: [0.5, 0.25, 0.75, 0.625]
          colour_keeps:
            entry: { color: [ZERO, ONE, ADD], alpha: [ONE, ZERO, ADD] }
            result: [0.125, 0.75, 0.25, 0.25]
          negates:
            entry: { color: [ONE, ZERO, REV_SUBTRACT], alpha: [ONE, ZERO, ADD] }
            result: [-0.5, -0.25, -0.75, 0.25]
          alpha_negates:
            entry: { color: [ONE, ZERO, ADD], alpha: [ONE, ZERO, REV_SUBTRACT] }
            result: [0.5, 0.25, 0.75, -0.25]
          negates_destination:
            entry: { color: [ZERO, ONE, SUBTRACT], alpha: [ZERO, ONE, SUBTRACT] }
            result: [-0.125, -0.75, -0.25, -0.625]
          subtracts_nothing:
            entry: { color: [ONE, ZERO, SUBTRACT], alpha: [ZERO, ONE, REV_SUBTRACT] }
            result: [0.5, 0.25, 0.75, 0.625]
          min:
            entry: { color: [ONE, ZERO, MIN], alpha: [ONE, ZERO, MIN] }
            result: [0.125, 0.25, 0.25, 0.25]
          alpha_max:
            entry: { color: [ONE, ZERO, ADD], alpha: [ONE, ZERO, MAX] }
            result: [0.5, 0.25, 0.75, 0.625]
          max_of_kept:
            entry: { color: [ZERO, ONE, MAX], alpha: [ZERO, ONE, MIN] }
            result: [0.5, 0.75, 0.75, 0.25]
    steps: [$blendOnce]

  - id: min_max_nan
    title: MIN and MAX prefer a number to NaN, on either side
    rules: [pixels.blend.min_max]
    each: { op: [MIN, MAX] }
    values:
      format: R32G32B32A32_FLOAT
      entry: { color: [ONE, ONE, $op], alpha: [ONE, ONE, $op] }
      source: [.nan, 2, .nan, -3]
      destination: [5, .nan, -7, .nan]
      result: [5, 2, -7, -3]
    steps: [$blendOnce]

  - id: disabled
    title: With blending off the output replaces the texel, whatever the equations say
    rules: [pixels.blend.disabled]
    across: [color]
    values:
      format: R16G16B16A16_FLOAT
      entry: { enable: false, color: [DEST_COLOR, ONE, REV_SUBTRACT], alpha: [ZERO, ONE, MAX] }
      result: $source
    steps: [$blendOnce]

  - id: write_mask
    title: Each write mask protects its channels, in the order RGBA whatever the format's own
    rules: [pixels.blend.write_mask]
    across:
      - color
      - order: { rgba: { format: R8G8B8A8_UNORM }, bgra: { format: B8G8R8A8_UNORM } }
      - mask:
          none: { mask: 0, result: [0.2, 0.4, 0, 1] }
          r: { mask: 1, result: [0.6, 0.4, 0, 1] }
          g: { mask: 2, result: [0.2, 0.8, 0, 1] }
          rg: { mask: 3, result: [0.6, 0.8, 0, 1] }
          b: { mask: 4, result: [0.2, 0.4, 1, 1] }
          rb: { mask: 5, result: [0.6, 0.4, 1, 1] }
          gb: { mask: 6, result: [0.2, 0.8, 1, 1] }
          rgb: { mask: 7, result: [0.6, 0.8, 1, 1] }
          a: { mask: 8, result: [0.2, 0.4, 0, 0] }
          ra: { mask: 9, result: [0.6, 0.4, 0, 0] }
          ga: { mask: 10, result: [0.2, 0.8, 0, 0] }
          rga: { mask: 11, result: [0.6, 0.8, 0, 0] }
          ba: { mask: 12, result: [0.2, 0.4, 1, 0] }
          rba: { mask: 13, result: [0.6, 0.4, 1, 0] }
          gba: { mask: 14, result: [0.2, 0.8, 1, 0] }
          rgba: { mask: 15, result: [0.6, 0.8, 1, 0] }
    except: [{ shape: [layer, multisampled], mask: [rg, rb, gb, ra, ga, ba, rga, rba] }]
    values: { entry: { writeMask: $mask }, destination: [0.2, 0.4, 0, 1], source: [0.6, 0.8, 1, 0] }
    steps: [$blendOnce]

  - id: masked_read
    title: A blend reads the channels that its mask protects
    rules: [pixels.blend.write_mask]
    across: [color, precision]
    values:
      entry: { color: [DEST_ALPHA, SRC_ALPHA, ADD], alpha: [ONE, ZERO, ADD], writeMask: 5 }
      result: [0.34375, 0.75, 0.53125, 0.625]
    steps: [$blendOnce]

  - id: narrow_mask
    title: A mask's bits name channels, also in a format that has few of them or packs them
    rules: [pixels.blend.write_mask]
    across:
      - api
      - of:
          r8: { format: R8_UNORM }
          r16g16: { format: R16G16_FLOAT }
          r32g32: { format: R32G32_UINT }
          r8g8b8a8: { format: R8G8B8A8_SINT }
          r10g10b10a2: { format: R10G10B10A2_UNORM }
          r11g11b10: { format: R11G11B10_FLOAT }
          b5g6r5: { format: B5G6R5_UNORM }
          b8g8r8x8: { format: B8G8R8X8_UNORM }
          b4g4r4a4: { format: B4G4R4A4_UNORM }
    values: { color: [1, 1, 1, 1] }
    blendStates:
      Red: { targets: [{ writeMask: 1 }] }
      GreenAlpha: { targets: [{ writeMask: 10 }] }
      AllButRed: { targets: [{ writeMask: 14 }] }
    steps:
      - $bind
      - $paintLeft: { blendState: Red }
      - $paintMiddle: { blendState: GreenAlpha }
      - $paintRight: { blendState: AllButRed }
      - expect: { texels: { rA: { $columns: { left: [1, 0, 0, 0], middle: [0, 1, 0, 1], right: [0, 1, 1, 1] } } } }

  - id: eight
    title: Eight targets blend their own outputs, each by its own entry or all by the first
    rules: [$rule]
    across: [api, route, shape]
    each:
      blending:
        independent:
          rule: [pixels.blend.independent, pixels.blend.constant]
          isIndependent: true
          firstEntry: { color: [ONE, ONE, ADD], alpha: [ZERO, ONE, ADD], writeMask: 15 }
          results:
            r0: { values: [0.25, 1.25, 1.125, 0.625] }
            r1: { values: [0.25, 0.625, 1, 0.375] }
            r2: { values: [0.28125, 0.09375, 0.0625, 1.125] }
            r3: { values: [0.375, 0.125, 0, 0.625] }
            r4: { values: [0.125, 0.75, 0.25, 0.75] }
            r5: { values: [0.125, 0.203125, 0.46875, 0.765625] }
            r6: { values: [0.875, 0.75, 0.25, 1] }
            r7: { values: [-0.5, 0.046875, 0.25, 0.640625] }
        shared:
          rule: pixels.blend.shared_entry
          isIndependent: false
          firstEntry: {
            color: [DEST_ALPHA, SRC_COLOR, REV_SUBTRACT],
            alpha: [INV_BLEND_FACTOR, ONE, ADD],
            writeMask: 11,
          }
          results:
            r0: { values: [-0.0625, 0.0625, 0.25, 0.65625] }
            r1: { values: [-0.125, 0.078125, 0.25, 0.671875] }
            r2: { values: [-0.1875, 0.09375, 0.25, 0.6875] }
            r3: { values: [-0.25, 0.109375, 0.25, 0.703125] }
            r4: { values: [-0.3125, 0.125, 0.25, 0.71875] }
            r5: { values: [-0.375, 0.015625, 0.25, 0.734375] }
            r6: { values: [-0.4375, 0.03125, 0.25, 0.75] }
            r7: { values: [-0.5, 0.046875, 0.25, 0.640625] }
    values:
      format: R16G16B16A16_FLOAT
      rtvs: [r0, r1, r2, r3, r4, r5, r6, r7]
      colors:
        - [0.125, 0.5, 0.875, 0.25]
        - [0.25, 0.625, 1, 0.375]
        - [0.375, 0.75, 0.125, 0.5]
        - [0.5, 0.875, 0.25, 0.625]
        - [0.625, 1, 0.375, 0.75]
        - [0.75, 0.125, 0.5, 0.875]
        - [0.875, 0.25, 0.625, 1]
        - [1, 0.375, 0.75, 0.125]
    resources:
      T0: &target { type: $type, format: $format, size: $extent, mips: $mips, layers: $layers, samples: $samples }
      T1: *target
      T2: *target
      T3: *target
      T4: *target
      T5: *target
      T6: *target
      T7: *target
    views:
      r0: { rtv: T0, mip: $mip, firstLayer: $firstLayer, layers: 1 }
      r1: { rtv: T1, mip: $mip, firstLayer: $firstLayer, layers: 1 }
      r2: { rtv: T2, mip: $mip, firstLayer: $firstLayer, layers: 1 }
      r3: { rtv: T3, mip: $mip, firstLayer: $firstLayer, layers: 1 }
      r4: { rtv: T4, mip: $mip, firstLayer: $firstLayer, layers: 1 }
      r5: { rtv: T5, mip: $mip, firstLayer: $firstLayer, layers: 1 }
      r6: { rtv: T6, mip: $mip, firstLayer: $firstLayer, layers: 1 }
      r7: { rtv: T7, mip: $mip, firstLayer: $firstLayer, layers: 1 }
    blendStates:
      Each:
        independent: $isIndependent
        targets:
          - $firstEntry
          - { writeMask: 15 }
          - { color: [BLEND_FACTOR, ZERO, ADD], alpha: [ONE, ONE, ADD], writeMask: 15 }
          - { color: [ONE, ONE, SUBTRACT], alpha: [ONE, ZERO, ADD], writeMask: 7 }
          - { color: [ONE, ONE, MIN], alpha: [ONE, ONE, MAX], writeMask: 15 }
          - { color: [SRC_ALPHA, INV_SRC_ALPHA, ADD], alpha: [BLEND_FACTOR, ZERO, ADD], writeMask: 14 }
          - { writeMask: 9 }
          - { color: [DEST_ALPHA, SRC_COLOR, REV_SUBTRACT], alpha: [INV_BLEND_FACTOR, ONE, ADD], writeMask: 11 }
    steps:
      - $forEach: { view: $rtvs, do: { $clear: { color: $destination } } }
      - $bind
      - $paint: { blendState: Each, factor: $constant }
      - expect: { texels: $results }

  - id: after_gap
    title: Entries go by slot, so one for an empty slot is not given to a later target
    rules: [pixels.blend.independent, pixels.blend.constant]
    across: [api, route, shape]
    values: { secondFormat: R8G8B8A8_UINT }
    blendStates:
      Spread: { targets: [{ writeMask: 1 }, { writeMask: 6 }, { writeMask: 8 }, { color: [BLEND_FACTOR, ONE, ADD] }] }
    steps:
      - $clear: { color: [0, 0, 1, 0] }
      - $bind: { rtvs: [$gap, rB, $gap, rA] }
      - $paint: { colors: { 1: [1, 2, 3, 4], 3: [1, 1, 1, 1] }, blendState: Spread, factor: [0.2, 0.6, 0, 0] }
      - expect: { texels: { rA: { values: [0.2, 0.6, 1, 1] }, rB: { codes: [0, 2, 3, 0] } } }

  - id: undeclared
    title: A target that the shader has no output for is left alone, and the next shader reaches it
    rules: [pixels.blend.undeclared]
    across:
      - api
      - route
      - shape
      - spared: { lower: { rtvs: [rB, rA], slot: 1, other: 0 }, upper: { rtvs: [rA, rB], slot: 0, other: 1 } }
      - blending: { plain: { blendState: null }, zeroing: { blendState: Replace } }
    blendStates:
      Replace: { targets: [{ color: [SRC_ALPHA, ZERO, ADD] }] }
    steps:
      - $clear: { view: rB, color: $blue }
      - $bind
      - $paintLeft
      - $paintMiddle: { colors: { $slot: $red, $other: $green } }
      - $paintRight: { colors: { $other: $green } }
      - expect:
          texels:
            rA: { $columns: { left: $red, middle: $red, right: $none } }
            rB: { $columns: { left: $blue, middle: $green, right: $green, rest: $blue } }

  - id: no_alpha
    title: A format with no alpha has a destination alpha of 1, whatever was written to it
    rules: [pixels.blend.no_alpha]
    across:
      - color
      - of:
          b8g8r8x8: { format: B8G8R8X8_UNORM }
          b8g8r8x8_srgb: { format: B8G8R8X8_UNORM_SRGB }
          b5g6r5: { format: B5G6R5_UNORM }
          r11g11b10: { format: R11G11B10_FLOAT }
          r16g16: { format: R16G16_FLOAT }
          r8: { format: R8_UNORM }
    except: [{ shape: multisampled, of: [b8g8r8x8_srgb, b5g6r5, r11g11b10] }]
    blendStates:
      Source: { targets: [{ color: [DEST_ALPHA, INV_DEST_ALPHA, ADD] }] }
      Destination: { targets: [{ color: [INV_DEST_ALPHA, DEST_ALPHA, ADD] }] }
      Saturated: { targets: [{ color: [SRC_ALPHA_SAT, INV_SRC_ALPHA, ADD] }] }
    steps:
      - $clear: { color: [0, 1, 0, 0] }
      - $bind
      - $paintLeft: { color: [1, 0, 1, 0], blendState: Source }
      - $paintMiddle: { color: [1, 0, 1, 0], blendState: Destination }
      - $paintRight: { color: [1, 0, 1, 1], blendState: Saturated }
      - expect: { texels: { rA: { $columns: { left: [1, 0, 1, 1], middle: $green, right: $none, rest: $green } } } }

  - id: unstored_alpha
    title: The output's alpha weighs the colour of a format that cannot store it
    rules: [pixels.blend.no_alpha]
    each: { format: [B8G8R8X8_UNORM, R8G8_UNORM, R16G16_UNORM] }
    values:
      entry: { color: [SRC_ALPHA, INV_SRC_ALPHA, ADD], alpha: [ZERO, ZERO, MIN] }
      source: [1, 0, 1, 0.2]
      destination: [0, 1, 1, 1]
      result: [0.2, 0.8, 1, 1]
    steps: [$blendOnce]

  - id: only_alpha
    title: A8_UNORM follows the alpha equation and the alpha bit of the mask
    rules: [pixels.blend.only_alpha]
    across:
      - api
      - route
      - position
      - equation:
          plain:
            entry: { writeMask: 8 }
            result: [0, 0, 0, 0.25]
          masked:
            entry: { writeMask: 7 }
            result: [0, 0, 0, 0.625]
          source_alpha:
            entry: { color: [ZERO, ZERO, ADD], alpha: [SRC_ALPHA, INV_SRC_ALPHA, ADD], writeMask: 15 }
            result: [0, 0, 0, 0.53125]
          inverse_source:
            entry: { color: [ZERO, ZERO, MIN], alpha: [INV_SRC_ALPHA, SRC_ALPHA, ADD], writeMask: 15 }
            result: [0, 0, 0, 0.34375]
          dest_alpha:
            entry: { color: [ZERO, ZERO, MIN], alpha: [INV_DEST_ALPHA, DEST_ALPHA, REV_SUBTRACT], writeMask: 15 }
            result: [0, 0, 0, 0.296875]
          inverse_dest:
            entry: { color: [ZERO, ZERO, ADD], alpha: [DEST_ALPHA, INV_DEST_ALPHA, ADD], writeMask: 8 }
            result: [0, 0, 0, 0.390625]
          constant:
            entry: { color: [ZERO, ZERO, ADD], alpha: [BLEND_FACTOR, INV_BLEND_FACTOR, ADD], writeMask: 15 }
            result: [0, 0, 0, 0.296875]
          inverse_constant:
            entry: { color: [ZERO, ZERO, MIN], alpha: [INV_BLEND_FACTOR, BLEND_FACTOR, ADD], writeMask: 15 }
            result: [0, 0, 0, 0.578125]
          saturated:
            entry: { color: [ZERO, ZERO, ADD], alpha: [SRC_ALPHA_SAT, SRC_ALPHA_SAT, ADD], writeMask: 15 }
            result: [0, 0, 0, 0.875]
          max:
            entry: { color: [ZERO, ZERO, MIN], alpha: [ONE, ONE, MAX], writeMask: 15 }
            result: [0, 0, 0, 0.625]
    values: { format: A8_UNORM, slack: 3 }
    steps: [$blendOnce]

  - id: only_alpha_second_source
    title: A8_UNORM takes the alpha of output 1 as a factor
    rules: [pixels.blend.only_alpha, pixels.blend.dual_source]
    values:
      format: A8_UNORM
      slack: 3
      colors: [$source, $secondSource]
      entry: { alpha: [SRC1_ALPHA, INV_SRC1_ALPHA, ADD] }
      result: [0, 0, 0, 0.34375]
    steps: [$blendOnce]

  # Red is half of white over black: 0.5, which is 187.5 in sRGB. Green is half of black over code 137, which is 0.25:
  # 0.125, or 99.1. Blue is 0.25 over itself.
  - id: srgb
    title: An sRGB target is decoded, blended in linear light, and encoded again
    rules: [pixels.blend.srgb]
    across:
      - api
      - route
      - position
      - order: { rgba: { format: R8G8B8A8_UNORM_SRGB }, bgra: { format: B8G8R8A8_UNORM_SRGB } }
    values: { entry: { color: [SRC_ALPHA, INV_SRC_ALPHA, ADD], alpha: [ONE, ONE, ADD] } }
    steps:
      - $clear: { color: [0, 0.25, 0.25, 0.2] }
      - $bind
      - $paint: { color: [1, 0, 0.25, 0.5], blendState: Tested }
      - expect: { texels: { rA: { codes: [[187, 188], 99, 137, [178, 179]], within: 2 } } }

  - id: clamp
    title: A UNORM target clamps the output, its alpha and the blend factor before the blend, and the result after it
    rules: [pixels.blend.clamp]
    across:
      - color
      - what:
          output: { entry: { color: [ONE, ONE, SUBTRACT] }, source: [2, 1.4, 1, 1], result: [0.8, 0.6, 0.4, 1] }
          negative_output: {
            entry: { color: [ONE, ONE, ADD] },
            source: [-1, -0.2, .nan, 1],
            result: [0.2, 0.4, 0.6, 1],
          }
          alpha: { entry: { color: [SRC_ALPHA, ZERO, ADD] }, source: [0.2, 0.4, 0, 2], result: [0.2, 0.4, 0, 1] }
          constant:
            entry: { color: [BLEND_FACTOR, INV_BLEND_FACTOR, ADD] }
            constant: [2, -1, 3, 1]
            source: [0.4, 0.2, 0.8, 1]
            result: [0.4, 0.4, 0.8, 1]
          sum: {
            entry: { color: [ONE, ONE, ADD], alpha: [ONE, ONE, SUBTRACT] },
            source: [1, 0.8, 0.2, 0],
            result: [1, 1, 0.8, 0],
          }
    values: { destination: [0.2, 0.4, 0.6, 1], slack: 1 }
    steps: [$blendOnce]

  - id: own_range
    title: One output and one blend factor are clamped for a UNORM target, and not for a float one beside it
    rules: [pixels.blend.clamp, pixels.blend.float, pixels.blend.constant]
    across:
      - api
      - route
      - shape
      - float: { first: { rtvs: [rB, rA] }, second: { rtvs: [rA, rB] } }
    values: { secondFormat: R32G32B32A32_FLOAT, color: [0.25, 3, -0.5, 1] }
    blendStates:
      Scale: { targets: [{ color: [BLEND_FACTOR, ZERO, ADD], alpha: [BLEND_FACTOR, ZERO, ADD] }] }
    steps:
      - $bind
      - $paint: { colors: [$color, $color], blendState: Scale, factor: [2, 0.25, -1, -4] }
      - expect: { texels: { rA: { values: [0.25, 0.25, 0, 0], within: 1 }, rB: { values: [0.5, 0.75, 0.5, -4] } } }

  - id: snorm
    title: An SNORM target clamps its inputs to -1, and 1 minus that is 2
    rules: [pixels.blend.snorm, pixels.blend.clamp]
    across:
      - api
      - route
      - position
      - bits: { eight: { format: R8G8B8A8_SNORM }, sixteen: { format: R16G16B16A16_SNORM } }
      - equations:
          color: { entry: { color: [INV_SRC_ALPHA, ONE, ADD] }, result: [0.5, -0.5, -0.25, -1] }
          both: {
            entry: { color: [INV_SRC_ALPHA, ONE, ADD], alpha: [BLEND_FACTOR, ZERO, ADD] },
            result: [0.5, -0.5, -0.25, 0.5],
          }
    values:
      source: [0.25, -0.25, 0.125, -3]
      destination: [0, 0, -0.5, 0]
      constant: [0, 0, 0, -0.5]
      slack: 2
    steps: [$blendOnce]

  - id: float
    title: A float blend goes past 1 and below 0
    rules: [pixels.blend.float]
    across: [color, { precision: [float32, float16] }]
    values:
      entry: { color: [SRC_ALPHA, BLEND_FACTOR, ADD], alpha: [INV_SRC_ALPHA, INV_DEST_ALPHA, ADD] }
      source: [3, -2, 0.5, 4]
      destination: [10, 1, -8, -2]
      constant: [2, -3, 1.5, 0]
      result: [32, -11, -10, -18]
    steps: [$blendOnce]

  - id: nan
    title: NaN passes through a float blend, also under a weight of 0
    rules: [pixels.blend.float]
    each:
      weight:
        one: { entry: { color: [ONE, ONE, ADD] }, result: [.nan, .nan, .inf, 1] }
        zero: { entry: { color: [BLEND_FACTOR, INV_BLEND_FACTOR, ADD] }, result: [.nan, .nan, .inf, 1] }
    values:
      format: R32G32B32A32_FLOAT
      source: [.nan, 1, .inf, 1]
      destination: [1, .nan, 1, 0]
      constant: [0, 1, 1, 1]
    steps: [$blendOnce]

  - id: format
    title: Every format that can be blended adds a weighted output to what it holds
    rules: [pixels.blend.factors]
    each:
      format:
        - R16G16B16A16_UNORM
        - R32G32_FLOAT
        - R10G10B10A2_UNORM
        - R11G11B10_FLOAT
        - R16G16_FLOAT
        - R16G16_SNORM
        - R32_FLOAT
        - R8G8_SNORM
        - R16_FLOAT
        - R16_UNORM
        - R16_SNORM
        - R8_UNORM
        - R8_SNORM
        - B8G8R8A8_UNORM
        - B5G6R5_UNORM
    values:
      entry: { color: [BLEND_FACTOR, ONE, ADD], alpha: [ZERO, ONE, ADD] }
      source: [0.5, 1, 0.25, 0]
      constant: [1, 0, 1, 1]
      destination: [0.25, 0.5, 0.125, 1]
      result: [0.75, 0.5, 0.375, 1]
      slack: 1
    steps: [$blendOnce]

  - id: resource
    title: A blend reads the texel that it writes, in each kind of resource
    rules: [pixels.blend.factors]
    each:
      of:
        line: { resource: { type: texture1d, mips: 2, layers: 2, size: [16] }, part: { rtv: A, mip: 1, firstLayer: 1 } }
        volume: { resource: { type: texture3d, size: [8, 1, 4] }, part: { rtv: A, firstLayer: 2, layers: 1 } }
        cube: { resource: { type: texture2d, layers: 6, cube: true }, part: { rtv: A, firstLayer: 4, layers: 1 } }
    resources: { A: $resource }
    views: { rA: $part }
    steps:
      - $bind
      - $paint: { color: [0.2, 0, 0, 0], size: [8, 1] }
      - $paint: { color: [0.4, 1, 0, 0], size: [4, 1], blendState: Sum }
      - expect:
          texels:
            rA: [
              { values: [null, 0, 0, 0] },
              { values: [0.2, 0, 0, 0], rect: [4, 0, 8, 1] },
              { values: [0.6, 1, 0, 0], rect: [0, 0, 4, 1] },
            ]

  - id: logic
    title: Each logic op joins the bits 1100 of the output with the bits 1010 of the target, under the write mask
    rules: [pixels.blend.logic]
    featureLevel: "11_1"
    across:
      - color
      - op:
          clear: { op: CLEAR, low: 0x00, high: 0x00 }
          set: { op: SET, low: 0xff, high: 0xff }
          copy: { op: COPY, low: 0x0c, high: 0xc0 }
          copy_inverted: { op: COPY_INVERTED, low: 0xf3, high: 0x3f }
          noop: { op: NOOP, low: 0x0a, high: 0xa0 }
          invert: { op: INVERT, low: 0xf5, high: 0x5f }
          and: { op: AND, low: 0x08, high: 0x80 }
          nand: { op: NAND, low: 0xf7, high: 0x7f }
          or: { op: OR, low: 0x0e, high: 0xe0 }
          nor: { op: NOR, low: 0xf1, high: 0x1f }
          xor: { op: XOR, low: 0x06, high: 0x60 }
          equiv: { op: EQUIV, low: 0xf9, high: 0x9f }
          and_reverse: { op: AND_REVERSE, low: 0x04, high: 0x40 }
          and_inverted: { op: AND_INVERTED, low: 0x02, high: 0x20 }
          or_reverse: { op: OR_REVERSE, low: 0xfd, high: 0xdf }
          or_inverted: { op: OR_INVERTED, low: 0xfb, high: 0xbf }
    except: [{ shape: [layer, multisampled], op: [clear, set, copy, noop, and, or, nand, nor, equiv, or_reverse] }]
    values: { format: R8G8B8A8_UINT }
    blendStates:
      Logic: { targets: [{ logicOp: $op, writeMask: 11 }] }
    steps:
      - $bind
      - $paint: { color: [0x0a, 0xa0, 0x0a, 0x0a] }
      - $paint: { color: [0x0c, 0xc0, 0x0c, 0x0c], blendState: Logic }
      - expect: { texels: { rA: { codes: [$low, $high, 0x0a, $low] } } }

  - id: logic_format
    title: One logic op serves two targets and every bit of their formats, until the next state takes over
    rules: [pixels.blend.logic, pixels.blend.shared_entry]
    featureLevel: "11_1"
    each:
      of:
        r32g32b32a32: { format: R32G32B32A32_UINT, inverted: [0xfffffff9, 0xfffffffe, 0xfffffffc, 0xfffffffd] }
        r16g16: { format: R16G16_UINT, inverted: [0xfff9, 0xfffe, 0, 0] }
        r10g10b10a2: { format: R10G10B10A2_UINT, inverted: [0x3f9, 0x3fe, 0x3fc, 1] }
        r8: { format: R8_UINT, inverted: [0xf9, 0, 0, 0] }
    values: { secondFormat: R16_UINT, colors: [[5, 1, 0, 3], [9, 0, 0, 0]] }
    blendStates:
      Equiv: { targets: [{ logicOp: EQUIV }] }
      Xor: { targets: [{ logicOp: XOR }] }
    steps:
      - $bind: { rtvs: [rA, rB] }
      - $paint: { colors: [[3, 0, 3, 1], [3, 0, 0, 0]] }
      - $paintLeft: { blendState: Equiv }
      - $paintMiddle: { blendState: Xor }
      - $paintRight
      - expect:
          texels:
            rA: { $columns: { left: $inverted, middle: [6, 1, 3, 2], right: [5, 1, 0, 3], rest: [3, 0, 3, 1] } }
            rB: {
              $columns: { left: [0xfff5, 0, 0, 0], middle: [10, 0, 0, 0], right: [9, 0, 0, 0], rest: [3, 0, 0, 0] },
            }

  - id: logic_wide
    title: The output 0x10c enters the logic op of an 8-bit target as 0x0c or as 0xff
    rules: [pixels.blend.logic]
    featureLevel: "11_1"
    values: { format: R8_UINT }
    blendStates:
      Xor: { targets: [{ logicOp: XOR }] }
    steps:
      - $bind
      - $paint: { color: [0x0a, 0, 0, 0] }
      - $paint: { color: [0x10c, 0, 0, 0], blendState: Xor }
      - expect: { texels: { rA: { codes: [[0x06, 0xf5]] } } }
