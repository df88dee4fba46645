import { fileURLToPath } from 'node:url'
import type { Page } from '@playwright/test'
import { median, type Benchmark } from './benchmark'
import { commandsAt, generatePack, SMALL } from './generatedPack'
import { timeToPaint } from './probes'
import { inTurns, withPage } from './site'
import { EDITOR_LINES, openZip, show } from './steps'
import { zipFile } from './zipFile'

const MONACO = fileURLToPath(new URL('../../node_modules/monaco-editor/min', import.meta.url))
const TEXT = Array.from({ length: 1000 }, (_, index) => commandsAt(index, SMALL.functions)).join(
  '\n',
)
const TYPED = 'execute as @a at @s run scoreboard players add @s points 1'
/** A quick typist's pause, in which the check and completion get to run. */
const PAUSE_MS = 100

/** Monaco's own build, with the wrapping, type size and minimap of the function editor. */
const BARE_PAGE = `<body style="margin:0"><div id="box" style="width:900px;height:560px"></div>
<script src="vs/loader.js"></script><script>
require.config({ paths: { vs: new URL('vs', location).href } })
require(['vs/editor/editor.main'], () => monaco.editor.create(box, {
  value: ${JSON.stringify(TEXT)}, language: 'plaintext', wordWrap: 'on', fontSize: 13, lineHeight: 21,
  minimap: { renderCharacters: false, maxColumn: 60 }, scrollBeyondLastLine: false,
  quickSuggestions: false, wordBasedSuggestions: 'off', occurrencesHighlight: 'off',
}))</script>`

/** Types a command on a new second line, so that the whole text lies after the edit. */
async function typeLine(page: Page): Promise<number> {
  await page.locator(EDITOR_LINES, { hasText: 'scoreboard' }).click()
  for (const key of ['Control+Home', 'End', 'Enter']) await page.keyboard.press(key)
  await page.waitForTimeout(1000)
  const times: number[] = []
  for (const key of TYPED) {
    times.push(await timeToPaint(page, EDITOR_LINES, () => page.keyboard.press(key), 'textContent'))
    await page.waitForTimeout(PAUSE_MS)
  }
  return median(times)
}

async function inBareMonaco(page: Page): Promise<number> {
  await page.route('**/bare/**', (route) => {
    const [, path] = new URL(route.request().url()).pathname.split('/bare/')
    return route.fulfill(
      path ? { path: `${MONACO}/${path}` } : { contentType: 'text/html', body: BARE_PAGE },
    )
  })
  await page.goto('./bare/')
  return typeLine(page)
}

export const typingBenchmark: Benchmark = {
  summary: 'a key press to the next paint in a function of 5,000 lines, against plain-text Monaco',
  async run({ runs }) {
    const zip = await zipFile({
      ...generatePack(SMALL),
      'data/bench/function/long.mcfunction': TEXT,
    })
    const inEditor = async (page: Page): Promise<number> => {
      await openZip(page, zip)
      await show(page, 'functions', 'bench:long')
      return typeLine(page)
    }
    const times = await inTurns(
      runs,
      () => withPage(inEditor),
      () => withPage(inBareMonaco),
    )
    return [{ what: 'Key press', unit: 'ms', ...times, limit: 1.5 }]
  },
}
