import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/**/*.test.ts', 'playground/test/*.test.ts', 'test/*.test.ts'],
    // By default one core stays free, which on a machine with two doubles the time.
    maxWorkers: '100%',
    // These only bound a hang. Tests wait on conditions, and none measures time.
    testTimeout: 240_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 30_000, interval: 10 } },
  },
})
