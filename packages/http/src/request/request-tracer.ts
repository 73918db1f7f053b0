import { reportError, type Span, type SpanOptions } from "@trace/core";
import {
  type Incoming,
  joinTrace,
  runInTrace,
  validTraceparent,
  validTracestate,
  withIncoming,
} from "@trace/core/ids";
import { attempt } from "../attempt.ts";
import { validRequestId } from "../message/headers.ts";
import { pathOf, queryOf } from "../message/url.ts";
import { guarded, resolveSettings, type Settings } from "../settings.ts";
import type { FieldPath } from "./field-paths.ts";
import { LateFields } from "./late-fields.ts";
import { REQUEST_RULES, type RequestOptions } from "./options.ts";
import { TracedRequest } from "./traced-request.ts";

/** A request's method, URL and headers, in the same form for every framework. */
export interface RequestHead extends Incoming {
  readonly method: string;
  readonly url: string;
  /** The route's pattern, if it is known already. */
  readonly route: string | undefined;
  /** Node's response, where there is one. */
  readonly response?: object;
}

/** What the process-wide tracer takes as paths. */
export interface PathSettings {
  readonly isQuiet?: ((path: string) => boolean) | undefined;
  readonly fields?: readonly FieldPath[] | undefined;
}

const PLACE = "traceRequests";
const ID_HEADER = "x-request-id";

/** Opens the span of each request, according to one set of options. */
export class RequestTracer<Request> {
  /** The response header that echoes the request id, if any. */
  readonly echoHeader: string | undefined;
  /**
   * Whether this is the process-wide tracer of `@trace/auto`. An explicit `traceRequests` overrides its
   * options.
   */
  readonly isDefault: boolean;
  /** Cleared when OpenTelemetry has spans of its own for the same requests. */
  isExported = true;
  readonly #settings: Settings;
  readonly #spanOptions: SpanOptions;
  readonly #idHeader: string | undefined;
  readonly #ignore: ((request: Request) => boolean | undefined) | undefined;
  readonly #fields: ((request: Request) => object | undefined) | undefined;
  readonly #generateId: ((request: Request) => string | undefined) | undefined;
  readonly #paths: PathSettings;

  /** Only the process-wide tracer has `paths`. */
  constructor(options: RequestOptions<Request>, paths?: PathSettings) {
    this.isDefault = paths !== undefined;
    this.#paths = paths ?? {};
    this.#settings = {
      ...resolveSettings(PLACE, options, REQUEST_RULES, "access"),
      isExpected: guarded(options.isExpected),
    };
    // Always a root span, because a connection's callbacks may still be in the previous request's context.
    this.#spanOptions = { parent: null, level: this.#settings.level };
    const idHeader = options.requestIdHeader ?? ID_HEADER;
    this.#idHeader = idHeader === false ? undefined : idHeader.toLowerCase();
    this.echoHeader = options.echoRequestId ? (this.#idHeader ?? ID_HEADER) : undefined;
    this.#ignore = guarded(options.ignore);
    this.#fields = guarded(options.fields);
    this.#generateId = guarded(options.generateRequestId);
  }

  /** Opens the span of `request`, unless it is ignored, or takes over the one that a default tracer opened. */
  open(request: Request, head: RequestHead, opened?: TracedRequest): TracedRequest | undefined {
    if (this.#ignore?.(request)) {
      opened?.ignore();
      return undefined;
    }
    const traceparent = validTraceparent(head.header("traceparent"));
    const own = {
      method: head.method,
      path: pathOf(head.url),
      query: queryOf(head.url, this.#settings.query),
      route: head.route,
      requestId: this.idOf(request, head),
      traceparent,
      tracestate: traceparent && validTracestate(head.header("tracestate")),
      "otel.kind": "server",
      status: undefined,
      durationMs: undefined,
    };
    const { isQuiet, fields: paths } = this.#paths;
    const late = paths && new LateFields(paths, request as object, head.response ?? {});
    const more = this.#fields?.(request) ?? late?.read();
    const logged = more ? merge(own, more) : own;
    const fields = this.isExported ? logged : { ...logged, "otel.export": false };
    if (opened !== undefined) return opened.takeOver(this.#settings, own.requestId, head.route, fields);
    const open = (): Span =>
      withIncoming(head, () => this.#settings.spans.span("request", fields, this.#spanOptions));
    const quiet = isQuiet?.(own.path) ? { ...own, isQuiet: true } : undefined;
    const span = isQuiet ? runInTrace(quiet, open) : open();
    joinTrace(span, quiet ?? own, head);
    const traced = new TracedRequest(this.#settings, span, quiet ?? own, this.isDefault);
    traced.lateFields = late;
    late?.recordOn(span);
    return traced;
  }

  /** The id that came with the request, or a new one. */
  idOf(request: Request, head: Pick<RequestHead, "header">): string {
    return validRequestId(this.#idHeader && head.header(this.#idHeader)) ?? this.#newId(request);
  }

  #newId(request: Request): string {
    const given = this.#generateId?.(request);
    if (given === undefined) return crypto.randomUUID();
    if (validRequestId(given)) return given;
    reportError(
      new TypeError(`${PLACE}: generateRequestId must return 1 to 128 letters, digits or _.:@/+=-`),
    );
    return crypto.randomUUID();
  }
}

/** The span's own fields come first, and win. */
function merge(own: object, more: object | undefined): object {
  return attempt(() => ({ ...own, ...more, ...own })) ?? own;
}
