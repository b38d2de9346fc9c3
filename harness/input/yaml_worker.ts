// A worker that parses the files that it is sent, and posts the data of each in turn.
import { LIMITS } from "../limits.ts";
import { readText } from "./text_file.ts";
import { YamlFile } from "./yaml_file.ts";

const scope = self as unknown as Worker;

scope.onmessage = ({ data: paths }: MessageEvent<string[]>) => {
  for (const path of paths) {
    try {
      scope.postMessage(new YamlFile(path, readText(path, LIMITS.vectorFileBytes)).data);
    } catch {
      // The receiver parses this file itself, and so meets the error.
      scope.postMessage(undefined);
    }
  }
};
