// The entry point of `node --import @trace/auto/register app.js`. If the program calls `init()` or
// `autoInstrument()` itself, that replaces what is set up here, except for the redaction.
//
// Node's modules are not imported, here or below: that reads each of their exports, and loads all that those need.
import { logCrashes } from "@trace/bridge";
import { isLogging } from "@trace/core";
import { isLauncher, unquote } from "@trace/core/options";
import { init, json, setDefaultWriter, stderr, stdout } from "@trace/fmt";
import { type Redaction, redactByDefault } from "@trace/subscriber";
import { autoInstrument } from "./auto-instrument.ts";
import { startBanner } from "./register/banner.ts";
import { otlpFromEnv } from "./register/otlp.ts";
import { claimStream } from "./register/stream.ts";
import { readVariables } from "./register/variables.ts";

const REDACT: Redaction = {
  keys: [
    ["password", "passwd", "passphrase", "secret", "token", "authorization", "proxy-authorization"],
    ["cookie", "set-cookie", "x-api-key", "apiKey", "api_key", "privateKey", "private_key"],
    ["accessToken", "access_token", "refreshToken", "refresh_token", "clientSecret", "client_secret"],
  ].flat(),
  patterns: "secrets",
};

/** The flag may be given twice, once with `--import` and once with `--require`. */
const REGISTERED = Symbol.for("@trace/auto/register");

if (
  !(REGISTERED in globalThis || isLauncher(process.argv[1], process.getBuiltinModule("node:fs").realpathSync))
) {
  Object.defineProperty(globalThis, REGISTERED, { value: true });
  const { options, logsCrashes } = readVariables(process.env);
  const isHelper = claimStream() === "stderr";
  if (isHelper) setDefaultWriter(stderr());
  if (!isLogging()) {
    const writer = isHelper ? stderr() : stdout();
    const name = unquote(process.env.TRACE_FORMAT).toLowerCase() || (writer.isTTY ? "tree" : "json");
    // `init` reads any other name from the variable itself.
    const format =
      name === "json" ? json({ spanIds: true, traceId: true }) : name === "tree" ? name : undefined;
    init({ format, writer, redact: REDACT, layers: otlpFromEnv() });
  }
  redactByDefault(REDACT);
  if (logsCrashes) logCrashes();
  // What a helper prints is data for its parent, so it must stay as it is.
  const logs = isHelper && options.logs === "adopt" ? "tag" : options.logs;
  autoInstrument({ ...options, logs, onFound: isHelper ? undefined : startBanner() });
}
