packages:
  - packages/*
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
