import { watchKoa } from "@trace/http/global";
import type { Instrumentation } from "@trace/instrument";
import { byClasses } from "./classes.ts";

export const KOA: Instrumentation = {
  name: "koa",
  versions: ">=2.0 <4",
  files: ["lib/application.js"],
  ...byClasses({
    methods: ["handleRequest", "createContext", "onerror"],
    patch: (application: object, kit) =>
      kit.patch(application, "handleRequest", (handle, app, args) => {
        watchKoa(args[0] as Parameters<typeof watchKoa>[0]);
        return handle.apply(app, args);
      }),
  }),
};
