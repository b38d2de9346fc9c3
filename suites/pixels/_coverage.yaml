# The pairs of settings that each pixel rule must be tried in.
format: 1
shared: true
use: _objects.yaml

coverage:
  rules: pixels
  across: [api, route]
  unless:
    - why: A blend belongs to a slot, and reads what the view holds
      rules:
        - pixels.blend.factors
        - pixels.blend.alpha_sat
        - pixels.blend.constant
        - pixels.blend.alpha_factor
        - pixels.blend.min_max
        - pixels.blend.separate_alpha
        - pixels.blend.write_mask
      with: [position, shape, precision]
    - why: These choose their own formats
      rules:
        - pixels.blend.operations
        - pixels.blend.disabled
        - pixels.blend.no_alpha
        - pixels.blend.clamp
        - pixels.blend.float
        - pixels.blend.logic
      with: [position, shape]
    - why: The samples of their formats cannot be read
      rules: [pixels.blend.only_alpha, pixels.blend.srgb, pixels.blend.snorm]
      with: [position]
    - { why: It has one slot, rules: [pixels.blend.dual_source], with: [shape, precision] }
    - why: These choose their own slots
      rules: [pixels.blend.independent, pixels.blend.shared_entry, pixels.blend.undeclared, pixels.clear.order]
      with: [shape]
    - why: A mask has a bit for each sample, and serves every slot
      rules: [pixels.coverage.sample_mask, pixels.coverage.output]
      with: [count, position]
    - why: Alpha becomes a mask of each length
      rules: [pixels.coverage.alpha, pixels.coverage.alpha_source, pixels.coverage.output_over_alpha]
      with: [count]
      only: { count: [one, four, eight] }
    - {
        why: It needs three samples,
        rules: [pixels.coverage.per_sample],
        with: [count],
        only: { count: [four, eight] },
      }
    - why: Each format has its own depth
      rules:
        - pixels.depth.func
        - pixels.depth.write
        - pixels.depth.disabled
        - pixels.depth.clamp
        - pixels.depth.shader
        - pixels.depth.bounds
        - pixels.state.null_depth_stencil
      with: [buffer]
    - why: These need stencil
      rules:
        - pixels.stencil
        - pixels.depth.read_only
        - pixels.depth.no_pixel_shader
        - pixels.depth.discard
        - pixels.depth.early
        - pixels.clear.aspects
      with: [buffer]
      only: { buffer: [d32s8, d24s8] }
    - { why: Each face has its own state, rules: [pixels.stencil], with: [side] }
    - { why: Its cases have both faces, rules: [pixels.stencil.separate], without: [side] }
    - { why: A shader and both kinds of clear convert, rules: [pixels.convert], with: [writer] }
    - why: Both kinds of clear convert
      rules: [pixels.clear.convert, pixels.clear.integer, pixels.clear.ignores_state]
      with: [writer]
      only: { writer: [clear, rects] }
      except: [{ api: d3d12, route: recorded }]
    - why: A layer clears in another way at each moment
      rules: [pixels.clear.whole_view, pixels.clear.rects, pixels.clear.aspects]
      with: [moment]
    - { why: A pass binds views of each shape, rules: [pixels.pass], with: [shape] }
    - { why: Only samples are resolved, rules: [pixels.pass.resolve], without: [shape] }
    - why: Only Direct3D 11 has these, or says what they do
      rules: [pixels.depth.absent, pixels.stencil.wide_ref, pixels.clear.read_only, pixels.state.lists]
      only: { api: d3d11 }
    - why: Only Direct3D 12 has these
      rules: [pixels.blend.alpha_factor, pixels.depth.bounds, pixels.stencil.separate, pixels.state.bundle, pixels.pass]
      only: { api: d3d12 }
    - { why: They are the route, rules: [pixels.state.lists, pixels.state.bundle], only: { route: recorded } }
    - why: These make or query objects, or tell their own story of contexts and lists
      rules:
        - pixels.state.getters
        - pixels.state.initial
        - pixels.state.swap
        - pixels.state.list_ref
        - pixels.state.equal
        - pixels.state.*description*
        - pixels.state.refused*
        - pixels.pass.misuse
      without: [api, route, shape]
