// The entry point of the adapter's process. Its one argument is ChildOptions, as JSON.
import { serve } from "../../harness/contract/mod.ts";
import { D3dAdapter } from "./adapter.ts";
import { kernel32 } from "./com/library.ts";
import { SEM_FAILCRITICALERRORS, SEM_NOGPFAULTERRORBOX } from "./com/win32.ts";

// A crash must end the process at once, and not wait behind a dialog.
kernel32.get("SetErrorMode")(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
await serve(new D3dAdapter(JSON.parse(Deno.args[0] ?? "{}")));
