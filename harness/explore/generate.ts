import * as fc from "fast-check";
import { type Api, STAGES } from "../contract/constants.ts";
import { type Call, FULL_SETTER, type Program, targetOfView, WORLDS } from "./program.ts";

type Arguments = Record<string, fc.Arbitrary<unknown>>;

function call(name: string, args: Arguments, required: string[] = Object.keys(args)): fc.Arbitrary<Call> {
  return fc.record(args, { requiredKeys: required, noNullPrototype: true }).map((chosen) => ({ name, args: chosen }));
}

function weighted<Value>(...choices: [number, fc.Arbitrary<Value>][]): fc.Arbitrary<Value> {
  return fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

function upTo<Value>(maxLength: number, item: fc.Arbitrary<Value>, minLength = 0): fc.Arbitrary<Value[]> {
  return fc.array(item, { minLength, maxLength, size: "max" });
}

function orNull(names: readonly string[]): fc.Arbitrary<string | null> {
  return names.length === 0 ? fc.constant(null) : fc.option(fc.constantFrom(...names), { freq: 5 });
}

function d3d11Calls(resources: readonly string[], hasHighSlots: boolean): fc.Arbitrary<Call> {
  const viewsOf = (wanted: string) =>
    orNull(
      Object.entries(WORLDS.d3d11.views).flatMap(([name, view]) => {
        const [kind, resource] = targetOfView(view);
        return kind === wanted && resources.includes(resource) ? [name] : [];
      }),
    );
  const buffer = (...names: string[]) => orNull(names.filter((name) => resources.includes(name)));
  const targets = { rtvs: upTo(3, viewsOf("rtv")), dsv: viewsOf("dsv") };
  const slot = fc.constantFrom(0, 1, 1, 2, 2, 3, 3, hasHighSlots ? 8 : 6, hasHighSlots ? 62 : 4);
  const initialCounts = upTo(2, fc.constantFrom<unknown>("KEEP", 0, 3, 7), 1);
  const uavs = { uavStartSlot: slot, uavs: upTo(2, viewsOf("uav")), initialCounts };
  const keep = fc.constant("KEEP");
  const draw = fc.tuple(fc.integer({ min: 0, max: 3 }), fc.subarray([1, 2, 3, 4, ...hasHighSlots ? [8, 62] : [6]]))
    .map(([count, slots]) => {
      const shader = { targets: [0, 1, 2].slice(0, count), uavs: slots.filter((it) => it >= count) };
      return { name: "draw", args: { ...shader, depth: true, stencil: true } };
    });
  return weighted(
    [5, call("OMSetRenderTargets", targets, ["rtvs"])],
    [6, call(FULL_SETTER, { ...targets, ...uavs }, ["rtvs", "uavStartSlot", "uavs"])],
    [5, call(FULL_SETTER, { numRtvs: keep, ...targets, ...uavs }, ["numRtvs", "uavStartSlot", "uavs"])],
    [5, call(FULL_SETTER, { ...targets, numUavs: keep, ...uavs }, ["rtvs", "numUavs"])],
    [
      5,
      fc.constantFrom(...STAGES).chain((stage) => {
        const args = { startSlot: fc.constantFrom(1, 63, 126), srvs: upTo(2, viewsOf("srv"), 1) };
        return call(`${stage.toUpperCase()}SetShaderResources`, args, ["srvs"]);
      }),
    ],
    [4, call("CSSetUnorderedAccessViews", { startSlot: slot, uavs: upTo(2, viewsOf("uav"), 1) }, ["uavs"])],
    [resources.includes("Stream") ? 3 : 0, call("SOSetTargets", { buffers: upTo(2, buffer("Stream"), 1) })],
    [
      resources.includes("Buffer") ? 2 : 0,
      call("IASetVertexBuffers", { buffers: upTo(2, buffer("Buffer", "Stream"), 1) }),
    ],
    [resources.includes("Buffer") ? 1 : 0, call("IASetIndexBuffer", { buffer: buffer("Buffer") })],
    [1, call("ClearState", {})],
    [8, draw],
  );
}

// Each program draws on a few resources only. They then collide often, and a fault of one leaves most programs alone.
const d3d11Programs: fc.Arbitrary<Program> = fc.record({
  resources: fc.subarray(Object.keys(WORLDS.d3d11.resources).slice(1), { minLength: 1, maxLength: 3 }),
  featureLevel: weighted<Program["featureLevel"]>([9, fc.constant("11_0")], [1, fc.constant("11_1")]),
  deferred: weighted([9, fc.constant(false)], [1, fc.constant(true)]),
}).chain(({ resources, featureLevel, deferred }) =>
  upTo(12, d3d11Calls(["A", ...resources], featureLevel === "11_1"), 3)
    .map((calls) => ({ api: "d3d11", featureLevel, deferred, calls }))
);

function d3d12Calls(): fc.Arbitrary<Call> {
  const { views, heaps } = WORLDS.d3d12;
  const handle = (...names: string[]) =>
    fc.constantFrom(...names.flatMap((name) => heaps[name]!.descriptors.map((_, index) => `${name}.${index}`)));
  const view = (kind: string) => orNull(Object.keys(views).filter((name) => targetOfView(views[name]!)[0] === kind));
  const [colour, depth] = [handle("Left", "Right"), handle("Depths")];
  const range = { count: fc.integer({ min: 0, max: 4 }), handles: upTo(4, colour, 1), singleHandle: fc.constant(true) };
  return weighted(
    [5, call("OMSetRenderTargets", { handles: upTo(4, colour), dsv: depth }, ["handles"])],
    [5, call("OMSetRenderTargets", { ...range, dsv: depth }, Object.keys(range))],
    [4, call("CreateRenderTargetView", { view: view("rtv"), at: colour })],
    [2, call("CreateDepthStencilView", { view: view("dsv"), at: depth })],
    [2, call("CopyDescriptorsSimple", { count: fc.constantFrom(1, 2), to: colour, from: colour })],
    [1, call("CopyDescriptorsSimple", { to: depth, from: depth })],
    [
      1,
      fc.oneof(
        call("Reset", {}),
        call("ClearState", {}),
        call("Release", { heap: fc.constantFrom(...Object.keys(heaps)) }),
      ),
    ],
  );
}

const d3d12Draw = call("draw", {
  targets: fc.constantFrom([], [0], [0], [0, 1], [0, 1, 2, 3]),
  depth: fc.constant(true),
});

/** Direct3D 12 has no getter, so a draw follows every call. */
const d3d12Programs: fc.Arbitrary<Program> = upTo(7, fc.tuple(d3d12Calls(), d3d12Draw), 2)
  .map((pairs) => ({ api: "d3d12", featureLevel: "11_0", deferred: false, calls: pairs.flat() }));

/** The same seed gives the same programs. They may still hold calls that no rule settles. */
export function generatePrograms(
  apis: readonly Api[],
  { seed, count }: { seed: number; count: number },
): Promise<Program[]> {
  const programs = weighted([apis.includes("d3d11") ? 4 : 0, d3d11Programs], [
    apis.includes("d3d12") ? 1 : 0,
    d3d12Programs,
  ]);
  return fc.sample(fc.noBias(programs), { seed, numRuns: count });
}
