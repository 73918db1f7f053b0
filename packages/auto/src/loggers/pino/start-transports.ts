// The two ways to start a transport: `pino.transport(options)` and `pino({ transport })`.
import type { Kit, Method } from "@trace/instrument";
import {
  type Circumstances,
  type Destination,
  prepareTransport,
  type TransportOptions,
} from "./transports.ts";

/** Patches the main export. */
export function watchTransport(pino: object, kit: Kit, circumstances: Circumstances): void {
  kit.patch(pino, "transport", (transport, self, [given], callee) => {
    const [options, watch] = prepareTransport(given as TransportOptions, circumstances);
    // pino looks for a target from each file on the stack, which would now begin with ours.
    const stream = transport.call(self, { caller: filesAbove(callee), ...options });
    watch(stream as Destination);
    return stream;
  });
}

/** Patches lib/tools.js, which makes the function that reads the arguments of `pino()`. */
export function watchTransportOption(tools: object, kit: Kit, circumstances: Circumstances): void {
  kit.patch(tools, "createArgsNormalizer", (create, self, defaults) => {
    const normalize = create.apply(self, defaults) as Method;
    return (...args: unknown[]): unknown => {
      const { transport, customLevels } = Object(args[2]);
      if (!isValid(transport)) return normalize(...args);
      const [{ targets }, watch] = prepareTransport({ ...transport, levels: customLevels }, circumstances);
      const given = targets
        ? args.with(2, { ...Object(args[2]), transport: { ...transport, targets } })
        : args;
      const result = normalize(...given) as { readonly stream: Destination };
      watch(result.stream);
      return result;
    };
  });
}

/** Whether we can read it. Anything else is left for pino to refuse. */
function isValid(transport: TransportOptions | undefined): boolean {
  const targets = transport?.targets ?? [transport];
  return Array.isArray(targets) && targets.every((one) => one?.target || Array.isArray(one?.pipeline));
}

function filesAbove(callee: (...args: never[]) => unknown): unknown {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_error, frames) => frames.map((frame) => frame.getFileName());
  try {
    const holder: { stack?: unknown } = {};
    Error.captureStackTrace(holder, callee);
    return holder.stack;
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}
