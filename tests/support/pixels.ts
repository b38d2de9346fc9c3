import { loadSuite } from "../../harness/vectors/load.ts";
import { workspace } from "./cli.ts";

/** A Direct3D 11 file with one vector, in which `rA` is a bound RTV of this format. */
export function paintingFile(format, steps, more = {}) {
  return {
    format: 1,
    suite: "t",
    api: "d3d11",
    resources: { A: { type: "texture2d", format, size: [2, 2] } },
    views: { rA: { rtv: "A" } },
    ...more,
    vectors: [{ id: "v", steps: [{ OMSetRenderTargets: { rtvs: ["rA"] } }, ...steps] }],
  };
}

export function paintingCase(...parts) {
  using space = workspace({ "v.json": paintingFile(...parts) });
  return loadSuite(space.path("v.json")).cases[0];
}

export const expecting = (texels) => ({ expect: { texels: { rA: texels } } });
