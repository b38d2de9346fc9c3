# RTsSingleHandleToDescriptorRange. In Color, descriptor n is view rn.
format: 1
suite: d3d12.layout
api: d3d12

resources:
  T0: { type: texture2d }
  T1: { type: texture2d }
  T2: { type: texture2d }
  T3: { type: texture2d }
  T4: { type: texture2d }
  T5: { type: texture2d }
  T6: { type: texture2d }
  T7: { type: texture2d }
  T8: { type: texture2d }
  T9: { type: texture2d }
  Decoy: { type: texture2d }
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
  r8: { rtv: T8 }
  r9: { rtv: T9 }
  rDecoy: { rtv: Decoy }
  dZ: { dsv: Z }

heaps:
  Color: { type: rtv, descriptors: [r0, r1, r2, r3, r4, r5, r6, r7, r8, r9] }
  Decoys: { type: rtv, descriptors: [rDecoy] }
  Left: { type: rtv, descriptors: [r0, r1, r2] }
  Middle: { type: rtv, descriptors: [r3, r4, r5] }
  Right: { type: rtv, descriptors: [r6, r7] }
  Depth: { type: dsv, descriptors: [dZ] }

vectors:
  - id: range
    title: A range runs on from the first handle, and the handles after it are decoys
    rules: [d3d12.layout.range, d3d12.layout.increment]
    each:
      of:
        0_at_start: { count: 0, first: Color.0, slots: [], written: { dZ: $depthMark } }
        0_at_middle: { count: 0, first: Color.1, slots: [], written: { dZ: $depthMark } }
        0_at_end: { count: 0, first: Color.9, slots: [], written: { dZ: $depthMark } }
        1_at_start: { count: 1, first: Color.0, slots: [0], written: { r0: 0, dZ: $depthMark } }
        1_at_middle: { count: 1, first: Color.1, slots: [0], written: { r1: 0, dZ: $depthMark } }
        1_at_end: { count: 1, first: Color.9, slots: [0], written: { r9: 0, dZ: $depthMark } }
        2_at_start: { count: 2, first: Color.0, slots: [0, 1], written: { r0: 0, r1: 1, dZ: $depthMark } }
        2_at_middle: { count: 2, first: Color.1, slots: [0, 1], written: { r1: 0, r2: 1, dZ: $depthMark } }
        2_at_end: { count: 2, first: Color.8, slots: [0, 1], written: { r8: 0, r9: 1, dZ: $depthMark } }
        3_at_start: { count: 3, first: Color.0, slots: [0, 1, 2], written: { r0: 0, r1: 1, r2: 2, dZ: $depthMark } }
        3_at_middle: { count: 3, first: Color.1, slots: [0, 1, 2], written: { r1: 0, r2: 1, r3: 2, dZ: $depthMark } }
        3_at_end: { count: 3, first: Color.7, slots: [0, 1, 2], written: { r7: 0, r8: 1, r9: 2, dZ: $depthMark } }
        4_at_start: {
          count: 4,
          first: Color.0,
          slots: [0, 1, 2, 3],
          written: { r0: 0, r1: 1, r2: 2, r3: 3, dZ: $depthMark },
        }
        4_at_middle: {
          count: 4,
          first: Color.1,
          slots: [0, 1, 2, 3],
          written: { r1: 0, r2: 1, r3: 2, r4: 3, dZ: $depthMark },
        }
        4_at_end: {
          count: 4,
          first: Color.6,
          slots: [0, 1, 2, 3],
          written: { r6: 0, r7: 1, r8: 2, r9: 3, dZ: $depthMark },
        }
        5_at_start: {
          count: 5,
          first: Color.0,
          slots: [0, 1, 2, 3, 4],
          written: { r0: 0, r1: 1, r2: 2, r3: 3, r4: 4, dZ: $depthMark },
        }
        5_at_middle: {
          count: 5,
          first: Color.1,
          slots: [0, 1, 2, 3, 4],
          written: { r1: 0, r2: 1, r3: 2, r4: 3, r5: 4, dZ: $depthMark },
        }
        5_at_end: {
          count: 5,
          first: Color.5,
          slots: [0, 1, 2, 3, 4],
          written: { r5: 0, r6: 1, r7: 2, r8: 3, r9: 4, dZ: $depthMark },
        }
        6_at_start: {
          count: 6,
          first: Color.0,
          slots: [0, 1, 2, 3, 4, 5],
          written: { r0: 0, r1: 1, r2: 2, r3: 3, r4: 4, r5: 5, dZ: $depthMark },
        }
        6_at_middle: {
          count: 6,
          first: Color.1,
          slots: [0, 1, 2, 3, 4, 5],
          written: { r1: 0, r2: 1, r3: 2, r4: 3, r5: 4, r6: 5, dZ: $depthMark },
        }
        6_at_end: {
          count: 6,
          first: Color.4,
          slots: [0, 1, 2, 3, 4, 5],
          written: { r4: 0, r5: 1, r6: 2, r7: 3, r8: 4, r9: 5, dZ: $depthMark },
        }
        7_at_start: {
          count: 7,
          first: Color.0,
          slots: [0, 1, 2, 3, 4, 5, 6],
          written: { r0: 0, r1: 1, r2: 2, r3: 3, r4: 4, r5: 5, r6: 6, dZ: $depthMark },
        }
        7_at_middle: {
          count: 7,
          first: Color.1,
          slots: [0, 1, 2, 3, 4, 5, 6],
          written: { r1: 0, r2: 1, r3: 2, r4: 3, r5: 4, r6: 5, r7: 6, dZ: $depthMark },
        }
        7_at_end: {
          count: 7,
          first: Color.3,
          slots: [0, 1, 2, 3, 4, 5, 6],
          written: { r3: 0, r4: 1, r5: 2, r6: 3, r7: 4, r8: 5, r9: 6, dZ: $depthMark },
        }
        8_at_start: {
          count: 8,
          first: Color.0,
          slots: [0, 1, 2, 3, 4, 5, 6, 7],
          written: { r0: 0, r1: 1, r2: 2, r3: 3, r4: 4, r5: 5, r6: 6, r7: 7, dZ: $depthMark },
        }
        8_at_middle: {
          count: 8,
          first: Color.1,
          slots: [0, 1, 2, 3, 4, 5, 6, 7],
          written: { r1: 0, r2: 1, r3: 2, r4: 3, r5: 4, r6: 5, r7: 6, r8: 7, dZ: $depthMark },
        }
        8_at_end: {
          count: 8,
          first: Color.2,
          slots: [0, 1, 2, 3, 4, 5, 6, 7],
          written: { r2: 0, r3: 1, r4: 2, r5: 3, r6: 4, r7: 5, r8: 6, r9: 7, dZ: $depthMark },
        }
      dsv: &depths
        present: { handle: Depth.0, depth: true, depthMark: depth }
        absent: { handle: null, depth: false, depthMark: null }
    steps:
      - OMSetRenderTargets:
          count: $count
          handles: [$first, Decoys.0, Decoys.0, Decoys.0, Decoys.0, Decoys.0, Decoys.0, Decoys.0]
          singleHandle: true
          dsv: $handle
      - draw: { targets: $slots, depth: $depth }
      - expect: { written: $written }

  - id: range_of_one_handle
    title: One handle is enough for a range of any length
    rules: [d3d12.layout.range]
    each:
      count:
        2: { n: 2, slots: [0, 1], written: { r1: 0, r2: 1 } }
        8: {
          n: 8,
          slots: [0, 1, 2, 3, 4, 5, 6, 7],
          written: { r1: 0, r2: 1, r3: 2, r4: 3, r5: 4, r6: 5, r7: 6, r8: 7 },
        }
    steps:
      - OMSetRenderTargets: { count: $n, handles: [Color.1], singleHandle: true }
      - draw: { targets: $slots }
      - expect: { written: $written }

  - id: list
    title: A list names each target on its own
    rules: [d3d12.layout.list]
    each:
      of:
        0: { handles: [], slots: [], written: { dZ: $depthMark } }
        1_in_order: { handles: [Color.0], slots: [0], written: { r0: 0, dZ: $depthMark } }
        1_reversed: { handles: [Color.9], slots: [0], written: { r9: 0, dZ: $depthMark } }
        2_in_order: { handles: [Color.0, Color.1], slots: [0, 1], written: { r0: 0, r1: 1, dZ: $depthMark } }
        2_reversed: { handles: [Color.9, Color.8], slots: [0, 1], written: { r9: 0, r8: 1, dZ: $depthMark } }
        2_scattered: { handles: [Color.7, Color.2], slots: [0, 1], written: { r7: 0, r2: 1, dZ: $depthMark } }
        2_from_three_heaps: { handles: [Left.1, Right.0], slots: [0, 1], written: { r1: 0, r6: 1, dZ: $depthMark } }
        3_in_order: {
          handles: [Color.0, Color.1, Color.2],
          slots: [0, 1, 2],
          written: { r0: 0, r1: 1, r2: 2, dZ: $depthMark },
        }
        3_reversed: {
          handles: [Color.9, Color.8, Color.7],
          slots: [0, 1, 2],
          written: { r9: 0, r8: 1, r7: 2, dZ: $depthMark },
        }
        3_scattered: {
          handles: [Color.7, Color.2, Color.9],
          slots: [0, 1, 2],
          written: { r7: 0, r2: 1, r9: 2, dZ: $depthMark },
        }
        3_from_three_heaps: {
          handles: [Left.1, Right.0, Middle.2],
          slots: [0, 1, 2],
          written: { r1: 0, r6: 1, r5: 2, dZ: $depthMark },
        }
        4_in_order: {
          handles: [Color.0, Color.1, Color.2, Color.3],
          slots: [0, 1, 2, 3],
          written: { r0: 0, r1: 1, r2: 2, r3: 3, dZ: $depthMark },
        }
        4_reversed: {
          handles: [Color.9, Color.8, Color.7, Color.6],
          slots: [0, 1, 2, 3],
          written: { r9: 0, r8: 1, r7: 2, r6: 3, dZ: $depthMark },
        }
        4_scattered: {
          handles: [Color.7, Color.2, Color.9, Color.0],
          slots: [0, 1, 2, 3],
          written: { r7: 0, r2: 1, r9: 2, r0: 3, dZ: $depthMark },
        }
        4_from_three_heaps: {
          handles: [Left.1, Right.0, Middle.2, Left.0],
          slots: [0, 1, 2, 3],
          written: { r1: 0, r6: 1, r5: 2, r0: 3, dZ: $depthMark },
        }
        5_in_order: {
          handles: [Color.0, Color.1, Color.2, Color.3, Color.4],
          slots: [0, 1, 2, 3, 4],
          written: { r0: 0, r1: 1, r2: 2, r3: 3, r4: 4, dZ: $depthMark },
        }
        5_reversed: {
          handles: [Color.9, Color.8, Color.7, Color.6, Color.5],
          slots: [0, 1, 2, 3, 4],
          written: { r9: 0, r8: 1, r7: 2, r6: 3, r5: 4, dZ: $depthMark },
        }
        5_scattered: {
          handles: [Color.7, Color.2, Color.9, Color.0, Color.5],
          slots: [0, 1, 2, 3, 4],
          written: { r7: 0, r2: 1, r9: 2, r0: 3, r5: 4, dZ: $depthMark },
        }
        5_from_three_heaps: {
          handles: [Left.1, Right.0, Middle.2, Left.0, Right.1],
          slots: [0, 1, 2, 3, 4],
          written: { r1: 0, r6: 1, r5: 2, r0: 3, r7: 4, dZ: $depthMark },
        }
        6_in_order: {
          handles: [Color.0, Color.1, Color.2, Color.3, Color.4, Color.5],
          slots: [0, 1, 2, 3, 4, 5],
          written: { r0: 0, r1: 1, r2: 2, r3: 3, r4: 4, r5: 5, dZ: $depthMark },
        }
        6_reversed: {
          handles: [Color.9, Color.8, Color.7, Color.6, Color.5, Color.4],
          slots: [0, 1, 2, 3, 4, 5],
          written: { r9: 0, r8: 1, r7: 2, r6: 3, r5: 4, r4: 5, dZ: $depthMark },
        }
        6_scattered: {
          handles: [Color.7, Color.2, Color.9, Color.0, Color.5, Color.3],
          slots: [0, 1, 2, 3, 4, 5],
          written: { r7: 0, r2: 1, r9: 2, r0: 3, r5: 4, r3: 5, dZ: $depthMark },
        }
        6_from_three_heaps: {
          handles: [Left.1, Right.0, Middle.2, Left.0, Right.1, Middle.0],
          slots: [0, 1, 2, 3, 4, 5],
          written: { r1: 0, r6: 1, r5: 2, r0: 3, r7: 4, r3: 5, dZ: $depthMark },
        }
        7_in_order: {
          handles: [Color.0, Color.1, Color.2, Color.3, Color.4, Color.5, Color.6],
          slots: [0, 1, 2, 3, 4, 5, 6],
          written: { r0: 0, r1: 1, r2: 2, r3: 3, r4: 4, r5: 5, r6: 6, dZ: $depthMark },
        }
        7_reversed: {
          handles: [Color.9, Color.8, Color.7, Color.6, Color.5, Color.4, Color.3],
          slots: [0, 1, 2, 3, 4, 5, 6],
          written: { r9: 0, r8: 1, r7: 2, r6: 3, r5: 4, r4: 5, r3: 6, dZ: $depthMark },
        }
        7_scattered: {
          handles: [Color.7, Color.2, Color.9, Color.0, Color.5, Color.3, Color.8],
          slots: [0, 1, 2, 3, 4, 5, 6],
          written: { r7: 0, r2: 1, r9: 2, r0: 3, r5: 4, r3: 5, r8: 6, dZ: $depthMark },
        }
        7_from_three_heaps: {
          handles: [Left.1, Right.0, Middle.2, Left.0, Right.1, Middle.0, Left.2],
          slots: [0, 1, 2, 3, 4, 5, 6],
          written: { r1: 0, r6: 1, r5: 2, r0: 3, r7: 4, r3: 5, r2: 6, dZ: $depthMark },
        }
        8_in_order: {
          handles: [Color.0, Color.1, Color.2, Color.3, Color.4, Color.5, Color.6, Color.7],
          slots: [0, 1, 2, 3, 4, 5, 6, 7],
          written: { r0: 0, r1: 1, r2: 2, r3: 3, r4: 4, r5: 5, r6: 6, r7: 7, dZ: $depthMark },
        }
        8_reversed: {
          handles: [Color.9, Color.8, Color.7, Color.6, Color.5, Color.4, Color.3, Color.2],
          slots: [0, 1, 2, 3, 4, 5, 6, 7],
          written: { r9: 0, r8: 1, r7: 2, r6: 3, r5: 4, r4: 5, r3: 6, r2: 7, dZ: $depthMark },
        }
        8_scattered: {
          handles: [Color.7, Color.2, Color.9, Color.0, Color.5, Color.3, Color.8, Color.1],
          slots: [0, 1, 2, 3, 4, 5, 6, 7],
          written: { r7: 0, r2: 1, r9: 2, r0: 3, r5: 4, r3: 5, r8: 6, r1: 7, dZ: $depthMark },
        }
        8_from_three_heaps: {
          handles: [Left.1, Right.0, Middle.2, Left.0, Right.1, Middle.0, Left.2, Middle.1],
          slots: [0, 1, 2, 3, 4, 5, 6, 7],
          written: { r1: 0, r6: 1, r5: 2, r0: 3, r7: 4, r3: 5, r2: 6, r4: 7, dZ: $depthMark },
        }
      dsv: *depths
    steps:
      - OMSetRenderTargets: { handles: $handles, singleHandle: false, dsv: $handle }
      - draw: { targets: $slots, depth: $depth }
      - expect: { written: $written }

  - id: far_into_heap
    title: A range deep in a large heap is found by the device's own increment
    rules: [d3d12.layout.increment]
    each:
      index:
        255: { first: Large.255, second: Large.256, third: Large.257 }
        4093: { first: Large.4093, second: Large.4094, third: Large.4095 }
    heaps: { Large: { type: rtv, size: 4096 } }
    steps:
      - CreateRenderTargetView: { view: r0, at: $first }
      - CreateRenderTargetView: { view: r1, at: $second }
      - CreateRenderTargetView: { view: r2, at: $third }
      - OMSetRenderTargets: { count: 3, handles: [$first], singleHandle: true }
      - draw: { targets: [0, 1, 2] }
      - expect: { written: { r0: 0, r1: 1, r2: 2 } }

  - id: switch
    title: The same handles mean other targets when only the layout changes
    rules: [d3d12.layout.range, d3d12.layout.list]
    each:
      to:
        range: { before: false, after: true, written: { r1: 0, r2: 1 } }
        list: { before: true, after: false, written: { r1: 0, r0: 1 } }
    steps:
      - OMSetRenderTargets: { handles: [Left.1, Left.0], singleHandle: $before }
      - draw: { targets: [0, 1] }
      - OMSetRenderTargets: { handles: [Left.1, Left.0], singleHandle: $after }
      - draw: { targets: [0, 1] }
      - expect: { written: $written }

  - id: true_value
    title: A BOOL that is neither 0 nor 1
    rules: [d3d12.layout.true_value]
    each: { value: [2, 256, -1] }
    steps:
      - OMSetRenderTargets: { handles: [Left.1, Left.0], singleHandle: $value }
      - draw: { targets: [0, 1] }
      - outcomes:
          range: { written: { r1: 0, r2: 1 } }
          list: { written: { r1: 0, r0: 1 } }
