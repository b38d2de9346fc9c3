# Whole tables in one case each. A layer's caches then hold every row at once, and each of its short cuts meets the
# rows on both sides of its condition. Results are worked out from the rules, with the colours of _objects.yaml.
format: 1
suite: sweep
api: both
use: { d3d11: _d3d11.yaml, d3d12: _d3d12.yaml }

values:
  plain: [ONE, ZERO, ADD]
  keep: [ZERO, ONE, ADD]
  blendEntry:
    - $clear: { color: $destination }
    - $paint: { blendState: { targets: [$entry] }, factor: $constant }
    - $holds
  color: $source
  # With each factor, the source and then the destination. `opaque` is for a destination alpha of 1.
  factors:
    - { eq: [ZERO, ZERO, ADD], alphaEq: [ZERO, ZERO, ADD], r: 0, g: 0, b: 0, a: 0 }
    - { eq: [ZERO, ZERO, ADD], alphaEq: [ZERO, ZERO, ADD], r: 0, g: 0, b: 0, a: 0 }
    - { eq: [ONE, ZERO, ADD], alphaEq: [ONE, ZERO, ADD], r: 0.5, g: 0.25, b: 0.75, a: 0.25 }
    - { eq: [ZERO, ONE, ADD], alphaEq: [ZERO, ONE, ADD], r: 0.125, g: 0.75, b: 0.25, a: 0.625 }
    - { eq: [SRC_COLOR, ZERO, ADD], alphaEq: [SRC_ALPHA, ZERO, ADD], r: 0.25, g: 0.0625, b: 0.5625, a: 0.0625 }
    - { eq: [ZERO, SRC_COLOR, ADD], alphaEq: [ZERO, SRC_ALPHA, ADD], r: 0.0625, g: 0.1875, b: 0.1875, a: 0.15625 }
    - { eq: [INV_SRC_COLOR, ZERO, ADD], alphaEq: [INV_SRC_ALPHA, ZERO, ADD], r: 0.25, g: 0.1875, b: 0.1875, a: 0.1875 }
    - {
        eq: [ZERO, INV_SRC_COLOR, ADD],
        alphaEq: [ZERO, INV_SRC_ALPHA, ADD],
        r: 0.0625,
        g: 0.5625,
        b: 0.0625,
        a: 0.46875,
      }
    - { eq: [SRC_ALPHA, ZERO, ADD], alphaEq: [SRC_ALPHA, ZERO, ADD], r: 0.125, g: 0.0625, b: 0.1875, a: 0.0625 }
    - { eq: [ZERO, SRC_ALPHA, ADD], alphaEq: [ZERO, SRC_ALPHA, ADD], r: 0.03125, g: 0.1875, b: 0.0625, a: 0.15625 }
    - { eq: [INV_SRC_ALPHA, ZERO, ADD], alphaEq: [INV_SRC_ALPHA, ZERO, ADD], r: 0.375, g: 0.1875, b: 0.5625, a: 0.1875 }
    - {
        eq: [ZERO, INV_SRC_ALPHA, ADD],
        alphaEq: [ZERO, INV_SRC_ALPHA, ADD],
        r: 0.09375,
        g: 0.5625,
        b: 0.1875,
        a: 0.46875,
      }
    - {
        eq: [DEST_ALPHA, ZERO, ADD],
        alphaEq: [DEST_ALPHA, ZERO, ADD],
        r: 0.3125,
        g: 0.15625,
        b: 0.46875,
        a: 0.15625,
        opaque: [0.5, 0.25, 0.75, 0.25],
      }
    - {
        eq: [ZERO, DEST_ALPHA, ADD],
        alphaEq: [ZERO, DEST_ALPHA, ADD],
        r: 0.078125,
        g: 0.46875,
        b: 0.15625,
        a: 0.390625,
        opaque: [0.125, 0.75, 0.25, 1],
      }
    - {
        eq: [INV_DEST_ALPHA, ZERO, ADD],
        alphaEq: [INV_DEST_ALPHA, ZERO, ADD],
        r: 0.1875,
        g: 0.09375,
        b: 0.28125,
        a: 0.09375,
        opaque: [0, 0, 0, 0],
      }
    - {
        eq: [ZERO, INV_DEST_ALPHA, ADD],
        alphaEq: [ZERO, INV_DEST_ALPHA, ADD],
        r: 0.046875,
        g: 0.28125,
        b: 0.09375,
        a: 0.234375,
        opaque: [0, 0, 0, 0],
      }
    - { eq: [DEST_COLOR, ZERO, ADD], alphaEq: [DEST_ALPHA, ZERO, ADD], r: 0.0625, g: 0.1875, b: 0.1875, a: 0.15625 }
    - { eq: [ZERO, DEST_COLOR, ADD], alphaEq: [ZERO, DEST_ALPHA, ADD], r: 0.015625, g: 0.5625, b: 0.0625, a: 0.390625 }
    - {
        eq: [INV_DEST_COLOR, ZERO, ADD],
        alphaEq: [INV_DEST_ALPHA, ZERO, ADD],
        r: 0.4375,
        g: 0.0625,
        b: 0.5625,
        a: 0.09375,
      }
    - {
        eq: [ZERO, INV_DEST_COLOR, ADD],
        alphaEq: [ZERO, INV_DEST_ALPHA, ADD],
        r: 0.109375,
        g: 0.1875,
        b: 0.1875,
        a: 0.234375,
      }
    - {
        eq: [SRC_ALPHA_SAT, ZERO, ADD],
        alphaEq: [SRC_ALPHA_SAT, ZERO, ADD],
        r: 0.125,
        g: 0.0625,
        b: 0.1875,
        a: 0.25,
        opaque: [0, 0, 0, 0.25],
      }
    - {
        eq: [ZERO, SRC_ALPHA_SAT, ADD],
        alphaEq: [ZERO, SRC_ALPHA_SAT, ADD],
        r: 0.03125,
        g: 0.1875,
        b: 0.0625,
        a: 0.625,
        opaque: [0, 0, 0, 1],
      }
    - { eq: [BLEND_FACTOR, ZERO, ADD], alphaEq: [BLEND_FACTOR, ZERO, ADD], r: 0.375, g: 0.03125, b: 0.375, a: 0.21875 }
    - {
        eq: [ZERO, BLEND_FACTOR, ADD],
        alphaEq: [ZERO, BLEND_FACTOR, ADD],
        r: 0.09375,
        g: 0.09375,
        b: 0.125,
        a: 0.546875,
      }
    - {
        eq: [INV_BLEND_FACTOR, ZERO, ADD],
        alphaEq: [INV_BLEND_FACTOR, ZERO, ADD],
        r: 0.125,
        g: 0.21875,
        b: 0.375,
        a: 0.03125,
      }
    - {
        eq: [ZERO, INV_BLEND_FACTOR, ADD],
        alphaEq: [ZERO, INV_BLEND_FACTOR, ADD],
        r: 0.03125,
        g: 0.65625,
        b: 0.125,
        a: 0.078125,
      }
    - { eq: [SRC1_COLOR, ZERO, ADD], alphaEq: [SRC1_ALPHA, ZERO, ADD], r: 0.125, g: 0.125, b: 0.09375, a: 0.1875 }
    - { eq: [ZERO, SRC1_COLOR, ADD], alphaEq: [ZERO, SRC1_ALPHA, ADD], r: 0.03125, g: 0.375, b: 0.03125, a: 0.46875 }
    - {
        eq: [INV_SRC1_COLOR, ZERO, ADD],
        alphaEq: [INV_SRC1_ALPHA, ZERO, ADD],
        r: 0.375,
        g: 0.125,
        b: 0.65625,
        a: 0.0625,
      }
    - {
        eq: [ZERO, INV_SRC1_COLOR, ADD],
        alphaEq: [ZERO, INV_SRC1_ALPHA, ADD],
        r: 0.09375,
        g: 0.375,
        b: 0.21875,
        a: 0.15625,
      }
    - { eq: [SRC1_ALPHA, ZERO, ADD], alphaEq: [SRC1_ALPHA, ZERO, ADD], r: 0.375, g: 0.1875, b: 0.5625, a: 0.1875 }
    - { eq: [ZERO, SRC1_ALPHA, ADD], alphaEq: [ZERO, SRC1_ALPHA, ADD], r: 0.09375, g: 0.5625, b: 0.1875, a: 0.46875 }
    - {
        eq: [INV_SRC1_ALPHA, ZERO, ADD],
        alphaEq: [INV_SRC1_ALPHA, ZERO, ADD],
        r: 0.125,
        g: 0.0625,
        b: 0.1875,
        a: 0.0625,
      }
    - {
        eq: [ZERO, INV_SRC1_ALPHA, ADD],
        alphaEq: [ZERO, INV_SRC1_ALPHA, ADD],
        r: 0.03125,
        g: 0.1875,
        b: 0.0625,
        a: 0.15625,
      }
  alphaFactors:
    - {
        eq: [ALPHA_FACTOR, ZERO, ADD],
        alphaEq: [ALPHA_FACTOR, ZERO, ADD],
        r: 0.4375,
        g: 0.21875,
        b: 0.65625,
        a: 0.21875,
      }
    - {
        eq: [ZERO, ALPHA_FACTOR, ADD],
        alphaEq: [ZERO, ALPHA_FACTOR, ADD],
        r: 0.109375,
        g: 0.65625,
        b: 0.21875,
        a: 0.546875,
      }
    - {
        eq: [INV_ALPHA_FACTOR, ZERO, ADD],
        alphaEq: [INV_ALPHA_FACTOR, ZERO, ADD],
        r: 0.0625,
        g: 0.03125,
        b: 0.09375,
        a: 0.03125,
      }
    - {
        eq: [ZERO, INV_ALPHA_FACTOR, ADD],
        alphaEq: [ZERO, INV_ALPHA_FACTOR, ADD],
        r: 0.015625,
        g: 0.09375,
        b: 0.03125,
        a: 0.078125,
      }
  opaque: [$r, $g, $b, 1]
  colorAlone: { $blendEntry: { entry: { color: $eq }, result: [$r, $g, $b, 0.25] } }
  alphaAlone: { $blendEntry: { entry: { alpha: $alphaEq }, result: [0.5, 0.25, 0.75, $a] } }
  eachFactor: [$bind, { $forEach: { row: $table, do: $round } }]

