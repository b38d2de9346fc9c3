# Descriptors are read during the call, and at no other time.
format: 1
suite: d3d12.capture
api: d3d12

resources:
  T0: { type: texture2d }
  T1: { type: texture2d }
  T2: { type: texture2d }
  T3: { type: texture2d }
  Z: { type: texture2d, format: D32_FLOAT }
  Y: { type: texture2d, format: D32_FLOAT }

views:
  r0: { rtv: T0 }
  r1: { rtv: T1 }
  r2: { rtv: T2 }
  r3: { rtv: T3 }
  dZ: { dsv: Z }
  dY: { dsv: Y }

heaps:
  Color: { type: rtv, descriptors: [r0, r1] }
  Spare: { type: rtv, descriptors: [r2, r3] }
  Depth: { type: dsv, descriptors: [dZ] }
  SpareDepth: { type: dsv, descriptors: [dY] }

vectors:
  - id: overwritten
    title: A change to the descriptors after the call moves no binding
    rules: [d3d12.capture.overwritten]
    each: &changes
      layout: &layouts { list: { single: false }, range: { single: true } }
      by:
        first_rtv:
          change: { CreateRenderTargetView: { view: r2, at: Color.0 } }
          changed: { r2: 0, r1: 1, dZ: depth }
        second_rtv:
          change: { CreateRenderTargetView: { view: r2, at: Color.1 } }
          changed: { r0: 0, r2: 1, dZ: depth }
        null_rtv:
          change: { CreateRenderTargetView: { view: null, at: Color.1 } }
          changed: { r0: 0, dZ: depth }
        dsv:
          change: { CreateDepthStencilView: { view: dY, at: Depth.0 } }
          changed: { r0: 0, r1: 1, dY: depth }
        copied_rtvs:
          change: { CopyDescriptorsSimple: { count: 2, to: Color.0, from: Spare.0 } }
          changed: { r2: 0, r3: 1, dZ: depth }
        copied_dsv:
          change: { CopyDescriptorsSimple: { to: Depth.0, from: SpareDepth.0 } }
          changed: { r0: 0, r1: 1, dY: depth }
      after:
        the_call: []
        a_draw: [draw: &shader { targets: [0, 1], depth: true }]
    steps:
      - OMSetRenderTargets: &bind { handles: [Color.0, Color.1], singleHandle: $single, dsv: Depth.0 }
      - $after
      - $change
      - draw: *shader
      - expect: &original { written: { r0: 0, r1: 1, dZ: depth } }

  - id: latest
    title: The same call, made again, binds the changed descriptors
    rules: [d3d12.capture.latest]
    each: *changes
    steps:
      - OMSetRenderTargets: *bind
      - $after
      - $change
      - OMSetRenderTargets: *bind
      - draw: *shader
      - expect: { written: $changed }

  - id: copy_outlives_source
    title: A copy is bound as it was copied, though its source has changed since
    rules: [d3d12.capture.latest]
    each: { layout: *layouts }
    steps:
      - CopyDescriptorsSimple: { count: 2, to: Color.0, from: Spare.0 }
      - CreateRenderTargetView: { view: r0, at: Spare.0 }
      - OMSetRenderTargets: *bind
      - draw: *shader
      - expect: { written: { r2: 0, r3: 1, dZ: depth } }

  - id: heap_released
    title: A heap is released before the command list has run
    rules: [d3d12.capture.heap_released]
    each:
      layout: *layouts
      heap: { rtv: Color, dsv: Depth }
      before:
        the_draw: [Release: { heap: $heap }, draw: *shader]
        execution: [draw: *shader, Release: { heap: $heap }]
    steps:
      - OMSetRenderTargets: *bind
      - $before
      - expect: *original
