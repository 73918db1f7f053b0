import type { Instrumentation, Kit } from "@trace/instrument";
import { warnOfBundled } from "../bundled.ts";
import { Call } from "./call.ts";
import { concealHelperErrors } from "./helpers.ts";
import { type ApiPromise, followPromise } from "./promise.ts";

/** A file's exports, or a class that has others as its properties. */
interface Classes {
  readonly [name: string]: Classes | undefined;
}

/** The packages that have been patched, of whose calls there is no need to warn. */
const found = new Set<string>();

export const OPENAI: Instrumentation<Classes> = {
  ...client(
    "openai",
    ["Completions", "Responses", "Embeddings"],
    [
      "chat/completions",
      "chat/completions/completions",
      "completions",
      "embeddings",
      "responses/responses",
      "beta/chat/completions",
      "beta/responses/responses",
    ],
  ),
  versions: ">=4.0 <8",
  target: "ai::openai",
};

export const ANTHROPIC: Instrumentation<Classes> = {
  ...client(
    "@anthropic-ai/sdk",
    ["Messages", "Completions"],
    [
      "messages",
      "messages/messages",
      "completions",
      "beta/messages/messages",
      "beta/prompt-caching/messages",
      "beta/tools/messages",
    ],
  ),
  versions: ">=0.14 <2",
  target: "ai::anthropic",
};

/** Only the versions that could be traced. Any other has a warning of its own. */
const USER_AGENTS: readonly (readonly [name: string, form: RegExp])[] = [
  [OPENAI.name, /^(?:Azure)?OpenAI\d?\/JS [4-7]\./],
  [ANTHROPIC.name, /^Anthropic\w*\/JS [01]\./],
];

/** A client that was never found still names itself in each `fetch`. */
export const BUNDLED_CLIENTS: Instrumentation = {
  name: "node:diagnostics_channel",
  patch(_, kit): void {
    kit.subscribe<{ request: { headers: unknown } }>("undici:request:create", ({ request: { headers } }) => {
      // It names its runtime too, which tells it from the client of someone else whose request a proxy passes on.
      if (!Array.isArray(headers) || !headers.includes(process.version)) return;
      for (const [name, form] of USER_AGENTS)
        if (!found.has(name) && headers.some((text) => form.test(text))) warnOfBundled(name);
    });
  },
};

/** Both clients come from one generator. Their helpers, such as `stream` and `parse`, all call a resource's `create`. */
function client(name: string, classes: string[], resources: string[]): Instrumentation<Classes> {
  return {
    name,
    files: resources.flatMap((file) => [`resources/${file}.js`, `resources/${file}.mjs`]),
    patch(exports, kit): void {
      found.add(name);
      // In `modules`, the program gives the whole package or its client class.
      const root = exports.default ?? exports;
      for (const owner of [root, root.Chat, root.Beta]) {
        for (const one of classes) {
          const resource = owner?.[one]?.prototype;
          if (resource === undefined) continue;
          traceCreate(resource, one.toLowerCase(), kit);
          concealHelperErrors(resource, kit);
        }
      }
    },
  };
}

function traceCreate(resource: object, api: string, kit: Kit): void {
  kit.patch(resource, "create", (create, self, args) => {
    const call = new Call(kit, api, Object(args[0]), Object(args[1]).signal);
    let promise: unknown;
    try {
      promise = call.operation.span.run(() => create.apply(self, args));
    } catch (error) {
      call.fail(error);
      throw error;
    }
    return followPromise(call, promise as ApiPromise);
  });
}
