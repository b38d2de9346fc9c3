# Every row of one table with every row of another, where each decides its own part of the result. A layer's short cut
# often looks at one of the two and forgets the other. The colours are those of _objects.yaml.
format: 1
suite: product
api: both
use: { d3d11: _d3d11.yaml, d3d12: _d3d12.yaml }

values:
  tinted: { targets: [{ color: [BLEND_FACTOR, ZERO, ADD], alpha: [BLEND_FACTOR, ZERO, ADD] }] }
  tint: [0.2, 0.4, 0.6, 0.8]
  ones: [1, 1, 1, 1]
  narrow: { depth: { func: ALWAYS }, stencil: { readMask: 15, writeMask: 15, front: { pass: REPLACE } } }

  # Each differs from the first in one thing, but for the last, which has every default.
  settings:
    - { blendState: $tinted, factor: $tint, sampleMask: 0x35, depthState: Stamp, ref: 0x99, result: $tint, s: 0x99 }
    - { blendState: $tinted, factor: $ones, sampleMask: 0x35, depthState: Stamp, ref: 0x99, result: $ones, s: 0x99 }
    - { blendState: $tinted, factor: $none, sampleMask: 0x35, depthState: Stamp, ref: 0x99, result: $none, s: 0x99 }
    - { blendState: null, factor: $tint, sampleMask: 0x35, depthState: Stamp, ref: 0x99, result: $ones, s: 0x99 }
    - { blendState: $tinted, factor: $tint, sampleMask: 0, depthState: Stamp, ref: 0x99, result: $blue, s: 3 }
    - { blendState: $tinted, factor: $tint, sampleMask: 0x35, depthState: Idle, ref: 0x99, result: $tint, s: 3 }
    - { blendState: $tinted, factor: $tint, sampleMask: 0x35, depthState: Stamp, ref: 0, result: $tint, s: 0 }
    - { blendState: $tinted, factor: $tint, sampleMask: 0x35, depthState: $narrow, ref: 0x99, result: $tint, s: 9 }
    - { blendState: null, factor: $ones, sampleMask: 0xffffffff, depthState: null, ref: 0, result: $ones, s: 3 }
  wipe: [{ $clear: { color: $blue } }, { $clearZ: { toDepth: 1, toStencil: 3 } }]
  shows: { expect: { texels: { rA: { values: $result }, dZ: { stencil: $s } } } }

