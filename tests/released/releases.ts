import { readdirSync } from "node:fs";

/** Each release has a folder here, named by its version. */
export const RELEASES = readdirSync(__dirname).filter((name) => /^\d+\.\d+\.\d+$/.test(name));
