format: 1
suite: d3d12.witness
api: d3d12

resources:
  Color: { type: texture2d }
  Alpha: { type: texture2d, format: A8_UNORM }

views:
  rColor: { rtv: Color }
  rAlpha: { rtv: Alpha }

blendStates:
  OnlyAlpha: { targets: [{ writeMask: 8 }] }

vectors:
  - id: a8_blends_as_red
    rules: [pixels.blend.only_alpha]
    steps:
      - OMSetRenderTargets: { handles: [rAlpha] }
      - paint: { colors: [[0, 0, 0, 1]], blendState: OnlyAlpha }
      - expect: { texels: { rAlpha: { codes: [255] } } }

  - id: pipeline_ignores_sample_mask
    rules: [pixels.coverage.sample_mask]
    steps:
      - OMSetRenderTargets: { handles: [rColor] }
      - paint: { colors: [[1, 1, 1, 1]], sampleMask: 0 }
      - expect: { texels: { rColor: { codes: [0, 0, 0, 0] } } }
