/* A DLL that does nothing, to stand for one that a Direct3D DLL loads. */
