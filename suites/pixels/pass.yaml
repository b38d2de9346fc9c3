# Direct3D 12 render passes.
format: 1
suite: d3d12.pass
api: d3d12
use: _d3d12.yaml

values:
  end: EndRenderPass
  plainPass: { BeginRenderPass: { targets: [{ handle: rA }] } }

resources:
  C: { type: $type, size: $extent, mips: $mips, layers: $layers, samples: $samples }

views:
  rC: { rtv: C, mip: $mip, firstLayer: $firstLayer, layers: 1 }

vectors:
  - id: binds
    title: A pass binds its own targets and no earlier one, as their descriptors were when it began
    rules: [pixels.pass.binds, pixels.pass.preserve]
    across: [api, route, shape]
    steps:
      - $clear: { color: $blue }
      - $bind: { rtvs: [rC, rA], dsv: dZ }
      - $paint: { colors: [$blue], depthState: Idle }
      - BeginRenderPass: { targets: [{ handle: rA }, { handle: rB }] }
      - CreateRenderTargetView: { view: rC, at: rB }
      - $paintLeft: { colors: [$red, $green], depth: 0.5 }
      - $end
      - expect:
          texels:
            rA: [{ values: $blue }, { values: $red, rect: $leftRect }]
            rB: [{ values: $none }, { values: $green, rect: $leftRect }]
            rC: { values: $blue }

  - id: after
    title: The targets of before a pass can be bound again after it, with the list's values
    rules: [pixels.pass.binds, pixels.state.kept]
    across: [api, route, shape]
    values: { entry: { color: [BLEND_FACTOR, ONE, ADD] }, blendState: Tested, factor: [0.2, 0, 0, 0] }
    steps:
      - $bind
      - $paint
      - BeginRenderPass: { targets: [{ handle: rB, color: $green }] }
      - $repaint
      - $end
      - $bind
      - $repaint
      - expect: { texels: { rA: { values: [0.4, 0, 0, 1] }, rB: { values: [0.2, 1, 0, 1] } } }

  - id: no_access
    title: A target with NO_ACCESS is left alone, and the later ones move down with their own clears
    rules: [pixels.pass.no_access, pixels.pass.clear]
    across:
      - api
      - route
      - shape
      - place:
          first: { targets: [$unused, $lower, $upper] }
          middle: { targets: [$lower, $unused, $upper] }
    values:
      unused: { handle: rC, begin: NO_ACCESS }
      lower: { handle: rA, color: $blue }
      upper: { handle: rB, color: [1, 1, 0, 0] }
    steps:
      - $clear: { view: rC, color: [1, 1, 1, 1] }
      - BeginRenderPass: { targets: $targets }
      - $paintLeft: { colors: [$red, $green] }
      - $end
      - expect:
          texels:
            rA: [{ values: $blue }, { values: $red, rect: $leftRect }]
            rB: [{ values: [1, 1, 0, 0] }, { values: $green, rect: $leftRect }]
            rC: { values: [1, 1, 1, 1] }

  - id: clear
    title: A pass clears after the work before it, in the view's format, with or without a paint
    rules: [pixels.pass.clear]
    across:
      - api
      - route
      - shape
      - work: { none: { work: [], left: $cleared }, paint: { work: [$paintLeft], left: $red } }
      - of:
          unorm: { cleared: [0.2, 0.4, 0.6, 0.8] }
          uint: { format: R16G16B16A16_UINT, cleared: [7, 300, 0, 65535] }
          float: { format: R16G16B16A16_FLOAT, cleared: [-2, 0.5, 3, 0] }
    except: [{ route: recorded, work: none }]
    steps:
      - $clear: { color: $green }
      - BeginRenderPass: { targets: [{ handle: rA, color: $cleared }] }
      - $work
      - $end
      - expect: { texels: { rA: [{ values: $cleared }, { values: $left, rect: $leftRect }] } }

  - id: clear_layers
    title: A pass clears every layer of its view, through an sRGB cast
    rules: [pixels.pass.clear]
    resources: { A: { type: texture2d, format: R8G8B8A8_TYPELESS, size: $extent, layers: 3 } }
    views: { rA: { rtv: A, format: R8G8B8A8_UNORM_SRGB, firstLayer: 1 }, rAll: { rtv: A, format: R8G8B8A8_UNORM } }
    steps:
      - BeginRenderPass: { targets: [{ handle: rA, color: [0.25, 0, 1, 0.25] }] }
      - $end
      - expect: { texels: { rAll: [{ codes: [137, 0, 255, 64] }, { codes: [0, 0, 0, 0], layer: 0 }] } }

  - id: aspects
    title: Depth and stencil each have their own accesses
    across:
      - api
      - route
      - shape: [flat, layer]
      - buffer: [d32s8, d24s8]
      - accesses:
          clear_depth: { cites: [pixels.pass.clear, pixels.pass.preserve], ofDepth: { value: 0.25 }, z: 0.25 }
          clear_stencil: { cites: [pixels.pass.clear, pixels.pass.preserve], ofStencil: { value: 7 }, s: 7 }
          clear_both: { cites: pixels.pass.clear, ofDepth: { value: 0.25 }, ofStencil: { value: 7 }, z: 0.25, s: 7 }
          no_depth: {
            cites: pixels.pass.no_access,
            ofDepth: { begin: NO_ACCESS },
            depthState: Stencil,
            leftDepth: 0.75,
          }
          no_stencil: {
            cites: pixels.pass.no_access,
            ofStencil: { begin: NO_ACCESS },
            depthState: Depth,
            leftStencil: 3,
          }
          discard_depth: { cites: pixels.pass.discard, ofDepth: { begin: DISCARD }, z: null }
          discard_stencil: { cites: pixels.pass.discard, ofStencil: { begin: DISCARD }, s: null }
          drop_depth: { cites: pixels.pass.discard, ofDepth: { end: DISCARD }, z: null, leftDepth: null }
          drop_stencil: { cites: pixels.pass.discard, ofStencil: { end: DISCARD }, s: null, leftStencil: null }
    values: { ofDepth: {}, ofStencil: {}, depthState: Stamp, z: 0.75, s: 3, leftDepth: 0.125, leftStencil: 9 }
    depthStencilStates:
      Depth: { depth: { func: ALWAYS } }
      Stencil: { stencil: { front: { pass: REPLACE } } }
    steps:
      - $clearZ: { toDepth: 0.75, toStencil: 3 }
      - BeginRenderPass: { depthStencil: { handle: dZ, depth: $ofDepth, stencil: $ofStencil } }
      - $paintLeft: { colors: [], depth: 0.125, ref: 9 }
      - $end
      - expect: {
          texels: { dZ: [{ depth: $z, stencil: $s }, { depth: $leftDepth, stencil: $leftStencil, rect: $leftRect }] },
        }

  - id: depth_and_color
    title: A paint is tested against the depth that its pass cleared, in a format with no stencil
    rules: [pixels.pass.binds, pixels.pass.clear]
    across: [api, route, shape, { buffer: [d32, d16] }]
    steps:
      - BeginRenderPass: { targets: [{ handle: rA }], depthStencil: { handle: dZ, depth: { value: 0.25 } } }
      - $paintLeft: { depth: 0.125 }
      - $paintMiddle: { depth: 0.75 }
      - $end
      - expect: { texels: { rA: { $columns: { left: $red, middle: $none, right: $none } } } }

  - id: two_passes
    title: A second pass blends with what the first left, and does not clear again
    rules: [pixels.pass.preserve]
    across:
      - api
      - route
      - shape
      - link: { preserve: { link: PRESERVE }, local: { link: PRESERVE_LOCAL_RENDER } }
    values: { blendState: Sum, color: [0.2, 0, 0, 0] }
    steps:
      - BeginRenderPass: { targets: [{ handle: rA, color: $blue, end: $link }] }
      - $paint
      - $end
      - BeginRenderPass: { targets: [{ handle: rA, begin: $link }] }
      - $paintLeft
      - $end
      - expect: { texels: { rA: [{ values: [0.2, 0, 1, 1] }, { values: [0.4, 0, 1, 1], rect: $leftRect }] } }

  - id: discard
    title: A target that begins with DISCARD keeps what is painted, and no DISCARD spoils a neighbour
    rules: [pixels.pass.discard]
    across: [api, route, shape]
    steps:
      - $clear: { view: rB, color: $blue }
      - BeginRenderPass: { targets: [{ handle: rA, begin: DISCARD }, { handle: rB }, { handle: rC, end: DISCARD }] }
      - $paint: { colors: { 0: $red, 2: $green } }
      - $end
      - expect: { texels: { rA: { values: $red }, rB: { values: $blue } } }

  - id: discard_layer
    title: A DISCARD of one layer keeps the others
    rules: [pixels.pass.discard]
    each: { at: { begin: { target: { handle: rA, begin: DISCARD } }, end: { target: { handle: rA, end: DISCARD } } } }
    values: { layers: 3, firstLayer: 1 }
    views: { rAll: { rtv: A } }
    steps:
      - $clear: { view: rAll }
      - BeginRenderPass: { targets: [$target] }
      - $end
      - expect: { texels: { rAll: [{ values: $red }, { values: [null, null, null, null], layer: 1 }] } }

  - id: resolve
    title: Samples that are all alike resolve to their value as the pass ends, and are kept
    rules: [pixels.pass.resolve]
    across:
      - api
      - route
      - work: { none: { work: [], result: $green }, paint: { work: [$paint], result: $red } }
      - place:
          first: { targets: [$resolved] }
          second: { targets: [{ handle: rB }, $resolved], slot: 1 }
          moved_down: { targets: [{ handle: rB, begin: NO_ACCESS }, $resolved] }
    except: [{ route: recorded, work: none }]
    values: { samples: 4, resolved: { handle: rA, color: $green, resolveTo: rFlat } }
    resources: { Flat: { type: texture2d, size: $extent } }
    views: { rFlat: { rtv: Flat } }
    steps:
      - $clear: { view: rFlat, color: $blue }
      - BeginRenderPass: { targets: $targets }
      - $work
      - $end
      - expect: { texels: { rFlat: { values: $result }, rA: { values: $result } } }

  - id: misuse
    title: Close fails after a pass is misused
    rules: [pixels.pass.misuse]
    undefined: true
    each:
      by:
        unended: { story: [$plainPass] }
        nested: { story: [$plainPass, $plainPass, $end] }
        ended_twice: { story: [$plainPass, $end, $end] }
        clear: { story: [$plainPass, { $clear: { view: rB } }, $end] }
        depth_clear: { story: [$plainPass, { $clearZ: { toDepth: 1 } }, $end] }
        clear_state: { story: [$plainPass, ClearState, $end] }
        set_targets: { story: [$plainPass, $bind, $end] }
        before_clear_state: { story: [$plainPass, $end, $end, ClearState] }
        earlier_pass: { story: [$plainPass, $bind, $end, $plainPass, $end] }
    steps: [$story, Close, { expect: { result: FAILED } }]

  - id: close
    title: Close succeeds after two passes with a clear and a binding between them
    rules: [pixels.pass.misuse]
    steps: [$plainPass, $end, $clear, $bind, $plainPass, $end, Close, { expect: { result: S_OK } }]

  - id: empty
    title: Close after a pass with no view
    rules: [pixels.pass.empty]
    undefined: true
    steps:
      - BeginRenderPass: {}
      - $end
      - Close
      - outcomes:
          failed: { result: FAILED }
          closed: { result: S_OK }

  - id: resolve_again
    title: A resolve comes after a clear of its destination, and converts as its views do
    rules: [pixels.pass.resolve, pixels.clear.order]
    each:
      of:
        unorm: { view: R16G16B16A16_UNORM, format: R16G16B16A16_TYPELESS, color: [1, 0, 0.2, 0.8] }
        float: { view: R16G16B16A16_FLOAT, format: R16G16B16A16_TYPELESS, color: [3, -0.5, 0, 1] }
        srgb: { view: R8G8B8A8_UNORM_SRGB, format: R8G8B8A8_TYPELESS, color: [1, 0, 1, 0.2] }
      work: { before: { before: [$bind, $paint], work: [] }, inside: { before: [], work: [$paint] } }
      end:
        plain: { later: [], result: $color }
        cleared: { later: [{ $clear: { view: rA, color: $none } }], result: $color }
        cleared_again: { later: [{ $clear: { view: rFlat, color: $green } }], result: $green }
    values: { samples: 4 }
    resources: { Flat: { type: texture2d, format: $format, size: $extent } }
    views: { rA: { rtv: A, format: $view }, rFlat: { rtv: Flat, format: $view } }
    steps:
      - $before
      - $clear: { view: rFlat, color: $green }
      - BeginRenderPass: { targets: [{ handle: rA, resolveTo: rFlat }] }
      - $work
      - EndRenderPass
      - $later
      - $holds: { view: rFlat }

  - id: resolve_two
    title: Two targets resolve at once, and a later clear or pass on a destination comes after that
    rules: [pixels.pass.resolve]
    values: { samples: 4 }
    resources: { Flat: { type: texture2d, size: $extent }, Flatter: { type: texture2d, size: $extent } }
    views: { rFlat: { rtv: Flat }, rFlatter: { rtv: Flatter } }
    steps:
      - BeginRenderPass: {
          targets: [
            { handle: rA, color: $blue, resolveTo: rFlat },
            { handle: rB, begin: DISCARD, resolveTo: rFlatter },
          ],
        }
      - $paint: { colors: { 1: $green } }
      - $end
      - $clearRects: { view: rFlat, rects: [$leftRect] }
      - BeginRenderPass: { targets: [{ handle: rFlatter }] }
      - $paintLeft: { blendState: Sum }
      - $end
      - expect:
          texels:
            rFlat: [{ values: $blue }, { values: $red, rect: $leftRect }]
            rFlatter: [{ values: $green }, { values: [1, 1, 0, 1], rect: $leftRect }]
