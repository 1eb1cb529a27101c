// Stands in for node:child_process, which is slow to load. Commander needs it only for commands that are other programs.
export {};
