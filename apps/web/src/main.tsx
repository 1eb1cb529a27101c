import { render, type VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Header } from "./header.js";
import { Home } from "./home.js";
import type { Visit } from "./link.js";

type Workbench = typeof import("./workbench.js").Workbench;

const here = (): Visit => ({ link: location.hash.slice(1) });

function App(): VNode {
  const [visit, setVisit] = useState(here);
  const [loaded, setLoaded] = useState<{ Workbench: Workbench } | "failed">();
  const open = (next: Visit): void => {
    history.pushState(null, "", `#${next.link}`);
    setVisit(next);
  };
  useEffect(() => {
    window.onhashchange = () => setVisit(here());
    window.ondragover = (event) => event.preventDefault();
    if (visit.link) return void import("./workbench.js").then(setLoaded, () => setLoaded("failed"));
    document.title = "bluenoise: random, but evenly spread";
    window.ondrop = (event) => {
      event.preventDefault();
      const dropped = [...(event.dataTransfer?.files ?? [])];
      if (dropped.length > 0) open({ link: "tool=analyze", dropped });
    };
  }, [visit]);
  if (!visit.link) return <Home />;
  if (typeof loaded === "object") return <loaded.Workbench visit={visit} open={open} />;
  return (
    <>
      <Header />
      <main class="waiting">
        {loaded ? "The rest of the page did not load. Check your connection, and reload." : "Loading…"}
      </main>
    </>
  );
}

render(<App />, document.body);
