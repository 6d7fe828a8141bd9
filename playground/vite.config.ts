import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import typedPaths from 'vite-plugin-typed-paths'

export default defineConfig({
  plugins: [react(), typedPaths({ deadLinks: 'error' })],
})
