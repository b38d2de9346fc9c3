# The mutants of adapters/webgpu that no judged case kills, and why. tools/mutate/explanations.ts has the keys.

binding/compatibility.ts:
  - in: sameForm
    kind: open
    rule: d3d11.drop.sample_quality
    reason: It differs only between quality levels.
    changes:
      - a.resource.quality === b.resource.quality => true
      - a.resource.quality === b.resource.quality => a.resource.quality >= b.resource.quality
  - in: sameForm
    kind: open
    reason: The cases of d3d11.drop.sample_quality have the two levels in one order only.
    changes:
      - a.resource.quality === b.resource.quality => a.resource.quality <= b.resource.quality

binding/d3d11.ts:
  - in: withoutKept
    kind: equivalent
    reason: No count is above KEEP.
    changes:
      - call.numRtvs === KEEP => call.numRtvs >= KEEP
      - call.numUavs === KEEP => call.numUavs >= KEEP
  - in: NO_UAVS
    kind: equivalent
    reason: The range is empty.
    changes:
      - "uavStartSlot: 0 => uavStartSlot: 1"
      - "uavStartSlot: 0 => uavStartSlot: -1"
  - in: perform
    kind: equivalent
    reason: The test only narrows a type; without the key, the next one fails too.
    changes:
      - '"context" in step => true'
  - in: perform
    kind: open
    rule: d3d11.deferred.keeps_alive
    reason: It differs only in whether a live list holds a view.
    changes:
      - context instanceof DeferredContext => false
      - context.holdBindings(); => ;
  - in: "#call"
    kind: equivalent
    reason: CreateView falls through to the pixel calls, which pass it over.
    changes:
      - "return; => ; #4"

binding/d3d11_context.ts:
  - in: setOutputs
    kind: equivalent
    reason: With kept targets the count is only compared with limits, and none of these values breaks one.
    changes:
      - targets?.numRtvs ?? 0 => targets?.numRtvs
      - targets?.numRtvs ?? 0 => targets?.numRtvs ?? -1
  - in: setOutputs
    kind: open
    rule: d3d11.drop.shared_slot
    reason: It differs only where UAVs start below NumRTVs.
    changes:
      - uavStartSlot < numRtvs => false
      - uavStartSlot < numRtvs => uavStartSlot < numRtvs - 1
  - in: setComputeUavs
    kind: outside
    reason: A compute UAV against another.
    changes:
      - anyConflict(uavs) => false
  - in: setStreamOutputs
    kind: outside
    reason: A stream-output target against another.
    changes:
      - anyConflict(buffers) => false
  - in: draw
    kind: equivalent
    reason: A draw gives the same from a render bundle.
    changes:
      - "inBundle: false => inBundle: true"
  - in: "#setCounters"
    kind: equivalent
    reason: No count is above KEEP.
    changes:
      - value !== KEEP => value < KEEP

binding/d3d11_deferred.ts:
  - in: holdBindings
    kind: open
    rule: d3d11.deferred.keeps_alive
    reason: It differs only in whether a live list holds a view.
    changes:
      - this.#hold(this.state.bindings()); => ;
  - in: execute
    kind: open
    rule: d3d11.deferred.keeps_alive
    reason: It differs only in whether a live list holds a view.
    changes:
      - this.#hold(list.held); => ;
  - in: add
    kind: open
    rule: d3d11.deferred.keeps_alive
    reason: It differs only in whether a live list holds a view.
    changes:
      - kept === this.#latest => false
      - "!isStillNamed => true"

binding/d3d11_getters.ts:
  - in: callGetter
    kind: equivalent
    reason: The DSV's table has no second slot, and only the first is reported.
    changes:
      - get(state.dsv, 0, 1) => get(state.dsv, 0, 2)
  - in: callGetter
    kind: equivalent
    reason: The test only narrows a type; without the key, the next one fails too.
    changes:
      - '"numUavs" in call => true'
  - in: readTables
    kind: equivalent
    reason: It only adds a table that the step did not ask for.
    changes:
      - "break; => ; #2"

binding/d3d12.ts:
  - in: planD3d12
    kind: open
    rule: d3d12.set.too_many
    reason: It differs only for a count above 8, or in a bundle.
    changes:
      - "!step.inBundle && step.count <= RTV_SLOTS => true"
      - "!step.inBundle && step.count <= RTV_SLOTS => !step.inBundle || step.count <= RTV_SLOTS"
      - step.count <= RTV_SLOTS => true
      - step.count <= RTV_SLOTS => step.count <= RTV_SLOTS + 1
  - in: planD3d12
    kind: open
    rule: d3d12.state.set_in_bundle
    reason: It differs only for a call in a bundle.
    changes:
      - "!step.inBundle => true"
  - in: planD3d12
    kind: equivalent
    reason: It falls through to copy no descriptors, or to release a heap that has no name.
    changes:
      - "break; => ; #2"
      - "break; => ; #3"
  - in: planD3d12
    kind: equivalent
    reason: No later call names the heap. It goes so that a descriptor which is read late is lost.
    changes:
      - heaps.release(step.heap); => ;

binding/descriptions.ts:
  - in: describeView
    kind: equivalent
    reason: The loader fills in the fields of such a view with the same values.
    changes:
      - "!view.nullDesc => true"
  - in: describeView
    kind: equivalent
    reason: Aspects matter only beside an SRV, and a typed depth texture can have none.
    changes:
      - aspects => false

binding/descriptor_heaps.ts:
  - in: release
    kind: equivalent
    reason: No later call names the heap. It goes so that a descriptor which is read late is lost.
    changes:
      - this.#heaps.delete(heap); => ;

binding/footprint.ts:
  - in: bufferFootprint
    kind: equivalent
    reason: Every range of a buffer holds 0, so they all meet still.
    changes:
      - "[0, 1] => [-1, 1]"
      - "[0, 1] => [0, 2]"
      - "[0, 1] => [-1, 1] #2"
      - "[0, 1] => [0, 2] #2"
  - in: viewFootprint
    kind: open
    rule: d3d11.drop.w_slices
    reason: It differs only for outputs on disjoint W slices.
    changes:
      - resource.type === "texture3d" => false
  - in: viewFootprint
    kind: equivalent
    reason: Every view of a 3D texture gets this range, so they all meet still.
    changes:
      - "[0, 1] => [-1, 1]"
      - "[0, 1] => [0, 2]"

binding/objects.ts:
  - in: isDestroyed
    kind: equivalent
    reason: "`freed` names only released views, whose public count is 0."
    changes:
      - this.#publicReferences + this.#privateReferences => this.#publicReferences - this.#privateReferences
      - this.#publicReferences + this.#privateReferences => this.#privateReferences

binding/plan.ts:
  - in: observe
    kind: equivalent
    reason: It only adds a read of counters or of nothing, which the step did not ask for.
    changes:
      - step.tables.includes("counters") => true
      - written || counters => true

binding/pointers.ts:
  - in: readElement
    kind: open
    reason: A call that reads an unreadable array faults, and no case makes one.
    changes:
      - pointer === "unreadable" => false
