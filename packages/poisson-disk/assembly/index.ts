// What src/spaces/engine.ts calls.

export { blockAddress, loadFirstBoxes, quarterBlock, quartersAddress, setTiling, throwIntoBlock } from "./boxes";
export { pointAddress, setJob, sizeAddress, tryPoint } from "./job";
export { gridAddress, setGrid, store2, store3 } from "./packed-grid";
export { directionsAddress, surroundAtRandom, surroundDensely } from "./surround";
