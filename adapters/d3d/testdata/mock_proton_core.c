/* Stands in for vkd3d-proton's d3d12core.dll. It logs its version with the same text, and says where it would cache. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

BOOL WINAPI DllMain(HINSTANCE self, DWORD reason, void *reserved) {
  if (reason != DLL_PROCESS_ATTACH) return TRUE;
  const char *folder = getenv("VKD3D_SHADER_CACHE_PATH");
  fprintf(stderr, "shader cache: %s\n", !folder ? "working folder" : strcmp(folder, "0") == 0 ? "off" : folder);
  long major = strtol("3.0.1", NULL, 10);
  fprintf(stderr, "vkd3d-proton - applicationVersion: %ld\n", major);
  fflush(stderr);
  return TRUE;
}
