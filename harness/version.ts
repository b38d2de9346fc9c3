export const TOOL_VERSION = "1.2.0";
