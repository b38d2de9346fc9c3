import { z } from "../../deps/zod.ts";
import { required } from "../parameter.ts";
import { call } from "./scene.ts";

const view = required(z.string(), z.string());

export const LIFETIME = {
  Release: call({ view }, {
    about: "Drops the application's only reference. No later call passes the view.",
    follow({ view }, { objects }, path) {
      objects.useView(view, path);
      objects.release("view", view);
    },
  }),

  CreateView: call({ view }, {
    feature: "viewLifetime",
    about: "viewLifetime: creates a view that is marked `late`.",
    follow: ({ view }, { objects }, path) => objects.createLate(view, path),
  }),
};
