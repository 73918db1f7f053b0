/** The other @trace packages that each of the lower ones may import. The rest import what they need. */
const MAY_IMPORT: Readonly<Record<string, readonly string[]>> = {
  "@trace/core": [],
  "@trace/subscriber": ["@trace/core"],
  "@trace/serde": ["@trace/core", "@trace/subscriber"],
  "@trace/fmt": ["@trace/core", "@trace/subscriber", "@trace/serde"],
  "@trace/appender": ["@trace/core", "@trace/fmt"],
  "@trace/mock": ["@trace/core", "@trace/subscriber"],
};

export function isOurs(name: string): boolean {
  return name.startsWith("@trace/");
}

/** Why one of our packages may not build on another, if it may not. */
export function layeringFault(importer: string, imported: string): string | undefined {
  const allowed = MAY_IMPORT[importer];
  if (allowed === undefined || allowed.includes(imported)) return undefined;
  return `${importer} may not import ${imported}; it may import ${allowed.join(", ") || "nothing"}`;
}
