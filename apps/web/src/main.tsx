import { render, type VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { onDrop, visitWith } from "./files/drop.js";
import { keptFilesLoaded } from "./files/kept.js";
import { Header } from "./header.js";
import { Home } from "./home.js";
import type { Visit } from "./link.js";

type Workbench = typeof import("./workbench.js").Workbench;

const currentVisit = (): Visit => ({ link: location.hash.slice(1), saved: history.state ?? undefined });

function App(): VNode {
  const [visit, setVisit] = useState(currentVisit);
  const [loaded, setLoaded] = useState<{ Workbench: Workbench } | "failed">();
  const open = (next: Visit): void => {
    history.pushState(null, "", `#${next.link}`);
    setVisit(next);
  };
  useLayoutEffect(() => {
    // This fires for a link within the page too.
    window.onpopstate = () => setVisit(currentVisit());
    const loading = visit.link && keptFilesLoaded.then(() => import("./workbench.js"));
    if (loading) return void loading.then(setLoaded, () => setLoaded("failed"));
    document.title = "bluenoise: random, but evenly spread";
    onDrop((dropped) => open(visitWith(dropped)));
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
