# The rule catalogue: one entry for each testable statement. docs/rules.md explains the bases and the sources.
format: 1
version: 1.2.0

# A rule's source is linked wherever it has one of these names.
sources:
  Direct3D 11.3 specification: https://microsoft.github.io/DirectX-Specs/d3d/archive/D3D11_3_FunctionalSpec.htm
  Direct3D 12 resource binding specification: https://microsoft.github.io/DirectX-Specs/d3d/ResourceBinding.html
  Direct3D 12 CPU efficiency specification: https://microsoft.github.io/DirectX-Specs/d3d/CPUEfficiency.html
  Direct3D 12 Vulkan compatibility specification: https://microsoft.github.io/DirectX-Specs/d3d/VulkanOn12.html
  OMSetRenderTargets reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-omsetrendertargets
  OMSetRenderTargetsAndUnorderedAccessViews reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-omsetrendertargetsandunorderedaccessviews
  OMGetRenderTargets reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-omgetrendertargets
  OMGetRenderTargetsAndUnorderedAccessViews reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-omgetrendertargetsandunorderedaccessviews
  ClearState reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-clearstate
  FinishCommandList reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-finishcommandlist
  ExecuteCommandList reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-executecommandlist
  Flush reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-flush
  CreateRenderTargetView reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11device-createrendertargetview
  CreateDepthStencilView reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11device-createdepthstencilview
  CreateUnorderedAccessView reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11device-createunorderedaccessview
  CreateShaderResourceView reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11device-createshaderresourceview
  Direct3D 12 CreateRenderTargetView reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d12/nf-d3d12-id3d12device-createrendertargetview
  Direct3D 12 CreateDepthStencilView reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d12/nf-d3d12-id3d12device-createdepthstencilview
  Direct3D 12 CreateUnorderedAccessView reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d12/nf-d3d12-id3d12device-createunorderedaccessview
  Direct3D 12 OMSetRenderTargets reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d12/nf-d3d12-id3d12graphicscommandlist-omsetrendertargets
  Direct3D 12 ClearState reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d12/nf-d3d12-id3d12graphicscommandlist-clearstate
  Direct3D 12 Reset reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d12/nf-d3d12-id3d12graphicscommandlist-reset
  SwapDeviceContextState reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11_1/nf-d3d11_1-id3d11devicecontext1-swapdevicecontextstate
  SetPrivateDataInterface reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicechild-setprivatedatainterface
  D3D11_TEX3D_UAV reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/ns-d3d11-d3d11_tex3d_uav
  D3D11_DSV_DIMENSION reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/ne-d3d11-d3d11_dsv_dimension
  Direct3D 11 guide to immediate and deferred rendering: https://learn.microsoft.com/en-us/windows/win32/direct3d11/overviews-direct3d-11-render-multi-thread-render
  Direct3D 12 guide to command lists and bundles: https://learn.microsoft.com/en-us/windows/win32/direct3d12/recording-command-lists-and-bundles
  Direct3D 12 guide to pipeline state: https://learn.microsoft.com/en-us/windows/win32/direct3d12/managing-graphics-pipeline-state-in-direct3d-12
  Windows SDK header d3d11.h: https://github.com/baldurk/renderdoc/blob/369520d3197c76907f4d5fafbee34a053d2e9664/renderdoc/driver/dx/official/d3d11.h
  Wine's Direct3D 11 tests: https://github.com/wine-mirror/wine/blob/wine-10.0/dlls/d3d11/tests/d3d11.c
  Wine's Direct3D 10 tests: https://github.com/wine-mirror/wine/blob/wine-10.0/dlls/d3d10core/tests/d3d10core.c
  Wine's Direct3D 11 code: https://github.com/wine-mirror/wine/blob/wine-10.0/dlls/d3d11/device.c
  RenderDoc's hazard demo: https://github.com/baldurk/renderdoc/blob/369520d3197c76907f4d5fafbee34a053d2e9664/util/test/demos/d3d11/d3d11_binding_hazards.cpp
  RenderDoc's reference count demo: https://github.com/baldurk/renderdoc/blob/369520d3197c76907f4d5fafbee34a053d2e9664/util/test/demos/d3d11/d3d11_refcount_check.cpp
  RenderDoc's shader debugging demo: https://github.com/baldurk/renderdoc/blob/369520d3197c76907f4d5fafbee34a053d2e9664/util/test/demos/d3d11/d3d11_shader_debug_zoo.cpp
  RenderDoc's Direct3D 12 target demo: https://github.com/baldurk/renderdoc/blob/369520d3197c76907f4d5fafbee34a053d2e9664/util/test/demos/d3d12/d3d12_rendertarget_binds.cpp
  RenderDoc's output validation: https://github.com/baldurk/renderdoc/blob/369520d3197c76907f4d5fafbee34a053d2e9664/renderdoc/driver/d3d11/d3d11_renderstate.cpp
  RenderDoc's context code: https://github.com/baldurk/renderdoc/blob/369520d3197c76907f4d5fafbee34a053d2e9664/renderdoc/driver/d3d11/d3d11_context_wrap.cpp
  RenderDoc's pixel history code: https://github.com/baldurk/renderdoc/blob/369520d3197c76907f4d5fafbee34a053d2e9664/renderdoc/driver/d3d11/d3d11_pixelhistory.cpp
  DXVK's context code: https://github.com/doitsujin/dxvk/blob/c935e6914223b59ca8609a6e1e19e618130cc337/src/d3d11/d3d11_context.cpp
  DXVK's view overlap test: https://github.com/doitsujin/dxvk/blob/c935e6914223b59ca8609a6e1e19e618130cc337/src/d3d11/d3d11_view.h
  DXMT's context code: https://github.com/3Shain/dxmt/blob/ed9ceb7c0c6b14d5a375b678f589b460621d96ef/src/d3d11/d3d11_context_impl.cpp
  D3D12TranslationLayer's context code: https://github.com/microsoft/D3D12TranslationLayer/blob/7881738b5da915e4312cf7ddeff2cb2edfbaf536/src/BatchedContext.cpp
  D3D12TranslationLayer's subresource code: https://github.com/microsoft/D3D12TranslationLayer/blob/7881738b5da915e4312cf7ddeff2cb2edfbaf536/src/SubresourceHelpers.cpp
  vkd3d-proton's render target tests: https://github.com/HansKristian-Work/vkd3d-proton/blob/d01924b6f02fa3f78e3d371269267355363dbcb7/tests/d3d12_render_target.c
  vkd3d-proton's command tests: https://github.com/HansKristian-Work/vkd3d-proton/blob/d01924b6f02fa3f78e3d371269267355363dbcb7/tests/d3d12_command.c
  vkd3d-proton's descriptor tests: https://github.com/HansKristian-Work/vkd3d-proton/blob/d01924b6f02fa3f78e3d371269267355363dbcb7/tests/d3d12_descriptors.c
  vkd3d-proton's depth-stencil tests: https://github.com/HansKristian-Work/vkd3d-proton/blob/d01924b6f02fa3f78e3d371269267355363dbcb7/tests/d3d12_depth_stencil.c
  vkd3d-proton's geometry shader tests: https://github.com/HansKristian-Work/vkd3d-proton/blob/d01924b6f02fa3f78e3d371269267355363dbcb7/tests/d3d12_geometry_shader.c
  vkd3d-proton's command list code: https://github.com/HansKristian-Work/vkd3d-proton/blob/d01924b6f02fa3f78e3d371269267355363dbcb7/libs/vkd3d/command.c
  vkd3d-proton pull request 885: https://github.com/HansKristian-Work/vkd3d-proton/pull/885
  vkd3d-proton pull request 986: https://github.com/HansKristian-Work/vkd3d-proton/pull/986
  vkd3d-proton pull request 1104: https://github.com/HansKristian-Work/vkd3d-proton/pull/1104
  apitrace pull request 945: https://github.com/apitrace/apitrace/pull/945
  GFXReconstruct issue 938: https://github.com/LunarG/gfxreconstruct/issues/938
  bgfx issue 1666: https://github.com/bkaradzic/bgfx/issues/1666
  Godot issue 105599: https://github.com/godotengine/godot/issues/105599
  DiligentCore issue 669: https://github.com/DiligentGraphics/DiligentCore/issues/669
  osu-framework pull request 5952: https://github.com/ppy/osu-framework/pull/5952
  SharpDX issue 1061: https://github.com/sharpdx/SharpDX/issues/1061
  DXVK commit 57445227a: https://github.com/doitsujin/dxvk/commit/57445227acc3e24632abfc210587ff415cea2006
  DXVK commit 8784ed673: https://github.com/doitsujin/dxvk/commit/8784ed673bd1e45125af8ab05412776402767bd5
  DXVK commit a704e6d27: https://github.com/doitsujin/dxvk/commit/a704e6d27e75abf19831587e49dd3d02f7828e49
  DXVK commit 7bf02a192: https://github.com/doitsujin/dxvk/commit/7bf02a1925eb7ed4921797ec516eee12cd9094fb
  DXVK commit a55bee955: https://github.com/doitsujin/dxvk/commit/a55bee95548e0c0b2237bb54f6f98ed08f98c112
  DXVK commit 00cfee9d1: https://github.com/doitsujin/dxvk/commit/00cfee9d1750fec59c14324a1e4efb4f2b17f64d
  DXMT commit 9c78450: https://github.com/3Shain/dxmt/commit/9c78450ac23881c095b7f56009ed643768e3fe04
  DXMT commit bc4765a: https://github.com/3Shain/dxmt/commit/bc4765ae22b5831479088c1e659dc75f34089f15
  DXMT commit 7d59ed1: https://github.com/3Shain/dxmt/commit/7d59ed1d6340f031f5834ed6175784c1a7b7e913
  RenderDoc commit 249638820: https://github.com/baldurk/renderdoc/commit/249638820f6755b576979c655fd20d4e27d3ab49
  RenderDoc commit d83adf351: https://github.com/baldurk/renderdoc/commit/d83adf351bc618c5ab3709210b741069f8bc468b
  RenderDoc commit ecfa6dbe7: https://github.com/baldurk/renderdoc/commit/ecfa6dbe7b1b8abad3792bc72592b8d8c391235b
  RenderDoc commit de7030ea8: https://github.com/baldurk/renderdoc/commit/de7030ea8cc8b5fb8cc70983c4c946115c7d3dcb
  RenderDoc commit 62660ce09: https://github.com/baldurk/renderdoc/commit/62660ce09617dcb9e1194254ff543fbb15454ae3
  3Dmigoto commit dff23f49: https://github.com/bo3b/3Dmigoto/commit/dff23f49319e772d29921315f458b8fa3ebf9425
  D3D12_DSV_FLAGS reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d12/ne-d3d12-d3d12_dsv_flags
  Direct3D 12 render pass specification: https://microsoft.github.io/DirectX-Specs/d3d/RenderPasses.html
  Direct3D 12 depth bounds specification: https://microsoft.github.io/DirectX-Specs/d3d/DepthBoundsTest.html
  OMSetBlendState reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-omsetblendstate
  OMGetBlendState reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-omgetblendstate
  OMGetDepthStencilState reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-omgetdepthstencilstate
  ClearRenderTargetView reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-clearrendertargetview
  ClearDepthStencilView reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11devicecontext-cleardepthstencilview
  Direct3D 12 ClearRenderTargetView reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d12/nf-d3d12-id3d12graphicscommandlist-clearrendertargetview
  Direct3D 12 ClearDepthStencilView reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d12/nf-d3d12-id3d12graphicscommandlist-cleardepthstencilview
  Direct3D 12 OMSetBlendFactor reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d12/nf-d3d12-id3d12graphicscommandlist-omsetblendfactor
  CreateBlendState reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11device-createblendstate
  CreateDepthStencilState reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11device-createdepthstencilstate
  ID3D11BlendState GetDesc reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11blendstate-getdesc
  ID3D11DepthStencilState GetDesc reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/nf-d3d11-id3d11depthstencilstate-getdesc
  D3D11_BLEND_OP reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/ne-d3d11-d3d11_blend_op
  D3D11_COMPARISON_FUNC reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/ne-d3d11-d3d11_comparison_func
  D3D11_STENCIL_OP reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/ne-d3d11-d3d11_stencil_op
  D3D11_BLEND_DESC reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/ns-d3d11-d3d11_blend_desc
  D3D11_RENDER_TARGET_BLEND_DESC reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/ns-d3d11-d3d11_render_target_blend_desc
  D3D11_DEPTH_STENCIL_DESC reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/ns-d3d11-d3d11_depth_stencil_desc
  D3D11_DEPTH_STENCILOP_DESC reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d11/ns-d3d11-d3d11_depth_stencilop_desc
  Direct3D 9 guide to stencil buffer techniques: https://learn.microsoft.com/en-us/windows/win32/direct3d9/stencil-buffer-techniques
  Direct3D 11 guide to the shader specified stencil reference: https://learn.microsoft.com/en-us/windows/win32/direct3d11/shader-specified-stencil-reference-value
  vkd3d-proton's pipeline tests: https://github.com/HansKristian-Work/vkd3d-proton/blob/d01924b6f02fa3f78e3d371269267355363dbcb7/tests/d3d12_pso.c
  D3DBLENDOP reference: https://learn.microsoft.com/en-us/windows/win32/direct3d9/d3dblendop
  D3D12_RENDER_TARGET_BLEND_DESC reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d12/ns-d3d12-d3d12_render_target_blend_desc
  Direct3D 12 OMSetStencilRef reference: https://learn.microsoft.com/en-us/windows/win32/api/d3d12/nf-d3d12-id3d12graphicscommandlist-omsetstencilref
  FNA3D issue 34: https://github.com/FNA-XNA/FNA3D/issues/34
  DXVK commit c55c09368: https://github.com/doitsujin/dxvk/commit/c55c09368b8e7d878cbe602b6d380ba0d1e6e1b3
  DXVK commit 6cbd61119: https://github.com/doitsujin/dxvk/commit/6cbd6111902e9ea630618a31489644ca5f6e2a57

