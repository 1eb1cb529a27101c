// Apart from the rest, since the command's threads, and a page as it opens, load only these.

import type { TexturePlugin } from "@bluenoise/core";
import { voidAndClusterPlugin } from "@bluenoise/void-and-cluster";

export const texturePlugins: TexturePlugin[] = [voidAndClusterPlugin];
