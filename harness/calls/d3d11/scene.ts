import type { FeatureLevel } from "../../contract/constants.ts";
import type { View } from "../../contract/objects.ts";
import type { CaseObjects } from "../../vectors/case_objects.ts";
import { callsOn } from "../call.ts";

/** What the earlier steps of a Direct3D 11 case have asked for. None of it becomes an expectation. */
export class Scene {
  /** By slot, the view that a call last asked for, whether or not the call succeeds. */
  readonly meant = { rtv: new Map<number, View>(), uav: new Map<number, View>() };
  readonly namedLists = new Set<string>();
  hasCommandList = false;
  /** The blend state that a call last asked for takes output 1 as a factor. */
  meansDualSource = false;

  constructor(readonly objects: CaseObjects, readonly featureLevel: FeatureLevel) {}
}

export const call = callsOn<Scene>();