rules:
  # Binding targets
  d3d11.set.slots:
    statement: For any count from 0 to 8, entry n of the array goes to slot n, and entries past the count are not bound.
    basis: documented
    source: OMSetRenderTargets reference, NumViews and ppRenderTargetViews; OMSetRenderTargetsAndUnorderedAccessViews reference, NumRTVs
  d3d11.set.gaps:
    statement: Each of the eight slots can be filled or empty on its own, and shader output n always reaches slot n.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; Direct3D 11.3 specification, 16.9.1 and 17.14
  d3d11.set.clears_rest:
    statement: A call empties every target slot that it does not fill.
    basis: documented
    source: OMSetRenderTargets reference, Remarks
  d3d11.set.none:
    statement: A count of 0 with a NULL array leaves no target bound.
    basis: documented
    source: OMSetRenderTargets reference, ppRenderTargetViews and Remarks; OMSetRenderTargetsAndUnorderedAccessViews reference, ppRenderTargetViews
  d3d11.set.dsv:
    statement: The DSV is bound in place of the previous one, with targets or without any.
    basis: documented
    source: OMSetRenderTargets reference, pDepthStencilView; OMSetRenderTargetsAndUnorderedAccessViews reference, pDepthStencilView; Wine's Direct3D 11 tests, test_draw_depth_only, for a DSV without targets
  d3d11.set.null_dsv:
    statement: A NULL DSV leaves no DSV bound.
    basis: documented
    source: OMSetRenderTargets reference, pDepthStencilView; OMSetRenderTargetsAndUnorderedAccessViews reference, pDepthStencilView
  d3d11.set.atomic:
    statement: A call takes effect as a whole, so a view may move to another slot, or between RTV and UAV, in one call.
    basis: documented
    source: OMSetRenderTargets reference, Description; OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, case 1
  d3d11.set.clears_uavs:
    statement: OMSetRenderTargets also unbinds every UAV of the output merger.
    basis: corroborated
    source: DXVK commit a704e6d27; DXMT commit 7d59ed1; 3Dmigoto commit dff23f49; Direct3D 11.3 specification, 5.3.9.3, where one driver call sets all outputs. Wine's Direct3D 11 code keeps them
  d3d11.set.resource_types:
    statement: A target can be a buffer, or a 1D, 2D, 3D, array or cube texture.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; Direct3D 11.3 specification, 17.14
  d3d11.set.subresource:
    statement: A draw reaches the mip, the first layer or the elements that the bound view names, and the first W slice of a target.
    basis: documented
    source: Direct3D 11.3 specification, 5.2.1, 5.3.7.2, 5.3.9.2 and 15.15
  d3d11.set.mixed_formats:
    statement: Targets bound together may differ in format and in bits per element.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; Direct3D 11.3 specification, 17.14
  d3d11.set.multisample:
    statement: Multisampled targets and a DSV with one sample count can be bound together.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; Direct3D 11.3 specification, 17.14
  d3d11.set.view_size:
    statement: Sizes and layer counts are compared between views, so the resources behind them may differ.
    basis: documented
    source: Direct3D 11.3 specification, 17.16 and 5.2.1
  d3d11.set.disjoint_views:
    statement: Views of one resource that share no subresource can be outputs at the same time.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, on conflicts
  d3d11.set.array_with_plain:
    statement: A view of one layer of an array can be bound beside a view of a plain 2D texture.
    basis: corroborated
    source: Direct3D 11.3 specification, 17.14 and 17.16; Wine's Direct3D 10 tests, test_layered_rtv_mismatch; DXMT commit bc4765a. The OMSetRenderTargets reference lists the two as different types
  d3d11.set.read_only_dsv:
    statement: A draw does not write an aspect that the DSV marks read-only, but still tests against it.
    basis: documented
    source: Direct3D 11.3 specification, 17.13
  d3d11.set.unbound_slot:
    statement: A shader output to an empty target slot is discarded, and the rest of the draw happens.
    basis: documented
    source: Direct3D 11.3 specification, 4.1.6 and 17.14; Wine's Direct3D 11 tests, test_multiple_render_targets; osu-framework pull request 5952 quotes the debug message that says so
  d3d11.set.dsv_types:
    statement: A DSV can be of a 1D, 2D, array or cube texture, or of a multisampled texture or array.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.5.3, 5.3.6.3 and 5.3.8.3; D3D11_DSV_DIMENSION reference
  d3d11.set.dsv_beside_nulls:
    statement: A DSV has to match only the targets that the same call binds, so beside NULL entries alone any DSV is bound.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; Direct3D 11.3 specification, 17.14 and 17.16; DXVK's context code and RenderDoc's output validation agree
  d3d11.set.default_view:
    statement: A view of a typed texture made with a NULL description covers every layer or W slice, of mip 0 for an output and of all mips for an SRV, and a UAV of a structured buffer every element.
    basis: documented
    source: CreateRenderTargetView reference, CreateDepthStencilView reference, CreateUnorderedAccessView reference and CreateShaderResourceView reference, pDesc; Direct3D 11.3 specification, 5.2.1; Wine's Direct3D 11 tests, test_create_rendertarget_view and the three like it
  d3d11.set.array_index:
    statement: A primitive's render-target array index picks a layer or W slice of each target, counted from the first of the view.
    basis: documented
    source: Direct3D 11.3 specification, 5.2.1, 5.3.7.2 and 15.15; Wine's Direct3D 11 tests, test_layered_rendering
  d3d11.set.array_index_past_end:
    statement: An array index past the last layer of the targets picks the first layer of each view.
    basis: documented
    source: Direct3D 11.3 specification, 5.2.1 and 15.15; Wine's Direct3D 11 tests, test_layered_rendering, for views of one layer
  d3d11.set.array_index_dsv:
    statement: The array index picks the layer of the DSV as it picks that of the targets.
    basis: corroborated
    source: The Direct3D 11.3 specification, 15.15 and 17.16, names only targets but wants a DSV of as many layers; the Direct3D 12 Vulkan compatibility specification, Mixed Render Target Resolutions, applies the index to all outputs
  d3d11.set.thin_mip:
    statement: A mip whose height or depth has stopped halving still has one row and one W slice.
    basis: corroborated
    source: Wine's Direct3D 11 tests, test_create_rendertarget_view; DXVK commit 7bf02a192

  # Binding UAVs
  d3d11.uav.slots:
    statement: Entry n of the UAV array goes to slot UAVStartSlot + n, in the same call as the targets and the DSV.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, UAVStartSlot, NumUAVs and Remarks, case 1
  d3d11.uav.start_above_count:
    statement: UAVStartSlot may be greater than the number of targets.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, case 1; Direct3D 11.3 specification, 5.3.9
  d3d11.uav.none:
    statement: A UAV count of 0 with a NULL array leaves no UAV bound.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, ppUnorderedAccessViews
  d3d11.uav.replaces_table:
    statement: A call that sets UAVs empties every UAV slot outside its range.
    basis: corroborated
    source: DXVK commit a704e6d27; SharpDX issue 1061; Direct3D 11.3 specification, 5.3.9.3, which describes the driver's entry point; RenderDoc's hazard demo, which runs with the debug layer on, for an empty range
  d3d11.uav.slots_11_1:
    statement: At feature level 11_1 there are 64 UAV slots.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, UAVStartSlot and NumUAVs, whose Remarks give only the limit of 11_0; Direct3D 11.3 specification, 5.3.9
  d3d11.uav.resource_types:
    statement: A UAV can be of a buffer or of a 1D, 2D, 3D or array texture, and need not match the targets in type or size.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.9.1 and 16.11
  d3d11.uav.only:
    statement: With only UAVs bound, the viewport decides how many pixels are shaded.
    basis: documented
    source: Direct3D 11.3 specification, 16.11; Wine's Direct3D 11 tests, test_draw_uav_only; DXMT commit 9c78450, for an array of NULL targets
  d3d11.uav.outside_targets:
    statement: Beside a target or a DSV, are the pixels of a larger viewport that lie outside it shaded, so that they write to UAVs?
    basis: open
    source: Direct3D 11.3 specification, 15.7, says that they are not drawn, but not whether they are shaded
  d3d11.uav.apart_from_compute:
    statement: The output merger and the compute stage have separate UAV slots.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.9 and 5.3.9.3
  d3d11.uav.w_slices:
    statement: Does a write to a UAV of some W slices of a 3D mip count from the first slice of the view?
    basis: open
    source: The D3D11_TEX3D_UAV reference says so; vkd3d-proton pull request 1104 found that AMD's Direct3D 12 driver counts from slice 0; Wine's Direct3D 11 tests, test_clear_image_unordered_access_view, call partial ranges unclear
  d3d11.uav.unbound_slot:
    statement: A shader's store to an empty UAV slot is discarded, and the rest of the draw happens.
    basis: documented
    source: The Direct3D 12 CreateUnorderedAccessView reference, pResource, gives it as the behaviour of Direct3D 11; RenderDoc's shader debugging demo makes such stores
  d3d11.uav.raw:
    statement: A store to a raw UAV lands at its byte offset from the first element of the view.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.9.2 and 22.4.11
  d3d11.uav.all_stages:
    statement: At feature level 11_1 every graphics stage reaches the output merger's UAVs, by the same slot numbers.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.9

  # The keep sentinels
  d3d11.keep.rtvs:
    statement: With the keep sentinel as NumRTVs, the call binds its UAVs and the targets below them stay.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, NumRTVs and Remarks, case 2
  d3d11.keep.rtvs_dsv:
    statement: With the keep sentinel as NumRTVs, the DSV argument is ignored and the bound DSV stays.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, NumRTVs and Remarks, case 2
  d3d11.keep.rtvs_unbinds_slots:
    statement: Kept targets in slots from UAVStartSlot upwards are unbound all the same.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, case 2
  d3d11.keep.rtvs_unbinds_conflicts:
    statement: A kept target that shares a subresource with a new UAV is unbound all the same.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, case 2; Direct3D 11.3 specification, 5.3.9.4. RenderDoc's context code drops the call
  d3d11.keep.uavs:
    statement: With the keep sentinel as NumUAVs, the call binds its targets and DSV, and the UAVs above them stay.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, NumUAVs and Remarks, case 3
  d3d11.keep.uavs_start_slot:
    statement: With the keep sentinel as NumUAVs, UAVStartSlot is ignored.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, case 3
  d3d11.keep.uavs_unbinds_slots:
    statement: Kept UAVs in slots below NumRTVs are unbound all the same.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, case 3
  d3d11.keep.uavs_unbinds_conflicts:
    statement: A kept UAV that shares a subresource with a new target is unbound all the same.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, case 3; Direct3D 11.3 specification, 5.3.9.4. RenderDoc's context code drops the call
  d3d11.keep.unread:
    statement: Views in the array beside a keep sentinel are ignored, and the initial counts beside the UAV sentinel are not read.
    basis: corroborated
    source: RenderDoc's hazard demo, which runs with the debug layer on, for decoy views; apitrace pull request 945, for a game that passes an invalid pointer to counts
  d3d11.keep.both:
    statement: What does a call with both keep sentinels do?
    basis: open
    source: It fits cases 2 and 3 of the Remarks of the OMSetRenderTargetsAndUnorderedAccessViews reference at once
  d3d11.keep.uavs_wild_start_slot:
    statement: With the keep sentinel as NumUAVs, is a UAVStartSlot past the last slot ignored too?
    basis: open
    source: The OMSetRenderTargetsAndUnorderedAccessViews reference says in its Remarks that it is ignored, but gives the parameter a range
  d3d11.keep.rtvs_no_uavs:
    statement: Are kept targets from UAVStartSlot upwards unbound when the call has no UAVs?
    basis: open
    source: The OMSetRenderTargetsAndUnorderedAccessViews reference says so in its Remarks, but not under NumRTVs; RenderDoc's context code, DXVK's context code, DXMT's context code and Wine's Direct3D 11 code keep them
  d3d11.keep.null_entries:
    statement: A NULL entry pushes a kept view out of its slot, as a view would.
    basis: documented
    wasOpen: true
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, cases 2 and 3, which go by slot numbers alone; RenderDoc commit 62660ce09
  d3d11.keep.unread_pointer:
    statement: May the pointer to the views beside a keep sentinel be invalid?
    basis: open
    source: The OMSetRenderTargetsAndUnorderedAccessViews reference is silent; RenderDoc's hazard demo, which runs with the debug layer on, passes only NULL and valid pointers

  # Hidden counters
  d3d11.count.sets:
    statement: An initial count other than -1 sets the hidden counter of an append or counter UAV, also of one that is already bound.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, pUAVInitialCounts; Direct3D 11.3 specification, 5.3.10.2
  d3d11.count.keep:
    statement: An initial count of -1 leaves the hidden counter as it is.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, pUAVInitialCounts; Direct3D 11.3 specification, 5.3.10.2
  d3d11.count.null_array:
    statement: A NULL array of initial counts leaves every hidden counter as it is.
    basis: corroborated
    source: Wine's Direct3D 11 tests, test_uav_counters, for the compute call; the OMSetRenderTargetsAndUnorderedAccessViews reference marks the array optional; DXVK's context code, DXMT's context code and Wine's Direct3D 11 code agree
  d3d11.count.index:
    statement: Initial count n belongs to entry n of the UAV array, not to slot n.
    basis: corroborated
    source: The Windows SDK header d3d11.h gives the array NumUAVs entries; D3D12TranslationLayer's context code, DXVK's context code, DXMT's context code and Wine's Direct3D 11 code agree
  d3d11.count.no_counter:
    statement: An initial count for a UAV that has no counter, or for a NULL entry, is ignored.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, pUAVInitialCounts
  d3d11.count.starts_at_zero:
    statement: The hidden counter of a new UAV is 0.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.10.1
  d3d11.count.per_view:
    statement: A hidden counter belongs to its view, not to the buffer or the slot.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.10.1
  d3d11.count.position:
    statement: IncrementCounter hands out elements from the counter's value onwards, and each use adds one to it.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.10.1 and 22.17.17
  d3d11.count.append:
    statement: Append adds one to the counter for each record, and the records lie below its new value.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, pUAVInitialCounts; Direct3D 11.3 specification, 5.3.10.1 and 5.3.10.2
  d3d11.count.append_order:
    statement: Do appended records lie exactly from the initial count onwards?
    basis: open
    source: The OMSetRenderTargetsAndUnorderedAccessViews reference calls the count an offset; the Direct3D 11.3 specification, 5.3.10.2, lets hardware reorder the records
  d3d11.count.decrement:
    statement: DecrementCounter and Consume take one from the counter for each use, and DecrementCounter hands out the new value.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.10.2 and 22.17.18; Wine's Direct3D 11 tests, test_uav_counters, for the compute stage
  d3d11.count.outlives_binding:
    statement: A hidden counter keeps its value while ClearState, a command list or a swap of state unbinds its view or binds it again.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.10.1 and 5.3.10.2, where the counter is the view's, and only a count in a bind call or a shader changes it

  # Hazards
  d3d11.hazard.srv:
    statement: A new RTV, DSV or UAV unbinds every SRV that shares a subresource with it, in all six stages.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, cases 1 to 3; Direct3D 11.3 specification, 5.3.9.4
  d3d11.hazard.srv_while_output:
    statement: An SRV that shares a subresource with a bound output is bound as NULL, and the output stays.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.9.4
  d3d11.hazard.per_subresource:
    statement: Bindings conflict only where they share a subresource; other mips, layers and cube faces stay bound.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, on conflicts; Direct3D 11.3 specification, 5.9.2.2.3
  d3d11.hazard.read_only_dsv:
    statement: An SRV may stay beside a DSV just when the DSV marks the aspect that it reads as read-only.
    basis: documented
    source: Direct3D 11.3 specification, 17.13; Wine's Direct3D 11 tests, test_sample_attached_rtv. The OMSetRenderTargets reference omits this exception
  d3d11.hazard.depth_state:
    statement: Turning depth writes off in the state object does not let an SRV stay beside a writable DSV.
    basis: documented
    source: Direct3D 11.3 specification, 17.13
  d3d11.hazard.blend_state:
    statement: A write mask of 0 does not let an SRV stay beside a target.
    basis: corroborated
    source: Wine's Direct3D 11 tests, test_sample_attached_rtv
  d3d11.hazard.not_restored:
    statement: An input that a conflict set to NULL stays NULL when the output goes, until it is bound again.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; Direct3D 11.3 specification, 5.3.9.4
  d3d11.hazard.input_assembler:
    statement: A buffer that is an RTV or a UAV is unbound as a vertex or index buffer, whichever came first.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; Direct3D 11.3 specification, 5.3.4 and 5.3.9.4
  d3d11.hazard.cs_uav:
    statement: A new RTV or UAV unbinds every compute UAV that shares a subresource with it.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, cases 1 to 3; Direct3D 11.3 specification, 5.3.9.4
  d3d11.hazard.by_cs_uav:
    statement: A new compute UAV unbinds every RTV and output-merger UAV that shares a subresource with it.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.9.4
  d3d11.hazard.so_target:
    statement: A new RTV of a buffer unbinds that buffer as a stream-output target.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, cases 1 and 3; Direct3D 11.3 specification, 5.3.9.4
  d3d11.hazard.by_so_target:
    statement: A new stream-output target unbinds the RTV of the same buffer.
    basis: documented
    source: Direct3D 11.3 specification, 5.3.9.4
  d3d11.hazard.buffer_ranges:
    statement: Do views of disjoint ranges of one buffer conflict?
    basis: open
    source: The Direct3D 11.3 specification, 5.3.4, makes a buffer one subresource; the OMSetRenderTargets reference allows views that do not overlap; DXVK's view overlap test compares ranges
  d3d11.hazard.w_slice_srv:
    statement: An output on any W slices of a 3D mip conflicts with an SRV of that mip.
    basis: documented
    wasOpen: true
    source: Direct3D 11.3 specification, 5.3.7 and 5.3.9.4; OMSetRenderTargets reference, Remarks; D3D12TranslationLayer's subresource code gives a 3D SRV all slices

  # Calls that are dropped
  d3d11.drop.rtv_overlap:
    statement: A call is dropped if two of its targets share a subresource.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, cases 1 and 3; Direct3D 11.3 specification, 5.3.9.4
  d3d11.drop.uav_overlap:
    statement: A call is dropped if two of its UAVs share a subresource.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, cases 1 and 2; Direct3D 11.3 specification, 5.3.9.4
  d3d11.drop.rtv_uav_overlap:
    statement: A call is dropped if one of its targets shares a subresource with one of its UAVs.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, case 1; Direct3D 11.3 specification, 5.3.9.4
  d3d11.drop.whole:
    statement: A dropped call changes nothing. It binds no part of itself, unbinds no conflict and sets no counter.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, where such a call neither succeeds nor reaches the driver; Direct3D 11.3 specification, 5.3.9.4, for overlaps; RenderDoc's hazard demo, which runs with the debug layer on
  d3d11.drop.dsv_mismatch:
    statement: The full setter is dropped if its DSV has another sample count than its targets, or fewer layers.
    basis: documented
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, cases 1 and 3; OMSetRenderTargets reference, Remarks; Direct3D 11.3 specification, 17.14 and 17.16
  d3d11.drop.dsv_mismatch_plain:
    statement: OMSetRenderTargets is dropped if its DSV has another sample count than its targets, or fewer layers.
    basis: corroborated
    source: The OMSetRenderTargets reference forbids it but gives no result; DXVK commit a55bee955; RenderDoc commit 249638820
  d3d11.drop.rtv_size:
    statement: A call is dropped if its targets are textures that differ in width or height.
    basis: corroborated
    source: The OMSetRenderTargets reference and the Direct3D 11.3 specification, 17.14, forbid it but give no result; DXVK commit 00cfee9d1; RenderDoc's output validation; the Direct3D 12 Vulkan compatibility specification, Mixed Render Target Resolutions, says that the runtime itself checks it
  d3d11.drop.rtv_layers:
    statement: A call is dropped if its targets differ in layers or in depth.
    basis: corroborated
    source: The OMSetRenderTargets reference and the Direct3D 11.3 specification, 17.14, forbid it but give no result; DXVK commit a55bee955; RenderDoc's output validation; the Direct3D 12 Vulkan compatibility specification, Mixed Render Target Resolutions, says that the runtime itself checks it
  d3d11.drop.rtv_samples:
    statement: A call is dropped if its targets differ in sample count.
    basis: corroborated
    source: The OMSetRenderTargets reference and the Direct3D 11.3 specification, 17.14, forbid it but give no result; DXVK commit a55bee955; RenderDoc's output validation
  d3d11.drop.rtv_type:
    statement: A call is dropped if its targets are of more than one type among buffers and 1D, 2D and 3D textures.
    basis: corroborated
    wasOpen: true
    source: The OMSetRenderTargets reference and the Direct3D 11.3 specification, 17.14, forbid it but give no result; RenderDoc's output validation; the Direct3D 12 Vulkan compatibility specification, Mixed Render Target Resolutions, says that the runtime itself checks it. DXVK's context code drops only some mixes
  d3d11.drop.dsv_type:
    statement: A call is dropped if it has a 3D target and a 2D DSV.
    basis: corroborated
    wasOpen: true
    source: The OMSetRenderTargetsAndUnorderedAccessViews reference wants a DSV that matches; RenderDoc's output validation; Godot issue 105599 quotes a Direct3D 12 debug message that wants equal resource types. DXVK's context code accepts it
  d3d11.drop.dsv_smaller:
    statement: The full setter is dropped if its DSV is narrower or shorter than its targets.
    basis: documented
    wasOpen: true
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, cases 1 and 3; DXVK commit 57445227a, from testing; RenderDoc's output validation; DXMT's context code. The Direct3D 12 Vulkan compatibility specification, Trivia, says that the runtime allows it
  d3d11.drop.dsv_larger:
    statement: A DSV that is wider or taller than the targets, and in neither way smaller, is bound with them.
    basis: corroborated
    wasOpen: true
    source: DXVK commit 57445227a, from testing; RenderDoc commit 249638820. The OMSetRenderTargetsAndUnorderedAccessViews reference and the Direct3D 11.3 specification, 17.16, want equal sizes
  d3d11.drop.dsv_more_layers:
    statement: The full setter is dropped if its DSV has more layers than its targets.
    basis: documented
    wasOpen: true
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, cases 1 and 3; OMSetRenderTargets reference, Remarks; Direct3D 11.3 specification, 17.16. RenderDoc's output validation accepts it
  d3d11.drop.sample_quality:
    statement: Is a call dropped whose views have one sample count but different quality levels?
    basis: open
    source: The OMSetRenderTargets reference names only the count; RenderDoc's output validation checks the quality, and DXVK's context code does not
  d3d11.drop.w_slices:
    statement: Is a call dropped whose outputs are disjoint W slices of one 3D mip?
    basis: open
    source: The OMSetRenderTargets reference both forbids a shared subresource and allows views that do not overlap
  d3d11.drop.too_many_rtvs:
    statement: The full setter is dropped if it has more than eight targets.
    basis: documented
    wasOpen: true
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, Remarks, cases 1 and 3
  d3d11.drop.uav_range:
    statement: A call is dropped if it has UAVs and they run past the last slot of the feature level.
    basis: documented
    wasOpen: true
    source: OMSetRenderTargetsAndUnorderedAccessViews reference, NumUAVs and Remarks, cases 1 and 2; bgfx issue 1666 shows that the limit follows the feature level
  d3d11.drop.start_at_limit:
    statement: At feature level 11_0, is a call with eight targets, UAVStartSlot 8 and no UAVs dropped?
    basis: open
    source: It meets the conditions in the Remarks of the OMSetRenderTargetsAndUnorderedAccessViews reference, but not its range for UAVStartSlot; bgfx issue 1666 quotes a debug message that wants a start below 8
  d3d11.drop.shared_slot:
    statement: Is a call dropped whose UAVs start in a slot below NumRTVs?
    basis: open
    source: The OMSetRenderTargetsAndUnorderedAccessViews reference says so; RenderDoc commit d83adf351 notes that the UAV seems to win
  d3d11.drop.low_start_no_uavs:
    statement: A call that sets targets and no UAVs goes through with a UAVStartSlot of 0.
    basis: corroborated
    wasOpen: true
    source: RenderDoc commit d83adf351 and RenderDoc commit ecfa6dbe7, for programs that rely on it; DXVK's context code agrees. The OMSetRenderTargetsAndUnorderedAccessViews reference says that the call fails
  d3d11.drop.null_array:
    statement: What does a NULL array with a count above 0 do?
    basis: open
    source: The OMSetRenderTargetsAndUnorderedAccessViews reference is silent; RenderDoc's context code takes it as all NULL
  d3d11.drop.plain_keeps_uavs:
    statement: Do the UAVs stay bound when OMSetRenderTargets is dropped?
    basis: open
    source: The Direct3D 11.3 specification, 5.3.9.4, and DXVK's context code keep them; RenderDoc's context code unbinds them
  d3d11.drop.buffer_size:
    statement: Is a call dropped whose targets are buffer views of different widths?
    basis: open
    source: The OMSetRenderTargets reference and the Direct3D 11.3 specification, 17.14, forbid it but give no result; RenderDoc's output validation does not compare buffers
  d3d11.drop.cube_with_array:
    statement: Is a call dropped that has a cube and a 2D array of as many layers as outputs?
    basis: open
    source: The OMSetRenderTargets reference lists them as different types; the Direct3D 11.3 specification, 5.3.8.2, and the Direct3D 12 Vulkan compatibility specification, Mixed Render Target Resolutions, treat a cube as an array
  d3d11.drop.too_many_rtvs_plain:
    statement: Is OMSetRenderTargets dropped if it has more than eight targets?
    basis: open
    source: The OMSetRenderTargets reference gives the range, but no result outside it; Wine's Direct3D 11 code binds the first eight
  d3d11.drop.high_start_no_uavs:
    statement: Is a call dropped that has no UAVs, and a UAVStartSlot far past the last slot?
    basis: open
    source: The OMSetRenderTargetsAndUnorderedAccessViews reference says so, and bgfx issue 1666 quotes a debug error; RenderDoc commit d83adf351 found that the runtime overlooks a low start when there are no UAVs
  d3d11.drop.dsv_size_plain:
    statement: OMSetRenderTargets is dropped too if its DSV is smaller than its targets, or has more layers.
    basis: corroborated
    source: The OMSetRenderTargets reference forbids it but gives no result; DXVK commit a55bee955; DXVK commit 57445227a; RenderDoc commit 249638820, for the size

  # Getters
  d3d11.get.rtvs:
    statement: A getter returns as many targets as are asked for, from slot 0, and writes no further.
    basis: documented
    source: OMGetRenderTargetsAndUnorderedAccessViews reference, NumRTVs; OMGetRenderTargets reference, NumViews
  d3d11.get.dsv:
    statement: A getter returns the bound DSV, whatever the counts.
    basis: documented
    source: OMGetRenderTargetsAndUnorderedAccessViews reference, ppDepthStencilView; OMGetRenderTargets reference, ppDepthStencilView
  d3d11.get.uav_range:
    statement: The full getter returns NumUAVs slots, from UAVStartSlot, and writes no further.
    basis: documented
    source: OMGetRenderTargetsAndUnorderedAccessViews reference, UAVStartSlot and NumUAVs
  d3d11.get.null_outputs:
    statement: Any output of a getter may be NULL, and the others are still filled.
    basis: documented
    source: OMGetRenderTargetsAndUnorderedAccessViews reference, the three outputs; OMGetRenderTargets reference, the two outputs
  d3d11.get.adds_reference:
    statement: A getter adds one reference to each view that it returns, and none to any other.
    basis: documented
    source: OMGetRenderTargetsAndUnorderedAccessViews reference, Remarks; OMGetRenderTargets reference, Remarks
  d3d11.get.any_start:
    statement: A getter's UAVStartSlot is an absolute slot. It may be any, and a slot that holds a target reads as NULL.
    basis: corroborated
    source: Wine's Direct3D 11 tests, test_clear_state. The OMGetRenderTargetsAndUnorderedAccessViews reference only advises a start slot
  d3d11.get.empty_is_null:
    statement: A getter writes NULL for an empty slot, over whatever the output held.
    basis: corroborated
    source: Wine's Direct3D 11 tests, test_render_target_device_mismatch and test_device_context_state
  d3d11.get.slots_11_1:
    statement: At feature level 11_1 the full getter reads all 64 UAV slots.
    basis: corroborated
    source: Direct3D 11.3 specification, 5.3.9; RenderDoc's pixel history code relies on it. The OMGetRenderTargetsAndUnorderedAccessViews reference gives only the limit of 11_0
  d3d11.get.past_limit:
    statement: What does a getter do with a range that runs past the last slot?
    basis: open
    source: The OMGetRenderTargetsAndUnorderedAccessViews reference gives the range, but no result outside it

  # References
  d3d11.ref.keeps_alive:
    statement: A view that OMSetRenderTargets bound stays alive, and stays bound, after the application has released it.
    basis: documented
    source: OMSetRenderTargets reference, Remarks; Direct3D 11.3 specification, 6.4.3
  d3d11.ref.keeps_alive_full:
    statement: The full setter keeps its targets, its DSV and its UAVs alive in the same way.
    basis: documented
    source: Direct3D 11.3 specification, 6.4.3, by which no bound object is destroyed; DXVK commit 8784ed673
  d3d11.ref.public_count:
    statement: The binding of a target or a DSV does not show in the count that Release returns.
    basis: corroborated
    wasOpen: true
    source: Wine's Direct3D 11 tests, test_state_refcounting, for a target; DXVK commit 8784ed673, for a game that relies on it for targets and DSVs. RenderDoc's reference count demo warns that counts are no contract
  d3d11.ref.public_count_uav:
    statement: Does the binding of a UAV show in the count that Release returns?
    basis: open
    source: Wine's Direct3D 11 tests, test_state_refcounting, and DXVK commit 8784ed673 cover other views only
  d3d11.ref.destroyed:
    statement: A view that is released and bound nowhere is destroyed by the next Flush at the latest, and lets go of its private data interface then.
    basis: documented
    source: Flush reference, Remarks; SetPrivateDataInterface reference, Remarks; Direct3D 11.3 specification, 6.4.3; RenderDoc's reference count demo, with the debug layer on, for an SRV

  # Whole state
  d3d11.state.initial:
    statement: A new context has no output bound.
    basis: documented
    source: Direct3D 11.3 specification, 6.3.3; ClearState reference
  d3d11.state.clear:
    statement: ClearState unbinds every target, the DSV and every UAV, and all that could conflict with them.
    basis: documented
    source: ClearState reference, Remarks
  d3d11.state.swap:
    statement: The outputs are part of a context state, and come and go with SwapDeviceContextState.
    basis: corroborated
    source: Wine's Direct3D 11 tests, test_device_context_state; the SwapDeviceContextState reference, Remarks, speaks of saved state in general

  # Deferred contexts
  d3d11.deferred.same_rules:
    statement: A deferred context follows the same rules, and its getters show the result at once.
    basis: documented
    source: Direct3D 11 guide to immediate and deferred rendering, which gives both contexts one interface and lists the exceptions; Direct3D 11.3 specification, 6.3.1; Wine's Direct3D 11 tests, test_deferred_context_state
  d3d11.deferred.own_hazards:
    statement: Bindings on one context never conflict with those on another.
    basis: corroborated
    source: Wine's Direct3D 11 tests, test_deferred_context_state
  d3d11.deferred.no_inheritance:
    statement: A deferred context and its command list start with nothing bound, whatever the immediate context has.
    basis: documented
    source: Direct3D 11.3 specification, 6.3.3; FinishCommandList reference, Remarks
  d3d11.deferred.finish:
    statement: FinishCommandList keeps the deferred context's outputs if asked to restore, and otherwise unbinds them.
    basis: documented
    source: FinishCommandList reference, RestoreDeferredContextState
  d3d11.deferred.execute:
    statement: ExecuteCommandList keeps the immediate context's outputs if asked to restore, and otherwise unbinds them.
    basis: documented
    source: ExecuteCommandList reference, RestoreContextState; Direct3D 11.3 specification, 6.3.4, for the call without restore
  d3d11.deferred.runs_at_execute:
    statement: Recorded bindings, initial counts and draws take effect when their command list is executed, and not before.
    basis: documented
    source: ExecuteCommandList reference, Remarks; Direct3D 11.3 specification, 6.3.1, and 5.3.10.2, which makes an initial count part of the binding call
  d3d11.deferred.nested:
    statement: A command list executed on a deferred context becomes part of that context's list, and leaves its outputs bound only if asked to restore.
    basis: documented
    source: ExecuteCommandList reference, RestoreContextState and Remarks; Direct3D 11.3 specification, 6.3.7; Wine's Direct3D 11 tests, test_deferred_context_state and test_deferred_context_rendering
  d3d11.deferred.independent:
    statement: Each deferred context has outputs and a command list of its own.
    basis: documented
    source: Direct3D 11 guide to immediate and deferred rendering; Direct3D 11.3 specification, 6.3.1 and 6.3.3
  d3d11.deferred.replay:
    statement: Command lists can be executed in any order and more than once, each time with the bindings that they recorded.
    basis: documented
    source: Direct3D 11.3 specification, 6.3.1, 6.3.3 and 6.3.5; Wine's Direct3D 11 tests, test_deferred_context_rendering
  d3d11.deferred.keeps_alive:
    statement: Does a command list keep a view alive that the application has released and no context has bound?
    basis: open
    source: The Direct3D 11.3 specification, 6.4.3, covers only bound objects; RenderDoc's reference count demo says that the runtime does so for a buffer, but has that check turned off

  # Direct3D 12: the two layouts
  d3d12.layout.list:
    statement: With RTsSingleHandleToDescriptorRange false, handle n names the target of slot n, wherever it lies.
    basis: documented
    source: Direct3D 12 OMSetRenderTargets reference, RTsSingleHandleToDescriptorRange
  d3d12.layout.range:
    statement: With RTsSingleHandleToDescriptorRange true, the targets are consecutive descriptors from the first handle, and no other handle is read.
    basis: documented
    source: Direct3D 12 OMSetRenderTargets reference, RTsSingleHandleToDescriptorRange
  d3d12.layout.increment:
    statement: The descriptors of a range lie one increment apart, by the size that the device itself reports.
    basis: documented
    source: Direct3D 12 OMSetRenderTargets reference, RTsSingleHandleToDescriptorRange; Direct3D 12 resource binding specification, Descriptor Handles
  d3d12.layout.true_value:
    statement: Does a BOOL other than 0 and 1 mean a range?
    basis: open
    source: The Direct3D 12 OMSetRenderTargets reference speaks only of true and false

  # Direct3D 12: what is bound
  d3d12.set.none:
    statement: A count of 0 with a NULL pointer leaves no target bound.
    basis: documented
    source: Direct3D 12 OMSetRenderTargets reference, pRenderTargetDescriptors
  d3d12.set.zero_count_unread:
    statement: With a count of 0 no handle is bound in either layout, and the pointer to a range is not read.
    basis: corroborated
    source: vkd3d-proton's command tests, test_set_render_targets, for a valid pointer; GFXReconstruct issue 938, for a program that passes an invalid pointer to a range
  d3d12.set.dsv:
    statement: The DSV that the last argument points to is bound, with targets or without any.
    basis: documented
    source: Direct3D 12 OMSetRenderTargets reference, pDepthStencilDescriptor
  d3d12.set.null_dsv:
    statement: A NULL DSV pointer leaves no DSV bound.
    basis: documented
    source: Direct3D 12 OMSetRenderTargets reference, pDepthStencilDescriptor
  d3d12.set.replaces_all:
    statement: A call replaces every slot, also those past its count.
    basis: corroborated
    source: Direct3D 12 resource binding specification, Setting IB/VB/SO/RT/DS; vkd3d-proton's render target tests, test_unbound_rtv_rendering, show that the draw is harmless
  d3d12.set.unbound_slot:
    statement: A draw reaches the bound views though its pipeline has more targets than the call's count.
    basis: corroborated
    source: vkd3d-proton's render target tests, test_unbound_rtv_rendering and test_unused_attachments_mix_and_match
  d3d12.set.null_descriptor:
    statement: A null descriptor leaves its slot empty, and the slots after it keep their numbers.
    basis: corroborated
    source: Direct3D 12 CreateRenderTargetView reference and Direct3D 12 CreateDepthStencilView reference, pResource; Direct3D 12 resource binding specification, NULL Descriptors; vkd3d-proton's render target tests, test_unknown_rtv_format
  d3d12.set.views:
    statement: A target can be a buffer or any type of texture, targets may differ in format, and a draw reaches the subresource that each view names.
    basis: corroborated
    source: Direct3D 11.3 specification, 5.2.1 and 17.14; the Direct3D 12 Vulkan compatibility specification, Mixed Render Target Resolutions, takes that section as the rule for Direct3D 12
  d3d12.set.read_only_dsv:
    statement: The depth test works against a read-only DSV, and an aspect that it leaves writable is written.
    basis: corroborated
    source: vkd3d-proton's depth-stencil tests, test_depth_read_only_view; the D3D12_DSV_FLAGS reference has a flag for each aspect
  d3d12.set.larger_dsv:
    statement: The DSV may be wider or taller than the targets.
    basis: corroborated
    source: Godot issue 105599, which quotes the debug message that allows it; vkd3d-proton's render target tests, test_mismatching_rtv_dsv_size
  d3d12.set.mixed_sizes:
    statement: Is the common area drawn when targets differ in size or layers, or the DSV is smaller?
    basis: open
    source: The Direct3D 12 Vulkan compatibility specification, Mixed Render Target Resolutions, allows it only on devices that report an option
  d3d12.set.null_descriptor_typed:
    statement: A write to a null descriptor is discarded also when the pipeline gives that slot a format.
    basis: corroborated
    wasOpen: true
    source: vkd3d-proton's render target tests, test_unused_attachments_mix_and_match; the Direct3D 12 CreateRenderTargetView reference, pResource, discards such writes but does not speak of pipelines
  d3d12.set.pipeline_depth_format:
    statement: With a depth format in the pipeline and no DSV bound, a draw reaches its targets with no depth test and writes no depth.
    basis: corroborated
    wasOpen: true
    source: vkd3d-proton's render target tests, test_depth_stencil_test_no_dsv, whose comment vouches for NVIDIA and notes a debug error; vkd3d-proton pull request 885 and vkd3d-proton pull request 986, for a game that does it
  d3d12.set.too_many:
    statement: What does a count above 8 do?
    basis: open
    source: The Direct3D 12 OMSetRenderTargets reference gives the range, but no result outside it
  d3d12.set.zero_handle:
    statement: What does a handle whose value is 0 do?
    basis: open
    source: The Direct3D 12 OMSetRenderTargets reference is silent; vkd3d-proton's command list code takes it as an empty slot
  d3d12.set.same_view_twice:
    statement: What does one view in two slots do?
    basis: open
    source: No source
  d3d12.set.unwritten:
    statement: Is it harmless to bind a descriptor that was never written, and to replace it before any draw?
    basis: open
    source: vkd3d-proton's command tests, test_set_render_targets, record such a call but never execute it
  d3d12.set.zero_count_list_pointer:
    statement: With a count of 0, may the pointer to a list of handles be invalid?
    basis: open
    source: The Direct3D 12 OMSetRenderTargets reference is silent; GFXReconstruct issue 938 shows it only for a range
  d3d12.set.dsv_without_format:
    statement: Is a bound DSV tested and written under a pipeline that has no depth format?
    basis: open
    source: vkd3d-proton's render target tests, test_unknown_dsv_format, find that it is; DiligentCore issue 669 quotes a debug message by which the writes are discarded
  d3d12.set.default_view:
    statement: An RTV or a DSV of a typed texture made with a NULL description covers every layer of mip 0.
    basis: documented
    source: Direct3D 12 CreateRenderTargetView reference and Direct3D 12 CreateDepthStencilView reference, pDesc
  d3d12.set.array_index:
    statement: Among outputs of as many layers, a primitive's array index counts from the first layer of each view, and one past the last picks the first.
    basis: corroborated
    source: The Direct3D 12 Vulkan compatibility specification, Mixed Render Target Resolutions, takes over the Direct3D 11.3 specification, 15.15; vkd3d-proton's geometry shader tests, test_layered_rendering, for indices in range

  # Direct3D 12: when descriptors are read
  d3d12.capture.overwritten:
    statement: Descriptors are read during the call, so writing or copying over them afterwards changes no binding.
    basis: corroborated
    source: Direct3D 12 resource binding specification, Non Shader Visible Descriptor Heaps; RenderDoc's Direct3D 12 target demo
  d3d12.capture.heap_released:
    statement: A descriptor heap may be released once the call has returned.
    basis: corroborated
    source: Direct3D 12 resource binding specification, Non Shader Visible Descriptor Heaps; vkd3d-proton's descriptor tests, test_cpu_descriptors_lifetime
  d3d12.capture.latest:
    statement: A call reads what was last created in or copied to a descriptor, even if its handles are those of the call before.
    basis: corroborated
    source: Direct3D 12 resource binding specification, Non Shader Visible Descriptor Heaps; vkd3d-proton's descriptor tests, test_cpu_descriptors_lifetime; RenderDoc commit de7030ea8

  # Direct3D 12: whole state
  d3d12.state.reset:
    statement: A new or reset command list has no target and no DSV bound.
    basis: documented
    source: Direct3D 12 Reset reference; Direct3D 12 CPU efficiency specification, State Inheritance
  d3d12.state.clear:
    statement: ClearState unbinds every target and the DSV.
    basis: documented
    source: Direct3D 12 ClearState reference, Remarks
  d3d12.state.bundle_inherits:
    statement: A draw in a bundle goes to the targets of the command list that executes it.
    basis: corroborated
    source: Direct3D 12 resource binding specification, Setting IB/VB/SO/RT/DS; Direct3D 12 guide to pipeline state; vkd3d-proton's command tests, test_bundle_state_inheritance
  d3d12.state.set_in_bundle:
    statement: What does the call do in a bundle?
    basis: open
    source: The Direct3D 12 guide to command lists and bundles, Bundle restrictions, says that it is dropped; the Direct3D 12 ClearState reference says that Close fails after another call on that list

  # Pixels: blending
  pixels.blend.factors:
    statement: A factor is 0, 1, or the colour or alpha of the slot's output or texel. An INV factor is 1 minus that.
    basis: documented
    source: Direct3D 11.3 specification, 17.1
  pixels.blend.alpha_sat:
    statement: SRC_ALPHA_SAT is the lesser of source alpha and 1 minus destination alpha for colour, and 1 for alpha.
    basis: documented
    source: Direct3D 11.3 specification, 17.1
  pixels.blend.constant:
    statement: BLEND_FACTOR is the blend factor, channel by channel, and the same for every target.
    basis: documented
    source: Direct3D 11.3 specification, 17.1
  pixels.blend.alpha_factor:
    statement: Where the device has it, ALPHA_FACTOR is the blend factor's alpha for every channel.
    basis: documented
    source: Direct3D 12 Vulkan compatibility specification, Alpha blend factor
  pixels.blend.operations:
    statement: ADD sums the two weighted terms. SUBTRACT takes the destination's from the source's, and REV_SUBTRACT the reverse.
    basis: documented
    source: Direct3D 11.3 specification, 17.1; D3D11_BLEND_OP reference; D3DBLENDOP reference, for the order of the terms
  pixels.blend.min_max:
    statement: MIN and MAX compare source and destination without their factors, and prefer a number to NaN.
    basis: documented
    source: Direct3D 11.3 specification, 17.1 and 3.1.3.1
  pixels.blend.separate_alpha:
    statement: Alpha has factors and an operation of its own.
    basis: documented
    source: Direct3D 11.3 specification, 17.1
  pixels.blend.disabled:
    statement: With BlendEnable off the output replaces the texel, whatever the factors are.
    basis: documented
    source: Direct3D 11.3 specification, 17.1 and 17.3
  pixels.blend.independent:
    statement: With independent blending, entry n serves slot n.
    basis: documented
    source: Direct3D 11.3 specification, 17.1 and 17.3
  pixels.blend.shared_entry:
    statement: Without independent blending, entry 0 and its write mask serve every slot.
    basis: documented
    source: Direct3D 11.3 specification, 17.1
  pixels.blend.write_mask:
    statement: A write mask protects channels, and does not change what the blend reads.
    basis: documented
    source: Direct3D 11.3 specification, 17.15
  pixels.blend.undeclared:
    statement: A target whose slot the shader does not declare is left as it is.
    basis: documented
    source: Direct3D 11.3 specification, 16.9.1
  pixels.blend.no_alpha:
    statement: A format with no alpha has a destination alpha of 1. The output's alpha still serves as a factor.
    basis: documented
    source: Direct3D 11.3 specification, 19.1.3.3 and 17.5
  pixels.blend.only_alpha:
    statement: A8_UNORM stores the output's alpha, under the alpha equation and the alpha bit of the write mask.
    basis: documented
    source: Direct3D 11.3 specification, 19.1.3.1 and 17.1
  pixels.blend.srgb:
    statement: An sRGB target is blended in linear space.
    basis: documented
    source: Direct3D 11.3 specification, 17.4; D3D11_BLEND_DESC reference, Remarks
  pixels.blend.clamp:
    statement: Outputs and the blend factor are clamped to each fixed-point target's own range before the blend, and the result after it.
    basis: documented
    source: Direct3D 11.3 specification, 17.5
  pixels.blend.snorm:
    statement: In an SNORM target, 1 minus a value is not clamped inside the blend.
    basis: documented
    source: Direct3D 11.3 specification, 17.5
  pixels.blend.float:
    statement: A float blend is not clamped to 0 to 1, and passes on NaN even under a weight of 0.
    basis: documented
    source: Direct3D 11.3 specification, 17.5
  pixels.blend.dual_source:
    statement: The SRC1 factors take output 1, for a single target in slot 0.
    basis: documented
    source: Direct3D 11.3 specification, 17.6
  pixels.blend.logic:
    statement: A logic op joins the bits of the output with those of each UINT target. Bits of the output that the target lacks are cut off, or clamp it.
    basis: documented
    source: Direct3D 11.3 specification, 17.1 and 17.7

  # Pixels: coverage
  pixels.coverage.sample_mask:
    statement: The low n bits of the sample mask gate the n samples of every target and of the DSV, also where n is 1.
    basis: documented
    source: Direct3D 11.3 specification, 17.17
  pixels.coverage.output:
    statement: SV_Coverage is ANDed with the sample mask.
    basis: documented
    source: Direct3D 11.3 specification, 16.9.4
  pixels.coverage.alpha:
    statement: Alpha to coverage covers no sample at 0, below it or for NaN, and all at 1 or more. It is ANDed with the sample mask.
    basis: documented
    source: Direct3D 11.3 specification, 17.18
  pixels.coverage.alpha_source:
    statement: The alpha of output 0 decides the coverage of every target, even if its own has no alpha or is missing, and is stored unchanged.
    basis: documented
    source: Direct3D 11.3 specification, 17.18
  pixels.coverage.output_over_alpha:
    statement: A shader that writes SV_Coverage turns alpha to coverage off.
    basis: documented
    source: Direct3D 11.3 specification, 17.18 and 16.9.4
  pixels.coverage.per_sample:
    statement: Each sample is tested and blended against its own stored values.
    basis: documented
    source: Direct3D 11.3 specification, 3.5 and 17.17

  # Pixels: depth
  pixels.depth.func:
    statement: The eight functions compare the new depth, on the left, with the stored one. A pixel that fails writes no colour or depth.
    basis: documented
    source: Direct3D 11.3 specification, 17.11; D3D11_COMPARISON_FUNC reference
  pixels.depth.write:
    statement: A pixel that passes stores its depth. With a write mask of ZERO it is tested, and stores none.
    basis: documented
    source: Direct3D 11.3 specification, 17.8 and 17.13
  pixels.depth.disabled:
    statement: With DepthEnable off, depth is neither tested nor written, and the stencil operations see a pass.
    basis: documented
    source: Direct3D 11.3 specification, 17.9
  pixels.depth.clamp:
    statement: Depth is clamped to the viewport's range before the test, also when the shader writes it. NaN becomes MinDepth.
    basis: documented
    source: Direct3D 11.3 specification, 17.10 and 3.1.3.1
  pixels.depth.shader:
    statement: SV_Depth replaces the interpolated depth, in the test and in the write.
    basis: documented
    source: Direct3D 11.3 specification, 16.9.2 and 17.10
  pixels.depth.format:
    statement: Depth is rounded to the buffer's format before it is compared.
    basis: documented
    source: Direct3D 11.3 specification, 17.11
  pixels.depth.absent:
    statement: With no DSV both tests pass, and in a format with no stencil that test does.
    basis: documented
    source: Direct3D 11.3 specification, 17.11 and 17.12
  pixels.depth.read_only:
    statement: A read-only aspect is tested but not written, and the other aspect is written as usual.
    basis: documented
    source: Direct3D 11.3 specification, 17.13
  pixels.depth.no_pixel_shader:
    statement: With no pixel shader, depth and stencil are updated and no target is.
    basis: documented
    source: Direct3D 11.3 specification, 4.1.3
  pixels.depth.discard:
    statement: A discarded pixel writes no colour, depth or stencil.
    basis: documented
    source: Direct3D 11.3 specification, 16.12.2 and 16.13
  pixels.depth.early:
    statement: Forced early tests write depth and stencil before the shader can discard the pixel or drop its samples.
    basis: documented
    source: Direct3D 11.3 specification, 16.12.1
  pixels.depth.bounds:
    statement: Where the device has depth bounds, a sample whose stored depth lies outside them writes nothing. They include their ends, start as 0 and 1, take NaN as 0, and pass with no DSV.
    basis: documented
    source: Direct3D 12 depth bounds specification, Detailed Design

  # Pixels: stencil
  pixels.stencil.func:
    statement: The masked reference, on the left, is compared with the masked stored value. A pixel that fails writes no colour or depth.
    basis: documented
    source: Direct3D 11.3 specification, 17.12; Direct3D 9 guide to stencil buffer techniques
  pixels.stencil.operations:
    statement: The operations keep, zero, replace or invert the value, or step it by one. The SAT forms clamp, and the others wrap.
    basis: documented
    source: D3D11_STENCIL_OP reference
  pixels.stencil.choice:
    statement: The two tests choose the fail, depth-fail or pass operation, and the stencil test comes first.
    basis: documented
    source: D3D11_DEPTH_STENCILOP_DESC reference
  pixels.stencil.write_mask:
    statement: Only the bits of the write mask change. The operation works on the whole value, whatever the masks are.
    basis: documented
    source: Direct3D 11.3 specification, 17.12; Direct3D 9 guide to stencil buffer techniques
  pixels.stencil.faces:
    statement: Front and back faces have their own function and operations, and FrontCounterClockwise says which is which.
    basis: documented
    source: Direct3D 11.3 specification, 15.1 and 17.8; D3D11_DEPTH_STENCIL_DESC reference
  pixels.stencil.disabled:
    statement: With StencilEnable off, stencil is neither tested nor written.
    basis: documented
    source: Direct3D 11.3 specification, 17.9
  pixels.stencil.wide_ref:
    statement: Direct3D 11 uses only the low 8 bits of a reference above 255.
    basis: corroborated
    source: DXVK commit c55c09368, for games that depend on it
  pixels.stencil.wide_ref_getter:
    statement: Does the getter return a reference above 255 whole?
    basis: open
    source: The OMGetDepthStencilState reference names no limit; DXVK commit c55c09368 found the high bits gone
  pixels.stencil.wide_ref_list:
    statement: What does a Direct3D 12 list do with a reference above 255?
    basis: open
    source: No source
  pixels.stencil.shader_ref:
    statement: Where the device has it, SV_StencilRef replaces the reference in the test and in REPLACE.
    basis: documented
    source: Direct3D 11 guide to the shader specified stencil reference
  pixels.stencil.separate:
    statement: Where the device has them, each face has its own reference and masks. OMSetStencilRef sets both references.
    basis: documented
    source: Direct3D 12 Vulkan compatibility specification, Independent Front/Back Stencil Refs and Masks; Direct3D 12 OMSetStencilRef reference, whose one value serves every stencil test

  # Pixels: conversion
  pixels.convert.unorm:
    statement: UNORM output is clamped to 0 to 1, scaled by the largest code, and rounded to within 0.6 of a code.
    basis: documented
    source: Direct3D 11.3 specification, 3.2.3.6
  pixels.convert.snorm:
    statement: SNORM output is clamped to -1 to 1, scaled and rounded likewise, so -1 is the second lowest code.
    basis: documented
    source: Direct3D 11.3 specification, 3.2.3.4
  pixels.convert.nan:
    statement: NaN is stored as 0 in UNORM, SNORM and sRGB.
    basis: documented
    source: Direct3D 11.3 specification, 3.2.3.4, 3.2.3.6 and 3.2.3.8
  pixels.convert.srgb:
    statement: sRGB output follows the sRGB curve, and its alpha stays linear.
    basis: documented
    source: Direct3D 11.3 specification, 3.2.3.8 and 19.1.3.2
  pixels.convert.integer:
    statement: Integer output keeps every bit that fits the format.
    basis: documented
    source: Direct3D 11.3 specification, 3.2.3.13
  pixels.convert.integer_clamp:
    statement: Integer output that does not fit is clamped, and never wraps.
    basis: documented
    source: Direct3D 11.3 specification, 3.2.3.13
  pixels.convert.float:
    statement: A float format keeps each number that it can hold, with infinities, NaN and the denormals of 16 bits or fewer.
    basis: documented
    source: Direct3D 11.3 specification, 3.1.3.2, 3.1.5, 3.1.6 and 3.2.2
  pixels.convert.toward_zero:
    statement: Output is rounded toward zero to a smaller float, so a finite number never becomes infinite.
    basis: documented
    source: Direct3D 11.3 specification, 3.2.2
  pixels.convert.unsigned_float:
    statement: Floats of 11 and 10 bits store a negative number as 0.
    basis: documented
    source: Direct3D 11.3 specification, 3.1.6 and 3.2.2
  pixels.convert.cast:
    statement: The view's format decides the conversion, and all views of one typeless texture share its bits.
    basis: documented
    source: Direct3D 11.3 specification, 5.2 and 19.1.1

  # Pixels: clears
  pixels.clear.whole_view:
    statement: A clear fills every texel, layer and sample of its view, and nothing else, whether or not the view is bound.
    basis: documented
    source: Direct3D 11.3 specification, 5.2.3.1
  pixels.clear.ignores_state:
    statement: A clear ignores the viewport, the scissor and the output merger's state, and changes none of them.
    basis: documented
    source: Direct3D 11.3 specification, 5.2.3.1; ClearRenderTargetView reference
  pixels.clear.convert:
    statement: A clear colour is converted to the view's format as a shader's output is.
    basis: documented
    source: Direct3D 11.3 specification, 5.2.3.1
  pixels.clear.integer:
    statement: In an integer view a clear stores the colour's value, clamped to the format. A fraction is cut off or rounded.
    basis: documented
    source: Direct3D 11.3 specification, 5.2.3.1, 3.2.2 and 5.2.3.3
  pixels.clear.aspects:
    statement: The flags of a depth-stencil clear select depth, stencil or both, and the other aspect is kept.
    basis: documented
    source: ClearDepthStencilView reference
  pixels.clear.depth_range:
    statement: What does a clear do with a depth outside 0 to 1?
    basis: open
    source: The ClearDepthStencilView reference and the Direct3D 12 ClearDepthStencilView reference say that it is clamped. FNA3D issue 34 reports that Windows does not clamp it, and the Direct3D 11.3 specification, 5.2.3.1, says only that it does not reach the driver
  pixels.clear.srgb_cast:
    statement: Does Direct3D 11 encode a clear colour through an sRGB view of a typeless texture?
    basis: open
    source: The Direct3D 11.3 specification, 5.2.3.1, says so. Wine's Direct3D 11 tests, test_clear_render_target_view_2d, allow WARP and NVIDIA not to
  pixels.clear.rects:
    statement: A clear with rectangles fills just those, cut to the surface, in every layer. With none it fills the view.
    basis: documented
    source: Direct3D 11.3 specification, 5.2.3.3; Direct3D 12 ClearRenderTargetView reference
  pixels.clear.order:
    statement: Clears and draws take effect in the order of their calls, through whichever views they reach the memory.
    basis: documented
    source: Direct3D 11.3 specification, 4.2 and 5.2.3.1
  pixels.clear.read_only:
    statement: Direct3D 11 does not clear an aspect through a view in which it is read-only.
    basis: corroborated
    source: DXVK commit 6cbd61119, for a game that depends on it
  pixels.clear.read_only_mixed:
    statement: If a clear names a read-only aspect and a writable one, is the writable one cleared?
    basis: open
    source: No source

  # Pixels: state objects
  pixels.state.null_blend:
    statement: The default blend state writes every channel with no blending.
    basis: documented
    source: OMSetBlendState reference, Remarks
  pixels.state.null_factor:
    statement: A NULL blend factor stands for four ones.
    basis: documented
    source: OMSetBlendState reference, BlendFactor; Direct3D 12 OMSetBlendFactor reference
  pixels.state.null_depth_stencil:
    statement: The default depth-stencil state tests LESS, writes depth and has no stencil.
    basis: documented
    source: D3D11_DEPTH_STENCIL_DESC reference, Remarks
  pixels.state.getters:
    statement: The getters return the state object and the values that were set, and each of their outputs may be NULL.
    basis: documented
    source: OMGetBlendState reference; OMGetDepthStencilState reference
  pixels.state.kept:
    statement: State, blend factor, sample mask and reference hold until they are set again, through draws, clears and changes of binding or pipeline.
    basis: documented
    source: Direct3D 11.3 specification, 17.1 and 17.8; Direct3D 12 guide to pipeline state
  pixels.state.initial:
    statement: A new or cleared Direct3D 11 context has NULL states, a blend factor of four ones, a full sample mask and a reference of 0.
    basis: corroborated
    source: ClearState reference, Remarks; Wine's Direct3D 11 tests, test_clear_state
  pixels.state.swap:
    statement: The states and their values leave and return with a context state.
    basis: documented
    source: SwapDeviceContextState reference, Remarks
  pixels.state.lists:
    statement: A command list records its own states and inherits none. Finishing or executing one restores the context's, or resets them.
    basis: documented
    source: FinishCommandList reference; ExecuteCommandList reference
  pixels.state.list_ref:
    statement: A new, reset or cleared Direct3D 12 list has a stencil reference of 0.
    basis: documented
    source: Direct3D 12 CPU efficiency specification, ClearState
  pixels.state.list_factor:
    statement: What is the blend factor of a new Direct3D 12 list?
    basis: open
    source: The Direct3D 12 CPU efficiency specification, ClearState, says zeros; the Direct3D 12 Vulkan compatibility specification, Alpha blend factor, says an alpha of 1
  pixels.state.bundle:
    statement: A bundle inherits the blend factor, the stencil reference and the depth bounds, and what it sets stays after it.
    basis: documented
    source: Direct3D 12 guide to pipeline state; Direct3D 12 depth bounds specification, Detailed Design
  pixels.state.equal:
    statement: Equal descriptions give the same state object, and descriptions that differ in effect give different ones.
    basis: documented
    source: CreateBlendState reference, Remarks; CreateDepthStencilState reference, Remarks
  pixels.state.description:
    statement: GetDesc returns the fields that the state was created with, where they are in use.
    basis: documented
    source: ID3D11BlendState GetDesc reference; ID3D11DepthStencilState GetDesc reference
  pixels.state.description_defaults:
    statement: GetDesc gives defaults for the fields of a part that is disabled. Without independent blending, entry 0 fills all eight.
    basis: corroborated
    source: Wine's Direct3D 11 tests, test_create_blend_state and test_create_depthstencil_state
  pixels.state.null_description:
    statement: Creating a state from a NULL description gives E_INVALIDARG.
    basis: corroborated
    source: Wine's Direct3D 11 tests, test_create_blend_state and test_create_depthstencil_state
  pixels.state.refused_alpha:
    statement: A blend state with a COLOR factor for alpha cannot be created.
    basis: documented
    source: Direct3D 11.3 specification, 17.2; D3D11_RENDER_TARGET_BLEND_DESC reference; D3D12_RENDER_TARGET_BLEND_DESC reference
  pixels.state.refused_logic:
    statement: A logic op cannot be created together with blending, or with independent blending.
    basis: documented
    source: Direct3D 11.3 specification, 17.1 and 17.7.2
  pixels.state.refused_pipeline:
    statement: A pipeline gives E_INVALIDARG if it blends into an integer target that its shader writes, or has dual-source blending and writes a second target.
    basis: corroborated
    source: vkd3d-proton's pipeline tests, test_integer_blending_pipeline_state and test_dual_source_blending

  # Pixels: render passes
  pixels.pass.binds:
    statement: A render pass binds its targets in order, and its DSV. It inherits none, and reads its descriptors at once.
    basis: documented
    source: Direct3D 12 render pass specification, Render Pass output bindings
  pixels.pass.no_access:
    statement: A surface with NO_ACCESS is not bound, and later targets move down to close the gap. A DSV is bound if either aspect is accessed.
    basis: documented
    source: Direct3D 12 render pass specification, Surfaces That BeginRenderPass Binds For Raster
  pixels.pass.clear:
    statement: CLEAR clears the view as the pass begins, even with no draw. Depth and stencil choose separately.
    basis: documented
    source: Direct3D 12 render pass specification, BEGINNING_ACCESS_CLEAR
  pixels.pass.preserve:
    statement: PRESERVE keeps the contents at either end of a pass, and PRESERVE_LOCAL_RENDER from one pass to the next.
    basis: documented
    source: Direct3D 12 render pass specification, Resource Access declaration
  pixels.pass.discard:
    statement: A surface that begins with DISCARD is bound, and keeps what is drawn. A DISCARD spoils no other surface or aspect.
    basis: documented
    source: Direct3D 12 render pass specification, Resource Access declaration
  pixels.pass.resolve:
    statement: RESOLVE resolves a target into another texture as the pass ends.
    basis: documented
    source: Direct3D 12 render pass specification, ENDING_ACCESS_RESOLVE
  pixels.pass.misuse:
    statement: Close fails if a pass is nested, unended or ended twice, or holds a clear, ClearState or OMSetRenderTargets.
    basis: documented
    source: Direct3D 12 render pass specification, Runtime validation
  pixels.pass.empty:
    statement: May a pass have no view?
    basis: open
    source: The Direct3D 12 render pass specification, Render Pass output bindings, asks for one; vkd3d-proton's render target tests, test_renderpass_validation, close such a list
