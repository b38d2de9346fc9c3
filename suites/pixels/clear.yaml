# Clears, alone and in order with other work. Layers put clears off, merge them and fold them into passes.
format: 1
suite: clear
api: both
use: { d3d11: _d3d11.yaml, d3d12: _d3d12.yaml }

values:
  faintBlue: [0, 0, 0.2, 0]

vectors:
  - id: subresource
    title: A clear fills every layer of its view, and no other layer or mip
    rules: [pixels.clear.whole_view]
    across:
      - api
      - route
      - moment
      - of:
          array: { resource: { type: texture2d, size: [16, 8], mips: 2, layers: 4 } }
          volume: { resource: { type: texture3d, size: [16, 8, 8], mips: 2 } }
          line: { resource: { type: texture1d, size: [16], mips: 2, layers: 4 } }
    resources: { A: $resource }
    views:
      rA: { rtv: A, mip: 1, firstLayer: 1, layers: 2 }
      rMip: { rtv: A, mip: 1 }
      rTop: { rtv: A }
    values: { cleared: { $clear: { color: $red } }, other: rTop }
    steps:
      - $momentSteps
      - expect:
          texels:
            rMip: [{ values: $none }, { values: $red, layer: 1 }, { values: $red, layer: 2 }]
            rTop: { values: $none }

  - id: depth_subresource
    title: A depth-stencil clear fills every layer of its view, and no other layer or mip
    rules: [pixels.clear.whole_view]
    across: [api, route, moment, buffer]
    resources: { Z: { type: texture2d, format: $depthFormat, size: [16, 8], mips: 2, layers: 4 } }
    views:
      dZ: { dsv: Z, mip: 1, firstLayer: 1, layers: 2 }
      dMip: { dsv: Z, mip: 1 }
      dTop: { dsv: Z }
    values:
      rtvs: []
      dsv: dZ
      cleared: { $clearZ: { toDepth: 0.25 } }
      bindOther: { $bind: { dsv: dTop } }
    steps:
      - $momentSteps
      - expect:
          texels:
            dMip: [{ depth: 0 }, { depth: 0.25, layer: 1 }, { depth: 0.25, layer: 2 }]
            dTop: { depth: 0 }

  - id: buffer
    title: A clear fills the elements of its view
    rules: [pixels.clear.whole_view]
    resources: { A: { type: buffer, bytes: 64 } }
    views: { rA: { rtv: A, firstElement: 4, elements: 8 }, rAll: { rtv: A } }
    steps:
      - $clear
      - expect: { texels: { rAll: [{ values: $none }, { values: $red, rect: [4, 0, 12, 1] }] } }

  - id: samples
    title: A clear fills every sample, whatever the sample mask is
    rules: [pixels.clear.whole_view, pixels.clear.ignores_state]
    across: [api, route, writer, { count: [four, eight] }]
    except: [{ writer: paint }]
    values: { clearRule: pixels.clear.convert }
    steps:
      - $bind
      - $paint: { color: $green, sampleMask: 2 }
      - $store
      - $holds: { result: $red }

  - id: slot
    title: A clear reaches its own view, whichever slot that is in and whichever are empty
    rules: [pixels.clear.whole_view, pixels.clear.order]
    across:
      - api
      - route
      - moment: [bound, folded, in_pass]
      - writer: [clear, rects]
      - slots:
          second: { rtvs: [rB, rA] }
          after_gap: { rtvs: [$gap, rA, rB] }
          before_gap: { rtvs: [rA, $gap, rB] }
          last: { rtvs: [$gap, rB, $gap, $gap, $gap, $gap, $gap, rA] }
    values: { clearRule: pixels.clear.convert, cleared: $store, dsv: dZ }
    steps:
      - $clear: { view: rB, color: $blue }
      - $clearZ: { toDepth: 0.25, toStencil: 3 }
      - $momentSteps
      - expect: { texels: { rA: { values: $red }, rB: { values: $blue }, dZ: { depth: 0.25, stencil: 3 } } }

  - id: larger_dsv
    title: A clear fills all of a DSV that is larger than the target beside it
    api: d3d11
    rules: [pixels.clear.whole_view, d3d11.drop.dsv_larger]
    across: [api, route, { moment: [bound, folded, in_pass] }]
    resources: { Z: { type: texture2d, format: D32_FLOAT, size: [16, 8] } }
    values: { dsv: dZ, cleared: { $clearZ: { toDepth: 0.25 } } }
    steps:
      - $momentSteps
      - expect: { texels: { dZ: { depth: 0.25 } } }

  - id: ignores_state
    title: A clear is not held back by the last paint's viewport or state, and the next paint still has them
    rules: [pixels.clear.ignores_state, pixels.state.kept]
    across:
      - api
      - route
      - writer: [clear, rects]
      - shape: [flat, layer]
    values:
      clearRule: pixels.clear.convert
      blendState: Tested
      entry: { color: [BLEND_FACTOR, ONE, ADD], writeMask: 2 }
      factor: [0, 0.2, 0, 0]
      depthState: Guarded
      ref: 0x0f
      size: [2, 4]
    depthStencilStates:
      Guarded: { depth: { func: LESS, write: false }, stencil: { writeMask: 0x03, front: { pass: REPLACE } } }
    steps:
      - $bind: { dsv: dZ }
      - $paint
      - $store: { color: [1, 0.4, 1, 1] }
      - $clearZ: { toDepth: 0.25, toStencil: 0xf0 }
      - $repaint: { color: [1, 1, 1, 1] }
      - expect:
          texels:
            rA: [{ values: [1, 0.4, 1, 1] }, { values: [1, 0.6, 1, 1], rect: $leftRect }]
            dZ: [{ depth: 0.25, stencil: 0xf0 }, { depth: 0.25, stencil: 0xf3, rect: $leftRect }]

  - id: integer_fraction
    title: An integer clear cuts a fraction off or rounds it, and stores a negative number in an unsigned format as 0
    rules: [pixels.clear.integer]
    each:
      of:
        uint: { format: R8G8B8A8_UINT, color: [2.25, 2.75, -1, -300], codes: [2, [2, 3], 0, 0] }
        wide_uint: {
          format: R32G32B32A32_UINT,
          color: [2147483648, 4294967040, -1, 0.25],
          codes: [0x80000000, 0xffffff00, 0, 0],
        }
        sint: { format: R16G16B16A16_SINT, color: [-2.25, -2.75, 2.25, 0], codes: [-2, [-2, -3], 2, 0] }
    steps:
      - $clear
      - expect: { texels: { rA: { codes: $codes } } }

  - id: aspects
    title: Each of two clears changes only the aspects that it names
    rules: [pixels.clear.aspects, pixels.clear.order]
    across:
      - api
      - route
      - moment
      - buffer: [d32s8, d24s8]
      - clears:
          depth: { clears: [{ toDepth: 0.25 }], result: { depth: 0.25, stencil: 9 } }
          stencil: { clears: [{ toStencil: 200 }], result: { depth: 0.75, stencil: 200 } }
          depth_stencil: { clears: [{ toDepth: 0.25 }, { toStencil: 200 }], result: { depth: 0.25, stencil: 200 } }
          stencil_depth: { clears: [{ toStencil: 200 }, { toDepth: 0.25 }], result: { depth: 0.25, stencil: 200 } }
          both_depth: { clears: [{ toDepth: 1, toStencil: 200 }, { toDepth: 0 }], result: { depth: 0, stencil: 200 } }
          both_stencil: { clears: [{ toDepth: 1, toStencil: 200 }, { toStencil: 0 }], result: { depth: 1, stencil: 0 } }
    values:
      rtvs: []
      dsv: dZ
      cleared: { $forEach: { row: $clears, do: $clearZ } }
      bindOther: { $bind: { rtvs: [rA], dsv: null } }
    steps:
      - $bind
      - $paint: { colors: [], depthState: Stamp, depth: 0.75, ref: 9 }
      - $momentSteps
      - expect: { texels: { dZ: $result } }

  - id: missing_stencil
    title: The stencil flag does nothing to a format with no stencil
    api: d3d11
    rules: [pixels.clear.aspects]
    each: { depthFormat: [D32_FLOAT, D16_UNORM] }
    steps:
      - $clearZ: { toDepth: 0.25, toStencil: 7 }
      - $clearZ: { toStencil: 255 }
      - expect: { texels: { dZ: { depth: 0.25 } } }

  - id: depth_range
    title: A clear has a depth outside 0 to 1
    rules: [pixels.clear.depth_range]
    across: [
      api,
      { buffer: [d32, d24s8] },
      { beyond: { above: { outside: 2, limit: 1 }, below: { outside: -1, limit: 0 } } },
    ]
    steps:
      - $clearZ: { toDepth: 0.25 }
      - $clearZ: { toDepth: $outside }
      - outcomes:
          clamped: { texels: { dZ: { depth: $limit } } }
          dropped: { texels: { dZ: { depth: 0.25 } } }

  - id: srgb_cast
    title: A clear goes through an sRGB view of a typeless texture
    api: d3d11
    rules: [pixels.clear.srgb_cast]
    each: {
      by: { view: { store: $clear }, rects: { store: { $clearRects: { rects: [[0, 0, 8, 1], [0, 1, 8, 4]] } } } },
    }
    values: { format: R8G8B8A8_TYPELESS, color: [0.25, 0.25, 0.25, 0.25] }
    views: { rA: { rtv: A, format: R8G8B8A8_UNORM_SRGB } }
    steps:
      - $store
      - outcomes:
          encoded: { texels: { rA: { codes: [137, 137, 137, 64] } } }
          linear: { texels: { rA: { codes: [64, 64, 64, 64] } } }

  - id: rects
    title: A clear fills its rectangles in every layer, and keeps what an earlier clear left around them
    rules: [pixels.clear.rects, pixels.clear.order]
    across:
      - api
      - route
      - moment
      - rects:
          inner: { rects: [[1, 1, 3, 2]] }
          full_width: { rects: [[0, 0, 8, 3]] }
          full_height: { rects: [[0, 0, 7, 4]] }
          far_corner: { rects: [[1, 1, 8, 4]] }
          several: { rects: [[0, 0, 2, 2], [6, 2, 8, 4], [1, 1, 4, 3]] }
    resources: { A: { type: texture2d, size: [16, 8], mips: 2, layers: 3 } }
    views: { rA: { rtv: A, mip: 1, firstLayer: 1 }, rBelow: { rtv: A, mip: 1, layers: 1 } }
    values: { cleared: [{ $clear: { color: $blue } }, $clearRects], other: rBelow }
    steps:
      - $momentSteps
      - expect:
          texels:
            rA: [{ values: $blue }, { $forEach: { rect: $rects, do: { values: $red, rect: $rect } } }]
            rBelow: { values: $none }

  - id: odd_rects
    title: ClearView cuts a rectangle to the surface, passes over an empty one, and with none fills the view
    api: d3d11
    rules: [pixels.clear.rects]
    across:
      - api
      - route
      - moment: [unbound, in_pass]
      - rects:
          outside: { rects: [[6, 2, 100, 100], [9, 0, 12, 4]], filled: [6, 2, 8, 4] }
          large: { rects: [[1, 0, 9, 4]], filled: [1, 0, 8, 4] }
          empty: { rects: [[3, 0, 3, 4], [0, 0, 2, 2], [4, 2, 8, 2]], filled: [0, 0, 2, 2] }
          none: { rects: [], filled: [0, 0, 8, 4] }
    values: { cleared: $clearRects }
    steps:
      - $momentSteps
      - expect: { texels: { rA: [{ values: $none }, { values: $red, rect: $filled }] } }

  - id: depth_rects
    title: A depth-stencil clear fills its rectangles, in the aspects that it names
    api: d3d12
    rules: [pixels.clear.rects, pixels.clear.aspects]
    across: [api, route, moment, { buffer: [d32s8, d24s8] }]
    values:
      dsv: dZ
      bindOther: { $bind: { dsv: null } }
      cleared:
        - $clearZ: { toDepth: 1, toStencil: 1 }
        - ClearDepthStencilView: { handle: dZ, depth: 0.25, rects: [[0, 0, 4, 4]] }
        - ClearDepthStencilView: { handle: dZ, stencil: 7, rects: [$middleRect, $rightRect] }
    steps:
      - $momentSteps
      - expect:
          texels:
            dZ:
              - { depth: 1, stencil: 1 }
              - { depth: 0.25, stencil: 1, rect: $leftRect }
              - { depth: 0.25, stencil: 7, rect: $middleRect }
              - { depth: 1, stencil: 7, rect: $rightRect }

  - id: overlapping
    title: Of clears through views that overlap, the last one wins in each layer
    rules: [pixels.clear.order]
    across:
      - api
      - route
      - views:
          same: {
            clears: [{ view: rAll, color: $red }, { view: rAll, color: $green }],
            layer0: $green,
            layer1: $green,
            layer2: $green,
          }
          twin: {
            clears: [{ view: rAll, color: $red }, { view: rTwin, color: $green }],
            layer0: $green,
            layer1: $green,
            layer2: $green,
          }
          twin_and_back: {
            clears: [{ view: rAll, color: $red }, { view: rTwin, color: $green }, { view: rAll, color: $blue }],
            layer0: $blue,
            layer1: $blue,
            layer2: $blue,
          }
          part: {
            clears: [{ view: rAll, color: $red }, { view: rMiddle, color: $green }],
            layer0: $red,
            layer1: $green,
            layer2: $red,
          }
          whole: {
            clears: [{ view: rMiddle, color: $red }, { view: rAll, color: $green }],
            layer0: $green,
            layer1: $green,
            layer2: $green,
          }
          part_and_back: {
            clears: [{ view: rMiddle, color: $red }, { view: rAll, color: $green }, { view: rMiddle, color: $blue }],
            layer0: $green,
            layer1: $blue,
            layer2: $green,
          }
          shifted: {
            clears: [{ view: rLow, color: $red }, { view: rHigh, color: $green }],
            layer0: $red,
            layer1: $green,
            layer2: $green,
          }
          shifted_and_back: {
            clears: [{ view: rHigh, color: $red }, { view: rLow, color: $green }, { view: rHigh, color: $blue }],
            layer0: $green,
            layer1: $blue,
            layer2: $blue,
          }
          cast: {
            clears: [{ view: rAll, color: $red }, { view: rCast, color: $green }],
            layer0: $green,
            layer1: $green,
            layer2: $green,
          }
          cast_and_back: {
            clears: [{ view: rCast, color: $red }, { view: rAll, color: $green }, { view: rCast, color: $blue }],
            layer0: $blue,
            layer1: $blue,
            layer2: $blue,
          }
      - then:
          read: { then: [] }
          all: { then: [{ $bind: { rtvs: [rAll] } }, $idlePaint] }
          middle: { then: [{ $bind: { rtvs: [rMiddle] } }, $idlePaint] }
          high: { then: [{ $bind: { rtvs: [rHigh] } }, $idlePaint] }
    except: &unpainted [{ api: d3d12, route: recorded, then: read }]
    resources: { A: { type: texture2d, format: R8G8B8A8_TYPELESS, size: $extent, layers: 3 } }
    views:
      rAll: { rtv: A, format: R8G8B8A8_UNORM }
      rTwin: { rtv: A, format: R8G8B8A8_UNORM }
      rCast: { rtv: A, format: R8G8B8A8_UNORM_SRGB }
      rLow: { rtv: A, format: R8G8B8A8_UNORM, layers: 2 }
      rHigh: { rtv: A, format: R8G8B8A8_UNORM, firstLayer: 1 }
      rMiddle: { rtv: A, format: R8G8B8A8_UNORM, firstLayer: 1, layers: 1 }
    steps:
      - $forEach: { row: $clears, do: $clear }
      - $then
      - expect: {
          texels: { rAll: [{ values: $layer0 }, { values: $layer1, layer: 1 }, { values: $layer2, layer: 2 }] },
        }

  - id: overlapping_depth
    title: Clears of one aspect each, through views that overlap, add up
    rules: [pixels.clear.order, pixels.clear.aspects]
    across:
      - api
      - route
      - then:
          read: { then: [] }
          all: { then: [{ $bind: { dsv: dAll } }, $idlePaint] }
          part: { then: [{ $bind: { dsv: dHigh } }, $idlePaint] }
    except: *unpainted
    values: { rtvs: [] }
    resources: { Z: { type: texture2d, format: $depthFormat, size: $extent, layers: 2 } }
    views: { dAll: { dsv: Z }, dHigh: { dsv: Z, firstLayer: 1 } }
    steps:
      - $clearZ: { zView: dAll, toDepth: 1, toStencil: 1 }
      - $clearZ: { zView: dHigh, toDepth: 0.25, toStencil: 2 }
      - $clearZ: { zView: dAll, toDepth: 0.75 }
      - $then
      - expect: { texels: { dAll: [{ depth: 0.75, stencil: 1 }, { depth: 0.75, stencil: 2, layer: 1 }] } }

  - id: with_paints
    title: A clear wipes the paint before it, and lies under the paints after it just once
    rules: [pixels.clear.order]
    across:
      - api
      - route
      - shape
      - between:
          nothing: { between: [] }
          rebind: { between: [{ $bind: { rtvs: [] } }, $bind] }
          other_pass: { between: [{ $bind: { rtvs: [rB] } }, $paint, $bind] }
          other_clear: { between: [{ $clear: { view: rB } }] }
          depth_joins: { between: [{ $bind: { dsv: dZ } }] }
          readback: { between: [{ $holds: { result: [null, null, null, 1] } }] }
      - through: { bound_view: { through: rA }, twin: { through: rTwin } }
    views: { rTwin: { rtv: A, mip: $mip, firstLayer: $firstLayer, layers: 1 } }
    values: { blendState: Sum, depthState: Idle }
    steps:
      - $bind
      - $paint: { color: $green }
      - $between
      - $clear: { view: $through }
      - $between
      - $paintLeft: { color: $faintBlue }
      - $between
      - $paint: { color: $faintBlue, size: [4, 4] }
      - expect: {
          texels: { rA: { $columns: { left: [1, 0, 0.4, 1], middle: [1, 0, 0.2, 1], right: $red, rest: $red } } },
        }

  - id: repeated
    title: A clear to the colour of the last one still wipes what came between them
    rules: [pixels.clear.order]
    across:
      - api
      - route
      - between:
          paint: { between: [$bind, { $paintLeft: { color: $green } }] }
          twin_paint: { between: [{ $bind: { rtvs: [rTwin] } }, { $paintLeft: { color: $green } }] }
          rect: { between: [{ $clearRects: { color: $green, rects: [$leftRect] } }] }
      - color: { red: { color: $red }, zero: { color: $none } }
    except: [{ api: d3d12, route: recorded, between: rect }]
    views: { rTwin: { rtv: A } }
    steps: [$clear, $between, $clear, { $holds: { result: $color } }]

  - id: tested_after
    title: A paint is tested against the clear before it, and not the one after it
    rules: [pixels.clear.order]
    across:
      - api
      - route
      - shape
      - view: { writable: { dsv: dZ }, read_only: { dsv: dReadOnly } }
    views: { dReadOnly: { dsv: Z, mip: $mip, firstLayer: $firstLayer, layers: 1, readOnly: [depth, stencil] } }
    values: { depthState: Both, depth: 0.5, ref: 7, size: [2, 4] }
    depthStencilStates:
      Both: { depth: { func: LESS, write: false }, stencil: { front: { func: EQUAL } } }
    steps:
      - $clearZ: { toDepth: 1, toStencil: 7 }
      - $bind
      - $paint
      - $clearZ: { toDepth: 0.25 }
      - $repaint: { at: [2, 0] }
      - $clearZ: { toDepth: 0.75 }
      - $repaint: { at: [4, 0] }
      - $clearZ: { toStencil: 8 }
      - $repaint: { at: [6, 0] }
      - expect: { texels: { rA: { $columns: { left: $red, middle: $none, right: $red } } } }

  - id: many
    title: Twelve clears in a row all take effect
    rules: [pixels.clear.order]
    across: [api, route]
    except: [{ api: d3d12, route: recorded }]
    resources: { A: { type: texture2d, size: $extent, layers: 12 } }
    views:
      rAll: { rtv: A }
      r0: { rtv: A, firstLayer: 0, layers: 1 }
      r1: { rtv: A, firstLayer: 1, layers: 1 }
      r2: { rtv: A, firstLayer: 2, layers: 1 }
      r3: { rtv: A, firstLayer: 3, layers: 1 }
      r4: { rtv: A, firstLayer: 4, layers: 1 }
      r5: { rtv: A, firstLayer: 5, layers: 1 }
      r6: { rtv: A, firstLayer: 6, layers: 1 }
      r7: { rtv: A, firstLayer: 7, layers: 1 }
      r8: { rtv: A, firstLayer: 8, layers: 1 }
      r9: { rtv: A, firstLayer: 9, layers: 1 }
      r10: { rtv: A, firstLayer: 10, layers: 1 }
      r11: { rtv: A, firstLayer: 11, layers: 1 }
    steps:
      - $forEach: { view: [r0, r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11], do: $clear }
      - $holds: { view: rAll, result: $red }

  - id: outlives
    title: A clear takes effect, whatever becomes of the context or the view after it
    api: d3d11
    rules: [pixels.clear.order]
    each:
      bound: { bound: { before: [$bind] }, unbound: { before: [] } }
      then:
        clear_state: { then: [ClearState] }
        swap: { then: [SwapDeviceContextState] }
        list: { then: [{ FinishCommandList: {} }, { ExecuteCommandList: {} }] }
        release: {
          then: [{ Release: { view: rA } }, { CreateView: { view: rB } }, { $clear: { view: rB, color: $blue } }],
        }
    steps: [$before, $clear, $then, { $holds: { result: $red } }]

  - id: outlives_list
    title: A clear takes effect, whatever becomes of the list or the descriptor after it
    api: d3d12
    rules: [pixels.clear.order]
    each:
      bound: { bound: { before: [$bind] }, unbound: { before: [] } }
      then:
        clear_state: { then: [ClearState] }
        reset: { then: [Reset] }
        rewrite: { then: [{ CreateRenderTargetView: { view: rB, at: rA } }, { $clear: { color: $blue } }] }
    steps: [$before, $clear, $then, { $holds: { result: $red } }]

  - id: rewritten_descriptor
    title: A clear goes to what its descriptor holds now, and a paint to what it held when it was bound
    api: d3d12
    rules: [pixels.clear.order]
    steps:
      - $bind
      - $paint: { color: $green }
      - CreateRenderTargetView: { view: rB, at: rA }
      - $clear: { color: $blue }
      - $paintLeft
      - expect: { texels: { rA: [{ values: $green }, { values: $red, rect: $leftRect }], rB: { values: $blue } } }

  - id: recorded
    title: A recorded clear runs each time that its list does, in order with the clears and paints around it
    api: d3d11
    rules: [pixels.clear.order, pixels.state.lists]
    each: { restore: [false, true] }
    steps:
      - ClearRenderTargetView: { view: rA, color: $blue, context: deferred }
      - FinishCommandList: { list: Wipe }
      - $holds: { result: $none }
      - $clear: { color: $green }
      - ExecuteCommandList: { list: Wipe, restore: $restore }
      - $bind
      - $paintLeft: { blendState: Sum }
      - expect: { texels: { rA: [{ values: $blue }, { values: [1, 0, 1, 1], rect: $leftRect }] } }
      - ExecuteCommandList: { list: Wipe, restore: $restore }
      - $holds: { result: $blue }

  - id: read_only
    title: A clear leaves an aspect that its view has read-only
    api: d3d11
    rules: [pixels.clear.read_only]
    across:
      - api
      - route
      - moment: [unbound, in_pass]
      - aspect:
          depth: { readOnly: [depth], toDepth: 0.75 }
          stencil: { readOnly: [stencil], toStencil: 9 }
          both: { readOnly: [depth, stencil], toDepth: 0.75, toStencil: 9 }
    views: { dReadOnly: { dsv: Z, readOnly: $readOnly } }
    values: { dsv: dReadOnly, cleared: { $clearZ: { zView: dReadOnly } } }
    steps:
      - $clearZ: { toDepth: 0.25, toStencil: 3 }
      - $momentSteps
      - expect: { texels: { dZ: { depth: 0.25, stencil: 3 } } }

  - id: beside_read_only
    title: A clear reaches the writable aspect of a view whose other aspect is read-only
    api: d3d11
    rules: [pixels.clear.aspects]
    across:
      - api
      - route
      - moment: [unbound, folded, in_pass]
      - aspect:
          depth: { readOnly: [stencil], toDepth: 0.75, result: { depth: 0.75, stencil: 3 } }
          stencil: { readOnly: [depth], toStencil: 9, result: { depth: 0.25, stencil: 9 } }
    views: { dReadOnly: { dsv: Z, readOnly: $readOnly } }
    values: { dsv: dReadOnly, cleared: { $clearZ: { zView: dReadOnly } } }
    steps:
      - $clearZ: { toDepth: 0.25, toStencil: 3 }
      - $momentSteps
      - expect: { texels: { dZ: $result } }

  - id: read_only_mixed
    title: A clear of both aspects, through a view whose depth is read-only
    api: d3d11
    rules: [pixels.clear.read_only_mixed]
    views: { dReadOnly: { dsv: Z, readOnly: [depth] } }
    steps:
      - $clearZ: { zView: dReadOnly, toDepth: 1, toStencil: 9 }
      - outcomes:
          stencil_cleared: { texels: { dZ: { depth: 0, stencil: 9 } } }
          dropped: { texels: { dZ: { depth: 0, stencil: 0 } } }
          both_cleared: { texels: { dZ: { depth: 1, stencil: 9 } } }