vectors:
  - id: factors
    title: Each factor is the only one that the state uses, in each of its four places
    rules: [pixels.blend.factors, pixels.blend.constant, pixels.blend.dual_source, $rule]
    each:
      of: &kinds
        plain: { rule: pixels.blend.separate_alpha, format: R16G16B16A16_FLOAT, round: [$colorAlone, $alphaAlone] }
        padded:
          rule: pixels.blend.no_alpha
          format: B8G8R8X8_UNORM
          slack: 2
          round: { $blendEntry: { entry: { color: $eq }, result: $opaque } }
        only_alpha: { rule: pixels.blend.only_alpha, format: A8_UNORM, slack: 2, round: $alphaAlone }
    values: { table: $factors, colors: [$source, $secondSource] }
    steps: [$eachFactor]

  - id: alpha_factors
    title: The blend factor's alpha is the only factor that the state uses, in each of its four places
    api: d3d12
    rules: [pixels.blend.alpha_factor, $rule]
    each: { of: *kinds }
    values: { table: $alphaFactors }
    steps: [$eachFactor]

  # The source is 0.6, 0.2, 0.4 and 0.2, and the destination 0.2, 0.6, 0.4 and 0.6. A UNORM target clamps at 0.
  - id: zero_and_one
    title: Each operation with factors of 0 and 1, beside an equation that replaces and one that keeps
    rules: [pixels.blend.operations, pixels.blend.min_max, pixels.blend.separate_alpha]
    each:
      format:
        unorm: { format: R8G8B8A8_UNORM, m2: 0, m4: 0, m6: 0 }
        snorm: { format: R16G16B16A16_SNORM, m2: -0.2, m4: -0.4, m6: -0.6, slack: 1 }
    values: { source: [0.6, 0.2, 0.4, 0.2], destination: [0.2, 0.6, 0.4, 0.6] }
    steps:
      - $bind
      - $forEach:
          row:
            - { eq: [ZERO, ZERO, ADD], r: 0, g: 0, b: 0, a: 0 }
            - { eq: [ZERO, ONE, ADD], r: 0.2, g: 0.6, b: 0.4, a: 0.6 }
            - { eq: [ONE, ZERO, ADD], r: 0.6, g: 0.2, b: 0.4, a: 0.2 }
            - { eq: [ONE, ONE, ADD], r: 0.8, g: 0.8, b: 0.8, a: 0.8 }
            - { eq: [ZERO, ZERO, SUBTRACT], r: 0, g: 0, b: 0, a: 0 }
            - { eq: [ZERO, ONE, SUBTRACT], r: $m2, g: $m6, b: $m4, a: $m6 }
            - { eq: [ONE, ZERO, SUBTRACT], r: 0.6, g: 0.2, b: 0.4, a: 0.2 }
            - { eq: [ONE, ONE, SUBTRACT], r: 0.4, g: $m4, b: 0, a: $m4 }
            - { eq: [ZERO, ZERO, REV_SUBTRACT], r: 0, g: 0, b: 0, a: 0 }
            - { eq: [ZERO, ONE, REV_SUBTRACT], r: 0.2, g: 0.6, b: 0.4, a: 0.6 }
            - { eq: [ONE, ZERO, REV_SUBTRACT], r: $m6, g: $m2, b: $m4, a: $m2 }
            - { eq: [ONE, ONE, REV_SUBTRACT], r: $m4, g: 0.4, b: 0, a: 0.4 }
            - { eq: [ZERO, ZERO, MIN], r: 0.2, g: 0.2, b: 0.4, a: 0.2 }
            - { eq: [ZERO, ONE, MIN], r: 0.2, g: 0.2, b: 0.4, a: 0.2 }
            - { eq: [ONE, ZERO, MIN], r: 0.2, g: 0.2, b: 0.4, a: 0.2 }
            - { eq: [ONE, ONE, MIN], r: 0.2, g: 0.2, b: 0.4, a: 0.2 }
            - { eq: [ZERO, ZERO, MAX], r: 0.6, g: 0.6, b: 0.4, a: 0.6 }
            - { eq: [ZERO, ONE, MAX], r: 0.6, g: 0.6, b: 0.4, a: 0.6 }
            - { eq: [ONE, ZERO, MAX], r: 0.6, g: 0.6, b: 0.4, a: 0.6 }
            - { eq: [ONE, ONE, MAX], r: 0.6, g: 0.6, b: 0.4, a: 0.6 }
          do:
            - $blendEntry: { entry: { color: $eq, alpha: $plain }, result: [$r, $g, $b, 0.2] }
            - $blendEntry: { entry: { color: $eq, alpha: $keep }, result: [$r, $g, $b, 0.6] }
            - $blendEntry: { entry: { color: $plain, alpha: $eq }, result: [0.6, 0.2, 0.4, $a] }
            - $blendEntry: { entry: { color: $keep, alpha: $eq }, result: [0.2, 0.6, 0.4, $a] }

  - id: write_masks
    title: Each write mask, with a blend whose colour reads alpha and the blend factor
    rules: [pixels.blend.write_mask]
    each:
      of:
        four: { format: R8G8B8A8_UNORM }
        two: { format: R8G8_UNORM, destination: [0.2, 0.4, 0.6, 1], nr: 0.4, ng: 0.7 }
        padded: { format: B8G8R8X8_UNORM, destination: [0.2, 0.4, 0.6, 1], nr: 0.4, ng: 0.7, nb: 0.7 }
        only_alpha: { format: A8_UNORM }
    values:
      source: [1, 1, 1, 1]
      destination: [0.2, 0.4, 0.6, 0.5]
      constant: [0.2, 0.3, 0.1, 0.2]
      slack: 2
      nr: 0.3
      ng: 0.5
      nb: 0.4
    steps:
      - $bind
      - $forEach:
          row:
            - { mask: 0, result: [0.2, 0.4, 0.6, 0.5] }
            - { mask: 1, result: [$nr, 0.4, 0.6, 0.5] }
            - { mask: 2, result: [0.2, $ng, 0.6, 0.5] }
            - { mask: 3, result: [$nr, $ng, 0.6, 0.5] }
            - { mask: 4, result: [0.2, 0.4, $nb, 0.5] }
            - { mask: 5, result: [$nr, 0.4, $nb, 0.5] }
            - { mask: 6, result: [0.2, $ng, $nb, 0.5] }
            - { mask: 7, result: [$nr, $ng, $nb, 0.5] }
            - { mask: 8, result: [0.2, 0.4, 0.6, 0.7] }
            - { mask: 9, result: [$nr, 0.4, 0.6, 0.7] }
            - { mask: 10, result: [0.2, $ng, 0.6, 0.7] }
            - { mask: 11, result: [$nr, $ng, 0.6, 0.7] }
            - { mask: 12, result: [0.2, 0.4, $nb, 0.7] }
            - { mask: 13, result: [$nr, 0.4, $nb, 0.7] }
            - { mask: 14, result: [0.2, $ng, $nb, 0.7] }
            - { mask: 15, result: [$nr, $ng, $nb, 0.7] }
          do: {
            $blendEntry: {
              entry: { color: [BLEND_FACTOR, DEST_ALPHA, ADD], alpha: [BLEND_FACTOR, ONE, ADD], writeMask: $mask },
            },
          }

  # The paint has a depth of 0.5, and a reference of 0x85 under a read mask of 0x0f. The four quarters hold a depth of 0.75
  # above and 0.25 below, and a stencil value of 5 on the left and 6 on the right. Each row gives the outcome in each
  # quarter, in reading order.
  - id: tests
    title: At most one stencil operation is REPLACE, under each kind of stencil test and depth test
    rules: [pixels.stencil.choice, pixels.stencil.operations, pixels.stencil.faces, pixels.depth.write]
    each:
      side:
        front: { face: front, faces: { front: $tested, readMask: 0x0f } }
        back: { face: back, faces: { back: $tested, readMask: 0x0f } }
      on:
        pass: { tested: { func: $func, pass: REPLACE }, afterPass: 0x85 }
        fail: { tested: { func: $func, fail: REPLACE }, afterFail: 0x85 }
        depth_fail: { tested: { func: $func, depthFail: REPLACE }, afterDepthFail: 0x85 }
        none: { tested: { func: $func } }
    values:
      dsv: dZ
      afterPass: $oldStencil
      afterFail: $oldStencil
      afterDepthFail: $oldStencil
      written: { depth: 0.5, stencil: $afterPass, rect: $rect }
      passed: { depth: $oldDepth, stencil: $afterPass, rect: $rect }
      hidden: { depth: $oldDepth, stencil: $afterDepthFail, rect: $rect }
      failed: { depth: $oldDepth, stencil: $afterFail, rect: $rect }
      q1: { rect: [0, 0, 4, 2], oldDepth: 0.75, oldStencil: 5 }
      q2: { rect: [4, 0, 8, 2], oldDepth: 0.75, oldStencil: 6 }
      q3: { rect: [0, 2, 4, 4], oldDepth: 0.25, oldStencil: 5 }
      q4: { rect: [4, 2, 8, 4], oldDepth: 0.25, oldStencil: 6 }
      stamp: { $paint: { colors: [], depthState: Stamp, size: [4, 2] } }
    steps:
      - $bind
      - $forEach:
          row:
            - func: ALWAYS
              depthTest: { enable: false }
              zs: [$passed: $q1, $passed: $q2, $passed: $q3, $passed: $q4]
              lit: [$q1, $q2, $q3, $q4]
            - func: ALWAYS
              depthTest: { func: ALWAYS }
              zs: [$written: $q1, $written: $q2, $written: $q3, $written: $q4]
              lit: [$q1, $q2, $q3, $q4]
            - func: ALWAYS
              depthTest: { func: ALWAYS, write: false }
              zs: [$passed: $q1, $passed: $q2, $passed: $q3, $passed: $q4]
              lit: [$q1, $q2, $q3, $q4]
            - func: ALWAYS
              depthTest: { func: NEVER }
              zs: [$hidden: $q1, $hidden: $q2, $hidden: $q3, $hidden: $q4]
              lit: []
            - func: ALWAYS
              depthTest: { func: LESS }
              zs: [$written: $q1, $written: $q2, $hidden: $q3, $hidden: $q4]
              lit: [$q1, $q2]
            - func: ALWAYS
              depthTest: { func: LESS, write: false }
              zs: [$passed: $q1, $passed: $q2, $hidden: $q3, $hidden: $q4]
              lit: [$q1, $q2]
            - func: NEVER
              depthTest: { enable: false }
              zs: [$failed: $q1, $failed: $q2, $failed: $q3, $failed: $q4]
              lit: []
            - func: NEVER
              depthTest: { func: ALWAYS }
              zs: [$failed: $q1, $failed: $q2, $failed: $q3, $failed: $q4]
              lit: []
            - func: NEVER
              depthTest: { func: ALWAYS, write: false }
              zs: [$failed: $q1, $failed: $q2, $failed: $q3, $failed: $q4]
              lit: []
            - func: NEVER
              depthTest: { func: NEVER }
              zs: [$failed: $q1, $failed: $q2, $failed: $q3, $failed: $q4]
              lit: []
            - func: NEVER
              depthTest: { func: LESS }
              zs: [$failed: $q1, $failed: $q2, $failed: $q3, $failed: $q4]
              lit: []
            - func: NEVER
              depthTest: { func: LESS, write: false }
              zs: [$failed: $q1, $failed: $q2, $failed: $q3, $failed: $q4]
              lit: []
            - func: EQUAL
              depthTest: { enable: false }
              zs: [$passed: $q1, $failed: $q2, $passed: $q3, $failed: $q4]
              lit: [$q1, $q3]
            - func: EQUAL
              depthTest: { func: ALWAYS }
              zs: [$written: $q1, $failed: $q2, $written: $q3, $failed: $q4]
              lit: [$q1, $q3]
            - func: EQUAL
              depthTest: { func: ALWAYS, write: false }
              zs: [$passed: $q1, $failed: $q2, $passed: $q3, $failed: $q4]
              lit: [$q1, $q3]
            - func: EQUAL
              depthTest: { func: NEVER }
              zs: [$hidden: $q1, $failed: $q2, $hidden: $q3, $failed: $q4]
              lit: []
            - func: EQUAL
              depthTest: { func: LESS }
              zs: [$written: $q1, $failed: $q2, $hidden: $q3, $failed: $q4]
              lit: [$q1]
            - func: EQUAL
              depthTest: { func: LESS, write: false }
              zs: [$passed: $q1, $failed: $q2, $hidden: $q3, $failed: $q4]
              lit: [$q1]
            - func: LESS
              depthTest: { func: LESS }
              zs: [$failed: $q1, $written: $q2, $failed: $q3, $hidden: $q4]
              lit: [$q2]
            - func: LESS
              depthTest: { func: LESS, write: false }
              zs: [$failed: $q1, $passed: $q2, $failed: $q3, $hidden: $q4]
              lit: [$q2]
          do:
            - $clear: { color: $none }
            - $clearZ: { toDepth: 0.75, toStencil: 5 }
            - $stamp: { at: [4, 0], depth: 0.75, ref: 6 }
            - $stamp: { at: [0, 2], depth: 0.25, ref: 5 }
            - $stamp: { at: [4, 2], depth: 0.25, ref: 6 }
            - $paint: { color: $red, depth: 0.5, ref: 0x85, depthState: { depth: $depthTest, stencil: $faces } }
            - expect:
                texels:
                  rA: [{ values: $none }, { $forEach: { quarter: $lit, do: { values: $red, rect: $rect } } }]
                  dZ: [{ depth: 0 }, $zs]

  - id: unsigned_formats
    title: One colour goes to each unsigned format in turn, and is clamped to each channel of each
    rules: [pixels.convert.integer_clamp]
    across: [api, writer, { order: { forward: { rows: $forward }, backward: { rows: $backward } } }]
    resources:
      R32G32B32A32_UINT: { type: texture2d, size: $extent, format: R32G32B32A32_UINT }
      R16G16B16A16_UINT: { type: texture2d, size: $extent, format: R16G16B16A16_UINT }
      R32G32_UINT: { type: texture2d, size: $extent, format: R32G32_UINT }
      R8G8B8A8_UINT: { type: texture2d, size: $extent, format: R8G8B8A8_UINT }
      R32_UINT: { type: texture2d, size: $extent, format: R32_UINT }
      R16_UINT: { type: texture2d, size: $extent, format: R16_UINT }
      R8_UINT: { type: texture2d, size: $extent, format: R8_UINT }
      R10G10B10A2_UINT: { type: texture2d, size: $extent, format: R10G10B10A2_UINT }
      R16G16_UINT: { type: texture2d, size: $extent, format: R16G16_UINT }
      R8G8_UINT: { type: texture2d, size: $extent, format: R8G8_UINT }
    views:
      rR32G32B32A32_UINT: { rtv: R32G32B32A32_UINT }
      rR16G16B16A16_UINT: { rtv: R16G16B16A16_UINT }
      rR32G32_UINT: { rtv: R32G32_UINT }
      rR8G8B8A8_UINT: { rtv: R8G8B8A8_UINT }
      rR32_UINT: { rtv: R32_UINT }
      rR16_UINT: { rtv: R16_UINT }
      rR8_UINT: { rtv: R8_UINT }
      rR10G10B10A2_UINT: { rtv: R10G10B10A2_UINT }
      rR16G16_UINT: { rtv: R16G16_UINT }
      rR8G8_UINT: { rtv: R8G8_UINT }
    values:
      clearRule: pixels.clear.integer
      color: [70000, 300, 1030, 5]
      ofR32G32B32A32_UINT: { view: rR32G32B32A32_UINT, result: [70000, 300, 1030, 5] }
      ofR16G16B16A16_UINT: { view: rR16G16B16A16_UINT, result: [65535, 300, 1030, 5] }
      ofR32G32_UINT: { view: rR32G32_UINT, result: [70000, 300, 1030, 5] }
      ofR8G8B8A8_UINT: { view: rR8G8B8A8_UINT, result: [255, 255, 255, 5] }
      ofR32_UINT: { view: rR32_UINT, result: [70000, 300, 1030, 5] }
      ofR16_UINT: { view: rR16_UINT, result: [65535, 300, 1030, 5] }
      ofR8_UINT: { view: rR8_UINT, result: [255, 300, 1030, 5] }
      ofR10G10B10A2_UINT: { view: rR10G10B10A2_UINT, result: [1023, 300, 1023, 3] }
      ofR16G16_UINT: { view: rR16G16_UINT, result: [65535, 300, 1030, 5] }
      ofR8G8_UINT: { view: rR8G8_UINT, result: [255, 255, 1030, 5] }
      forward: [
        $ofR32G32B32A32_UINT,
        $ofR16G16B16A16_UINT,
        $ofR32G32_UINT,
        $ofR8G8B8A8_UINT,
        $ofR32_UINT,
        $ofR16_UINT,
        $ofR8_UINT,
        $ofR10G10B10A2_UINT,
        $ofR16G16_UINT,
        $ofR8G8_UINT,
      ]
      backward: [
        $ofR8G8_UINT,
        $ofR16G16_UINT,
        $ofR10G10B10A2_UINT,
        $ofR8_UINT,
        $ofR16_UINT,
        $ofR32_UINT,
        $ofR8G8B8A8_UINT,
        $ofR32G32_UINT,
        $ofR16G16B16A16_UINT,
        $ofR32G32B32A32_UINT,
      ]
    steps:
      - $forEach: { row: $rows, do: [{ $bind: { rtvs: [$view] } }, $store, $holds] }

  - id: signed_formats
    title: One colour goes to each signed format in turn, and is clamped to each
    rules: [pixels.convert.integer_clamp]
    across: [api, writer, { order: { forward: { rows: $forward }, backward: { rows: $backward } } }]
    resources:
      R32G32B32A32_SINT: { type: texture2d, size: $extent, format: R32G32B32A32_SINT }
      R16G16B16A16_SINT: { type: texture2d, size: $extent, format: R16G16B16A16_SINT }
      R32G32_SINT: { type: texture2d, size: $extent, format: R32G32_SINT }
      R8G8B8A8_SINT: { type: texture2d, size: $extent, format: R8G8B8A8_SINT }
      R16G16_SINT: { type: texture2d, size: $extent, format: R16G16_SINT }
      R32_SINT: { type: texture2d, size: $extent, format: R32_SINT }
      R8G8_SINT: { type: texture2d, size: $extent, format: R8G8_SINT }
      R16_SINT: { type: texture2d, size: $extent, format: R16_SINT }
      R8_SINT: { type: texture2d, size: $extent, format: R8_SINT }
    views:
      rR32G32B32A32_SINT: { rtv: R32G32B32A32_SINT }
      rR16G16B16A16_SINT: { rtv: R16G16B16A16_SINT }
      rR32G32_SINT: { rtv: R32G32_SINT }
      rR8G8B8A8_SINT: { rtv: R8G8B8A8_SINT }
      rR16G16_SINT: { rtv: R16G16_SINT }
      rR32_SINT: { rtv: R32_SINT }
      rR8G8_SINT: { rtv: R8G8_SINT }
      rR16_SINT: { rtv: R16_SINT }
      rR8_SINT: { rtv: R8_SINT }
    values:
      clearRule: pixels.clear.integer
      color: [-70000, 300, -200, 40000]
      ofR32G32B32A32_SINT: { view: rR32G32B32A32_SINT, result: [-70000, 300, -200, 40000] }
      ofR16G16B16A16_SINT: { view: rR16G16B16A16_SINT, result: [-32768, 300, -200, 32767] }
      ofR32G32_SINT: { view: rR32G32_SINT, result: [-70000, 300, -200, 40000] }
      ofR8G8B8A8_SINT: { view: rR8G8B8A8_SINT, result: [-128, 127, -128, 127] }
      ofR16G16_SINT: { view: rR16G16_SINT, result: [-32768, 300, -200, 32767] }
      ofR32_SINT: { view: rR32_SINT, result: [-70000, 300, -200, 40000] }
      ofR8G8_SINT: { view: rR8G8_SINT, result: [-128, 127, -128, 127] }
      ofR16_SINT: { view: rR16_SINT, result: [-32768, 300, -200, 32767] }
      ofR8_SINT: { view: rR8_SINT, result: [-128, 127, -128, 127] }
      forward: [
        $ofR32G32B32A32_SINT,
        $ofR16G16B16A16_SINT,
        $ofR32G32_SINT,
        $ofR8G8B8A8_SINT,
        $ofR16G16_SINT,
        $ofR32_SINT,
        $ofR8G8_SINT,
        $ofR16_SINT,
        $ofR8_SINT,
      ]
      backward: [
        $ofR8_SINT,
        $ofR16_SINT,
        $ofR8G8_SINT,
        $ofR32_SINT,
        $ofR16G16_SINT,
        $ofR8G8B8A8_SINT,
        $ofR32G32_SINT,
        $ofR16G16B16A16_SINT,
        $ofR32G32B32A32_SINT,
      ]
    steps:
      - $forEach: { row: $rows, do: [{ $bind: { rtvs: [$view] } }, $store, $holds] }

  - id: float_formats
    title: One colour goes to each kind of float and fixed-point format in turn
    rules: [pixels.convert.unorm, pixels.convert.snorm, pixels.convert.float]
    across: [api, writer, { order: { forward: { rows: $forward }, backward: { rows: $backward } } }]
    resources:
      R32G32B32A32_FLOAT: { type: texture2d, size: $extent, format: R32G32B32A32_FLOAT }
      R16G16B16A16_FLOAT: { type: texture2d, size: $extent, format: R16G16B16A16_FLOAT }
      R11G11B10_FLOAT: { type: texture2d, size: $extent, format: R11G11B10_FLOAT }
      R16G16B16A16_UNORM: { type: texture2d, size: $extent, format: R16G16B16A16_UNORM }
      R16G16B16A16_SNORM: { type: texture2d, size: $extent, format: R16G16B16A16_SNORM }
      R8G8B8A8_UNORM: { type: texture2d, size: $extent, format: R8G8B8A8_UNORM }
      R8G8B8A8_UNORM_SRGB: { type: texture2d, size: $extent, format: R8G8B8A8_UNORM_SRGB }
      R8G8B8A8_SNORM: { type: texture2d, size: $extent, format: R8G8B8A8_SNORM }
      B8G8R8X8_UNORM: { type: texture2d, size: $extent, format: B8G8R8X8_UNORM }
      B8G8R8A8_UNORM: { type: texture2d, size: $extent, format: B8G8R8A8_UNORM }
      R10G10B10A2_UNORM: { type: texture2d, size: $extent, format: R10G10B10A2_UNORM }
      A8_UNORM: { type: texture2d, size: $extent, format: A8_UNORM }
      R8_UNORM: { type: texture2d, size: $extent, format: R8_UNORM }
    views:
      rR32G32B32A32_FLOAT: { rtv: R32G32B32A32_FLOAT }
      rR16G16B16A16_FLOAT: { rtv: R16G16B16A16_FLOAT }
      rR11G11B10_FLOAT: { rtv: R11G11B10_FLOAT }
      rR16G16B16A16_UNORM: { rtv: R16G16B16A16_UNORM }
      rR16G16B16A16_SNORM: { rtv: R16G16B16A16_SNORM }
      rR8G8B8A8_UNORM: { rtv: R8G8B8A8_UNORM }
      rR8G8B8A8_UNORM_SRGB: { rtv: R8G8B8A8_UNORM_SRGB }
      rR8G8B8A8_SNORM: { rtv: R8G8B8A8_SNORM }
      rB8G8R8X8_UNORM: { rtv: B8G8R8X8_UNORM }
      rB8G8R8A8_UNORM: { rtv: B8G8R8A8_UNORM }
      rR10G10B10A2_UNORM: { rtv: R10G10B10A2_UNORM }
      rA8_UNORM: { rtv: A8_UNORM }
      rR8_UNORM: { rtv: R8_UNORM }
    values:
      clearRule: pixels.clear.convert
      color: [2, -0.25, 0.25, 0.75]
      unit: [1, 0, 0.25, 0.75]
      ofR32G32B32A32_FLOAT: { view: rR32G32B32A32_FLOAT, result: $color }
      ofR16G16B16A16_FLOAT: { view: rR16G16B16A16_FLOAT, result: $color }
      ofR11G11B10_FLOAT: { view: rR11G11B10_FLOAT, result: [2, 0, 0.25, 0] }
      ofR16G16B16A16_UNORM: { view: rR16G16B16A16_UNORM, result: $unit }
      ofR16G16B16A16_SNORM: { view: rR16G16B16A16_SNORM, result: [1, -0.25, 0.25, 0.75] }
      ofR8G8B8A8_UNORM: { view: rR8G8B8A8_UNORM, result: $unit }
      ofR8G8B8A8_UNORM_SRGB: { view: rR8G8B8A8_UNORM_SRGB, result: [1, 0, null, 0.75] }
      ofR8G8B8A8_SNORM: { view: rR8G8B8A8_SNORM, result: [1, -0.25, 0.25, 0.75] }
      ofB8G8R8X8_UNORM: { view: rB8G8R8X8_UNORM, result: $unit }
      ofB8G8R8A8_UNORM: { view: rB8G8R8A8_UNORM, result: $unit }
      ofR10G10B10A2_UNORM: { view: rR10G10B10A2_UNORM, result: $unit }
      ofA8_UNORM: { view: rA8_UNORM, result: $unit }
      ofR8_UNORM: { view: rR8_UNORM, result: $unit }
      forward: [
        $ofR32G32B32A32_FLOAT,
        $ofR16G16B16A16_FLOAT,
        $ofR11G11B10_FLOAT,
        $ofR16G16B16A16_UNORM,
        $ofR16G16B16A16_SNORM,
        $ofR8G8B8A8_UNORM,
        $ofR8G8B8A8_UNORM_SRGB,
        $ofR8G8B8A8_SNORM,
        $ofB8G8R8X8_UNORM,
        $ofB8G8R8A8_UNORM,
        $ofR10G10B10A2_UNORM,
        $ofA8_UNORM,
        $ofR8_UNORM,
      ]
      backward: [
        $ofR8_UNORM,
        $ofA8_UNORM,
        $ofR10G10B10A2_UNORM,
        $ofB8G8R8A8_UNORM,
        $ofB8G8R8X8_UNORM,
        $ofR8G8B8A8_SNORM,
        $ofR8G8B8A8_UNORM_SRGB,
        $ofR8G8B8A8_UNORM,
        $ofR16G16B16A16_SNORM,
        $ofR16G16B16A16_UNORM,
        $ofR11G11B10_FLOAT,
        $ofR16G16B16A16_FLOAT,
        $ofR32G32B32A32_FLOAT,
      ]
    steps:
      - $forEach: { row: $rows, do: [{ $bind: { rtvs: [$view] } }, $store, $holds] }

  - id: depth_views
    title: One state meets each kind of DSV after each other
    api: d3d11
    rules: [pixels.depth.read_only, pixels.depth.absent, pixels.state.kept]
    each:
      first: [null, dZ, dNoDepth, dNoStencil, dNeither, dPacked, dShort]
      writing:
        both: { depthState: Stamp, z: 0.25, s: 9 }
        depth: { depthState: { depth: { func: ALWAYS } }, z: 0.25, s: 5 }
        stencil: {
          depthState: { depth: { func: ALWAYS, write: false }, stencil: { front: { pass: REPLACE } } },
          z: 0.75,
          s: 9,
        }
    resources:
      Packed: { type: texture2d, size: $extent, format: D24_UNORM_S8_UINT }
      Short: { type: texture2d, size: $extent, format: D16_UNORM }
    views:
      dNoDepth: { dsv: Z, readOnly: [depth] }
      dNoStencil: { dsv: Z, readOnly: [stencil] }
      dNeither: { dsv: Z, readOnly: [depth, stencil] }
      dPacked: { dsv: Packed }
      dShort: { dsv: Short }
    values:
      kinds:
        - { dsv: null, zView: dZ, result: { depth: 0.75, stencil: 5 } }
        - { dsv: dZ, zView: dZ, result: { depth: $z, stencil: $s } }
        - { dsv: dNoDepth, zView: dZ, result: { depth: 0.75, stencil: $s } }
        - { dsv: dNoStencil, zView: dZ, result: { depth: $z, stencil: 5 } }
        - { dsv: dNeither, zView: dZ, result: { depth: 0.75, stencil: 5 } }
        - { dsv: dPacked, zView: dPacked, result: { depth: $z, stencil: $s } }
        - { dsv: dShort, zView: dShort, result: { depth: $z } }
    steps:
      - $setState: { ref: 9 }
      - $forEach:
          row: $kinds
          do:
            - $bind: { dsv: $first }
            - $repaint: { depth: 0.5 }
            - $clearZ: { toDepth: 0.75, toStencil: 5 }
            - $bind
            - $repaint: { depth: 0.25 }
            - expect: { texels: { $zView: $result } }

  - id: gates
    title: Each way to keep a pixel from depth and stencil follows each other, and one that lets it through
    rules: [
      pixels.state.kept,
      pixels.coverage.sample_mask,
      pixels.coverage.output,
      pixels.coverage.alpha,
      pixels.depth.discard,
    ]
    each:
      targets:
        none: { rtvs: [] }
        plain: { rtvs: [rA] }
        masked: { rtvs: [rA], mask: 0 }
        later: { rtvs: [$gap, rA] }
      between: { nothing: { between: [] }, new_list: { between: $newList } }
    values:
      mask: 15
      dsv: dZ
      depthState: Stamp
      depth: 0.25
      ref: 9
      color: [1, 1, 1, 0]
      blendState: { targets: [{ writeMask: $mask }] }
      cutout: { alphaToCoverage: true, targets: [{ writeMask: $mask }] }
      through: { depth: 0.25, stencil: 9 }
      held: { depth: 0, stencil: 0 }
      gates:
        - { gate: {}, outcome: $through }
        - { gate: { sampleMask: 0 }, outcome: $held }
        - { gate: { coverage: 0 }, outcome: $held }
        - { gate: { coverage: 1, blendState: $cutout }, outcome: $through }
        - { gate: { blendState: $cutout }, outcome: $held }
        - { gate: { discard: true }, outcome: $held }
        - { gate: { discard: true, earlyTests: true }, outcome: $through }
        - { gate: { blendState: $cutout, earlyTests: true }, outcome: $through }
        - { gate: { pixelShader: false, colors: [] }, outcome: $through }
    steps:
      - $bind
      - $forEach:
          before: $gates
          do:
            $forEach:
              after: $gates
              do:
                - $forEach: { row: [$before], do: { $paint: $gate } }
                - $between
                - $clearZ: { toDepth: 0, toStencil: 0 }
                - $paint: $gate
                - expect: { texels: { dZ: $outcome } }

  # Every view covers layer 1, and a paint goes to that layer.
  - id: color_order
    title: A fill of a target and then one of its left column, through each pair of views and whatever is bound
    rules: [pixels.clear.order]
    each:
      first:
        clear: { first: $clear }
        rects: { first: { $clearRects: { rects: [[0, 0, 8, 1], [0, 1, 8, 4]] } } }
        paint: { first: [$bindView, $paint] }
      second:
        clear: { second: $clear, others: $color }
        rects: { second: { $clearRects: { rects: [$leftRect] } } }
        paint: { second: [$bindView, $paintLeft] }
    resources:
      A: { type: texture2d, format: R8G8B8A8_TYPELESS, size: $extent, layers: 2 }
    views:
      rAll: { rtv: A, format: R8G8B8A8_UNORM }
      rPart: { rtv: A, format: R8G8B8A8_UNORM, firstLayer: 1 }
      rCast: { rtv: A, format: R8G8B8A8_UNORM_SRGB, firstLayer: 1 }
    values:
      bindView: { $bind: { rtvs: [$view] } }
      viewRows: [{ view: rAll, layer: 1 }, { view: rPart, layer: null }, { view: rCast, layer: null }]
      others: $under
      inPass: [$bindView, $idlePaint]
    steps:
      - $forEach:
          earlier: $viewRows
          do:
            $forEach:
              later: $viewRows
              do:
                $forEach:
                  round:
                    - { under: $red, color: $green, before: { $bind: { rtvs: [] } }, between: [], after: [] }
                    - { under: $blue, color: $red, before: { $bindView: $earlier }, between: [], after: [$idlePaint] }
                    - { under: $green, color: $blue, before: { $bindView: $later }, between: [], after: [$idlePaint] }
                    - { under: $red, color: $green, before: { $inPass: $earlier }, between: [], after: [] }
                    - { under: $blue, color: $red, before: { $inPass: $later }, between: [], after: [$idlePaint] }
                    - { under: $green, color: $blue, before: [], between: { $inPass: { view: rB } }, after: [] }
                    - { under: $red, color: $green, before: [], between: [], after: { $inPass: $earlier } }
                    - { under: $green, color: $blue, before: [], between: [], after: { $inPass: $later } }
                  do:
                    - $before
                    - $forEach: { row: [$earlier], do: { $first: { color: $under } } }
                    - $between
                    - $second
                    - $after
                    - expect: { texels: { rPart: [{ values: $others }, { values: $color, rect: $leftRect }] } }

  - id: depth_order
    title: Two writes of depth, stencil or both, through each pair of views and whatever is bound
    rules: [pixels.clear.order, pixels.clear.aspects]
    each:
      first:
        depth: { first: { $clearZ: { toDepth: 0.25 } }, z1: 0.25 }
        stencil: { first: { $clearZ: { toStencil: 2 } }, s1: 2 }
        both: { first: { $clearZ: { toDepth: 0.25, toStencil: 2 } }, z1: 0.25, s1: 2 }
        paint: { first: [$bindView, { $stamp: { depth: 0.25, ref: 2 } }], z1: 0.25, s1: 2 }
    resources:
      Z: { type: texture2d, format: $depthFormat, size: $extent, layers: 2 }
    views: { dAll: { dsv: Z }, dTwin: { dsv: Z }, dPart: { dsv: Z, firstLayer: 1 } }
    values:
      rtvs: []
      z1: 1
      s1: 1
      bindView: { $bind: { dsv: $zView } }
      stamp: { $paint: { colors: [], depthState: Stamp } }
      viewRows: [{ zView: dAll, layer: 1 }, { zView: dTwin, layer: 1 }, { zView: dPart, layer: null }]
      inPass: [$bindView, $idlePaint]
    steps:
      - $forEach:
          earlier: [{ zView: dAll, layer: 1 }, { zView: dPart, layer: null }]
          do:
            $forEach:
              later: $viewRows
              do:
                $forEach:
                  round:
                    - { before: { $bind: { dsv: null } }, after: [] }
                    - { before: { $inPass: $earlier }, after: [$idlePaint] }
                    - { before: { $inPass: $later }, after: [] }
                    - { before: { $bind: { dsv: null } }, after: { $inPass: $earlier } }
                    - { before: { $bind: { dsv: null } }, after: { $inPass: $later } }
                  do:
                    $forEach:
                      row:
                        - { second: { $clearZ: { toDepth: 0.75 } }, result: { depth: 0.75, stencil: $s1 } }
                        - { second: { $clearZ: { toStencil: 3 } }, result: { depth: $z1, stencil: 3 } }
                        - { second: [$bindView, { $stamp: { depth: 0, ref: 4 } }], result: { depth: 0, stencil: 4 } }
                      do:
                        - $clearZ: { zView: dPart, toDepth: 1, toStencil: 1 }
                        - $before
                        - $forEach: { row: [$earlier], do: $first }
                        - $second
                        - $after
                        - expect: { texels: { dPart: $result } }

  - id: pass_accesses
    title: A pass has each pair of accesses for one surface, beside each pair for another
    api: d3d12
    rules: [pixels.pass.clear, pixels.pass.preserve, pixels.pass.discard]
    each:
      before:
        clears:
          before: [
            { $clear: { color: $blue } },
            { $clear: { view: rB, color: $blue } },
            { $clearZ: { toDepth: 0.75, toStencil: 3 } },
          ]
        paint:
          before: [
            { $bind: { rtvs: [rA, rB], dsv: dZ } },
            { $paint: { colors: [$blue, $blue], depthState: Stamp, depth: 0.75, ref: 3 } },
          ]
      work: { none: { work: [] }, paint: { work: [$idlePaint] } }
    values:
      pass:
        - $before
        - BeginRenderPass: { targets: [$ofA, $ofB], depthStencil: { handle: dZ, depth: $ofDepth, stencil: $ofStencil } }
        - $work
        - EndRenderPass
      keptFirsts:
        - { ofA: { handle: rA }, ofDepth: {}, a: $blue, z: 0.75 }
        - { ofA: { handle: rA, color: $red }, ofDepth: { value: 0.25 }, a: $red, z: 0.25 }
      keptSeconds:
        - { ofB: { handle: rB }, ofStencil: {}, b: $blue, s: 3 }
        - { ofB: { handle: rB, color: $green }, ofStencil: { value: 7 }, b: $green, s: 7 }
      lostFirsts:
        - { ofA: { handle: rA, begin: DISCARD }, ofDepth: { begin: DISCARD } }
        - { ofA: { handle: rA, end: DISCARD }, ofDepth: { end: DISCARD } }
        - { ofA: { handle: rA, color: $red, end: DISCARD }, ofDepth: { value: 0.25, end: DISCARD } }
      lostSeconds:
        - { ofB: { handle: rB, begin: DISCARD }, ofStencil: { begin: DISCARD } }
        - { ofB: { handle: rB, end: DISCARD }, ofStencil: { end: DISCARD } }
        - { ofB: { handle: rB, color: $green, end: DISCARD }, ofStencil: { value: 7, end: DISCARD } }
      bothKept: { rA: { values: $a }, rB: { values: $b }, dZ: { depth: $z, stencil: $s } }
      firstKept: { rA: { values: $a }, dZ: { depth: $z } }
      secondKept: { rB: { values: $b }, dZ: { stencil: $s } }
    steps:
      - $forEach:
          first: $keptFirsts
          do:
            - $forEach: { second: $keptSeconds, do: [$pass, { expect: { texels: $bothKept } }] }
            - $forEach: { second: $lostSeconds, do: [$pass, { expect: { texels: $firstKept } }] }
      - $forEach:
          first: $lostFirsts
          do: { $forEach: { second: $keptSeconds, do: [$pass, { expect: { texels: $secondKept } }] } }
