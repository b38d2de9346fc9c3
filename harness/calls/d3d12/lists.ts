// The calls that drop a command list's whole state.
import { call, type Scene } from "./scene.ts";

function meanNothing(_step: unknown, scene: Scene): void {
  scene.mean([], null);
}

export const LISTS = {
  ClearState: call({}, { follow: meanNothing }),
  Reset: call({}, { about: "Close the command list, execute it, and reset it.", follow: meanNothing }),
};
