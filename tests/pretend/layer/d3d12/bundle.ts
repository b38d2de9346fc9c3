import type { DrawCall } from "../gpu/gpu.ts";
import type { Pipeline } from "../gpu/pipelines.ts";

/** What a bundle needs of the list that executes it. */
interface CommandList {
  setPipelineState(pipelineState: Pipeline): void;
  draw(viewport: DrawCall["viewport"]): void;
}

/** Its calls are played again on the list that executes it, and so see that list's targets. */
export class Bundle {
  readonly calls: ((list: CommandList) => void)[] = [];

  setRenderTargets(_args: unknown): void {
    // The runtime drops this call in a bundle.
  }

  setPipelineState(pipelineState: Pipeline): void {
    this.calls.push((list) => list.setPipelineState(pipelineState));
  }

  draw(viewport: DrawCall["viewport"]): void {
    this.calls.push((list) => list.draw(viewport));
  }
}
