import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/**/*.test.ts', 'playground/test/*.test.ts', 'test/*.test.ts'],
    // These only bound a hang. Tests wait on conditions, and none measures time.
    testTimeout: 240_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 30_000, interval: 10 } },
  },
})
