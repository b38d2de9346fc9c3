// The entry point of the adapter's process. Its one argument is ChildOptions, as JSON.
import { serve } from "../../harness/contract/mod.ts";
import { D3dAdapter } from "./adapter.ts";
import { kernel32 } from "./com/library.ts";
import { findWine } from "./host/identity.ts";
import { SEM_FAILCRITICALERRORS, SEM_NOGPFAULTERRORBOX } from "./com/win32.ts";

// A crash must not wait behind a dialog. The rig has none, and there this would silence Wine's account of the crash.
if (!findWine()) kernel32.get("SetErrorMode")(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
await serve(new D3dAdapter(JSON.parse(Deno.args[0] ?? "{}")));
