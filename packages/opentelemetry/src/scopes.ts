/** The SDK never frees a scope, so targets beyond this many share one. */
const MAX_SCOPES = 1000;
const OVERFLOW_SCOPE = "@trace/opentelemetry";

/** The methods that the SDK's providers add to the API. The global tracer provider is a proxy for one. */
interface Flushable {
  getDelegate?(): Flushable;
  forceFlush?(): Promise<void>;
}

/** A provider's tracers or loggers, one for each target. */
export class Scopes<Provider extends object, Instrument> {
  readonly #provider: () => Provider;
  readonly #create: (provider: Provider, name: string) => Instrument;
  readonly #known = new Map<string, Instrument>();
  #source: Provider | undefined;

  /**
   * `provider` is called on each use, because the global one may be registered after the layer is created.
   */
  constructor(provider: () => Provider, create: (provider: Provider, name: string) => Instrument) {
    this.#provider = provider;
    this.#create = create;
  }

  get(target: string): Instrument {
    const provider = this.#provider();
    if (provider !== this.#source) {
      this.#source = provider;
      this.#known.clear();
    }
    const name = this.#known.size < MAX_SCOPES || this.#known.has(target) ? target : OVERFLOW_SCOPE;
    let instrument = this.#known.get(name);
    if (instrument === undefined) {
      instrument = this.#create(provider, name);
      this.#known.set(name, instrument);
    }
    return instrument;
  }

  /** Makes the provider export what it has buffered. */
  flush(): Promise<void> {
    return flushProvider(this.#provider());
  }
}

/** Makes one of the SDK's providers export what it has buffered. */
export async function flushProvider(given: object): Promise<void> {
  const provider: Flushable = given;
  await (provider.getDelegate?.() ?? provider).forceFlush?.();
}
