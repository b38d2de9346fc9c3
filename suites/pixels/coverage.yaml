# Which samples a pixel reaches. Samples are counted, since the order of the mask's bits is the implementation's choice.
format: 1
suite: coverage
api: both
use: { d3d11: _d3d11.yaml, d3d12: _d3d12.yaml }

values:
  # $hit samples are red, and $missed ones are untouched.
  isCovered: {
    expect: { texels: { rA: { samples: [{ count: $hit, values: $red }, { count: $missed, values: $none }] } } },
  }

vectors:
  - id: mask
    title: The low bits of a mask each gate one sample, and the high bits none
    rules: [$rule]
    each:
      gate:
        sample_mask: { rule: pixels.coverage.sample_mask, sampleMask: $bits }
        output: { rule: pixels.coverage.output, coverage: $bits }
    across: [api, route, position, count]
    values:
      masks1: [{ bits: 0xfffffffe, hit: 0, missed: 1 }, { bits: 1, hit: 1, missed: 0 }]
      masks2: [{ bits: 0xfffffffc, hit: 0, missed: 2 }, { bits: 6, hit: 1, missed: 1 }, { bits: 3, hit: 2, missed: 0 }]
      masks4:
        - { bits: 0xfffffff0, hit: 0, missed: 4 }
        - { bits: 0x18, hit: 1, missed: 3 }
        - { bits: 0x7, hit: 3, missed: 1 }
        - { bits: 0xf, hit: 4, missed: 0 }
      masks8:
        - { bits: 0xffffff00, hit: 0, missed: 8 }
        - { bits: 0x1d0, hit: 3, missed: 5 }
        - { bits: 0x0f, hit: 4, missed: 4 }
        - { bits: 0xff, hit: 8, missed: 0 }
    steps:
      - $bind
      - $forEach:
          row: $masks
          do: [{ $clear: { color: $none } }, $paint, $isCovered]

  - id: both_masks
    title: A sample must be in the sample mask and in SV_Coverage
    rules: [pixels.coverage.output, pixels.coverage.sample_mask]
    across: [api, route, position]
    values: { samples: 4 }
    steps:
      - $bind
      - $paint: { sampleMask: 0x3, coverage: 0xc }
      - $isCovered: { hit: 0, missed: 4 }
      - $paint: { sampleMask: 0x7, coverage: 0xe }
      - $isCovered: { hit: 2, missed: 2 }

  - id: blended_samples
    title: Each sample blends with its own value, in every target
    rules: [pixels.coverage.per_sample, pixels.coverage.sample_mask]
    across: [api, route, { count: [four, eight] }]
    values: { secondFormat: R16G16B16A16_FLOAT, blendState: Sum }
    steps:
      - $bind: { rtvs: [rA, rB] }
      - $paint: { colors: [[1, 0, 0, 0], [2, 0, 0, 0]], sampleMask: 0x03 }
      - $paint: { colors: [[0, 1, 0, 0], [4, 0, 0, 0]], sampleMask: 0x06 }
      - expect:
          texels:
            rA:
              samples:
                - { count: 1, values: [1, 0, 0, 0] }
                - { count: 1, values: [1, 1, 0, 0] }
                - { count: 1, values: [0, 1, 0, 0] }
                - { count: $allButThree, values: $none }
            rB:
              samples:
                - { count: 1, values: [2, 0, 0, 0] }
                - { count: 1, values: [6, 0, 0, 0] }
                - { count: 1, values: [4, 0, 0, 0] }
                - { count: $allButThree, values: $none }

  - id: tested_samples
    title: A mask gates the depth and stencil of each sample, which is later tested against its own
    rules: [pixels.coverage.per_sample]
    across:
      - api
      - route
      - count: [four, eight]
      - gate:
          sample_mask: { cites: pixels.coverage.sample_mask, gated: { $paint: { sampleMask: 0x0b } } }
          no_shader: { cites: pixels.coverage.sample_mask, gated: { $paint: { sampleMask: 0x0b, pixelShader: false } } }
          output: { cites: pixels.coverage.output, gated: { $paint: { coverage: 0x0b } } }
      - aspect: { depth: { test: null }, stencil: { test: Match } }
    steps:
      - $bind: { rtvs: [], dsv: dZ }
      - $gated: { colors: [], depthState: Stamp, depth: 0.5, ref: 9 }
      - $bind: { dsv: dZ }
      - $paint: { depthState: $test, depth: 0.25, ref: 9 }
      - $isCovered: { hit: 3, missed: $allButThree }

  - id: gated_depth
    title: With one sample, whatever takes its coverage away keeps depth and stencil from being written
    across:
      - api
      - route
      - gate:
          sample_mask: { cites: pixels.coverage.sample_mask, gated: { $paintLeft: { sampleMask: 2 } } }
          output: { cites: pixels.coverage.output, gated: { $paintLeft: { coverage: 2 } } }
          alpha: { cites: pixels.coverage.alpha, gated: { $paintLeft: { blendState: Cutout, color: [1, 1, 1, 0] } } }
    values: { depthState: Stamp, depth: 0.5, ref: 9 }
    steps:
      - $bind: { dsv: dZ }
      - $gated
      - $paintMiddle
      - expect: { texels: { dZ: [{ depth: 0, stencil: 0 }, { depth: 0.5, stencil: 9, rect: $middleRect }] } }

  - id: alpha
    title: Alpha to coverage gives no sample at 0, below it or for NaN, and all from 1 up, with alpha stored as it is
    rules: [pixels.coverage.alpha, pixels.coverage.alpha_source]
    across: [api, route, { count: [one, four, eight] }]
    values: { format: R16G16B16A16_FLOAT, blendState: Cutout }
    steps:
      - $bind
      - $paintLeft: { color: [1, 1, 1, 0] }
      - $paintMiddle: { color: [1, 1, 1, -1] }
      - $paintRight: { color: [1, 1, 1, .nan] }
      - $holds: { result: $none }
      - $paintLeft: { color: [0, 0, 0.5, 1] }
      - $paintMiddle: { color: [0, 0.5, 0, 2] }
      - $paintRight: { color: [0.5, 0, 0, 0], blendState: null }
      - expect: {
          texels: { rA: { $columns: { left: [0, 0, 0.5, 1], middle: [0, 0.5, 0, 2], right: [0.5, 0, 0, 0] } } },
        }

  - id: half_alpha
    title: Between 0 and 1 any samples may be covered, but those get the output unchanged
    rules: [pixels.coverage.alpha_source]
    values: { samples: 4, format: R16G16B16A16_FLOAT }
    steps:
      - $bind
      - $paint: { color: [2, 0, 0, 0.5], blendState: Cutout }
      - $holds: { result: [[0, 2], 0, 0, [0, 0.5]] }

  - id: alpha_and_mask
    title: Full alpha covers only the samples of the sample mask
    rules: [pixels.coverage.alpha, pixels.coverage.sample_mask]
    values: { samples: 4 }
    steps:
      - $bind
      - $paint: { blendState: Cutout, sampleMask: 0x5 }
      - $isCovered: { hit: 2, missed: 2 }

  - id: alpha_source
    title: The alpha of output 0 decides for the target in slot 1, whatever slot 0 holds
    rules: [pixels.coverage.alpha_source]
    across:
      - api
      - route
      - count: [one, four]
      - lower:
          plain: { lower: rB }
          no_alpha: { lower: rB, secondFormat: R8G8_UNORM }
          padded: { lower: rB, secondFormat: B8G8R8X8_UNORM }
          only_alpha: { lower: rB, secondFormat: A8_UNORM }
          masked: { lower: rB, lowerMask: 0 }
          missing: { lower: $gap }
    except: [{ lower: [padded, only_alpha], count: four }]
    values: { lowerMask: 15, blendState: Gate }
    blendStates:
      Gate: { alphaToCoverage: true, targets: [{ writeMask: $lowerMask }, {}] }
    steps:
      - $bind: { rtvs: [$lower, rA] }
      - $paintLeft: { colors: [[1, 1, 1, 0], [1, 0, 0, 1]] }
      - $paintMiddle: { colors: [[0, 0, 0, 1], [0, 1, 0, 0]] }
      - expect: { texels: { rA: { $columns: { left: $none, middle: [0, 1, 0, 0], right: $none } } } }

  - id: alpha_without_targets
    title: Alpha to coverage gates depth when no target is bound
    rules: [pixels.coverage.alpha_source]
    values: { blendState: Cutout, depthState: Stamp, depth: 0.5, ref: 9 }
    steps:
      - $bind: { rtvs: [], dsv: dZ }
      - $paintLeft: { color: [1, 1, 1, 0] }
      - $paintMiddle: { color: [0, 0, 0, 1] }
      - expect: { texels: { dZ: [{ depth: 0, stencil: 0 }, { depth: 0.5, stencil: 9, rect: $middleRect }] } }

  - id: output_over_alpha
    title: A shader that writes SV_Coverage turns alpha to coverage off, and the next shader turns it on again
    rules: [pixels.coverage.output_over_alpha]
    across: [api, route, { count: [one, four, eight] }]
    values: { blendState: Cutout, color: [1, 0, 0, 0], size: [2, 4] }
    steps:
      - $bind
      - $paint
      - $repaint: { at: [2, 0], coverage: 0xff }
      - $repaint: { at: [4, 0] }
      - expect: { texels: { rA: { $columns: { left: $none, middle: $color, right: $none } } } }

  - id: format
    title: Masked samples keep their values in each kind of format, and in a layer of an array
    rules: [pixels.coverage.sample_mask]
    each:
      format: [R8G8B8A8_UINT, R16G16_SINT, R32_FLOAT, R10G10B10A2_UNORM, B8G8R8A8_UNORM]
    values: { samples: 4, layers: 2, firstLayer: 1 }
    steps:
      - $bind
      - $paint: { sampleMask: 0xd }
      - $isCovered: { hit: 3, missed: 1 }
