import fs from 'node:fs'
import path from 'node:path'

/** The browser that `CHROMIUM_PATH` names, or else one that is installed. */
export function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
  const onMac = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'
  return (process.env.CHROMIUM_PATH ? [process.env.CHROMIUM_PATH] : [...onPath, onMac]).find((file) =>
    fs.existsSync(file),
  )
}
