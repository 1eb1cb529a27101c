import type { FunctionComponent, VNode } from "preact";
import { useState } from "preact/hooks";

/** A component whose code loads when it is first shown. Until then, an empty box of the class `standIn` has its place. */
export function lazy<Props>(load: () => Promise<FunctionComponent<Props>>, standIn?: string): (props: Props) => VNode {
  let Loaded: FunctionComponent<Props> | undefined;
  return function Lazy(props) {
    const [, setLoaded] = useState<object>();
    if (!Loaded) void load().then((component) => setLoaded({ component: (Loaded = component) }));
    return Loaded ? <Loaded {...(props as Props & object)} /> : <div class={standIn} />;
  };
}
