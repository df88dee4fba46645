// npm run screenshots -- [NAME…] remakes the pictures in docs/images from the built site.
import type { Locator, Page } from '@playwright/test'
import { createFunction, focusEditor, paste, treeItem } from '../e2e/support/editor'
import { inspector } from '../e2e/support/inspector'
import { goTo } from '../e2e/support/newPack'
import { node } from '../e2e/support/tree'
import { withPage } from './bench/site'

const SETTLE_MS = 1200
const PATIENCE_MS = 30_000

function button(page: Page, name: string | RegExp): Locator {
  return page.getByRole('button', { name, exact: true }).first()
}

async function select(page: Page, title: string): Promise<void> {
  await node(page, title).click()
  await inspector(page).waitFor()
  await button(page, 'Fit to view').click()
}

async function openFunction(page: Page, name: string): Promise<void> {
  await goTo(page, 'Functions')
  await treeItem(page, name).first().click()
  await focusEditor(page)
}

/** Each starts on the tree of a new copy of the example pack. */
const PICTURES: Record<string, (page: Page) => Promise<void>> = {
  home: (page) => page.getByRole('link', { name: 'Packwright home' }).click(),
  tree: async (page) => {
    await select(page, 'Hero of the Camp')
    await node(page, 'Hero of the Camp').click({ button: 'right' })
  },
  advancements: (page) => select(page, 'Night Watch'),
  'player-view': async (page) => {
    await button(page, 'Player view').click()
    await page
      .getByRole('tabpanel')
      .getByRole('button', { name: /^Firewood Duty/ })
      .click()
    await button(page, 'Fit to view').click()
  },
  functions: async (page) => {
    await openFunction(page, 'welcome')
    await page.keyboard.type('give @s diam', { delay: 50 })
  },
  'command-form': async (page) => {
    await openFunction(page, 'all_badges')
    await page.keyboard.press('ArrowUp')
    await button(page, 'Edit in a form').click()
  },
  debugger: async (page) => {
    await openFunction(page, 'give_badge')
    await button(page, 'Step through this function').click()
    await page.getByText('Paused before').waitFor()
    await button(page, 'Step over').click()
  },
  problems: async (page) => {
    await goTo(page, 'Functions')
    await createFunction(page, 'prize')
    await paste(
      page,
      'give @s minecraft:diamnd\nscoreboard players add @s camp.bages 1\ngamerule keepInventory true\n',
    )
    await button(page, 'Problems (3)').click()
  },
  scoreboards: async (page) => {
    await goTo(page, 'Scoreboards')
    await button(page, 'camp.badges').click()
  },
  schedule: (page) => goTo(page, 'Schedule'),
  resources: async (page) => {
    await goTo(page, 'Resources')
    await treeItem(page, 'snack_bag').click()
  },
  files: async (page) => {
    await goTo(page, 'Files')
    await treeItem(page, 'pack.mcmeta').click()
  },
  search: async (page) => {
    await button(page, 'Search').click()
    await page.getByRole('searchbox').first().fill('camp.badges')
    await page
      .getByRole('button', { name: /objectives add/ })
      .first()
      .click()
  },
  play: async (page) => {
    await goTo(page, 'Play')
    await button(page, /^Night Watch/).click()
    await button(page, /^Try it/).click()
  },
  tests: async (page) => {
    await goTo(page, 'Play')
    await page.getByRole('tab', { name: 'Tests' }).click()
    await button(page, 'Run all tests').click()
    await page.getByText(/\d+ passed/).waitFor()
  },
  pack: (page) => goTo(page, 'Pack'),
  convert: async (page) => {
    await button(page, /^Made for/).click()
    await page.getByRole('button', { name: 'Minecraft version' }).click()
    await page.locator('[role=option][data-key="1.21.1"]').click()
    await button(page, 'Preview conversion').click()
    await button(page, /night_watch/).click()
  },
}

const wanted = process.argv.slice(2)
for (const name of wanted.length > 0 ? wanted : Object.keys(PICTURES)) {
  const arrange = PICTURES[name]
  if (!arrange) throw new Error(`There is no picture "${name}".`)
  await withPage(async (page) => {
    page.setDefaultTimeout(PATIENCE_MS)
    await page.goto('./')
    await button(page, 'Open the example').click()
    await node(page, 'Sack Race').waitFor()
    await arrange(page)
    await page.mouse.move(0, 0)
    await page.waitForTimeout(SETTLE_MS)
    await page.screenshot({ path: `docs/images/${name}.png` })
  })
}
