throw new Error(
  "The omcts library runs on Deno, which was installed with it. Start your program with `npx deno run -A`.",
);