vectors:
  - id: equations
    title: Each kind of equation for colour, beside each kind for alpha
    rules: [pixels.blend.separate_alpha, pixels.blend.operations, pixels.blend.constant, $rule]
    each:
      with:
        extremes:
          rule: pixels.blend.min_max
          colorRows:
            - { eq: [SRC_ALPHA, INV_SRC_ALPHA, ADD], r: 0.21875, g: 0.625, b: 0.375 }
            - { eq: [BLEND_FACTOR, ONE, SUBTRACT], r: 0.25, g: -0.71875, b: 0.125 }
            - { eq: [DEST_ALPHA, DEST_COLOR, REV_SUBTRACT], r: -0.296875, g: 0.40625, b: -0.40625 }
            - { eq: [ONE, ONE, MIN], r: 0.125, g: 0.25, b: 0.25 }
            - { eq: [BLEND_FACTOR, ZERO, MAX], r: 0.5, g: 0.75, b: 0.75 }
          alphaRows:
            - { alphaEq: [ONE, INV_SRC_ALPHA, ADD], a: 0.71875 }
            - { alphaEq: [BLEND_FACTOR, ONE, SUBTRACT], a: -0.40625 }
            - { alphaEq: [DEST_ALPHA, INV_BLEND_FACTOR, REV_SUBTRACT], a: -0.078125 }
            - { alphaEq: [ZERO, BLEND_FACTOR, MIN], a: 0.25 }
            - { alphaEq: [ONE, ONE, MAX], a: 0.625 }
        second_source:
          rule: pixels.blend.dual_source
          colors: [$source, $secondSource]
          colorRows:
            - { eq: [ONE, SRC1_COLOR, ADD], r: 0.53125, g: 0.625, b: 0.78125 }
            - { eq: [ZERO, ONE, ADD], r: 0.125, g: 0.75, b: 0.25 }
            - { eq: [BLEND_FACTOR, ONE, SUBTRACT], r: 0.25, g: -0.71875, b: 0.125 }
          alphaRows:
            - { alphaEq: [SRC1_ALPHA, ONE, ADD], a: 0.8125 }
            - { alphaEq: [ONE, ZERO, ADD], a: 0.25 }
            - { alphaEq: [BLEND_FACTOR, ONE, SUBTRACT], a: -0.40625 }
    values:
      format: R16G16B16A16_FLOAT
      color: $source
    steps:
      - $bind
      - $forEach:
          colorRow: $colorRows
          do:
            $forEach:
              alphaRow: $alphaRows
              do:
                - $paint: { blendState: $tinted, factor: $none }
                - $clear: { color: $destination }
                - $paint: { blendState: { targets: [{ color: $eq, alpha: $alphaEq }] }, factor: $constant }
                - $holds: { result: [$r, $g, $b, $a] }

  - id: one_term
    title: Each subtraction with one term that is 0, on either side
    rules: [pixels.blend.operations, pixels.blend.factors]
    each: { of: { float: { format: R16G16B16A16_FLOAT }, fixed: { format: R16G16B16A16_SNORM, slack: 3 } } }
    values:
      color: $source
      blendWith: [{ $clear: { color: $destination } }, { $paint: { blendState: { targets: [$entry] } } }, $holds]
    steps:
      - $bind
      - $forEach:
          term:
            - {
                by: DEST_COLOR,
                alphaBy: DEST_ALPHA,
                plus: [0.0625, 0.1875, 0.1875, 0.15625],
                minus: [-0.0625, -0.1875, -0.1875, -0.15625],
              }
            - {
                by: SRC_ALPHA,
                alphaBy: SRC_ALPHA,
                plus: [0.125, 0.0625, 0.1875, 0.0625],
                minus: [-0.125, -0.0625, -0.1875, -0.0625],
              }
          do:
            $forEach:
              row: [{ op: SUBTRACT, result: $plus }, { op: REV_SUBTRACT, result: $minus }]
              do: { $blendWith: { entry: { color: [$by, ZERO, $op], alpha: [$alphaBy, ZERO, $op] } } }
      - $forEach:
          term:
            - { by: SRC_COLOR, plus: [0.0625, 0.1875, 0.1875, 0.15625], minus: [-0.0625, -0.1875, -0.1875, -0.15625] }
            - { by: SRC_ALPHA, plus: [0.03125, 0.1875, 0.0625, 0.15625], minus: [-0.03125, -0.1875, -0.0625, -0.15625] }
          do:
            $forEach:
              row: [{ op: SUBTRACT, result: $minus }, { op: REV_SUBTRACT, result: $plus }]
              do: { $blendWith: { entry: { color: [ZERO, $by, $op], alpha: [ZERO, SRC_ALPHA, $op] } } }

  - id: entries
    title: The entries of two slots differ in one field, or in none
    rules: [pixels.blend.independent]
    each:
      slots:
        neighbours: { rtvs: [rA, rB], colors: [$source, $source], pair: [$ofA, $ofB] }
        reversed: { rtvs: [rB, $gap, rA], colors: { 0: $source, 2: $source }, pair: [$ofB, {}, $ofA] }
    values:
      format: R16G16B16A16_FLOAT
      secondFormat: $format
      factor: $constant
      ofA: { color: [SRC_ALPHA, BLEND_FACTOR, ADD], alpha: [BLEND_FACTOR, DEST_ALPHA, ADD] }
      ofB: { color: $eq, alpha: $alphaEq, enable: $enable, writeMask: $mask }
      eq: [SRC_ALPHA, BLEND_FACTOR, ADD]
      alphaEq: [BLEND_FACTOR, DEST_ALPHA, ADD]
      enable: true
      mask: 15
      usual: [0.21875, 0.15625, 0.3125, 0.609375]
    steps:
      - $bind
      - $forEach:
          row:
            - { result: $usual }
            - { eq: [INV_SRC_ALPHA, BLEND_FACTOR, ADD], result: [0.46875, 0.28125, 0.6875, 0.609375] }
            - { eq: [SRC_ALPHA, INV_BLEND_FACTOR, ADD], result: [0.15625, 0.71875, 0.3125, 0.609375] }
            - { eq: [SRC_ALPHA, BLEND_FACTOR, SUBTRACT], result: [0.03125, -0.03125, 0.0625, 0.609375] }
            - { alphaEq: [INV_BLEND_FACTOR, DEST_ALPHA, ADD], result: [0.21875, 0.15625, 0.3125, 0.421875] }
            - { alphaEq: [BLEND_FACTOR, INV_DEST_ALPHA, ADD], result: [0.21875, 0.15625, 0.3125, 0.453125] }
            - { alphaEq: [BLEND_FACTOR, DEST_ALPHA, REV_SUBTRACT], result: [0.21875, 0.15625, 0.3125, 0.171875] }
            - { enable: false, result: $source }
            - { mask: 7, result: [0.21875, 0.15625, 0.3125, 0.625] }
          do:
            - $clear: { color: $destination }
            - $clear: { view: rB, color: $destination }
            - $paint: { blendState: { independent: true, targets: $pair } }
            - expect: { texels: { rA: { values: $usual }, rB: { values: $result } } }

  # The source is 0.5 and 0.25. `low` and `high` are the results under a source alpha of -0.5 and of 2.
  - id: wild_alpha
    title: In a float target each factor of alpha takes values outside 0 to 1, whether or not it stores alpha
    rules: [pixels.blend.float, pixels.blend.alpha_sat, pixels.blend.factors, $rule]
    each:
      of:
        stored:
          rule: pixels.blend.separate_alpha
          format: R16G16B16A16_FLOAT
          bySat: { by: SRC_ALPHA_SAT, low: [-1, -0.5, null, null], high: [-1, -0.5, null, null] }
          byDestination: { by: DEST_ALPHA, low: [1.5, 0.75, null, null], high: [1.5, 0.75, null, null] }
        missing:
          rule: pixels.blend.no_alpha
          format: R16G16_FLOAT
          bySat: { by: SRC_ALPHA_SAT, low: [-0.25, -0.125, null, null], high: [0, 0, null, null] }
          byDestination: { by: DEST_ALPHA, low: [0.5, 0.25, null, null], high: [0.5, 0.25, null, null] }
    steps:
      - $bind
      - $forEach:
          row:
            - $bySat
            - $byDestination
            - { by: SRC_ALPHA, low: [-0.25, -0.125, null, null], high: [1, 0.5, null, null] }
            - { by: INV_SRC_ALPHA, low: [0.75, 0.375, null, null], high: [-0.5, -0.25, null, null] }
          do:
            $forEach:
              round: [{ alpha: -0.5, result: $low }, { alpha: 2, result: $high }]
              do:
                - $clear: { color: [0, 0, 0, 3] }
                - $paint: { color: [0.5, 0.25, 0, $alpha], blendState: { targets: [{ color: [$by, ZERO, ADD] }] } }
                - $holds

  # The left half holds a depth of 0.75 and the right 0.25. The paint is at 0.5, and stencil starts at 5.
  - id: shader_and_tests
    title: Each thing that a shader can do to a pixel, under each kind of depth test, with and without stencil
    rules: [
      pixels.depth.shader,
      pixels.depth.early,
      pixels.depth.discard,
      pixels.depth.write,
      pixels.depth.disabled,
      pixels.coverage.output,
      pixels.coverage.alpha,
    ]
    each:
      test:
        written: { depthTest: { func: LESS }, leftDepth: 0.5, rightDepth: 0.25, stepped: 4, right: $none }
        unwritten: {
          depthTest: { func: LESS, write: false },
          leftDepth: 0.75,
          rightDepth: 0.25,
          stepped: 4,
          right: $none,
        }
        disabled: { depthTest: { enable: false }, leftDepth: 0.75, rightDepth: 0.25, stepped: 6, right: $color }
        read_only:
          depthTest: { func: LESS, write: false }
          leftDepth: 0.75
          rightDepth: 0.25
          stepped: 4
          right: $none
          bindTested: { $bind: { dsv: dFixed } }
          bindWritable: $bind
      targets:
        painted: { lit: [{ values: $color }, { values: $right, rect: $rightHalf }] }
        masked: { mask: 0, lit: { values: $none } }
    views: { dFixed: { dsv: Z, readOnly: [depth] } }
    values:
      bindTested: []
      bindWritable: []
      dsv: dZ
      depth: 0.5
      mask: 15
      color: [1, 1, 1, 0]
      cutout: false
      rightHalf: [4, 0, 8, 4]
      dark: { values: $none }
      tested: [
        { depth: $leftDepth, stencil: $leftStencil },
        { depth: $rightDepth, stencil: $rightStencil, rect: $rightHalf },
      ]
      untouched: [{ depth: 0.75, stencil: 5 }, { depth: 0.25, stencil: 5, rect: $rightHalf }]
    steps:
      - $bind
      - $forEach:
          stencilRow:
            - { stencilTest: { enable: false }, leftStencil: 5, rightStencil: 5 }
            - { stencilTest: { front: { pass: INCR, depthFail: DECR } }, leftStencil: 6, rightStencil: $stepped }
          do:
            $forEach:
              row:
                - { shader: { depth: 0.125, shaderDepth: 0.5 }, a: $lit, z: $tested }
                - { shader: { depth: 1, shaderDepth: 0.5, coverage: 1 }, a: $lit, z: $tested }
                - { shader: { shaderDepth: 0.5, discard: true }, a: $dark, z: $untouched }
                - { shader: { earlyTests: true }, a: $lit, z: $tested }
                - { shader: { discard: true }, a: $dark, z: $untouched }
                - { shader: { discard: true, earlyTests: true }, a: $dark, z: $tested }
                - { shader: { coverage: 0 }, a: $dark, z: $untouched }
                - { shader: { coverage: 0, earlyTests: true }, a: $dark, z: $tested }
                - { cutout: true, shader: {}, a: $dark, z: $untouched }
                - { cutout: true, shader: { earlyTests: true }, a: $dark, z: $tested }
              do:
                - $clear: { color: $none }
                - $clearZ: { toDepth: 0.75, toStencil: 5 }
                - $paint: { colors: [], depthState: Stamp, at: [4, 0], size: [4, 4], depth: 0.25, ref: 5 }
                - $bindTested
                - $forEach:
                    state:
                      - blendState: { alphaToCoverage: $cutout, targets: [{ writeMask: $mask }] }
                        depthState: { depth: $depthTest, stencil: $stencilTest }
                    do: { $paint: $shader }
                - $bindWritable
                - expect: { texels: { rA: $a, dZ: $z } }

  - id: settings
    title: Each setting of the states and their values follows each other
    rules: [pixels.state.kept]
    each: { between: { nothing: { between: [] }, new_list: { between: $newList } } }
    values: { dsv: dZ, color: $ones }
    steps:
      - $bind
      - $forEach:
          earlier: $settings
          do: { $forEach: { later: $settings, do: [{ $paint: $earlier }, $between, $wipe, $paint, $shows] } }

  - id: restored
    title: Each setting of the states and their values returns after each other
    api: d3d11
    rules: [$rule]
    each:
      from:
        swap:
          rule: pixels.state.swap
          away: [SwapDeviceContextState, $bind, $paint, SwapDeviceContextState]
        list:
          rule: pixels.state.lists
          away:
            - OMSetRenderTargets: { rtvs: [rA], dsv: dZ, context: deferred }
            - OMSetBlendState: { state: $blendState, blendFactor: $factor, sampleMask: $sampleMask, context: deferred }
            - OMSetDepthStencilState: { state: $depthState, stencilRef: $ref, context: deferred }
            - paint: { colors: [$color], context: deferred }
            - FinishCommandList
            - ExecuteCommandList: { restore: true }
    values: { dsv: dZ, color: $ones }
    steps:
      - $bind
      - $forEach:
          other: $settings
          do: { $forEach: { own: $settings, do: [$paint, { $away: $other }, $wipe, $repaint, $shows] } }

  - id: bundle_values
    title: A bundle sets each blend factor and reference after each that its list has set
    api: d3d12
    rules: [pixels.state.bundle]
    values:
      dsv: dZ
      color: $ones
      blendState: $tinted
      depthState: Stamp
      pairs: [
        { factor: $tint, ref: 9 },
        { factor: $ones, ref: 9 },
        { factor: $none, ref: 0 },
        { factor: $tint, ref: 255 },
      ]
      check: [$wipe, $repaint, { $shows: { result: $factor, s: $ref } }]
    steps:
      - $bind
      - $forEach:
          listed: $pairs
          do:
            $forEach:
              bundled: $pairs
              do:
                - $paint: $listed
                - OMSetBlendFactor: { blendFactor: $factor, inBundle: true }
                - OMSetStencilRef: { stencilRef: $ref, inBundle: true }
                - $check
                - $setState: $listed
                - $check: $listed

  - id: rect_sets
    title: Rectangles that come to the whole view by one measure or another, but do not cover it
    rules: [pixels.clear.rects]
    values:
      colorPatches: [{ values: $blue }, { $forEach: { rect: $rects, do: { values: $red, rect: $rect } } }]
      sets: &sets
        - { rects: [[0, 0, 8, 2], [0, 1, 8, 3]] }
        - { rects: [[0, 0, 4, 4], [0, 0, 4, 4]] }
        - { rects: [[0, 0, 1, 1], [7, 3, 8, 4]] }
        - { rects: [[0, 0, 8, 1], [0, 0, 1, 4]] }
        - { rects: [[0, 0, 3, 4], [4, 0, 8, 4]] }
        - { rects: [[4, 1, 7, 3], [5, 1, 6, 2], [0, 0, 1, 1]] }
        - rects: [
            [0, 0, 1, 1],
            [2, 0, 3, 1],
            [4, 0, 5, 1],
            [6, 0, 7, 1],
            [1, 1, 2, 2],
            [3, 1, 4, 2],
            [5, 1, 6, 2],
            [7, 1, 8, 2],
            [0, 2, 1, 3],
            [2, 2, 3, 3],
            [4, 2, 5, 3],
            [6, 2, 7, 3],
            [1, 3, 2, 4],
            [3, 3, 4, 4],
            [5, 3, 6, 4],
            [7, 3, 8, 4],
            [7, 0, 8, 1],
          ]
    steps:
      - $forEach:
          row: $sets
          do: [{ $clear: { color: $blue } }, $clearRects, { expect: { texels: { rA: $colorPatches } } }]

  - id: depth_rect_sets
    title: The same rectangles, in a clear of depth and stencil
    api: d3d12
    rules: [pixels.clear.rects, pixels.clear.aspects]
    values: { sets: *sets }
    steps:
      - $forEach:
          row: $sets
          do:
            - $clearZ: { toDepth: 1, toStencil: 3 }
            - ClearDepthStencilView: { handle: dZ, depth: 0.25, stencil: 7, rects: $rects }
            - expect:
                texels:
                  dZ: [
                    { depth: 1, stencil: 3 },
                    { $forEach: { rect: $rects, do: { depth: 0.25, stencil: 7, rect: $rect } } },
                  ]

  - id: clear_slots
    title: Each kind of view is cleared at each moment, in each place among the targets
    rules: [pixels.clear.whole_view, pixels.clear.convert]
    each:
      of:
        plain: { format: R8G8B8A8_UNORM, viewFormat: $format }
        cast: { format: R8G8B8A8_TYPELESS, viewFormat: R8G8B8A8_SNORM }
        integer: { format: R8G8B8A8_TYPELESS, viewFormat: R8G8B8A8_UINT }
        padded: { format: B8G8R8X8_UNORM, viewFormat: $format }
      by: { clear: { store: $clear }, rects: { store: { $clearRects: { rects: [[0, 0, 8, 1], [0, 1, 8, 4]] } } } }
    views: { rA: { rtv: A, format: $viewFormat } }
    steps:
      - $forEach:
          place: [{ rtvs: [rA, rB] }, { rtvs: [rB, rA] }, { rtvs: [$gap, rA, rB] }, { rtvs: [rB, $gap, $gap, rA] }]
          do:
            $forEach:
              round:
                - { color: $red, before: [{ $bind: { rtvs: [] } }], after: [$bind, $idlePaint] }
                - { color: $green, before: [$bind], after: [$idlePaint] }
                - { color: $blue, before: [$bind, $idlePaint], after: [] }
              do: [$before, $store, $after, { expect: { texels: { rA: { values: $color }, rB: { values: $none } } } }]

  - id: clear_ranges
    title: Each range of layers is cleared while each range is bound
    rules: [pixels.clear.whole_view, pixels.clear.order]
    each:
      of:
        color:
          attach: { $bind: { rtvs: [$view] } }
          reset: { $clear: { view: r012, color: $blue } }
          store: $clear
          old: $blue
          new: $red
          found: { r012: [{ values: $layer0 }, { values: $layer1, layer: 1 }, { values: $layer2, layer: 2 }] }
        depth:
          attach: { $bind: { rtvs: [], dsv: $zView } }
          reset: { $clearZ: { zView: d012, toDepth: 1, toStencil: 3 } }
          store: { $clearZ: { toDepth: 0.25, toStencil: 7 } }
          old: 1
          new: 0.25
          found: { d012: [{ depth: $layer0 }, { depth: $layer1, layer: 1 }, { depth: $layer2, layer: 2 }] }
      pass: { open: { before: [$idlePaint], after: [] }, coming: { before: [], after: [$idlePaint] } }
    resources:
      A: { type: texture2d, size: $extent, layers: 3 }
      Z: { type: texture2d, format: $depthFormat, size: $extent, layers: 3 }
    views:
      r0: { rtv: A, layers: 1 }
      r01: { rtv: A, layers: 2 }
      r012: { rtv: A }
      r12: { rtv: A, firstLayer: 1 }
      d0: { dsv: Z, layers: 1 }
      d01: { dsv: Z, layers: 2 }
      d012: { dsv: Z }
      d12: { dsv: Z, firstLayer: 1 }
    values:
      ranges:
        - { view: r0, zView: d0, layer0: $new, layer1: $old, layer2: $old }
        - { view: r01, zView: d01, layer0: $new, layer1: $new, layer2: $old }
        - { view: r012, zView: d012, layer0: $new, layer1: $new, layer2: $new }
        - { view: r12, zView: d12, layer0: $old, layer1: $new, layer2: $new }
    steps:
      - $forEach:
          bound: $ranges
          do:
            $forEach:
              cleared: $ranges
              do:
                - $reset
                - $attach: $bound
                - $before
                - $store
                - $after
                - expect: { texels: $found }

  - id: bundle_pipelines
    title: A list and a bundle paint in turn, each with each setting
    api: d3d12
    rules: [pixels.state.bundle, pixels.state.kept, d3d12.state.bundle_inherits]
    each: { middle: { bundle: { outer: false, inner: true }, list: { outer: true, inner: false } } }
    values: { dsv: dZ, color: $ones }
    steps:
      - $bind
      - $forEach:
          other: $settings
          do:
            $forEach:
              own: $settings
              do:
                - $paint: { inBundle: $outer }
                - $forEach: { row: [$other], do: { $paint: { inBundle: $inner } } }
                - $wipe
                - $paint: { inBundle: $outer }
                - $shows

  - id: shader_reference
    title: A reference from the shader counts whatever the shader does for the targets
    rules: [pixels.stencil.shader_ref]
    values: { dsv: dZ, depthState: Stamp, ref: 7, shaderStencil: 200 }
    steps:
      - $forEach:
          row: [
            { colors: [] },
            { rtvs: [], colors: [] },
            { blendState: { targets: [{ writeMask: 0 }] } },
            { coverage: 1 },
            { shaderDepth: 0.5 },
          ]
          do: [$bind, $wipe, $paint, { expect: { texels: { dZ: { stencil: 200 } } } }]
