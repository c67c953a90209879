packages:
  - packages/*
  - test
  - examples
  - bench

confirmModulesPurge: false
allowBuilds:
  esbuild: false
