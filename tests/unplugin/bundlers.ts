import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import * as vite from "vite";
import webpack from "webpack";

const require = createRequire(import.meta.url);

/** The built plugin for a bundler, as a CommonJS configuration file gets it. */
export const pluginFor = (bundler, options) => require(`@trace/unplugin/${bundler}`).tracePlugin(options);

const PACKAGES = ["@trace/core", "@trace/mock"];
const JSX = { jsxFactory: "h" };

/** A loader that compiles TypeScript and carries the map along, as ts-loader and babel-loader do. */
export const TS_LOADER = `module.exports = function (source, map) {
  const inline = map ? "\\n//# sourceMappingURL=data:application/json;base64," + btoa(JSON.stringify(map)) : "";
  const options = { loader: "tsx", jsxFactory: "h", sourcemap: true, sourcefile: this.resourcePath };
  const result = require("esbuild").transformSync(source + inline, options);
  this.callback(null, result.code, JSON.parse(result.map));
};`;

/** Each builds `src/main.tsx` of a project into `out/main.cjs` with a source map. `~` is an alias of `src`. */
export const BUNDLERS = {
  async esbuild(root, options) {
    await esbuild.build({
      ...JSX,
      absWorkingDir: root,
      entryPoints: ["src/main.tsx"],
      outfile: "out/main.cjs",
      alias: { "~": "./src" },
      bundle: true,
      platform: "node",
      external: PACKAGES,
      sourcemap: true,
      plugins: [pluginFor("esbuild", options)],
    });
  },

  async rollup(root, options) {
    const typescript = {
      name: "typescript",
      resolveId: (id) => (id.startsWith("~") ? join(root, "src", id.slice(1)) : null),
      transform: (code) => esbuild.transform(code, { ...JSX, loader: "tsx", sourcemap: true }),
    };
    const plugins = [typescript, pluginFor("rollup", { root, ...options })];
    const bundle = await rollup({ input: join(root, "src/main.tsx"), external: PACKAGES, plugins });
    await bundle.write({ file: join(root, "out/main.cjs"), format: "cjs", sourcemap: true });
    await bundle.close();
  },

  async vite(root, options) {
    const rollupOptions = { external: PACKAGES, output: { format: "cjs", entryFileNames: "main.cjs" } };
    await vite.build({
      ...viteConfig(root, options),
      build: { ssr: "src/main.tsx", outDir: "out", sourcemap: true, rollupOptions },
    });
  },

  async webpack(root, options, more = {}) {
    const compiler = webpack({
      mode: "none",
      target: "node",
      context: root,
      entry: "./src/main.tsx",
      output: { path: join(root, "out"), filename: "main.cjs" },
      resolve: { alias: { "~": join(root, "src") } },
      externals: PACKAGES.map((name) => ({ [name]: `commonjs ${name}` })),
      devtool: "source-map",
      module: { rules: [{ test: /\.tsx?$/, loader: join(root, "ts-loader.cjs") }] },
      plugins: [pluginFor("webpack", options)],
      ...more,
    });
    const stats = await promisify(compiler.run).call(compiler);
    await promisify(compiler.close).call(compiler);
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString());
  },
};

export function viteConfig(root, options) {
  return {
    root,
    configFile: false,
    logLevel: "error",
    cacheDir: join(root, "cache"),
    esbuild: JSX,
    resolve: { alias: { "~": join(root, "src") } },
    plugins: [pluginFor("vite", options)],
  };
}
