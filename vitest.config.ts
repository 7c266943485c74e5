import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const sharedDataChecks = "{packages,apps}/*/src/**/*.shared.test.ts";
const browserTests = "{packages,apps}/*/src/**/*.browser.test.ts";

export default defineConfig({
  resolve: {
    alias: {
      "test-files": fileURLToPath(new URL("test-data/files.fixture.ts", import.meta.url)),
      // A test of any package may drive it through the whole product.
      "test-product": fileURLToPath(new URL("test-data/product.fixture.ts", import.meta.url)),
      "test-hosting": fileURLToPath(new URL("test-data/hosting.fixture.ts", import.meta.url)),
      "test-fuzz": fileURLToPath(new URL("test-data/fuzz.fixture.ts", import.meta.url)),
      "test-training": fileURLToPath(new URL("test-data/training.fixture.ts", import.meta.url)),
      // A test that opens SQLite itself gets the release that the product chooses on this Node.js.
      "better-sqlite3": fileURLToPath(new URL("test-data/sqlite.fixture.ts", import.meta.url)),
    },
  },
  test: {
    globalSetup: ["test-data/fresh-build.fixture.ts", "test-data/shared-models.fixture.ts"],
    // Tests reach most of the source through its build, where Vitest cannot follow them.
    forceRerunTriggers: ["**/{packages,apps}/*/src/**/!(*.test|*.wasm).ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages run as Node.js loads them: transformed, their hot loops are many times slower.
    server: { deps: { external: [/\/dist\//] } },
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["{packages,apps}/*/src/**/*.test.ts", "compatibility/*.test.ts"],
          exclude: [sharedDataChecks, browserTests],
        },
      },
      { extends: true, test: { name: "shared", include: [sharedDataChecks] } },
      {
        extends: true,
        test: { name: "browser", include: [browserTests], expect: { poll: { timeout: 30_000 } } },
      },
    ],
  },
});
