// The calls that move or drop a context's whole state.
import type { ContextName } from "../../contract/constants.ts";
import { z } from "../../deps/zod.ts";
import { DataError } from "../../input/data_error.ts";
import { quote, unknown } from "../../input/suggest.ts";
import { bool, objectName } from "../../vectors/spellings.ts";
import { added, parameter } from "../parameter.ts";
import { showCall } from "../printing.ts";
import { context } from "./parameters.ts";
import { call } from "./scene.ts";

const restore = parameter({ vector: bool.optional(), wire: z.boolean(), resolve: Boolean });

function listName(meaning: string) {
  return { ...added("commandLists", objectName, z.string().describe(meaning)), vector: objectName.optional() };
}

/** Protocol 1 began with one context for each of these calls, and that one is still left unsaid. */
const LATER_CONTEXT = {
  vector: context.vector,
  feature: () => "commandLists" as const,
  place: (name: ContextName | undefined) => name,
};

export const CONTEXT_CALLS = {
  ClearState: call({ context }),

  FinishCommandList: call({
    restore,
    context: parameter({
      ...LATER_CONTEXT,
      wire: z.literal("deferred2").optional().describe("commandLists. Default: deferred."),
      resolve(given, { path }) {
        if (given === "immediate") throw new DataError(path, "Only a deferred context finishes a list.");
        return given === "deferred2" ? given : undefined;
      },
    }),
    list: listName("commandLists: a name for the list. A named list lives until the case ends."),
  }, {
    follow({ list }, scene, path) {
      if (list && scene.namedLists.has(list)) {
        throw new DataError([...path, "list"], `${quote(list)} is a list already.`);
      }
      if (list) scene.namedLists.add(list);
      scene.hasCommandList = true;
    },
    print: ({ restore, list }) => showCall("FinishCommandList", list ? [restore, `&${list}`] : [restore]),
  }),

  ExecuteCommandList: call({
    restore,
    context: parameter({
      ...LATER_CONTEXT,
      wire: z.enum(["deferred", "deferred2"]).optional().describe("commandLists. Default: immediate."),
      resolve: (given) => given === "immediate" ? undefined : given ?? undefined,
    }),
    list: listName("commandLists. Default: the latest finished list."),
  }, {
    follow({ list }, { hasCommandList, namedLists }, path) {
      if (!hasCommandList) throw new DataError(path, "No FinishCommandList comes before this step.");
      if (list && !namedLists.has(list)) throw new DataError([...path, "list"], unknown("list", list, namedLists));
    },
    print: ({ restore, list }) => showCall("ExecuteCommandList", list ? [list, restore] : [restore]),
  }),

  SwapDeviceContextState: call({}, { about: "Swaps the immediate context's state with a second, at first empty." }),
};
