# Direct3D 11's state objects: how they are made and described, and how they travel with a context.
format: 1
suite: d3d11.object
api: d3d11
use: _d3d11.yaml

values:
  dsv: dZ
  color: [1, 1, 1, 1]
  depth: 0.5
  tint: [0.2, 0.4, 0.6, 0.8]
  on: immediate
  setCustom:
    - OMSetBlendState: { state: Tint, blendFactor: $tint, sampleMask: 0x35, context: $on }
    - OMSetDepthStencilState: { state: Stamp, stencilRef: 9, context: $on }
  setOther:
    - OMSetBlendState: { state: Sum, blendFactor: [2, -3, 0.5, 0], sampleMask: 0, context: $on }
    - OMSetDepthStencilState: { state: Match, stencilRef: 200, context: $on }
  paintOn:
    - OMSetRenderTargets: { rtvs: [rA], dsv: dZ, context: $on }
    - paint: { colors: [$color], depth: 0.5, context: $on }
  hasCustom:
    expect:
      context: $on
      blendState: { state: Tint, blendFactor: $tint, sampleMask: 0x35 }
      depthStencilState: { state: Stamp, stencilRef: 9 }
  hasDefaults: { expect: { context: $on, blendState: {}, depthStencilState: {} } }
  paintedCustom: { expect: { texels: { rA: { values: $tint }, dZ: { depth: 0.5, stencil: 9 } } } }
  paintedDefaults: { expect: { texels: { rA: { values: $color }, dZ: { depth: 0.5, stencil: 0 } } } }
  runList: [FinishCommandList, ExecuteCommandList]
  # It leaves the custom state in the implementation's caches, and the memory ready for another paint.
  useCustom:
    - $setCustom
    - $paintOn
    - ClearDepthStencilView: { view: dZ, depth: 1, stencil: 0, context: $on }
    - ClearRenderTargetView: { view: rA, color: $none, context: $on }
  full:
    - { color: [SRC_ALPHA, INV_SRC_ALPHA, SUBTRACT], alpha: [DEST_ALPHA, BLEND_FACTOR, REV_SUBTRACT], writeMask: 5 }
    - { color: [SRC_COLOR, INV_SRC_COLOR, MIN], alpha: [SRC_ALPHA_SAT, INV_BLEND_FACTOR, MAX], writeMask: 10 }
    - { color: [DEST_COLOR, INV_DEST_COLOR, MAX], alpha: [INV_DEST_ALPHA, ZERO, ADD], writeMask: 0 }
    - { color: [ONE, ZERO, ADD], alpha: [ONE, ZERO, ADD], writeMask: 15 }
    - { color: [ZERO, ONE, REV_SUBTRACT], alpha: [INV_SRC_ALPHA, SRC_ALPHA, MIN], writeMask: 1 }
    - { color: [BLEND_FACTOR, SRC_ALPHA_SAT, ADD], alpha: [ZERO, ONE, SUBTRACT], writeMask: 8 }
    - { color: [INV_BLEND_FACTOR, DEST_ALPHA, ADD], alpha: [BLEND_FACTOR, DEST_ALPHA, ADD], writeMask: 7 }
    - { color: [INV_DEST_ALPHA, SRC_ALPHA, SUBTRACT], alpha: [ONE, INV_DEST_ALPHA, ADD], writeMask: 14 }
  over: { color: [SRC_ALPHA, INV_SRC_ALPHA, ADD], alpha: [ZERO, ONE, MAX], writeMask: 7 }
  frontFace: { func: LESS_EQUAL, fail: ZERO, depthFail: INCR_SAT, pass: REPLACE }
  backFace: { func: NOT_EQUAL, fail: DECR, depthFail: INVERT, pass: DECR_SAT }
  stencilPart: { readMask: 0x1f, writeMask: 0xe3, front: $frontFace, back: $backFace }

blendStates:
  Tint: { targets: [{ color: [BLEND_FACTOR, ZERO, ADD], alpha: [BLEND_FACTOR, ZERO, ADD] }] }

