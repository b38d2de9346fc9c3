import { UNKNOWN_OBJECT, UNWRITTEN } from "../../harness/contract/mod.ts";
import { changing, mutant, rewriting } from "./mutant.ts";

const getter = (rework) =>
  changing("Getters", {
    get: (get, call, state) => rework(call, (changes) => get({ ...call, ...changes }, state), state),
  });
const calls = (pattern, rewrite) => rewriting("D3d11Device", pattern, rewrite);

export default [
  mutant("d3d11.get.rtvs", "always writes eight", getter((call, get) => ({ ...get(), overrun: call.numRtvs < 8 }))),
  mutant(
    "d3d11.get.dsv",
    "returns no DSV for a count of 0",
    getter((call, get) => ({ ...get(), ...call.numRtvs === 0 && { dsv: null } })),
  ),
  mutant("d3d11.get.uav_range", "ignores the start slot", getter((_, get) => get({ uavStartSlot: 0 }))),
  mutant(
    "d3d11.get.null_outputs",
    "gives up at a NULL target array",
    getter((call, get) => call.outputs.includes("rtvs") ? get() : { overrun: false, dsv: UNWRITTEN }),
  ),
  mutant("d3d11.get.adds_reference", "adds none", changing("Getters", { addedReferences: () => ({}) })),
  mutant(
    "d3d11.get.adds_reference",
    "adds none to the DSV",
    changing("Getters", { addedReferences: (added, it) => added({ ...it, dsv: null }) }),
  ),
  mutant(
    "d3d11.get.any_start",
    "starts after the bound targets",
    getter((call, get, state) => get({ uavStartSlot: Math.max(call.uavStartSlot, state.rtvs.size) })),
  ),
  mutant(
    "d3d11.get.empty_is_null",
    "leaves empty slots unwritten",
    changing("Getters", { nameAt: (nameAt, ...args) => nameAt(...args) ?? UNWRITTEN }),
  ),
  mutant(
    "d3d11.get.slots_11_1",
    "reads eight slots",
    changing("Getters", { nameAt: (nameAt, slots, slot) => slot < 8 ? nameAt(slots, slot) : null }),
  ),

  ...["d3d11.ref.keeps_alive", "d3d11.ref.keeps_alive_full"].map((rule) =>
    mutant(
      rule,
      "unbinds on the last Release, as Direct3D 10 does",
      calls(/Release/, function ({ view }) {
        const { rtvs, dsv, uavs } = this.contexts.immediate.state;
        for (const table of [rtvs, dsv, uavs]) {
          for (const [slot, { name }] of table) if (name === view) table.delete(slot);
        }
        return {};
      }),
    )
  ),
  mutant(
    "d3d11.state.initial",
    "starts with a default target",
    changing("Getters", {
      observe: (observe, step, state) => ({
        ...observe(step, state),
        ...state.rtvs.size === 0 && { rtvs: { 0: UNKNOWN_OBJECT } },
      }),
    }),
  ),
  mutant(
    "d3d11.state.clear",
    "forgets the UAVs",
    changing("Context", {
      clearState(clear) {
        const { uavs } = this.state;
        clear();
        this.state.uavs = uavs;
      },
    }),
  ),
  mutant("d3d11.state.swap", "leaves the outputs in place", calls(/Swap/, () => null)),

  mutant(
    "d3d11.deferred.same_rules",
    "tracks no hazards while it records",
    calls(/./, function () {
      this.contexts.deferred.unbindConflicts = () => {};
      return {};
    }),
  ),
  mutant(
    "d3d11.deferred.own_hazards",
    "unbinds across contexts",
    calls(/^OMSet/, function (step) {
      const other = this.contexts[step.context === "deferred" ? "immediate" : "deferred"];
      for (const rtv of this.targetsUnlessKept(step)?.rtvs ?? []) other.unbindConflicts(rtv);
      return {};
    }),
  ),
  mutant(
    "d3d11.deferred.no_inheritance",
    "has right getters, but draws to the immediate outputs",
    changing("D3d11Device", {
      draw(draw, step, state) {
        draw(step, state.rtvs.size > 0 ? state : this.contexts.immediate.state);
      },
    }),
  ),
  ...[true, false].flatMap((restore) => [
    mutant("d3d11.deferred.finish", `takes restore as ${restore}`, calls(/Finish/, () => ({ restore }))),
    mutant("d3d11.deferred.execute", `takes restore as ${restore}`, calls(/Execute/, () => ({ restore }))),
  ]),
  mutant(
    "d3d11.deferred.runs_at_execute",
    "runs commands as they are recorded",
    changing("D3d11Device", { submit: (_, _context, run) => run() }),
  ),
  mutant("d3d11.ref.public_count", "counts a binding", changing("D3d11Device", { releaseResult: () => 1 })),
  mutant(
    "d3d11.count.outlives_binding",
    "binds restored UAVs with a count of 0",
    calls(/Execute/, function ({ restore }) {
      const restored = restore ? this.contexts.immediate.state.uavs.values() : [];
      for (const uav of restored) this.memory.setCounter(uav, 0);
      return {};
    }),
  ),
];
