// The textures and views of one program. They have one shape, so that any of them can be bound together.
import { layoutOf, outputTypeOf } from "../../contract/channels.ts";
import type { Api } from "../../contract/constants.ts";
import { type Format, FORMAT_NAMES, FORMATS, hasStencil, isDepth } from "../../contract/formats.ts";
import type { Dice } from "../dice.ts";
import type { Call, Objects } from "../program.ts";
import { SIDE } from "./values.ts";

export interface Target {
  readonly name: string;
  readonly resource: string;
  readonly format: Format;
  /** Which layers it has: a key of `PARTS`. Views that are bound together have the same. */
  readonly part: string;
  readonly readOnly?: string;
}

export interface World extends Pick<Objects, "resources" | "views"> {
  readonly rtvs: readonly Target[];
  readonly dsvs: readonly Target[];
  /** For each texture that can be read back, the views that show all of it. */
  readonly readable: readonly (readonly Target[])[];
  readonly samples: number;
  readonly layers: number;
  /** Of a multisampled world: a plain view with the size and format of `rA`. */
  readonly flat: Target | undefined;
}

const PARTS: Readonly<Record<string, Call["args"]>> = {
  "": {},
  Middle: { firstLayer: 1, layers: 1 },
  Upper: { firstLayer: 1 },
};

const VIEW_FORMATS = FORMAT_NAMES.filter((name) => FORMATS[name].encoding && !FORMATS[name].srvOnly);
const DEPTH_FORMATS = VIEW_FORMATS.filter((format) => isDepth({ format }));
const COLOR_FORMATS = VIEW_FORMATS.filter((format) => !isDepth({ format }));
const FORMATS_BY_TYPE = Map.groupBy(COLOR_FORMATS, outputTypeOf);

/** Only these come back from a shader with their bits intact. */
function hasReadableSamples(format: Format): boolean {
  return layoutOf(format).every(({ kind, bits }) =>
    kind !== "srgb" && kind !== "snorm" && (kind !== "float" || bits >= 16)
  );
}

/** A texture's own format, and maybe another of its family. */
function colorFormats(dice: Dice, choices: readonly Format[], samples: number): Format[] {
  const format = dice.chance(0.15) && choices.includes("R8G8B8A8_UNORM") ? "R8G8B8A8_UNORM" : dice.pick(choices);
  const kin = COLOR_FORMATS.filter((it) => it !== format && FORMATS[it].family === FORMATS[format].family);
  if (samples === 1 || hasReadableSamples(format)) return [format, ...dice.several(kin, Number(dice.chance(0.3)))];
  const reader = dice.pickIfAny(kin.filter(hasReadableSamples));
  return reader ? [format, reader] : colorFormats(dice, choices, samples);
}

export function anyWorld(dice: Dice, api: Api): World {
  const [samples, layers] = [dice.chance(0.25) ? 4 : 1, dice.chance(0.25) ? 3 : 1];
  const hasMips = samples === 1 && dice.chance(0.15);
  const size = hasMips ? [2 * SIDE, 2 * SIDE] : [SIDE, SIDE];
  const shape = { size, ...hasMips && { mips: 2 }, ...samples > 1 && { samples }, ...layers > 1 && { layers } };
  const resources: Record<string, Call["args"]> = {};
  const views: Record<string, Call["args"]> = {};
  const declare = (resource: string, format: Format, stem: string, more: Call["args"] = {}): Target[] => {
    resources[resource] ??= { type: "texture2d", format, ...shape };
    const kind = isDepth({ format }) ? "dsv" : "rtv";
    return (layers > 1 ? Object.keys(PARTS) : [""]).map((part) => {
      views[stem + part] = { [kind]: resource, ...hasMips && { mip: 1 }, ...PARTS[part], ...more };
      return { name: stem + part, resource, format, part };
    });
  };

  const choices = dice.weighted([[7, FORMATS_BY_TYPE.get("float")!], [2, FORMATS_BY_TYPE.get("uint")!], [
    2,
    COLOR_FORMATS,
  ]]);
  const rtvs = ["A", "B", "C"].slice(0, dice.between(1, 3)).flatMap((name) => {
    const [format, cast] = colorFormats(dice, choices, samples);
    return [
      ...declare(name, format!, `r${name}`),
      ...cast ? declare(name, cast, `r${name}Cast`, { format: cast }) : [],
    ];
  });
  const dsvs = ["Depth", "Other"].slice(0, dice.weighted([[3, 0], [6, 1], [1, 2]])).flatMap((name) => {
    const format = dice.weighted(DEPTH_FORMATS.map((format) => [hasStencil({ format }) ? 2 : 1, format] as const));
    const readOnly = dice.pick(hasStencil({ format }) ? ["depth", "stencil"] : ["depth"]);
    // Direct3D 12 leaves it to the application not to write through a read-only view.
    const locked = api === "d3d11" && dice.chance(0.25)
      ? declare(name, format, `d${name}Locked`, { readOnly: [readOnly] })
      : [];
    return [...declare(name, format, `d${name}`), ...locked.map((view) => ({ ...view, readOnly }))];
  });
  const shown = samples > 1 ? rtvs.filter(({ format }) => hasReadableSamples(format)) : [...rtvs, ...dsvs];
  const readable = [...Map.groupBy(shown.filter(({ part }) => !part), ({ resource }) => resource).values()];

  const { format } = rtvs[0]!;
  const canResolve = api === "d3d12" && samples > 1 && layers === 1 && outputTypeOf(format) === "float";
  const flat = canResolve ? { name: "rFlat", resource: "Flat", format, part: "" } : undefined;
  if (flat) [resources.Flat, views.rFlat] = [{ type: "texture2d", format, size }, { rtv: "Flat" }];
  return { resources, views, rtvs, dsvs, readable, samples, layers, flat };
}
