# The two getters, and references. Each output is filled with junk before the call.
format: 1
suite: d3d11.get
api: d3d11

resources:
  T0: { type: texture2d }
  T1: { type: texture2d }
  T2: { type: texture2d }
  T3: { type: texture2d }
  T4: { type: texture2d }
  T5: { type: texture2d }
  T6: { type: texture2d }
  T7: { type: texture2d }
  Z: { type: texture2d, format: D32_FLOAT }

views:
  r0: { rtv: T0 }
  r1: { rtv: T1 }
  r2: { rtv: T2 }
  r3: { rtv: T3 }
  r4: { rtv: T4 }
  r5: { rtv: T5 }
  r6: { rtv: T6 }
  r7: { rtv: T7 }
  u1: { uav: T1 }
  u2: { uav: T2 }
  u3: { uav: T3 }
  u4: { uav: T4 }
  u5: { uav: T5 }
  u6: { uav: T6 }
  u7: { uav: T7 }
  dZ: { dsv: Z }

vectors:
  - id: rtvs
    title: A getter returns the first targets of eight
    rules: [d3d11.get.rtvs]
    each:
      getter: &getters { plain: OMGetRenderTargets, full: OMGetRenderTargetsAndUnorderedAccessViews }
      count:
        0: { n: 0, rtvs: [] }
        1: { n: 1, rtvs: [r0] }
        2: { n: 2, rtvs: [r0, r1] }
        3: { n: 3, rtvs: [r0, r1, r2] }
        4: { n: 4, rtvs: [r0, r1, r2, r3] }
        5: { n: 5, rtvs: [r0, r1, r2, r3, r4] }
        6: { n: 6, rtvs: [r0, r1, r2, r3, r4, r5] }
        7: { n: 7, rtvs: [r0, r1, r2, r3, r4, r5, r6] }
        8: { n: 8, rtvs: [r0, r1, r2, r3, r4, r5, r6, r7] }
    steps:
      - OMSetRenderTargets: { rtvs: [r0, r1, r2, r3, r4, r5, r6, r7] }
      - $getter: { numRtvs: $n, outputs: [rtvs] }
      - expect: { returned: { rtvs: $rtvs } }

  - id: dsv
    title: A getter returns the DSV for any count of targets
    rules: [d3d11.get.dsv]
    each: { getter: *getters, count: [0, 1, 8] }
    steps:
      - OMSetRenderTargets: { rtvs: [r0], dsv: dZ }
      - $getter: { numRtvs: $count, outputs: [rtvs, dsv] }
      - expect: { returned: { dsv: dZ } }

  - id: uav_range
    title: The getter returns the UAVs that follow the targets
    rules: [d3d11.get.uav_range]
    each:
      slots:
        0_from_1: { start: 1, count: 0, rtvs: [r0], bound: [u1, u2, u3, u4, u5, u6, u7], uavs: [] }
        1_from_1: { start: 1, count: 1, rtvs: [r0], bound: [u1, u2, u3, u4, u5, u6, u7], uavs: [u1] }
        7_from_1: {
          start: 1,
          count: 7,
          rtvs: [r0],
          bound: [u1, u2, u3, u4, u5, u6, u7],
          uavs: [u1, u2, u3, u4, u5, u6, u7],
        }
        0_from_2: { start: 2, count: 0, rtvs: [r0, r1], bound: [u2, u3, u4, u5, u6, u7], uavs: [] }
        1_from_2: { start: 2, count: 1, rtvs: [r0, r1], bound: [u2, u3, u4, u5, u6, u7], uavs: [u2] }
        6_from_2: {
          start: 2,
          count: 6,
          rtvs: [r0, r1],
          bound: [u2, u3, u4, u5, u6, u7],
          uavs: [u2, u3, u4, u5, u6, u7],
        }
        0_from_3: { start: 3, count: 0, rtvs: [r0, r1, r2], bound: [u3, u4, u5, u6, u7], uavs: [] }
        1_from_3: { start: 3, count: 1, rtvs: [r0, r1, r2], bound: [u3, u4, u5, u6, u7], uavs: [u3] }
        5_from_3: { start: 3, count: 5, rtvs: [r0, r1, r2], bound: [u3, u4, u5, u6, u7], uavs: [u3, u4, u5, u6, u7] }
        0_from_4: { start: 4, count: 0, rtvs: [r0, r1, r2, r3], bound: [u4, u5, u6, u7], uavs: [] }
        1_from_4: { start: 4, count: 1, rtvs: [r0, r1, r2, r3], bound: [u4, u5, u6, u7], uavs: [u4] }
        4_from_4: { start: 4, count: 4, rtvs: [r0, r1, r2, r3], bound: [u4, u5, u6, u7], uavs: [u4, u5, u6, u7] }
        0_from_5: { start: 5, count: 0, rtvs: [r0, r1, r2, r3, r4], bound: [u5, u6, u7], uavs: [] }
        1_from_5: { start: 5, count: 1, rtvs: [r0, r1, r2, r3, r4], bound: [u5, u6, u7], uavs: [u5] }
        3_from_5: { start: 5, count: 3, rtvs: [r0, r1, r2, r3, r4], bound: [u5, u6, u7], uavs: [u5, u6, u7] }
        0_from_6: { start: 6, count: 0, rtvs: [r0, r1, r2, r3, r4, r5], bound: [u6, u7], uavs: [] }
        1_from_6: { start: 6, count: 1, rtvs: [r0, r1, r2, r3, r4, r5], bound: [u6, u7], uavs: [u6] }
        2_from_6: { start: 6, count: 2, rtvs: [r0, r1, r2, r3, r4, r5], bound: [u6, u7], uavs: [u6, u7] }
        0_from_7: { start: 7, count: 0, rtvs: [r0, r1, r2, r3, r4, r5, r6], bound: [u7], uavs: [] }
        1_from_7: { start: 7, count: 1, rtvs: [r0, r1, r2, r3, r4, r5, r6], bound: [u7], uavs: [u7] }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: $rtvs, uavStartSlot: $start, uavs: $bound }
      - OMGetRenderTargetsAndUnorderedAccessViews: { numRtvs: $start, uavStartSlot: $start, numUavs: $count }
      - expect: { returned: { rtvs: $rtvs, uavs: $uavs } }

  - id: any_start
    title: The getter returns any range of slots, also across targets and gaps
    rules: [d3d11.get.any_start]
    each:
      slots:
        0_to_0: { start: 0, count: 1, uavs: [null] }
        0_to_1: { start: 0, count: 2, uavs: [null, null] }
        0_to_2: { start: 0, count: 3, uavs: [null, null, u2] }
        0_to_3: { start: 0, count: 4, uavs: [null, null, u2, u3] }
        0_to_4: { start: 0, count: 5, uavs: [null, null, u2, u3, null] }
        0_to_5: { start: 0, count: 6, uavs: [null, null, u2, u3, null, u5] }
        0_to_6: { start: 0, count: 7, uavs: [null, null, u2, u3, null, u5, u6] }
        0_to_7: { start: 0, count: 8, uavs: [null, null, u2, u3, null, u5, u6, u7] }
        1_to_1: { start: 1, count: 1, uavs: [null] }
        1_to_2: { start: 1, count: 2, uavs: [null, u2] }
        1_to_3: { start: 1, count: 3, uavs: [null, u2, u3] }
        1_to_4: { start: 1, count: 4, uavs: [null, u2, u3, null] }
        1_to_5: { start: 1, count: 5, uavs: [null, u2, u3, null, u5] }
        1_to_6: { start: 1, count: 6, uavs: [null, u2, u3, null, u5, u6] }
        1_to_7: { start: 1, count: 7, uavs: [null, u2, u3, null, u5, u6, u7] }
        2_to_2: { start: 2, count: 1, uavs: [u2] }
        2_to_3: { start: 2, count: 2, uavs: [u2, u3] }
        2_to_4: { start: 2, count: 3, uavs: [u2, u3, null] }
        2_to_5: { start: 2, count: 4, uavs: [u2, u3, null, u5] }
        2_to_6: { start: 2, count: 5, uavs: [u2, u3, null, u5, u6] }
        2_to_7: { start: 2, count: 6, uavs: [u2, u3, null, u5, u6, u7] }
        3_to_3: { start: 3, count: 1, uavs: [u3] }
        3_to_4: { start: 3, count: 2, uavs: [u3, null] }
        3_to_5: { start: 3, count: 3, uavs: [u3, null, u5] }
        3_to_6: { start: 3, count: 4, uavs: [u3, null, u5, u6] }
        3_to_7: { start: 3, count: 5, uavs: [u3, null, u5, u6, u7] }
        4_to_4: { start: 4, count: 1, uavs: [null] }
        4_to_5: { start: 4, count: 2, uavs: [null, u5] }
        4_to_6: { start: 4, count: 3, uavs: [null, u5, u6] }
        4_to_7: { start: 4, count: 4, uavs: [null, u5, u6, u7] }
        5_to_5: { start: 5, count: 1, uavs: [u5] }
        5_to_6: { start: 5, count: 2, uavs: [u5, u6] }
        5_to_7: { start: 5, count: 3, uavs: [u5, u6, u7] }
        6_to_6: { start: 6, count: 1, uavs: [u6] }
        6_to_7: { start: 6, count: 2, uavs: [u6, u7] }
        7_to_7: { start: 7, count: 1, uavs: [u7] }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [r0, r1], uavStartSlot: 2, uavs: [u2, u3, null, u5, u6, u7] }
      - OMGetRenderTargetsAndUnorderedAccessViews: { numRtvs: 8, uavStartSlot: $start, numUavs: $count }
      - expect: { returned: { rtvs: [r0, r1, null, null, null, null, null, null], uavs: $uavs } }

  - id: null_outputs
    title: The outputs that are not NULL are filled, and only their views gain a reference
    rules: [d3d11.get.null_outputs, d3d11.get.adds_reference]
    each:
      want:
        nothing: { outputs: [], returned: {}, added: {} }
        rtvs: { outputs: [rtvs], returned: { rtvs: [r0, r1] }, added: { r0: 1, r1: 1 } }
        dsv: { outputs: [dsv], returned: { dsv: dZ }, added: { dZ: 1 } }
        rtvs_dsv: { outputs: [rtvs, dsv], returned: { rtvs: [r0, r1], dsv: dZ }, added: { r0: 1, r1: 1, dZ: 1 } }
        uavs: { outputs: [uavs], returned: { uavs: [u2] }, added: { u2: 1 } }
        rtvs_uavs: { outputs: [rtvs, uavs], returned: { rtvs: [r0, r1], uavs: [u2] }, added: { r0: 1, r1: 1, u2: 1 } }
        dsv_uavs: { outputs: [dsv, uavs], returned: { dsv: dZ, uavs: [u2] }, added: { dZ: 1, u2: 1 } }
        rtvs_dsv_uavs: {
          outputs: [rtvs, dsv, uavs],
          returned: { rtvs: [r0, r1], dsv: dZ, uavs: [u2] },
          added: { r0: 1, r1: 1, dZ: 1, u2: 1 },
        }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: &everything { rtvs: [r0, r1], dsv: dZ, uavStartSlot: 2, uavs: [u2] }
      - OMGetRenderTargetsAndUnorderedAccessViews: { numRtvs: 2, uavStartSlot: 2, numUavs: 1, outputs: $outputs }
      - expect: { returned: $returned, addedReferences: $added, rtvs: [r0, r1], dsv: dZ, uavs: { 2: u2 } }

  - id: null_outputs_plain
    title: The plain getter fills the outputs that are not NULL
    rules: [d3d11.get.null_outputs, d3d11.get.adds_reference]
    each:
      want:
        nothing: { outputs: [], returned: {}, added: {} }
        rtvs: { outputs: [rtvs], returned: { rtvs: [r0, r1] }, added: { r0: 1, r1: 1 } }
        dsv: { outputs: [dsv], returned: { dsv: dZ }, added: { dZ: 1 } }
        both: { outputs: [rtvs, dsv], returned: { rtvs: [r0, r1], dsv: dZ }, added: { r0: 1, r1: 1, dZ: 1 } }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: *everything
      - OMGetRenderTargets: { numRtvs: 2, outputs: $outputs }
      - expect: { returned: $returned, addedReferences: $added }

  - id: adds_reference
    title: Views outside the ranges that are asked for gain no reference
    rules: [d3d11.get.adds_reference]
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [r0, r1], dsv: dZ, uavStartSlot: 2, uavs: [u2, u3] }
      - OMGetRenderTargetsAndUnorderedAccessViews: { numRtvs: 1, uavStartSlot: 2, numUavs: 1 }
      - expect: { addedReferences: { r0: 1, dZ: 1, u2: 1 } }

  - id: empty_is_null
    title: Empty slots are written as NULL
    rules: [d3d11.get.empty_is_null]
    each:
      getter: *getters
      bound:
        nothing: { rtvs: [], returned: [null, null, null] }
        middle: { rtvs: [null, r1], returned: [null, r1, null] }
    steps:
      - OMSetRenderTargets: { rtvs: $rtvs }
      - $getter: { numRtvs: 3, outputs: [rtvs, dsv] }
      - expect: { returned: { rtvs: $returned, dsv: null } }

  - id: empty_uavs_are_null
    title: Empty UAV slots are written as NULL
    rules: [d3d11.get.empty_is_null]
    steps:
      - OMGetRenderTargetsAndUnorderedAccessViews: { numUavs: 3, outputs: [uavs] }
      - expect: { returned: { uavs: [null, null, null] } }

  - id: high_slot
    title: At feature level 11_1 each slot past 7 is read back, alone and with all the others
    rules: [d3d11.get.slots_11_1]
    featureLevel: "11_1"
    each: { slot: [8, 9, 15, 16, 31, 32, 33, 62, 63] }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { uavStartSlot: $slot, uavs: [u1] }
      - OMGetRenderTargetsAndUnorderedAccessViews: { uavStartSlot: $slot, numUavs: 1, outputs: [uavs] }
      - expect: { returned: { uavs: [u1] }, uavs: { $slot: u1 } }

  - id: past_limit
    title: A range that ends one past the last slot
    rules: [d3d11.get.past_limit]
    undefined: true
    each:
      of:
        rtvs:
          ask: { numRtvs: 9, outputs: [rtvs] }
          padded: { rtvs: [r0, r1, null, null, null, null, null, null, null] }
          cut: { rtvs: [r0, r1, null, null, null, null, null, null, UNWRITTEN] }
          ignored: {
            rtvs: [UNWRITTEN, UNWRITTEN, UNWRITTEN, UNWRITTEN, UNWRITTEN, UNWRITTEN, UNWRITTEN, UNWRITTEN, UNWRITTEN],
          }
        uavs:
          ask: { uavStartSlot: 7, numUavs: 2, outputs: [uavs] }
          padded: { uavs: [u7, null] }
          cut: { uavs: [u7, UNWRITTEN] }
          ignored: { uavs: [UNWRITTEN, UNWRITTEN] }
    steps:
      - OMSetRenderTargetsAndUnorderedAccessViews: { rtvs: [r0, r1], uavStartSlot: 7, uavs: [u7] }
      - OMGetRenderTargetsAndUnorderedAccessViews: $ask
      - outcomes:
          padded_with_null: { returned: $padded }
          cut_short: { returned: $cut }
          ignored: { returned: $ignored }
