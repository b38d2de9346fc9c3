# The rule catalogue: one entry for each testable statement. docs/rules.md explains the bases and the sources.
format: 1
version: 1.0.0

rules:
  # Binding targets
  d3d11.set.slots:
    statement: For any count from 0 to 8, entry n of the array goes to slot n, and entries past the count are not bound.
    basis: documented
    source: Set page, NumViews and ppRenderTargetViews; SetU page, NumRTVs
  d3d11.set.gaps:
    statement: Each of the eight slots can be filled or empty on its own, and shader output n always reaches slot n.
    basis: documented
    source: Set page, Remarks; FS 16.9.1 and 17.14
  d3d11.set.clears_rest:
    statement: A call empties every target slot that it does not fill.
    basis: documented
    source: Set page, Remarks; FS 5.3.9.3
  d3d11.set.none:
    statement: A count of 0 with a NULL array leaves no target bound.
    basis: documented
    source: Set page, ppRenderTargetViews and Remarks; SetU page, ppRenderTargetViews
  d3d11.set.dsv:
    statement: The DSV is bound in place of the previous one, with targets or without any.
    basis: documented
    source: Set page, pDepthStencilView; SetU page, pDepthStencilView; FS 4.1.6
  d3d11.set.null_dsv:
    statement: A NULL DSV leaves no DSV bound.
    basis: documented
    source: Set page, pDepthStencilView; SetU page, pDepthStencilView
  d3d11.set.atomic:
    statement: A call takes effect as a whole, so a view may move to another slot, or between RTV and UAV, in one call.
    basis: documented
    source: Set page, Description; SetU page, Remarks, case 1
  d3d11.set.clears_uavs:
    statement: OMSetRenderTargets also unbinds every UAV of the output merger.
    basis: corroborated
    source: FS 5.3.9.3, where one driver call sets all outputs; maintainers of DXVK, DXMT and 3Dmigoto. Wine keeps them
  d3d11.set.resource_types:
    statement: A target can be a buffer, or a 1D, 2D, 3D, array or cube texture.
    basis: documented
    source: Set page, Remarks; FS 17.14
  d3d11.set.subresource:
    statement: A draw reaches the mip, the first layer or W slice, or the elements that the bound view names.
    basis: documented
    source: FS 5.2.1, 5.3.7.2 and 15.15
  d3d11.set.mixed_formats:
    statement: Targets bound together may differ in format and in bits per element.
    basis: documented
    source: Set page, Remarks; FS 17.14
  d3d11.set.multisample:
    statement: Multisampled targets and a DSV with one sample count can be bound together.
    basis: documented
    source: Set page, Remarks; FS 17.14
  d3d11.set.view_size:
    statement: Sizes and layer counts are compared between views, so the resources behind them may differ.
    basis: documented
    source: FS 17.16 and 5.2.1
  d3d11.set.disjoint_views:
    statement: Views of one resource that share no subresource can be outputs at the same time.
    basis: documented
    source: Set page, Remarks; SetU page, Remarks, on conflicts
  d3d11.set.array_with_plain:
    statement: A view of one layer of an array can be bound beside a view of a plain 2D texture.
    basis: corroborated
    source: FS 17.14 and 17.16; Wine's Direct3D 10 test_layered_rtv_mismatch; DXMT commit bc4765a. The Set page lists the two as different types
  d3d11.set.read_only_dsv:
    statement: A draw does not write an aspect that the DSV marks read-only, but still tests against it.
    basis: documented
    source: FS 17.13

  # Binding UAVs
  d3d11.uav.slots:
    statement: Entry n of the UAV array goes to slot UAVStartSlot + n, in the same call as the targets and the DSV.
    basis: documented
    source: SetU page, UAVStartSlot, NumUAVs and Remarks, case 1
  d3d11.uav.start_above_count:
    statement: UAVStartSlot may be greater than the number of targets.
    basis: documented
    source: SetU page, Remarks, case 1; FS 5.3.9
  d3d11.uav.none:
    statement: A UAV count of 0 with a NULL array leaves no UAV bound.
    basis: documented
    source: SetU page, ppUnorderedAccessViews
  d3d11.uav.replaces_table:
    statement: A call that sets UAVs empties every UAV slot outside its range.
    basis: documented
    source: FS 5.3.9.3; DXVK commit a704e6d27 agrees
  d3d11.uav.slots_11_1:
    statement: At feature level 11_1 there are 64 UAV slots.
    basis: documented
    source: SetU page, UAVStartSlot and NumUAVs; FS 5.3.9. The 8 in that page's Remarks is the limit of 11_0
  d3d11.uav.resource_types:
    statement: A UAV can be of a buffer or of a 1D, 2D, 3D or array texture, and need not match the targets in type or size.
    basis: documented
    source: FS 5.3.9.1 and 16.11
  d3d11.uav.only:
    statement: With only UAVs bound, the viewport decides how many pixels are shaded.
    basis: documented
    source: FS 16.11
  d3d11.uav.apart_from_compute:
    statement: The output merger and the compute stage have separate UAV slots.
    basis: documented
    source: FS 5.3.9 and 5.3.9.3

  # The keep sentinels
  d3d11.keep.rtvs:
    statement: With the keep sentinel as NumRTVs, the call binds its UAVs and the targets below them stay.
    basis: documented
    source: SetU page, NumRTVs and Remarks, case 2
  d3d11.keep.rtvs_dsv:
    statement: With the keep sentinel as NumRTVs, the DSV argument is ignored and the bound DSV stays.
    basis: documented
    source: SetU page, NumRTVs and Remarks, case 2
  d3d11.keep.rtvs_unbinds_slots:
    statement: Kept targets in slots from UAVStartSlot upwards are unbound all the same.
    basis: documented
    source: SetU page, Remarks, case 2
  d3d11.keep.rtvs_unbinds_conflicts:
    statement: A kept target that shares a subresource with a new UAV is unbound all the same.
    basis: documented
    source: SetU page, Remarks, case 2; FS 5.3.9.4. RenderDoc's tracker drops the call
  d3d11.keep.uavs:
    statement: With the keep sentinel as NumUAVs, the call binds its targets and DSV, and the UAVs above them stay.
    basis: documented
    source: SetU page, NumUAVs and Remarks, case 3
  d3d11.keep.uavs_start_slot:
    statement: With the keep sentinel as NumUAVs, UAVStartSlot is ignored.
    basis: documented
    source: SetU page, Remarks, case 3
  d3d11.keep.uavs_unbinds_slots:
    statement: Kept UAVs in slots below NumRTVs are unbound all the same.
    basis: documented
    source: SetU page, Remarks, case 3
  d3d11.keep.uavs_unbinds_conflicts:
    statement: A kept UAV that shares a subresource with a new target is unbound all the same.
    basis: documented
    source: SetU page, Remarks, case 3; FS 5.3.9.4. RenderDoc's tracker drops the call
  d3d11.keep.unread:
    statement: The arrays beside a keep sentinel, the initial counts among them, are not read.
    basis: corroborated
    source: RenderDoc's d3d11_binding_hazards test, for decoy views; apitrace pull request 945, for an invalid pointer to counts; invalid pointers to views by inference
  d3d11.keep.both:
    statement: What does a call with both keep sentinels do?
    basis: open
    source: It fits cases 2 and 3 of the SetU page's Remarks at once
  d3d11.keep.uavs_wild_start_slot:
    statement: With the keep sentinel as NumUAVs, is a UAVStartSlot past the last slot ignored too?
    basis: open
    source: The SetU page's Remarks say that it is ignored, but its description of the parameter gives a range
  d3d11.keep.rtvs_no_uavs:
    statement: Are kept targets from UAVStartSlot upwards unbound when the call has no UAVs?
    basis: open
    source: The SetU page's Remarks say so; RenderDoc, DXVK, DXMT and Wine keep them
  d3d11.keep.null_entries:
    statement: Does a NULL entry push a kept view out of its slot?
    basis: open
    source: The SetU page's Remarks go by slot numbers alone; no test is known

  # Hidden counters
  d3d11.count.sets:
    statement: An initial count other than -1 sets the hidden counter of an append or counter UAV, also of one that is already bound.
    basis: documented
    source: SetU page, pUAVInitialCounts; FS 5.3.10.2
  d3d11.count.keep:
    statement: An initial count of -1 leaves the hidden counter as it is.
    basis: documented
    source: SetU page, pUAVInitialCounts; FS 5.3.10.2
  d3d11.count.null_array:
    statement: A NULL array of initial counts leaves every hidden counter as it is.
    basis: corroborated
    source: Wine's test_uav_counters, for the compute call; the SetU page marks the array optional
  d3d11.count.index:
    statement: Initial count n belongs to entry n of the UAV array, not to slot n.
    basis: corroborated
    source: d3d11.h gives the array NumUAVs entries; D3D12TranslationLayer, DXVK, DXMT and Wine agree
  d3d11.count.no_counter:
    statement: An initial count for a UAV that has no counter, or for a NULL entry, is ignored.
    basis: documented
    source: SetU page, pUAVInitialCounts
  d3d11.count.starts_at_zero:
    statement: The hidden counter of a new UAV is 0.
    basis: documented
    source: FS 5.3.10.1
  d3d11.count.per_view:
    statement: A hidden counter belongs to its view, not to the buffer or the slot.
    basis: documented
    source: FS 5.3.10.1
  d3d11.count.position:
    statement: IncrementCounter hands out elements from the counter's value onwards, and each use adds one to it.
    basis: documented
    source: FS 5.3.10.1 and 22.17.17
  d3d11.count.append:
    statement: Append adds one to the counter for each record, and the records lie below its new value.
    basis: documented
    source: SetU page, pUAVInitialCounts; FS 5.3.10.1 and 5.3.10.2
  d3d11.count.append_order:
    statement: Do appended records lie exactly from the initial count onwards?
    basis: open
    source: The SetU page calls the count an offset; FS 5.3.10.2 lets hardware reorder the records

  # Hazards
  d3d11.hazard.srv:
    statement: A new RTV, DSV or UAV unbinds every SRV that shares a subresource with it, in all six stages.
    basis: documented
    source: Set page, Remarks; SetU page, Remarks, cases 1 to 3; FS 5.3.9.4
  d3d11.hazard.srv_while_output:
    statement: An SRV that shares a subresource with a bound output is bound as NULL, and the output stays.
    basis: documented
    source: FS 5.3.9.4
  d3d11.hazard.per_subresource:
    statement: Bindings conflict only where they share a subresource; other mips, layers and cube faces stay bound.
    basis: documented
    source: Set page, Remarks; SetU page, Remarks, on conflicts; FS 5.9.2.2.3
  d3d11.hazard.read_only_dsv:
    statement: An SRV may stay beside a DSV just when the DSV marks the aspect that it reads as read-only.
    basis: documented
    source: FS 17.13. The pages omit this exception
  d3d11.hazard.depth_state:
    statement: Turning depth writes off in the state object does not let an SRV stay beside a writable DSV.
    basis: documented
    source: FS 17.13
  d3d11.hazard.blend_state:
    statement: A write mask of 0 does not let an SRV stay beside a target.
    basis: corroborated
    source: Wine's test_sample_attached_rtv
  d3d11.hazard.not_restored:
    statement: An input that a conflict set to NULL stays NULL when the output goes, until it is bound again.
    basis: documented
    source: Set page, Remarks; FS 5.3.9.4
  d3d11.hazard.input_assembler:
    statement: A buffer that is an RTV or a UAV is unbound as a vertex or index buffer, whichever came first.
    basis: documented
    source: Set page, Remarks; FS 5.3.4 and 5.3.9.4
  d3d11.hazard.cs_uav:
    statement: A new RTV or UAV unbinds every compute UAV that shares a subresource with it.
    basis: documented
    source: Set page, Remarks; SetU page, Remarks, cases 1 to 3; FS 5.3.9.4
  d3d11.hazard.by_cs_uav:
    statement: A new compute UAV unbinds every RTV and output-merger UAV that shares a subresource with it.
    basis: documented
    source: FS 5.3.9.4
  d3d11.hazard.so_target:
    statement: A new RTV of a buffer unbinds that buffer as a stream-output target.
    basis: documented
    source: Set page, Remarks; SetU page, Remarks, cases 1 and 3; FS 5.3.9.4
  d3d11.hazard.by_so_target:
    statement: A new stream-output target unbinds the RTV of the same buffer.
    basis: documented
    source: FS 5.3.9.4
  d3d11.hazard.buffer_ranges:
    statement: Do views of disjoint ranges of one buffer conflict?
    basis: open
    source: FS 5.3.4 makes a buffer one subresource; the Set page allows views that do not overlap; DXVK and DXMT compare ranges
  d3d11.hazard.w_slice_srv:
    statement: Does an output on some W slices of a 3D mip conflict with an SRV of that mip?
    basis: open
    source: FS 5.3.9.4 implies that it does; RenderDoc and DXVK treat the SRV as slice 0

  # Calls that are dropped
  d3d11.drop.rtv_overlap:
    statement: A call is dropped if two of its targets share a subresource.
    basis: documented
    source: Set page, Remarks; SetU page, Remarks, cases 1 and 3; FS 5.3.9.4
  d3d11.drop.uav_overlap:
    statement: A call is dropped if two of its UAVs share a subresource.
    basis: documented
    source: SetU page, Remarks, cases 1 and 2; FS 5.3.9.4
  d3d11.drop.rtv_uav_overlap:
    statement: A call is dropped if one of its targets shares a subresource with one of its UAVs.
    basis: documented
    source: SetU page, Remarks, case 1; FS 5.3.9.4
  d3d11.drop.whole:
    statement: A dropped call changes nothing. It binds no part of itself, unbinds no conflict and sets no counter.
    basis: documented
    source: FS 5.3.9.4; SetU page, Remarks
  d3d11.drop.dsv_mismatch:
    statement: The full setter is dropped if its DSV has another sample count than its targets, or fewer layers.
    basis: documented
    source: SetU page, Remarks, cases 1 and 3; Set page, Remarks; FS 17.14 and 17.16
  d3d11.drop.dsv_mismatch_plain:
    statement: OMSetRenderTargets is dropped if its DSV has another sample count than its targets, or fewer layers.
    basis: corroborated
    source: The Set page forbids it but gives no result; maintainers of DXVK and RenderDoc
  d3d11.drop.rtv_size:
    statement: A call is dropped if its targets differ in width or height.
    basis: corroborated
    source: The Set page and FS 17.14 forbid it but give no result; maintainers of DXVK and RenderDoc
  d3d11.drop.rtv_layers:
    statement: A call is dropped if its targets differ in layers or in depth.
    basis: corroborated
    source: The Set page and FS 17.14 forbid it but give no result; maintainers of DXVK and RenderDoc
  d3d11.drop.rtv_samples:
    statement: A call is dropped if its targets differ in sample count.
    basis: corroborated
    source: The Set page and FS 17.14 forbid it but give no result; maintainers of DXVK and RenderDoc
  d3d11.drop.rtv_type:
    statement: Is a call dropped whose targets are of equal size but of different resource types?
    basis: open
    source: The Set page and FS 17.14 forbid it but give no result; RenderDoc drops a mix of types, and DXVK accepts some
  d3d11.drop.dsv_type:
    statement: Is a call dropped that has a 3D target and a 2D DSV?
    basis: open
    source: The Set page wants one type of resource; RenderDoc rejects it, and DXVK accepts it
  d3d11.drop.dsv_smaller:
    statement: Is a call dropped whose DSV is narrower or shorter than its targets?
    basis: open
    source: The SetU page, FS 17.16, DXVK and RenderDoc say so; VulkanOn12, Trivia, says that the runtime allows it
  d3d11.drop.dsv_larger:
    statement: Is a call dropped whose DSV is wider or taller than its targets?
    basis: open
    source: The SetU page and FS 17.16 say so; DXVK and RenderDoc found that the retail runtime accepts it
  d3d11.drop.dsv_more_layers:
    statement: Is a call dropped whose DSV has more layers than its targets?
    basis: open
    source: The Set page, FS 17.16 and DXVK say so; RenderDoc accepts it
  d3d11.drop.sample_quality:
    statement: Is a call dropped whose views have one sample count but different quality levels?
    basis: open
    source: The pages are silent; RenderDoc checks it, and DXVK does not
  d3d11.drop.w_slices:
    statement: Is a call dropped whose outputs are disjoint W slices of one 3D mip?
    basis: open
    source: The Set page both forbids a shared subresource and allows views that do not overlap
  d3d11.drop.too_many_rtvs:
    statement: Is a call with more than eight targets dropped?
    basis: open
    source: The SetU page says so; nothing is known of the retail runtime
  d3d11.drop.uav_range:
    statement: Is a call dropped whose UAVs run past the last slot of the feature level?
    basis: open
    source: The SetU page says so; nothing is known of the retail runtime
  d3d11.drop.start_at_limit:
    statement: At feature level 11_0, is a call with eight targets, UAVStartSlot 8 and no UAVs dropped?
    basis: open
    source: It meets the conditions in the SetU page's Remarks, but not its range for UAVStartSlot
  d3d11.drop.shared_slot:
    statement: Is a call dropped whose UAVs start in a slot below NumRTVs?
    basis: open
    source: The SetU page says so; RenderDoc noted that the UAV seems to win
  d3d11.drop.low_start_no_uavs:
    statement: Is a call dropped that has no UAVs, and a UAVStartSlot below NumRTVs?
    basis: open
    source: The SetU page says so; RenderDoc found programs that rely on its success
  d3d11.drop.null_array:
    statement: What does a NULL array with a count above 0 do?
    basis: open
    source: The pages are silent; RenderDoc takes it as all NULL
  d3d11.drop.plain_keeps_uavs:
    statement: Do the UAVs stay bound when OMSetRenderTargets is dropped?
    basis: open
    source: FS 5.3.9.4 and DXVK keep them; RenderDoc unbinds them

  # Getters
  d3d11.get.rtvs:
    statement: A getter returns as many targets as are asked for, from slot 0, and writes no further.
    basis: documented
    source: GetU page, NumRTVs; Get page, NumViews
  d3d11.get.dsv:
    statement: A getter returns the bound DSV, whatever the counts.
    basis: documented
    source: GetU page, ppDepthStencilView; Get page, ppDepthStencilView
  d3d11.get.uav_range:
    statement: The full getter returns NumUAVs slots, from UAVStartSlot, and writes no further.
    basis: documented
    source: GetU page, UAVStartSlot and NumUAVs
  d3d11.get.null_outputs:
    statement: Any output of a getter may be NULL, and the others are still filled.
    basis: documented
    source: GetU page, the three outputs; Get page, the two outputs
  d3d11.get.adds_reference:
    statement: A getter adds one reference to each view that it returns, and none to any other.
    basis: documented
    source: GetU page, Remarks; Get page, Remarks
  d3d11.get.any_start:
    statement: A getter's UAVStartSlot is an absolute slot. It may be any, and a slot that holds a target reads as NULL.
    basis: corroborated
    source: Wine's test_clear_state. The GetU page only advises a start slot
  d3d11.get.empty_is_null:
    statement: A getter writes NULL for an empty slot, over whatever the output held.
    basis: corroborated
    source: Wine's test_render_target_device_mismatch and test_device_context_state
  d3d11.get.slots_11_1:
    statement: At feature level 11_1 the full getter reads all 64 UAV slots.
    basis: corroborated
    source: FS 5.3.9; RenderDoc. The GetU page gives only the limit of 11_0
  d3d11.get.past_limit:
    statement: What does a getter do with a range that runs past the last slot?
    basis: open
    source: The GetU page gives the range, but no result outside it

  # References
  d3d11.ref.keeps_alive:
    statement: A view that OMSetRenderTargets bound stays alive, and stays bound, after the application has released it.
    basis: documented
    source: Set page, Remarks
  d3d11.ref.keeps_alive_full:
    statement: The full setter keeps its targets, its DSV and its UAVs alive in the same way.
    basis: corroborated
    source: Only the Set page says so; FS 5.3.9.3, where one driver call serves both setters; DXVK commit 8784ed673
  d3d11.ref.public_count:
    statement: Does a binding show in the count that Release returns?
    basis: open
    source: The Set page speaks of a reference; Wine's test_state_refcounting finds none; RenderDoc warns that counts are no contract

  # Whole state
  d3d11.state.initial:
    statement: A new context has no output bound.
    basis: documented
    source: FS 6.3.3; ClearState page
  d3d11.state.clear:
    statement: ClearState unbinds every target, the DSV and every UAV.
    basis: documented
    source: ClearState page, Remarks
  d3d11.state.swap:
    statement: The outputs are part of a context state, and come and go with SwapDeviceContextState.
    basis: corroborated
    source: Wine's test_device_context_state

  # Deferred contexts
  d3d11.deferred.same_rules:
    statement: A deferred context follows the same rules, and its getters show the result at once.
    basis: corroborated
    source: Wine's test_deferred_context_state, for the conflict of an SRV with a target; the other rules by inference
  d3d11.deferred.own_hazards:
    statement: Bindings on one context never conflict with those on another.
    basis: corroborated
    source: Wine's test_deferred_context_state
  d3d11.deferred.no_inheritance:
    statement: A deferred context and its command list start with nothing bound, whatever the immediate context has.
    basis: documented
    source: FS 6.3.3; FinishCommandList page, Remarks
  d3d11.deferred.finish:
    statement: FinishCommandList keeps the deferred context's outputs if asked to restore, and otherwise unbinds them.
    basis: documented
    source: FinishCommandList page, RestoreDeferredContextState
  d3d11.deferred.execute:
    statement: ExecuteCommandList keeps the immediate context's outputs if asked to restore, and otherwise unbinds them.
    basis: documented
    source: ExecuteCommandList page, RestoreContextState; FS 6.3.4
  d3d11.deferred.runs_at_execute:
    statement: Recorded bindings, initial counts and draws take effect when their command list is executed, and not before.
    basis: documented
    source: ExecuteCommandList page, Remarks; FS 6.3.5

  # Direct3D 12: the two layouts
  d3d12.layout.list:
    statement: With RTsSingleHandleToDescriptorRange false, handle n names the target of slot n, wherever it lies.
    basis: documented
    source: Set12 page, RTsSingleHandleToDescriptorRange
  d3d12.layout.range:
    statement: With RTsSingleHandleToDescriptorRange true, the targets are consecutive descriptors from the first handle, and no other handle is read.
    basis: documented
    source: Set12 page, RTsSingleHandleToDescriptorRange
  d3d12.layout.increment:
    statement: The descriptors of a range lie one increment apart, by the size that the device itself reports.
    basis: documented
    source: Set12 page, RTsSingleHandleToDescriptorRange; ResourceBinding, Descriptor Handles
  d3d12.layout.true_value:
    statement: Does a BOOL other than 0 and 1 mean a range?
    basis: open
    source: The Set12 page speaks only of true and false; C takes any such value as true; no test is known

  # Direct3D 12: what is bound
  d3d12.set.none:
    statement: A count of 0 with a NULL pointer leaves no target bound.
    basis: documented
    source: Set12 page, pRenderTargetDescriptors
  d3d12.set.zero_count_unread:
    statement: With a count of 0 the handle pointer is not read, in either layout.
    basis: corroborated
    source: vkd3d-proton's test_set_render_targets; gfxreconstruct issue 938, for an invalid pointer to a range; an invalid pointer to a list by inference
  d3d12.set.dsv:
    statement: The DSV that the last argument points to is bound, with targets or without any.
    basis: documented
    source: Set12 page, pDepthStencilDescriptor
  d3d12.set.null_dsv:
    statement: A NULL DSV pointer leaves no DSV bound.
    basis: documented
    source: Set12 page, pDepthStencilDescriptor
  d3d12.set.replaces_all:
    statement: A call replaces every slot, also those past its count.
    basis: corroborated
    source: ResourceBinding, Setting IB/VB/SO/RT/DS. vkd3d-proton's test_unbound_rtv_rendering shows that the draw is harmless
  d3d12.set.unbound_slot:
    statement: A draw reaches the bound views though its pipeline has more targets than the call's count.
    basis: corroborated
    source: vkd3d-proton's test_unbound_rtv_rendering
  d3d12.set.null_descriptor:
    statement: A null descriptor leaves its slot empty, and the slots after it keep their numbers.
    basis: corroborated
    source: CreateDepthStencilView page, pResource; ResourceBinding, NULL Descriptors; vkd3d-proton's test_unknown_rtv_format
  d3d12.set.views:
    statement: A target can be a buffer or any type of texture, targets may differ in format, and a draw reaches the subresource that each view names.
    basis: corroborated
    source: FS 5.2.1 and 17.14; VulkanOn12, Mixed Render Target Resolutions, takes FS 17.14 as the rule for Direct3D 12
  d3d12.set.read_only_dsv:
    statement: The depth test works against a read-only DSV.
    basis: corroborated
    source: vkd3d-proton's test_depth_read_only_view
  d3d12.set.larger_dsv:
    statement: The DSV may be wider or taller than the targets.
    basis: corroborated
    source: The text of debug-layer error 728; vkd3d-proton's test_mismatching_rtv_dsv_size
  d3d12.set.mixed_sizes:
    statement: Is the common area drawn when targets differ in size or layers, or the DSV is smaller?
    basis: open
    source: VulkanOn12, Mixed Render Target Resolutions, allows it only on devices that report an option
  d3d12.set.null_descriptor_typed:
    statement: Is a write to a null descriptor discarded when the pipeline gives that slot a format?
    basis: open
    source: ResourceBinding, NULL Descriptors, implies it; the one known test draws no pixel
  d3d12.set.pipeline_depth_format:
    statement: What does a draw do when only one of the pipeline and the binding has a depth format?
    basis: open
    source: vkd3d-proton's test_depth_stencil_test_no_dsv and test_unknown_dsv_format; the debug layer calls it an error
  d3d12.set.too_many:
    statement: What does a count above 8 do?
    basis: open
    source: The Set12 page gives the range, but no result outside it
  d3d12.set.zero_handle:
    statement: What does a handle whose value is 0 do?
    basis: open
    source: No source; vkd3d-proton takes it as an empty slot
  d3d12.set.same_view_twice:
    statement: What does one view in two slots do?
    basis: open
    source: No source
  d3d12.set.unwritten:
    statement: Is it harmless to bind a descriptor that was never written, and to replace it before any draw?
    basis: open
    source: vkd3d-proton's test_set_render_targets records such a call, but never executes it

  # Direct3D 12: when descriptors are read
  d3d12.capture.overwritten:
    statement: Descriptors are read during the call, so writing or copying over them afterwards changes no binding.
    basis: corroborated
    source: ResourceBinding, Non Shader Visible Descriptor Heaps; RenderDoc's d3d12_rendertarget_binds test
  d3d12.capture.heap_released:
    statement: A descriptor heap may be released once the call has returned.
    basis: corroborated
    source: ResourceBinding, Non Shader Visible Descriptor Heaps; vkd3d-proton's test_cpu_descriptors_lifetime
  d3d12.capture.latest:
    statement: A call reads what was last created in or copied to a descriptor, even if its handles are those of the call before.
    basis: corroborated
    source: ResourceBinding, Non Shader Visible Descriptor Heaps; vkd3d-proton's test_cpu_descriptors_lifetime; RenderDoc commit de7030ea8

  # Direct3D 12: whole state
  d3d12.state.reset:
    statement: A new or reset command list has no target and no DSV bound.
    basis: documented
    source: Reset page of ID3D12GraphicsCommandList; CPUEfficiency, State Inheritance
  d3d12.state.clear:
    statement: ClearState unbinds every target and the DSV.
    basis: documented
    source: ClearState page of ID3D12GraphicsCommandList, Remarks
  d3d12.state.bundle_inherits:
    statement: A draw in a bundle goes to the targets of the command list that executes it.
    basis: corroborated
    source: ResourceBinding, Setting IB/VB/SO/RT/DS; CPUEfficiency, State Inheritance
  d3d12.state.set_in_bundle:
    statement: What does the call do in a bundle?
    basis: open
    source: CPUEfficiency, Bundle Restrictions, says that it is dropped; whether Close then fails is not known
