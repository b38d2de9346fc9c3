import { join } from "node:path";

/** The files in a folder and in those below it, in order of name. Hidden ones are left out, and no link leads in a circle. */
export function filesBelow(folder: string, visited: Set<string> = new Set()): string[] {
  const real = Deno.realPathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  const entries = [...Deno.readDirSync(folder)].filter(({ name }) => !name.startsWith("."));
  return entries.sort((a, b) => a.name < b.name ? -1 : 1).flatMap(({ name, isFile }) => {
    const path = join(folder, name);
    return !isFile && Deno.statSync(path).isDirectory ? filesBelow(path, visited) : [path];
  });
}
