import { defineConfig } from "vitest/config";

// Many tests start the command line or an adapter, and a loaded machine may take its time over that.
const patience = { testTimeout: 120_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    // Most tests wait for a process, so no core is kept back.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/languages/**", "test/long/**"],
          ...patience,
        },
      },
      { test: { name: "long", include: ["test/long/**/*.test.ts"], ...patience, testTimeout: 300_000 } },
      {
        test: {
          name: "languages",
          include: ["test/languages/**/*.test.ts"],
          globalSetup: "audit/libraries.ts",
          ...patience,
          testTimeout: 300_000,
        },
      },
    ],
  },
});
