import type { Observation, Option, Resource, Script, Skip } from "../../../harness/contract/mod.ts";
import type { Address } from "../com/memory.ts";
import type { Library } from "../com/library.ts";
import * as dxgi from "../com/dxgi.ts";
import type { InfoQueue } from "./info_queue.ts";

export const FEATURE_LEVEL = { "11_0": dxgi.D3D_FEATURE_LEVEL_11_0, "11_1": dxgi.D3D_FEATURE_LEVEL_11_1 };

export interface DeviceOptions {
  readonly library: Library;
  /** An IDXGIAdapter. */
  readonly adapter: Address;
  readonly debugLayer: boolean;
}

/** A device of either API, with the objects that it keeps from case to case. */
export interface Device {
  /** Present when the debug layer is on. */
  readonly infoQueue: InfoQueue | undefined;
  /** GetDeviceRemovedReason. */
  removedReason(): number;
  /** Returns the references to the device that are left. Any object that was not released holds one. */
  close(): number;
}

/** A resource of a case, as it was asked for and where it is. */
export interface LiveResource {
  readonly name: string;
  readonly resource: Resource;
  readonly address: Address;
}

/** The implementation says that it lacks something which the case needs. */
export class Unsupported extends Error {
  override name = "Unsupported";
  readonly skip: Skip;

  constructor(capability: "featureLevel" | "format" | "sampleCount" | Option, reason: string) {
    super(reason);
    this.skip = { capability, reason };
  }
}

export function observes(script: Script, table: keyof Observation): boolean {
  return script.steps.some((step) => step.call === "observe" && step.tables.includes(table));
}

/** Fills memory before the implementation writes it, so that what it leaves alone reads as garbage, not as an answer. */
export const POISON = 0xcd;
