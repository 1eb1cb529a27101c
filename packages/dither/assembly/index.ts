// The inner loops of direct binary search. src/search/search.ts explains the method, and src/search/workspace.ts calls them.

export { improveBand } from "./moves";
export { choicesAddress, coloursAddress, greysAddress, setChoices, setFilter, setPicture, setToneGrid } from "./state";

// Each thread has its own globals. These are exported so that they are copied to the helping threads before each call.
export { choiceCount, filteredErrors, flags, halfWidths, indices, keepsToMix, mixes, nodeColumns } from "./state";
export { nodes, reach, slopes, stride, taps, width } from "./state";
