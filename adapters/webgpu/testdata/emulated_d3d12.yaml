format: 1
suite: emulated.d3d12
api: d3d12

resources:
  Wide: { type: texture2d, size: [16, 4] }
  Tall: { type: texture2d, size: [4, 16] }
  Volume: { type: texture3d }
  Z: { type: texture2d, format: D24_UNORM_S8_UINT }
views:
  rWide: { rtv: Wide }
  rTall: { rtv: Tall }
  rNear: { rtv: Volume, firstLayer: 1, layers: 1 }
  rFar: { rtv: Volume, firstLayer: 6, layers: 1 }
  dZ: { dsv: Z }

vectors:
  - id: different_sizes
    each: { bundle: [false, true] }
    heaps:
      Color: { type: rtv, descriptors: [rWide, null, rTall] }
      Depth: { type: dsv, descriptors: [dZ] }
    steps:
      - OMSetRenderTargets: { count: 3, handles: [Color.0], singleHandle: true, dsv: Depth.0 }
      - draw: { targets: [0, 2], depth: true, stencil: true, viewport: [4, 4], inBundle: $bundle }
      - expect: { written: { rWide: 0, rTall: 2, dZ: [depth, stencil] } }

  - id: two_slices_of_a_volume
    heaps:
      Color: { type: rtv, descriptors: [rNear, rFar] }
    steps:
      - OMSetRenderTargets: { handles: [Color.1, Color.0], singleHandle: false }
      - draw: { targets: [0, 1] }
      - expect: { written: { rFar: 0, rNear: 1 } }
