# What the pixel vectors share. Every target is 8 by 4 texels, and a story paints all of it or one of three columns.
format: 1
shared: true

values:
  # The objects
  format: R8G8B8A8_UNORM
  secondFormat: R8G8B8A8_UNORM
  depthFormat: D32_FLOAT_S8X24_UINT
  type: texture2d
  extent: [8, 4]
  mips: 1
  layers: 1
  samples: 1
  mip: 0
  firstLayer: 0
  slot: 0
  rtvs: [rA]
  secondRtvs: [rB]
  dsv: null
  entries: [$entry]

  # The arguments of $paint, $repaint and the clears, which each API's file defines
  color: [1, 0, 0, 1]
  colors: { $slot: $color }
  at: [0, 0]
  size: [8, 4]
  depth: 0
  depthRange: [0, 1]
  face: front
  counterClockwise: false
  layer: null
  pixelShader: true
  shaderDepth: null
  shaderStencil: null
  coverage: null
  discard: false
  earlyTests: false
  blendState: null
  factor: [1, 1, 1, 1]
  sampleMask: 0xffffffff
  depthState: null
  ref: 0
  view: rA
  zView: dZ
  toDepth: null
  toStencil: null

  paintLeft: [{ $paint: { at: [0, 0], size: [2, 4] } }]
  paintMiddle: [{ $paint: { at: [2, 0], size: [2, 4] } }]
  paintRight: [{ $paint: { at: [4, 0], size: [2, 4] } }]
  # It starts a pass on what is bound, and changes nothing.
  idlePaint: { $paint: { colors: [], depthState: Idle, size: [1, 1] } }
  other: rB
  bindOther: { $bind: { rtvs: [$other] } }
  leftRect: [0, 0, 2, 4]
  middleRect: [2, 0, 4, 4]
  rightRect: [4, 0, 6, 4]

  # Expectations. The last two texels of each row are in no column.
  slack: 0
  none: [0, 0, 0, 0]
  red: [1, 0, 0, 1]
  green: [0, 1, 0, 1]
  blue: [0, 0, 1, 1]
  rest: $none
  holds: { expect: { texels: { $view: { values: $result, within: $slack } } } }
  columns:
    - { values: $rest, within: $slack }
    - { values: $left, within: $slack, rect: $leftRect }
    - { values: $middle, within: $slack, rect: $middleRect }
    - { values: $right, within: $slack, rect: $rightRect }

  # Four colours whose products and sums are exact in float16
  source: [0.5, 0.25, 0.75, 0.25]
  destination: [0.125, 0.75, 0.25, 0.625]
  secondSource: [0.25, 0.5, 0.125, 0.75]
  constant: [0.75, 0.125, 0.5, 0.875]

resources:
  A: { type: $type, format: $format, size: $extent, mips: $mips, layers: $layers, samples: $samples }
  B: { type: $type, format: $secondFormat, size: $extent, mips: $mips, layers: $layers, samples: $samples }
  Z: { type: $type, format: $depthFormat, size: $extent, mips: $mips, layers: $layers, samples: $samples }

views:
  rA: { rtv: A, mip: $mip, firstLayer: $firstLayer, layers: 1 }
  rB: { rtv: B, mip: $mip, firstLayer: $firstLayer, layers: 1 }
  dZ: { dsv: Z, mip: $mip, firstLayer: $firstLayer, layers: 1 }

blendStates:
  # $entry, for the slot of rA
  Tested: { targets: $entries }
  Sum: { targets: [{ color: [ONE, ONE, ADD], alpha: [ONE, ONE, ADD] }] }
  Cutout: { alphaToCoverage: true }

depthStencilStates:
  Idle: {}
  Stamp: { depth: { func: ALWAYS }, stencil: { front: { pass: REPLACE }, back: { pass: REPLACE } } }
  Match: { stencil: { front: { func: EQUAL }, back: { func: EQUAL } } }

dimensions:
  api: { d3d11: {}, d3d12: {} }
  # Recorded is in a command list or a bundle. Each API's file gives the rows their values.
  route: { direct: {}, recorded: {} }
  position:
    first: { slot: 0 }
    last:
      slot: 7
      rtvs: [$gap, $gap, $gap, $gap, $gap, $gap, $gap, rA]
      secondRtvs: [$gap, $gap, $gap, $gap, $gap, $gap, $gap, rB]
      entries: [{ writeMask: 0 }, {}, {}, {}, {}, {}, {}, $entry]
  shape:
    flat: { type: texture2d }
    layer: { extent: [16, 8], mips: 2, layers: 3, mip: 1, firstLayer: 1 }
    multisampled: { samples: 4 }
  precision:
    float32: { format: R32G32B32A32_FLOAT }
    float16: { format: R16G16B16A16_FLOAT }
    # The source, its factor and their product may each be rounded.
    unorm8: { format: R8G8B8A8_UNORM, slack: 2 }
  buffer:
    d32s8: { depthFormat: D32_FLOAT_S8X24_UINT }
    d24s8: { depthFormat: D24_UNORM_S8_UINT }
    d32: { depthFormat: D32_FLOAT }
    d16: { depthFormat: D16_UNORM }
  # The face under test gets $tested. The other would fail every pixel, and invert its stencil.
  side:
    front: { face: front, front: $tested, back: { func: NEVER, fail: INVERT } }
    back: { face: back, front: { func: NEVER, fail: INVERT }, back: $tested }
  count:
    one: { samples: 1, masks: $masks1 }
    two: { samples: 2, masks: $masks2 }
    four: { samples: 4, masks: $masks4, allButThree: 1 }
    eight: { samples: 8, masks: $masks8, allButThree: 5 }
  # $store fills rA with $color.
  writer:
    paint: { store: [$paint] }
    clear: { store: [$clear], cites: $clearRule }
    rects: {
      store: [{ $clearRects: { rects: [[0, 0, 8, 1], [0, 1, 8, 4]] } }],
      cites: [$clearRule, pixels.clear.rects],
    }
  # When $cleared happens, as a layer that puts clears off would see it
  moment:
    unbound: { momentSteps: [{ $bind: { rtvs: [], dsv: null } }, $cleared] }
    bound: { momentSteps: [$bind, $cleared] }
    folded: { momentSteps: [$cleared, $bind, $idlePaint] }
    in_pass: { momentSteps: [$bind, $idlePaint, $cleared, $idlePaint] }
    in_other_pass: { momentSteps: [$bindOther, $idlePaint, $cleared, $idlePaint] }

impossible:
  - { why: A bundle holds no clear, when: { api: d3d12, route: recorded, writer: [clear, rects] } }
  - { why: A bundle holds no clear, when: { api: d3d12, route: recorded, moment: [unbound, bound] } }

groups:
  color: [api, route, position, shape]
