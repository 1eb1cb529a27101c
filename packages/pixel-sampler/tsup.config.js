import { library } from "@bluenoise/presets/tsup";

export default library(["index"]);
