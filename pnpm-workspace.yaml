packages:
  - packages/*
  - apps/*
onlyBuiltDependencies:
  - better-sqlite3@12.11.1
  - esbuild
# Fastify's test helper needs Node.js 22 from 6.8 on. package.json names this version too, for npm's sake.
overrides:
  light-my-request: 6.6.0
