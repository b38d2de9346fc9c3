// The yardstick for the reference run: it parses the suite's files, and does nothing else.
import { globSync, readFileSync } from "node:fs";
import { parse } from "../../harness/deps/yaml.ts";

for (const path of globSync("suites/**/*.yaml")) parse(readFileSync(path, "utf8"), { maxAliasCount: -1 });
