import type { Page } from '@playwright/test'
import type { Benchmark } from './benchmark'
import { advancementAt, advancementId, criterionAt, generatePack, SMALL } from './generatedPack'
import { againstStall, timeToPaint, watch, type Watched } from './probes'
import { withPage } from './site'
import { EDITOR_LINES, frameButton, nodeAt, openZip, settle, show } from './steps'
import { zipFile } from './zipFile'

const [CRITERIA, CHARACTERS] = [9000, 300_000]
const STEPS = [
  'Open 9,000 criteria',
  'Edit beside them',
  'Edit among them',
  'Open the command',
  'Type in it',
] as const
type Stalls = Record<(typeof STEPS)[number], Watched<void>>

function extremeFiles(): Record<string, string> {
  const criteria = Object.fromEntries(
    Array.from({ length: CRITERIA }, (_, index) => [`found_${index}`, criterionAt(index)]),
  )
  const entry = '{name:"entry",count:1},'
  const list = entry.repeat(Math.ceil(CHARACTERS / entry.length))
  return {
    ...generatePack(SMALL),
    'data/bench/advancement/goal_1.json': JSON.stringify(
      { ...advancementAt(1, SMALL), criteria },
      null,
      2,
    ),
    'data/bench/function/wide.mcfunction': `data modify storage bench:wide list set value [${list}{}]`,
  }
}

async function stallsIn(page: Page): Promise<Stalls> {
  const settled = (work: () => Promise<unknown>): Promise<Watched<void>> =>
    watch(page, async () => {
      await work()
      await page.waitForTimeout(500)
      await settle(page)
    })
  const openFunction = async (id: string, word: string): Promise<void> => {
    await show(page, 'functions', id)
    await page.locator(EDITOR_LINES, { hasText: word }).waitFor()
  }
  // An ordinary file comes first each time, so that loading the screen's code is not counted.
  await show(page, 'advancements', advancementId(2))
  await page.locator(frameButton('Goal')).waitFor()
  const opened = await settled(async () => {
    await page.locator(nodeAt(1)).click()
    await page.getByPlaceholder('Find a criterion').waitFor()
  })
  const edited = await settled(async () => {
    for (const frame of ['Goal', 'Challenge'] as const)
      await timeToPaint(page, nodeAt(1), () => page.locator(frameButton(frame)).click())
  })
  const cut = await settled(async () => {
    const second = '[aria-label="Criterion found_1"]'
    await timeToPaint(page, second, () =>
      page.locator('[aria-label="Remove criterion found_1"]').click(),
    )
    await timeToPaint(page, second, () => page.keyboard.press('Control+z'))
  })
  await settled(() => openFunction('bench:load', 'objectives'))
  const shown = await settled(() => openFunction('bench:wide', 'entry'))
  const typed = await settled(async () => {
    await page.locator(`${EDITOR_LINES} .view-line`).first().click()
    await page.keyboard.press('Control+End')
    for (let count = 0; count < 2; count++) await page.keyboard.press('ArrowLeft')
    await page.waitForTimeout(500)
    for (const key of 'count:2')
      await timeToPaint(page, EDITOR_LINES, () => page.keyboard.press(key), 'textContent')
  })
  return {
    'Open 9,000 criteria': opened,
    'Edit beside them': edited,
    'Edit among them': cut,
    'Open the command': shown,
    'Type in it': typed,
  }
}

export const extremesBenchmark: Benchmark = {
  summary: 'an advancement with 9,000 criteria and a command of 300,000 characters',
  async run({ runs }) {
    const zip = await zipFile(extremeFiles())
    const rounds: Stalls[] = []
    for (let run = 0; run < runs; run++) {
      await withPage(async (page) => {
        await openZip(page, zip)
        rounds.push(await stallsIn(page))
      })
    }
    return STEPS.map((what) =>
      againstStall(
        what,
        rounds.map((stalls) => stalls[what]),
      ),
    )
  },
}
