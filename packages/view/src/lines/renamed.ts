// A format puts `_` before a field whose name it or the log service has a use for. This gives the field its name back.

const ANY_FORMAT =
  /^_+(?:timestamp|time|level|severity|status|message|msg|target|name|error|pid|hostname|spans?)$/;

const ECS_OBJECTS = `agent client cloud container data_stream destination device dll dns ecs email entity event faas file
  gen_ai group host http labels log network observer orchestrator organization package process registry related rule server
  service tags threat tls trace transaction url user user_agent volume vulnerability`;

/** For each preset: a key that marks its lines, and what comes off the names that only it renames. */
const PRESETS: readonly (readonly [marker: string, prefix: RegExp])[] = [
  // `_source` and `_id` are Elasticsearch's own, so `source` and `_id` are written as `__source` and `__id`.
  ["ecs.version", new RegExp(`^__(?=_*source$)|^_(?=_+(?:id|index|type|version)$)|${before(ECS_OBJECTS)}`)],
  [
    "logger.name",
    new RegExp(
      `^__(?=_*timestamp$)|${before("host date Timestamp eventTime published_date log service source syslog")}`,
    ),
  ],
];

/** Matches the first `_` before one of the names. */
function before(names: string): string {
  return `^_(?=_*(?:${names.replace(/\s+/g, "|")})$)`;
}

/** The name that the field under `key` was logged with. `line` is given for a key at its top level. */
export function nameOf(key: string, line?: object): string {
  if (key[0] !== "_") return key;
  const prefix = line && PRESETS.find(([marker]) => marker in line)?.[1];
  if (prefix?.test(key)) return key.replace(prefix, "");
  return ANY_FORMAT.test(key) ? key.slice(1) : key;
}
