// Planting, proving and scoring, on one sample fault.
import assert from "node:assert/strict";
import { ROOT } from "../../tools/run_command.ts";
import { workspace } from "../support/cli.ts";
import { runDeno } from "../support/process.ts";
import { loadRound } from "./round.ts";
import { witnessProblems } from "./witnesses.ts";

const EDIT = { file: "gpu/framebuffers.ts", from: "view?.cookie ?? 0", to: "view?.image.name" };
const FAULT = { id: "by_image", mistake: "Framebuffers are keyed by image.", origin: "design", edits: [EDIT] };

const drawTo = (view) => [{ OMSetRenderTargets: { rtvs: [view] } }, { draw: { targets: [0] } }];
const ONE_DRAW = [...drawTo("rSecond"), { expect: { written: { rSecond: 0 } } }];
const WITNESS = { id: "by_image", rules: ["d3d11.set.subresource"], steps: [...drawTo("rFirst"), ...ONE_DRAW] };

function vectorFile(...vectors) {
  const resources = { A: { type: "texture2d", layers: 2 } };
  const views = { rFirst: { rtv: "A", layers: 1 }, rSecond: { rtv: "A", firstLayer: 1 } };
  return { format: 1, suite: "d3d11.sample", api: "d3d11", resources, views, vectors };
}

function sampleRound({ faults = [FAULT], witness = {} } = {}) {
  return workspace({
    "faults.ts": `export default ${JSON.stringify(faults)};`,
    "witnesses_d3d11.yaml": vectorFile({ ...WITNESS, ...witness }),
  });
}

const faults = (...args) => runDeno(["task", "--quiet", "faults", ...args], { cwd: ROOT });

Deno.test("a fault whose witness tells it from the clean layer is proved real", async () => {
  using round = sampleRound();
  const { code, all } = await faults("--witnesses", round.folder);
  assert.match(all, /faults: 1, problems with witnesses: 0/);
  assert.equal(code, 0);
});

Deno.test("a suite that draws twice catches the fault, and one that draws once lets it survive", async () => {
  using round = sampleRound();
  const caught = await faults(`--suite=${round.path("witnesses_d3d11.yaml")}`, "--count", round.folder);
  assert.match(caught.out, /by_image by 1, first d3d11.sample.by_image\n.*1 of 1 caught/);
  const weakSuite = round.write("weak.json", vectorFile({ id: "once", steps: ONE_DRAW }));
  const survived = await faults(`--suite=${weakSuite}`, round.folder);
  assert.match(survived.out, /survived by_image: Framebuffers are keyed by image.\n.*0 of 1 caught/);
  assert.deepEqual([caught.code, survived.code], [0, 1]);
});

Deno.test("a suite that the clean layer fails gives no score", async () => {
  using round = sampleRound({ witness: { steps: [...drawTo("rFirst"), { expect: { rtvs: [] } }] } });
  const { code, err } = await faults(`--suite=${round.path("witnesses_d3d11.yaml")}`, round.folder);
  assert.match(err, /the clean layer fails 1 of the cases/);
  assert.equal(code, 2);
});

const BOTH_KEPT = { OMSetRenderTargetsAndUnorderedAccessViews: { numRtvs: "KEEP", numUavs: "KEEP" } };
const withEdit = (change) => ({ faults: [{ ...FAULT, edits: [{ ...EDIT, ...change }] }] });

const HALF_ROUNDS_UP = [
  { ClearRenderTargetView: { view: "rFirst", color: [0.5, 0, 0, 0] } },
  { expect: { texels: { rFirst: { codes: [128, 0, 0, 0] } } } },
];

const UNPROVED = {
  "a witness that is too strict": [{ witness: { steps: HALF_ROUNDS_UP } }, /could fail correct hardware/],
  "a witness that does not show it": [{ witness: { steps: ONE_DRAW } }, /passes on the faulty layer/],
  "a wrong witness": [{ witness: { steps: [...ONE_DRAW, { expect: { rtvs: [] } }] } }, /fails on the reference/],
  "a witness that cites nothing": [{ witness: { rules: undefined } }, /cites no rule/],
  "a witness that leans on an open rule": [{ witness: { steps: [BOTH_KEPT, ...WITNESS.steps] } }, /d3d11.keep.both/],
  "a witness of another id": [{ witness: { id: "other" } }, /has no witness.*\nother: This witness has no fault/],
  "an edit of missing text": [withEdit({ from: "no such text" }), /"no such text" is not in it/],
  "an edit of repeated text": [withEdit({ from: "cookie" }), /"cookie" is repeated/],
  "an edit of a missing file": [withEdit({ file: "nowhere.ts" }), /no such source file/],
  "an edit with a misspelt name": [withEdit({ to: "veiw.cookie" }), /veiw is not defined/],
};

for (const [what, [options, message]] of Object.entries(UNPROVED)) {
  Deno.test(`a fault with ${what} is not proved real`, async () => {
    using round = sampleRound(options);
    assert.match((await witnessProblems(await loadRound(round.folder))).join("\n"), message);
  });
}

Deno.test("a round that is missing, malformed or repeats an id is refused", async () => {
  using malformed = sampleRound({ faults: [{ ...FAULT, edits: [] }] });
  using repeating = sampleRound({ faults: [FAULT, FAULT] });
  await assert.rejects(loadRound(malformed.path("nowhere")), /is no round/);
  await assert.rejects(loadRound(malformed.folder), /exports no list of faults[^]*edits/);
  await assert.rejects(loadRound(repeating.folder), /two faults with the id by_image/);
});
