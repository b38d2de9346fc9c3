// The structs of which both APIs build their view descriptions.
import { struct, u32 } from "./struct.ts";

export const ONE_MIP = struct({ MipSlice: u32 });
export const LAYERS = struct({ FirstArraySlice: u32, ArraySize: u32 });
export const LAYERS_OF_MIP = struct({ MipSlice: u32, FirstArraySlice: u32, ArraySize: u32 });
export const SLICES_OF_MIP = struct({ MipSlice: u32, FirstWSlice: u32, WSize: u32 });
export const MULTISAMPLED = struct({ UnusedField_NothingToDefine: u32 });

export const DSV_MEMBERS = {
  Texture1D: ONE_MIP,
  Texture1DArray: LAYERS_OF_MIP,
  Texture2D: ONE_MIP,
  Texture2DArray: LAYERS_OF_MIP,
  Texture2DMS: MULTISAMPLED,
  Texture2DMSArray: LAYERS,
};
