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

# pnpm refuses to install when one of these no longer applies.
patchedDependencies:
  # It adds a sparse accessor's own byteOffset to the offsets of its indices and values.
  "@gltf-transform/core@4.5.1": patches/@gltf-transform__core@4.5.1.patch
  # Pages have no Buffer.
  bmp-ts@1.2.0: patches/bmp-ts@1.2.0.patch
  # It prints warnings, which would end up in a picture on standard output, and passes over missing pixels.
  omggif@1.0.10: patches/omggif@1.0.10.patch
