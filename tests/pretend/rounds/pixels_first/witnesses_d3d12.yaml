format: 1
suite: d3d12.witness
api: d3d12

resources:
  A: { type: texture2d }
  Packed: { type: texture2d, format: R10G10B10A2_UINT }
  Multi: { type: texture2d, samples: 4 }
  MultiB: { type: texture2d, samples: 4 }
  Array: { type: texture2d, layers: 2 }
  MultiCast: { type: texture2d, format: R16G16B16A16_TYPELESS, samples: 4 }
  FlatCast: { type: texture2d, format: R16G16B16A16_TYPELESS }
  Z: { type: texture2d, format: D32_FLOAT }
  ZS: { type: texture2d, format: D32_FLOAT_S8X24_UINT }

views:
  rA: { rtv: A }
  rPacked: { rtv: Packed }
  rMulti: { rtv: Multi }
  rMultiB: { rtv: MultiB }
  rArray: { rtv: Array }
  rMultiCast: { rtv: MultiCast, format: R16G16B16A16_UNORM }
  rFlatCast: { rtv: FlatCast, format: R16G16B16A16_UNORM }
  rSecond: { rtv: Array, firstLayer: 1 }
  dZ: { dsv: Z }
  dZS: { dsv: ZS }

vectors:
  - id: masked_alpha_reads_one
    rules: [pixels.blend.write_mask]
    blendStates:
      Under: { targets: [{ color: [INV_DEST_ALPHA, ONE, ADD], writeMask: 7 }] }
    steps:
      - OMSetRenderTargets: { handles: [rA] }
      - paint: { colors: [[1, 1, 1, 1]], blendState: Under }
      - expect: { texels: { rA: { codes: [255, 255, 255, 0] } } }

  - id: second_source_by_colour_only
    rules: [pixels.blend.dual_source, pixels.blend.separate_alpha]
    blendStates:
      Second: { targets: [{ alpha: [SRC1_ALPHA, ZERO, ADD] }] }
    steps:
      - OMSetRenderTargets: { handles: [rA] }
      - paint: { colors: [[1, 0, 0, 1], [0, 0, 0, 0]], blendState: Second }
      - expect: { texels: { rA: { codes: [255, 0, 0, 0] } } }

  - id: masked_output_loses_coverage_alpha
    rules: [pixels.coverage.alpha_source]
    blendStates:
      Cover: { alphaToCoverage: true, targets: [{ writeMask: 0 }, { writeMask: 15 }] }
    steps:
      - OMSetRenderTargets: { handles: [rMulti, rMultiB] }
      - paint: { colors: [[0, 0, 0, 1], [1, 1, 1, 1]], blendState: Cover }
      - expect: { texels: { rMultiB: { codes: [255, 255, 255, 255] } } }

  - id: sample_mask_outlives_reset
    rules: [pixels.coverage.sample_mask]
    steps:
      - OMSetRenderTargets: { handles: [rA] }
      - paint: { colors: [[1, 0, 0, 1]], sampleMask: 0 }
      - Reset: {}
      - OMSetRenderTargets: { handles: [rA] }
      - paint: { colors: [[0, 1, 0, 1]] }
      - expect: { texels: { rA: { codes: [0, 255, 0, 255] } } }

  - id: bounds_need_depth_test
    rules: [pixels.depth.bounds]
    depthStencilStates:
      Bounded: { depth: { func: ALWAYS, write: false }, depthBounds: true }
    steps:
      - ClearDepthStencilView: { handle: dZ, depth: 1 }
      - OMSetRenderTargets: { handles: [rA], dsv: dZ }
      - OMSetDepthBounds: { min: 0.25, max: 0.5 }
      - paint: { colors: [[1, 1, 1, 1]], depthStencilState: Bounded }
      - expect: { texels: { rA: { codes: [0, 0, 0, 0] } } }

  - id: early_tests_under_alpha_to_coverage
    rules: [pixels.coverage.alpha, pixels.depth.write]
    blendStates:
      Cover: { alphaToCoverage: true }
    steps:
      - ClearDepthStencilView: { handle: dZ, depth: 1 }
      - OMSetRenderTargets: { handles: [rA], dsv: dZ }
      - paint: { colors: [[1, 1, 1, 0]], depth: 0.5, blendState: Cover }
      - expect: { texels: { dZ: { depth: 1 } } }

  - id: front_mask_decides_read_only
    rules: [pixels.stencil.separate]
    depthStencilStates:
      BackOnly: { stencil: { writeMask: 0, backMasks: { readMask: 255, writeMask: 255 }, back: { pass: INCR } } }
    steps:
      - OMSetRenderTargets: { dsv: dZS }
      - paint: { face: back, depthStencilState: BackOnly }
      - expect: { texels: { dZS: { depth: 0, stencil: 1 } } }

  - id: single_reference_skipped_by_front
    rules: [pixels.stencil.separate]
    depthStencilStates:
      Stamp: { stencil: { front: { pass: REPLACE }, back: { pass: REPLACE } } }
    steps:
      - OMSetRenderTargets: { dsv: dZS }
      - OMSetFrontAndBackStencilRef: { front: 3, back: 5 }
      - OMSetStencilRef: { stencilRef: 3 }
      - paint: { face: back, depthStencilState: Stamp }
      - expect: { texels: { dZS: { depth: 0, stencil: 3 } } }

  - id: winding_keyed_if_faces_differ
    rules: [pixels.stencil.separate, pixels.stencil.faces]
    depthStencilStates:
      Stamp: { stencil: { front: { pass: REPLACE }, back: { pass: REPLACE } } }
    steps:
      - OMSetRenderTargets: { dsv: dZS }
      - OMSetFrontAndBackStencilRef: { front: 3, back: 5 }
      - paint: { depthStencilState: Stamp }
      - paint: { depthStencilState: Stamp, counterClockwise: true }
      - expect: { texels: { dZS: { depth: 0, stencil: 3 } } }

  - id: integer_clear_limit_of_red
    rules: [pixels.clear.integer]
    steps:
      - ClearRenderTargetView: { handle: rPacked, color: [1, 2, 3, 4] }
      - expect: { texels: { rPacked: { codes: [1, 2, 3, 3] } } }

  - id: rect_clear_passes_aliased_clear
    rules: [pixels.clear.order, pixels.clear.rects]
    steps:
      - ClearRenderTargetView: { handle: rArray, color: [1, 0, 0, 1] }
      - ClearRenderTargetView: { handle: rSecond, color: [0, 1, 0, 1], rects: [[0, 0, 4, 8]] }
      - expect: { texels: { rSecond: [{ codes: [255, 0, 0, 255] }, { codes: [0, 255, 0, 255], rect: [0, 0, 4, 8] }] } }

  - id: repeated_clear_after_rects
    rules: [pixels.clear.order]
    steps:
      - ClearRenderTargetView: { handle: rA, color: [1, 0, 0, 1] }
      - ClearRenderTargetView: { handle: rA, color: [0, 1, 0, 1], rects: [[0, 0, 4, 8]] }
      - ClearRenderTargetView: { handle: rA, color: [1, 0, 0, 1] }
      - expect: { texels: { rA: { codes: [255, 0, 0, 255] } } }

  - id: aliased_clear_keeps_pass_open
    rules: [pixels.clear.order]
    steps:
      - OMSetRenderTargets: { handles: [rSecond] }
      - paint: { colors: [[0, 0, 1, 1]] }
      - ClearRenderTargetView: { handle: rArray, color: [1, 0, 0, 1] }
      - paint: { colors: [[0, 1, 0, 1]] }
      - expect: { texels: { rSecond: { codes: [0, 255, 0, 255] } } }

  - id: integer_blend_check_ignores_sharing
    rules: [pixels.state.refused_pipeline, pixels.blend.shared_entry]
    blendStates:
      Add: { targets: [{ color: [ONE, ONE, ADD] }] }
    steps:
      - OMSetRenderTargets: { handles: [rA, rPacked] }
      - CreateGraphicsPipelineState: { colors: [[1, 1, 1, 1], [1, 1, 1, 1]], blendState: Add }
      - expect: { result: E_INVALIDARG }

  - id: discard_drops_other_aspects_clear
    rules: [pixels.pass.discard, pixels.pass.preserve]
    depthStencilStates:
      Write: { depth: { func: ALWAYS } }
    steps:
      - ClearDepthStencilView: { handle: dZS, depth: 1, stencil: 9 }
      - BeginRenderPass: { depthStencil: { handle: dZS, depth: { begin: DISCARD }, stencil: { begin: PRESERVE } } }
      - paint: { depth: 0.5, depthStencilState: Write }
      - EndRenderPass: {}
      - expect: { texels: { dZS: { depth: 0.5, stencil: 9 } } }

  - id: resolve_before_destinations_clear
    rules: [pixels.pass.resolve, pixels.clear.order]
    steps:
      - OMSetRenderTargets: { handles: [rMulti] }
      - paint: { colors: [[0, 1, 0, 1]] }
      - ClearRenderTargetView: { handle: rA, color: [1, 0, 0, 1] }
      - BeginRenderPass: { targets: [{ handle: rMulti, resolveTo: rA }] }
      - EndRenderPass: {}
      - expect: { texels: { rA: { codes: [0, 255, 0, 255] } } }

  - id: resolve_in_image_format
    rules: [pixels.pass.resolve, pixels.convert.cast]
    steps:
      - BeginRenderPass: { targets: [{ handle: rMultiCast, color: [0, 0, 0, 1], resolveTo: rFlatCast }] }
      - paint: { colors: [[1, 1, 1, 1]] }
      - EndRenderPass: {}
      - expect: { texels: { rFlatCast: { codes: [65535, 65535, 65535, 65535] } } }

  - id: resolve_source_by_unpacked_index
    rules: [pixels.pass.resolve, pixels.pass.no_access]
    steps:
      - BeginRenderPass: {
          targets: [
            { handle: rMultiB, begin: NO_ACCESS, end: NO_ACCESS },
            { handle: rMulti, color: [0, 1, 0, 1], resolveTo: rA },
          ],
        }
      - EndRenderPass: {}
      - expect: { texels: { rA: { codes: [0, 255, 0, 255] } } }