vectors:
  - id: getters
    title: The getters return what was last set on their own context, unclamped and unmasked
    rules: [pixels.state.getters]
    each: {
      where: { immediate: { on: immediate, elsewhere: deferred }, deferred: { on: deferred, elsewhere: immediate } },
    }
    steps:
      - $setOther
      - expect:
          context: $on
          blendState: { state: Sum, blendFactor: [2, -3, 0.5, 0], sampleMask: 0 }
          depthStencilState: { state: Match, stencilRef: 200 }
      - $setCustom
      - $setOther: { on: $elsewhere }
      - $hasCustom
      - OMSetBlendState: { state: null, blendFactor: $tint, sampleMask: 0x80000001, context: $on }
      - OMSetDepthStencilState: { state: null, stencilRef: 255, context: $on }
      - expect:
          context: $on
          blendState: { blendFactor: $tint, sampleMask: 0x80000001 }
          depthStencilState: { stencilRef: 255 }

  - id: values_alone
    title: The getters follow values that change while the state object stays
    rules: [pixels.state.getters, pixels.state.kept]
    steps:
      - OMSetBlendState: { state: Tint, blendFactor: $tint }
      - OMSetDepthStencilState: { state: Stamp, stencilRef: 1 }
      - $setCustom
      - $paintOn
      - $clear
      - OMSetRenderTargets: {}
      - $hasCustom

  - id: null_factor
    title: A NULL blend factor replaces the last one with four ones
    rules: [pixels.state.null_factor, pixels.state.getters]
    each: { state: [Tint, Sum] }
    steps:
      - $setCustom
      - OMSetBlendState: { state: $state, blendFactor: null }
      - expect: { blendState: { state: $state, blendFactor: [1, 1, 1, 1] } }

  - id: null_state_mask
    title: The sample mask counts beside a NULL blend state
    rules: [pixels.state.null_blend, pixels.coverage.sample_mask]
    values: { depthState: Idle }
    steps:
      - $bind
      - $paintLeft: { sampleMask: 0 }
      - $paintMiddle: { sampleMask: 1, factor: $none }
      - expect: { texels: { rA: { $columns: { left: $none, middle: $color, right: $none } } } }

  - id: reset
    title: The states and their values are the defaults again
    each:
      by:
        nothing: { rule: pixels.state.null_blend, story: [{ $clearZ: { toDepth: 1 } }] }
        clear_state: { rule: pixels.state.null_blend, story: [$useCustom, ClearState] }
        swap: { rule: pixels.state.swap, story: [$useCustom, SwapDeviceContextState] }
        execute: { rule: pixels.state.lists, story: [$useCustom, $runList] }
        execute_custom: { rule: pixels.state.lists, story: [{ $useCustom: { on: deferred } }, $runList] }
        restore_defaults:
          rule: pixels.state.lists
          story: [{ $useCustom: { on: deferred } }, FinishCommandList, { ExecuteCommandList: { restore: true } }]
        new_list: {
          rule: pixels.state.lists,
          on: deferred,
          story: [{ $useCustom: { on: immediate } }],
          after: $runList,
        }
        finish: { rule: pixels.state.lists, on: deferred, story: [$useCustom, $runList], after: $runList }
        clear_deferred:
          rule: pixels.state.lists
          on: deferred
          story: [$useCustom, { ClearState: { context: deferred } }]
          after: $runList
      shown_by:
        paint: { basis: [], check: [$paintOn, $after, $paintedDefaults] }
        getters: { basis: [pixels.state.initial], check: [$hasDefaults] }
    rules: [$rule, $basis]
    values: { after: [] }
    steps: [$story, $check]

  - id: restore
    title: The states and their values come back, for the getters and for the next paint
    each:
      by:
        swap:
          rule: pixels.state.swap
          story: [SwapDeviceContextState, $setOther, $paintOn, SwapDeviceContextState]
        cleared_swap:
          rule: pixels.state.swap
          story: [SwapDeviceContextState, ClearState, SwapDeviceContextState]
        execute:
          rule: pixels.state.lists
          story:
            - $setOther: { on: deferred }
            - $paintOn: { on: deferred }
            - FinishCommandList
            - ExecuteCommandList: { restore: true }
        execute_empty: {
          rule: pixels.state.lists,
          story: [FinishCommandList, { ExecuteCommandList: { restore: true } }],
        }
        finish:
          rule: pixels.state.lists
          on: deferred
          story: [{ FinishCommandList: { restore: true } }, ExecuteCommandList]
          after: $runList
        nested:
          rule: pixels.state.lists
          on: deferred
          story:
            - $setOther: { on: deferred2 }
            - $paintOn: { on: deferred2 }
            - FinishCommandList: { context: deferred2 }
            - ExecuteCommandList: { context: deferred, restore: true }
          after: $runList
      then: {
        same_binding: { painting: { paint: { colors: [$color], depth: 0.5, context: $on } } },
        rebound: { painting: $paintOn },
      }
    rules: [$rule, pixels.state.getters]
    values: { after: [] }
    steps: [$useCustom, $story, $hasCustom, $painting, $after, $paintedCustom]

  - id: set_again
    title: The same states and values count when they are set again after a reset
    each:
      by:
        clear_state: { rule: pixels.state.kept, story: [ClearState] }
        swap: { rule: pixels.state.swap, story: [SwapDeviceContextState] }
        execute: { rule: pixels.state.lists, story: [$runList] }
        finish: { rule: pixels.state.lists, on: deferred, story: [$runList], after: $runList }
    rules: [$rule]
    values: { after: [] }
    steps: [$useCustom, $story, $setCustom, $paintOn, $after, $paintedCustom]

  - id: default_values
    title: After a reset, a state that is set with the default values gets those, and not the earlier ones
    each:
      by:
        clear_state: { rule: pixels.state.null_factor, story: [ClearState] }
        swap: { rule: pixels.state.swap, story: [SwapDeviceContextState] }
        execute: { rule: pixels.state.lists, story: [$runList] }
    rules: [$rule]
    steps:
      - $useCustom
      - $clearZ: { toStencil: 3 }
      - $story
      - OMSetBlendState: { state: Tint }
      - OMSetDepthStencilState: { state: Stamp }
      - $paintOn
      - $paintedDefaults

  - id: recorded_values
    title: A recorded paint has the values of its own moment, each time that it runs
    rules: [pixels.state.lists]
    steps:
      - $setCustom: { on: deferred }
      - $paintOn: { on: deferred }
      - $setOther: { on: deferred }
      - FinishCommandList: { list: Once }
      - $forEach:
          round: [1, 2]
          do:
            - $setOther
            - $paintOn
            - $clear
            - $clearZ: { toDepth: 1, toStencil: 0 }
            - ExecuteCommandList: { list: Once, restore: true }
            - $paintedCustom

  - id: kept_targets
    title: The full setter's keep sentinel leaves the states as they are
    rules: [pixels.state.kept]
    steps:
      - $useCustom
      - OMSetRenderTargetsAndUnorderedAccessViews: { numRtvs: KEEP, uavStartSlot: 1 }
      - $repaint
      - $hasCustom
      - $paintedCustom

  - id: equal_blend
    title: A second blend state is the first object if its description is equal, and another if one field differs
    rules: [pixels.state.equal, pixels.state.getters]
    each:
      second:
        equal: { second: { targets: [{}, $over] }, object: First }
        coverage: { second: { alphaToCoverage: true, targets: [{}, $over] }, object: Second }
        independent: { second: { independent: false, targets: [{}, $over] }, object: Second }
        last_slot: { second: { targets: [{}, $over, {}, {}, {}, {}, {}, { writeMask: 7 }] }, object: Second }
    blendStates: { First: { targets: [{}, $over] }, Second: $second }
    steps:
      - CreateBlendState: { state: First }
      - OMSetBlendState: { state: Second }
      - expect: { result: S_OK, blendState: { state: $object } }

  - id: equal_depth_stencil
    title: A second depth-stencil state is the first object if its description is equal, and another if one field differs
    rules: [pixels.state.equal, pixels.state.getters]
    each:
      second:
        equal: { second: { stencil: $stencilPart }, object: First }
        back: { second: { stencil: { $stencilPart: { backFace: $frontFace } } }, object: Second }
        depth: { second: { depth: { func: ALWAYS, write: false }, stencil: $stencilPart }, object: Second }
    depthStencilStates: { First: { stencil: $stencilPart }, Second: $second }
    steps:
      - CreateDepthStencilState: { state: First }
      - OMSetDepthStencilState: { state: Second }
      - expect: { result: S_OK, depthStencilState: { state: $object } }

  - id: blend_description
    title: GetDesc of a blend state gives each field of each slot
    rules: [pixels.state.description]
    each: { coverage: [false, true] }
    blendStates: { Full: { alphaToCoverage: $coverage, targets: $full } }
    steps:
      - CreateBlendState: { state: Full }
      - expect: { descriptions: { Full: Full } }

  - id: depth_stencil_description
    title: GetDesc of a depth-stencil state gives each field, also one that can have no effect
    rules: [pixels.state.description]
    each:
      of:
        busy: { state: { depth: { func: GREATER_EQUAL, write: false }, stencil: $stencilPart } }
        never: {
          state: {
            depth: { func: NEVER },
            stencil: { writeMask: 0, front: $frontFace, back: { func: NEVER, pass: INCR } },
          },
        }
        always: {
          state: {
            depth: { func: ALWAYS, write: false },
            stencil: { readMask: 1, front: { fail: ZERO, depthFail: INCR } },
          },
        }
    depthStencilStates: { Full: $state }
    steps:
      - CreateDepthStencilState: { state: Full }
      - expect: { descriptions: { Full: Full } }

  - id: blend_defaults
    title: GetDesc gives defaults for the equations of a slot that does not blend, and entry 0 for slots that share it
    rules: [pixels.state.description_defaults]
    each:
      of:
        disabled:
          given: {
            targets: [{ enable: false, color: [SRC_COLOR, ONE, MIN], alpha: [ZERO, ONE, MAX], writeMask: 3 }, $over],
          }
          kept: { targets: [{ writeMask: 3 }, $over] }
        shared:
          given: { independent: false, targets: [$over, { color: [ONE, ONE, MIN], writeMask: 1 }] }
          kept: { independent: false, targets: [$over, $over, $over, $over, $over, $over, $over, $over] }
        dual_source:
          given: { targets: [$dual] }
          kept: { independent: false, targets: [$dual, $dual, $dual, $dual, $dual, $dual, $dual, $dual] }
    values: { dual: { color: [SRC1_COLOR, INV_SRC1_COLOR, ADD], alpha: [INV_SRC1_ALPHA, SRC1_ALPHA, ADD] } }
    blendStates: { Given: $given, Kept: $kept }
    steps:
      - CreateBlendState: { state: Given }
      - expect: { descriptions: { Given: Kept } }

  - id: logic_description
    title: GetDesc1 gives the logic op for every slot
    rules: [pixels.state.description_defaults]
    featureLevel: "11_1"
    values: { nand: { logicOp: NAND, writeMask: 6 } }
    blendStates:
      Given: { targets: [$nand] }
      Kept: { independent: false, targets: [$nand, $nand, $nand, $nand, $nand, $nand, $nand, $nand] }
    steps:
      - CreateBlendState: { state: Given }
      - expect: { descriptions: { Given: Kept } }

  - id: depth_stencil_defaults
    title: GetDesc gives defaults for the fields of a disabled test
    rules: [pixels.state.description_defaults]
    each:
      of:
        depth:
          given: { depth: { enable: false, func: GREATER, write: false }, stencil: $stencilPart }
          kept: { stencil: $stencilPart }
        stencil:
          given: {
            depth: { func: GREATER },
            stencil: { enable: false, readMask: 1, writeMask: 2, front: $frontFace, back: $backFace },
          }
          kept: { depth: { func: GREATER } }
    depthStencilStates: { Given: $given, Kept: $kept }
    steps:
      - CreateDepthStencilState: { state: Given }
      - expect: { descriptions: { Given: Kept } }

  - id: null_description
    title: A NULL description is refused
    rules: [pixels.state.null_description]
    each: { of: { blend: { create: CreateBlendState }, depth_stencil: { create: CreateDepthStencilState } } }
    steps: [$create, { expect: { result: E_INVALIDARG } }]

  - id: refused_alpha
    title: A COLOR factor is refused for alpha, and taken for colour
    rules: [pixels.state.refused_alpha]
    across:
      - weight:
          src_color: { weight: SRC_COLOR }
          inv_src_color: { weight: INV_SRC_COLOR }
          dest_color: { weight: DEST_COLOR }
          inv_dest_color: { weight: INV_DEST_COLOR }
          src1_color: { weight: SRC1_COLOR }
          inv_src1_color: { weight: INV_SRC1_COLOR }
      - term: { source: { equation: [$weight, ZERO, ADD] }, destination: { equation: [ONE, $weight, ADD] } }
      - position
    except: [{ position: last, weight: [src1_color, inv_src1_color] }]
    blendStates:
      Valid: { targets: { $entries: { entry: { color: $equation } } } }
      Invalid: { targets: { $entries: { entry: { alpha: $equation } } } }
    steps:
      - CreateBlendState: { state: Valid }
      - expect: { result: S_OK }
      - CreateBlendState: { state: Invalid }
      - expect: { result: FAILED }

  - id: refused_logic
    title: A logic op is refused beside blending or independent blending, and taken alone
    rules: [pixels.state.refused_logic]
    featureLevel: "11_1"
    each:
      beside:
        blending: { invalid: { targets: [{ logicOp: XOR, color: [ONE, ONE, ADD] }] } }
        independent: { invalid: { independent: true, targets: [{ logicOp: XOR }] } }
    blendStates: { Valid: { targets: [{ logicOp: XOR }] }, Invalid: $invalid }
    steps:
      - CreateBlendState: { state: Valid }
      - expect: { result: S_OK }
      - CreateBlendState: { state: Invalid }
      - expect: { result: FAILED }

  # Each hostile row differs from the defaults in one thing.
  - id: lists
    title: Each list of a deferred context starts from the defaults or from the restored state, whatever was in effect
    rules: [pixels.state.lists]
    each:
      finish:
        reset: { restore: false, painted: $paintedDefaults, earlier: $hostile }
        restored: { restore: true, painted: $paintedCustom, earlier: $setCustom }
      runs_on:
        immediate: { runner: immediate, after: [] }
        deferred: { runner: deferred2, after: [{ FinishCommandList: { context: deferred2 } }, ExecuteCommandList] }
    values: &hostility
      hostiles:
        - { blend: { targets: [{ writeMask: 0 }] }, factor: null, mask: 0xffffffff, tests: null, reference: 0 }
        - { blend: null, factor: $none, mask: 0xffffffff, tests: null, reference: 0 }
        - { blend: null, factor: null, mask: 0, tests: null, reference: 0 }
        - { blend: null, factor: null, mask: 0xffffffff, tests: { depth: { func: NEVER } }, reference: 0 }
        - { blend: null, factor: null, mask: 0xffffffff, tests: null, reference: 77 }
      hostile:
        - OMSetBlendState: { state: $blend, blendFactor: $factor, sampleMask: $mask, context: $on }
        - OMSetDepthStencilState: { state: $tests, stencilRef: $reference, context: $on }
      wipe:
        - ClearRenderTargetView: { view: rA, color: [0.2, 0, 0, 0], context: $on }
        - ClearDepthStencilView: { view: dZ, depth: 1, stencil: 0, context: $on }
    steps:
      - $forEach:
          row: $hostiles
          do:
            - ClearState: { context: deferred }
            - $earlier: { on: deferred }
            - $paintOn: { on: deferred }
            - FinishCommandList: { restore: $restore }
            - $paintOn: { on: deferred }
            - FinishCommandList
            - $hostile: { on: $runner }
            - $paintOn: { on: $runner }
            - $wipe: { on: $runner }
            - ExecuteCommandList: { context: $runner }
            - $after
            - $painted

  - id: leftovers
    title: Nothing of a state is left after a reset, neither for the default states nor for ones with default values
    each:
      by:
        clear_state: { rule: pixels.state.kept, story: [$hostile, $paintOn, ClearState] }
        swap: { rule: pixels.state.swap, story: [SwapDeviceContextState, $hostile, $paintOn, SwapDeviceContextState] }
        execute: { rule: pixels.state.lists, story: [$hostile, $paintOn, $runList] }
        list: {
          rule: pixels.state.lists,
          story: [{ $hostile: { on: deferred } }, { $paintOn: { on: deferred } }, $runList],
        }
        restore:
          rule: pixels.state.lists
          story: [
            { $hostile: { on: deferred } },
            { $paintOn: { on: deferred } },
            FinishCommandList,
            { ExecuteCommandList: { restore: true } },
          ]
    rules: [$rule]
    values: *hostility
    steps:
      - $forEach:
          row: $hostiles
          do:
            $forEach:
              then: [[], [{ OMSetBlendState: { state: Tint } }, { OMSetDepthStencilState: { state: Stamp } }]]
              do: [ClearState, $story, $wipe, $then, $paintOn, $paintedDefaults]
