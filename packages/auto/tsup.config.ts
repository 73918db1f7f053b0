import { defineConfig } from "tsup";
import { library, pathAsUrl } from "../../tsup.config.ts";

export default defineConfig(() => ({ ...library(), ...pathAsUrl }));
