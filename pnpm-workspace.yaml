packages:
  - packages/*
  - apps/*
  - tooling/*

# Lets one command install, build and run a fresh clone.
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - esbuild
# The benchmark reads one peer's source file, which needs nothing of three.js.
autoInstallPeers: false
peerDependencyRules:
  ignoreMissing: [three, three-mesh-bvh, xatlas-web]

# gpu.js's native backends add about 100 MB and a compile step. Without them it runs its kernels on the CPU in Node.
overrides:
  gpu.js>gl: "-"
  gpu.js>webgpu: "-"
