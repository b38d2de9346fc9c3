// Runs real processes to their end.
export function finished({ code, stdout, stderr }) {
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { code, out, err, all: out + err };
}

/** Takes a command with the options of `Deno.Command`, and gives it `input`. */
export async function runProgram({ command, ...options }, input = "") {
  const child = new Deno.Command(command, { ...options, stdin: "piped", stdout: "piped", stderr: "piped" }).spawn();
  const sending = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
  const [output] = await Promise.all([child.output(), sending]);
  return finished(output);
}

export function runDeno(args, options = {}) {
  return runProgram({ command: Deno.execPath(), args, ...options });
}

export function isAlive(pid) {
  try {
    return !/^\d+ \(.*\) Z/.test(Deno.readTextFileSync(`/proc/${pid}/stat`));
  } catch {
    return false;
  }
}
