// Render passes, and the Close that tells whether they were used rightly.
import { RTV_SLOTS } from "../../contract/constants.ts";
import { BEGINNING_ACCESSES, ENDING_ACCESSES } from "../../contract/enumerations.ts";
import { hasStencil } from "../../contract/formats.ts";
import { type Handle, handleSchema, type View } from "../../contract/objects.ts";
import { colorSchema, type Real, realSchema } from "../../contract/states.ts";
import { z } from "../../deps/zod.ts";
import { DataError, type Path } from "../../input/data_error.ts";
import { keys } from "../../input/schema.ts";
import { quote } from "../../input/suggest.ts";
import { enumerator, real, whole } from "../../vectors/spellings.ts";
import { rgba, showColor } from "../paints.ts";
import { parameter, type Site } from "../parameter.ts";
import { show, showCall } from "../printing.ts";
import { handleText } from "./parameters.ts";
import { call, type Scene } from "./scene.ts";

const GIVEN_ACCESSES = {
  begin: enumerator(BEGINNING_ACCESSES, "RENDER_PASS_BEGINNING_ACCESS_TYPE").optional(),
  end: enumerator(ENDING_ACCESSES, "RENDER_PASS_ENDING_ACCESS_TYPE").optional(),
};
const accessesSchema = z.object({ begin: z.enum(BEGINNING_ACCESSES), end: z.enum(ENDING_ACCESSES) });

const targetSource = keys({
  handle: handleText,
  ...GIVEN_ACCESSES,
  color: rgba.optional(),
  resolveTo: z.string().optional(),
});
const targetSchema = accessesSchema.extend({
  handle: handleSchema,
  color: colorSchema.describe("For CLEAR."),
  resolveTo: z.string().nullable().describe("For RESOLVE: the view that gets the average. The source is preserved."),
});

const depthStencilSource = keys({
  handle: handleText,
  depth: keys({ ...GIVEN_ACCESSES, value: real.optional() }).optional(),
  stencil: keys({ ...GIVEN_ACCESSES, value: whole(0, 255).optional() }).optional(),
});
const aspectSchema = accessesSchema.extend({ value: realSchema.describe("For CLEAR.") });
const depthStencilSchema = z.object({ handle: handleSchema, depth: aspectSchema, stencil: aspectSchema });

type Accesses = z.output<typeof accessesSchema>;
type GivenAccesses = { [Key in keyof Accesses]?: Accesses[Key] | undefined };
type Target = z.output<typeof targetSchema>;
type Aspect = z.output<typeof aspectSchema>;

function accessesOf(given: GivenAccesses, implied: { clears: boolean; resolves: boolean }, path: Path): Accesses {
  const { begin = implied.clears ? "CLEAR" : "PRESERVE" } = given;
  const { end = implied.resolves ? "RESOLVE" : begin === "NO_ACCESS" ? begin : "PRESERVE" } = given;
  if (implied.clears !== (begin === "CLEAR")) throw new DataError(path, "CLEAR, and no other access, takes a value.");
  if (implied.resolves !== (end === "RESOLVE")) {
    throw new DataError(path, "RESOLVE, and no other access, takes resolveTo, which only a target has.");
  }
  return { begin, end };
}

function viewOfPass(handle: Handle, scene: Scene, path: Path): View {
  const view = scene.viewAt(handle);
  if (!view) throw new DataError(path, `${show(handle)} holds no view, which a render pass needs.`);
  if (view.readOnly.length > 0) throw new DataError(path, "A vector cannot give a render pass a read-only DSV.");
  return view;
}

function checkResolve(source: View, name: string, { objects }: Scene, path: Path): void {
  const destination = objects.useView(name, path, "rtv");
  const [from, to] = [source, destination].map(({ resource }) => objects.scope.resource(resource, path));
  const isAlike = source.format === destination.format && String(from!.size) === String(to!.size);
  if (isAlike && source.dimension === "texture2dms" && destination.dimension === "texture2d" && to!.mips === 1) return;
  throw new DataError(
    path,
    `The target must be multisampled, and ${quote(name)} a plain 2D view of its size and format.`,
  );
}

function resolveTarget(given: z.output<typeof targetSource>, scene: Scene, path: Path): Target {
  const { color, resolveTo = null } = given;
  const handle = scene.handle(given.handle, path, { type: "rtv" });
  const view = viewOfPass(handle, scene, path);
  if (resolveTo !== null) checkResolve(view, resolveTo, scene, [...path, "resolveTo"]);
  const accesses = accessesOf(given, { clears: color !== undefined, resolves: resolveTo !== null }, path);
  return { ...accesses, handle, color: color ?? [0, 0, 0, 0], resolveTo };
}

function resolveAspect(given: GivenAccesses & { value?: Real | undefined }, path: Path): Aspect {
  const { value } = given;
  return { ...accessesOf(given, { clears: value !== undefined, resolves: false }, path), value: value ?? 0 };
}

function showAccesses({ begin, end }: Accesses, cleared: string): string {
  return `${begin === "CLEAR" ? `CLEAR to ${cleared}` : begin} then ${end}`;
}

function showTarget(target: Target): string {
  const into = target.resolveTo ? ` into ${target.resolveTo}` : "";
  return `${show(target.handle)}: ${showAccesses(target, showColor(target.color))}${into}`;
}

function showDepthStencil({ handle, depth, stencil }: z.output<typeof depthStencilSchema>): string {
  const [ofDepth, ofStencil] = [depth, stencil].map((aspect) => showAccesses(aspect, String(aspect.value)));
  return `${show(handle)}: depth ${ofDepth} and stencil ${ofStencil}`;
}

export const PASSES = {
  BeginRenderPass: call({
    targets: parameter({
      vector: z.array(targetSource).max(RTV_SLOTS).optional(),
      wire: z.array(targetSchema),
      resolve: (given = [], { scene, path }: Site<Scene>) =>
        given.map((target, index) => resolveTarget(target, scene, [...path, index])),
    }),
    depthStencil: parameter({
      vector: depthStencilSource.nullish(),
      wire: depthStencilSchema.nullable(),
      resolve(given, { scene, path }: Site<Scene>) {
        if (!given) return null;
        const handle = scene.handle(given.handle, path, { type: "dsv" });
        const usualStencil: GivenAccesses = hasStencil(viewOfPass(handle, scene, path)) ? {} : { begin: "NO_ACCESS" };
        return {
          handle,
          depth: resolveAspect(given.depth ?? {}, [...path, "depth"]),
          stencil: resolveAspect(given.stencil ?? usualStencil, [...path, "stencil"]),
        };
      },
    }),
  }, {
    feature: "pixels",
    follow({ targets, depthStencil }, scene) {
      const isAccessed = ({ begin }: Accesses) => begin !== "NO_ACCESS";
      const hasDepth = depthStencil && [depthStencil.depth, depthStencil.stencil].some(isAccessed);
      const views = targets.filter(isAccessed).map(({ handle }) => scene.viewAt(handle));
      scene.mean(views, hasDepth ? scene.viewAt(depthStencil.handle) : null);
    },
    print: ({ targets, depthStencil }) =>
      showCall("BeginRenderPass", [targets.map(showTarget), depthStencil && showDepthStencil(depthStencil)]),
  }),

  EndRenderPass: call({}, { feature: "pixels" }),

  Close: call({}, {
    feature: "pixels",
    about: "Closes the list, which is then not executed. A failure is the `result`, and no error of the case.",
  }),
};
