// What people come to do. Each job opens one of the catalogue's tools on an example.

export interface Way {
  /** The tool's name, then the example's options and view, as in a link. */
  link: string;
  label: string;
  /** What it is for, in a sentence or two. */
  about: string;
  /** Its page of the manual. */
  manual: string;
}

export interface Job {
  /** The name of its picture, which the build makes. */
  picture: string;
  title: string;
  short: string;
  blurb: string;
  /** The first is the usual one. */
  ways: Way[];
}

export const JOBS: Job[] = [
  {
    picture: "texture.png",
    title: "Make a noise texture",
    short: "Texture",
    blurb: "A tile that hides banding and noise in games and shaders.",
    ways: [
      {
        link: "tool=void-and-cluster&size=128",
        label: "Blue",
        about: "A grey tile whose darkest pixels are evenly spread, however many you take. It repeats without a seam.",
        manual: "void-and-cluster",
      },
      {
        link: "tool=coloured-mask&size=128&colour=green",
        label: "Green, pink or red",
        about: "Green noise has evenly spread clusters, for laser printers. Pink and red noise look like clouds.",
        manual: "coloured-mask",
      },
    ],
  },
  {
    picture: "render.png",
    title: "Noise for a renderer",
    short: "Renderer",
    blurb: "Smoother shadows and ambient occlusion from the same few rays.",
    ways: [
      {
        link: "tool=vector-mask&size=64&values=disk&frames=32&_view=render",
        label: "Vector mask",
        about:
          "A texture with a sample or a direction for each pixel and frame. Its errors cancel out between neighbours.",
        manual: "vector-mask",
      },
      {
        link: "tool=sequence&count=1024",
        label: "Sequence",
        about: "A list of samples for many rays in each pixel. The error falls quickly, wherever you cut the list off.",
        manual: "sequence",
      },
    ],
  },
  {
    picture: "dither.png",
    title: "Dither a photo",
    short: "Dither",
    blurb: "A few colours that look like many, for e-paper and pixel art.",
    ways: [
      {
        link: "tool=dither&palette=pico-8&method=search&width=720&_sample=lake.png",
        label: "Dither",
        about: "Draws a picture with only the colours that you allow, so that from afar it looks as it did.",
        manual: "dither",
      },
    ],
  },
  {
    picture: "stipple.svg",
    title: "Stipple a photo",
    short: "Stipple",
    blurb: "A drawing in dots, for a print, a pen plotter or a laser.",
    ways: [
      {
        link: "tool=stipple&preset=screen&width=720&_sample=lake.png",
        label: "Stipple",
        about: "Draws a picture in dots of ink, which lie closer together where it is dark.",
        manual: "stipple",
      },
    ],
  },
  {
    picture: "points.svg",
    title: "Scatter points",
    short: "Points",
    blurb: "Random places that keep their distance, in a box or on a map.",
    ways: [
      {
        link: "tool=poisson-disk&size=300x200&radius=6",
        label: "Apart",
        about:
          "Random points, of which no two are closer than a distance that you choose. This is Poisson disk sampling.",
        manual: "poisson-disk",
      },
      {
        link: "tool=best-candidate&size=3x2&count=1500",
        label: "In order",
        about:
          "A list of points that you can cut off anywhere: the first ten are evenly spread, and so are the first thousand.",
        manual: "best-candidate",
      },
      {
        link: "tool=relax&size=3x2&count=1500",
        label: "Most even",
        about: "Points that are moved until no patch has too many or too few. They suit integration and simulation.",
        manual: "relax",
      },
      {
        link: "tool=threshold&level=0.08",
        label: "From a texture",
        about: "The darkest pixels of a noise texture, as points.",
        manual: "void-and-cluster#points-from-a-mask",
      },
    ],
  },
  {
    picture: "world.svg",
    title: "Fill a world",
    short: "World",
    blurb: "Trees, bushes and grass without end. Paint where they grow.",
    ways: [
      {
        link: "tool=scatter&region=-96,-64,192,128&class=tree:6..40:2.4,bush:4..14:1.2,grass:1.5..5&_map=meadow",
        label: "Place objects",
        about: "Places kinds of object over an endless world, from one small tile. Paint to make them thick or thin.",
        manual: "progressive#placing-objects",
      },
      {
        link: "tool=progressive&size=128",
        label: "Make the tile",
        about: "The tile that objects are placed from. It holds an even set of points for every spacing at once.",
        manual: "progressive",
      },
    ],
  },
  {
    picture: "mesh.svg",
    title: "Cover a mesh",
    short: "Mesh",
    blurb: "Even points on a 3D model, for grass, fur or a point cloud.",
    ways: [
      {
        link: "tool=surface&mesh=torus&count=3000",
        label: "Mesh",
        about: "Spreads points evenly over a 3D model, each with its triangle and its normal, or fills its inside.",
        manual: "surface",
      },
      {
        link: "tool=thin&count=4000",
        label: "Thin a cloud",
        about:
          "Keeps an even part of the points that you have: records on a map, each row as it was, or a scan with its colours.",
        manual: "thin",
      },
    ],
  },
  {
    picture: "spectrum.svg",
    title: "Design a spectrum",
    short: "Spectrum",
    blurb: "Points that clump, swirl or line up, just as you draw it.",
    ways: [
      {
        link: "tool=spectrum-matching&size=3x2&count=2500&target=green",
        label: "Spectrum",
        about:
          "A spectrum says how strong the clumps of each size are. Pick one or draw one, and the points move to match it.",
        manual: "spectrum-matching",
      },
    ],
  },
  {
    picture: "check.png",
    title: "Check a file",
    short: "Check",
    blurb: "Is that texture really blue noise? Measure it, or compare several.",
    ways: [
      {
        link: "tool=analyze",
        label: "Check",
        about: "Measures noise textures and point sets, ours or anyone's, and says what they are.",
        manual: "analysis",
      },
    ],
  },
];

export const toolOf = ({ link }: Way): string => new URLSearchParams(link).get("tool") ?? "";

/** Nothing for a tool that no job names. */
export function placeOf(tool: string): { job: Job; way: Way } | undefined {
  return JOBS.flatMap((job) => job.ways.map((way) => ({ job, way }))).find(({ way }) => toolOf(way) === tool);
}

/** For each tool that has been open, its link as it was left. The last one used comes last. */
export const visited = new Map<string, string>();

export function hrefOfWay(way: Way): string {
  return `#${linkOfTool(toolOf(way))}`;
}

/** The link of a tool as it was left, or else that of its example. */
export function linkOfTool(tool: string): string {
  return visited.get(tool) ?? exampleLinkOf(tool);
}

export function exampleLinkOf(tool: string): string {
  return placeOf(tool)?.way.link ?? `tool=${tool}`;
}

export function hrefOfJob({ ways }: Job): string {
  const last = [...visited.keys()].findLast((tool) => ways.some((way) => toolOf(way) === tool));
  return hrefOfWay(ways.find((way) => toolOf(way) === last) ?? ways[0]);
}

export function manualHref(page: string): string {
  return `manual/docs/${page.replace(/#|$/, ".html$&")}`;
}
