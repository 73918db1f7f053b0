import type { IncomingMessage, ServerResponse } from "node:http";
import { noteError, noteRoute } from "@trace/http/global";
import type { Instrumentation } from "@trace/instrument";

const META = Symbol.for("NextInternalRequestMeta");

interface Exchange {
  readonly request: IncomingMessage & {
    readonly [META]?: { readonly match?: { readonly definition?: { readonly pathname?: unknown } } };
  };
  readonly response: ServerResponse;
}

/** Next.js reports an error with only the request's headers object. */
const requestsByHeaders = new WeakMap<object, object>();

export const NEXT: Instrumentation<object> = {
  name: "next",
  versions: ">=15.4 <17",
  // The first of these is loaded before the server listens, and the second during its first request.
  files: [
    "dist/server/lib/start-server.js",
    "dist/server/lib/router-utils/instrumentation-globals.external.js",
  ],
  esm: false,
  patch(exports, kit): void {
    kit.subscribe<Exchange>("http.server.request.start", ({ request, response }) => {
      requestsByHeaders.set(request.headers, request);
      response.once("finish", () => noteRoute(request, request[META]?.match?.definition?.pathname));
    });
    kit.patch(exports, "instrumentationOnRequestError", (report, self, args) => {
      const [, , error, request] = args as [
        string,
        string,
        unknown,
        { readonly headers: object } | undefined,
      ];
      noteError(request && requestsByHeaders.get(request.headers), error);
      return report.apply(self, args);
    });
  },
};
