import type { Page } from '@playwright/test'
import { expect, importPack, test } from './support'
import { editorLines, focusEditor, paste } from './support/editor'
import { pick } from './support/inspector'
import { goTo } from './support/newPack'

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const chat = (page: Page) => page.getByRole('log', { name: 'Chat' })
const sidebar = (page: Page) => page.getByRole('figure', { name: 'Sidebar' })
const openPanel = (page: Page, name: string) => page.getByRole('tab', { name }).click()

async function type(page: Page, command: string): Promise<void> {
  await editorLines(page).click()
  await page.keyboard.insertText(command)
  await page.keyboard.press('Enter')
}

async function act(page: Page, verb: string, noun: RegExp, name: string): Promise<void> {
  await button(page, verb).click()
  await pick(page, noun, name)
  await button(page, 'Do it').click()
}

async function tryIt(page: Page, title: string, ...criteria: string[]): Promise<void> {
  await page
    .getByRole('group', { name: 'Advancement tree' })
    .getByRole('button', { name: title })
    .click()
  for (const name of criteria) {
    const row = page.getByRole('listitem', { name, exact: true })
    await row.getByRole('button', { name: 'Try it' }).click()
    await expect(row.getByRole('button', { name: 'Revoke' })).toBeVisible()
  }
  await expect(chat(page)).toContainText(`[${title}]`)
}

test.beforeEach(({ page }) => page.goto('./'))

test('the example pack is played to its end', async ({ page }) => {
  test.slow()
  await button(page, 'Open the example').click()
  await goTo(page, 'Play')
  await expect(chat(page)).toContainText('Welcome to Camp Creeper!')
  await expect(button(page, 'Slot 1: 8 Torch')).toBeVisible()
  await expect(page.getByText('1 of 9 done')).toBeVisible()

  await openPanel(page, 'Actions')
  await button(page, 'Do it').click()
  await expect(page.getByRole('status', { name: 'Toasts' })).toContainText('Firewood Duty')
  await expect(sidebar(page)).toContainText('Steve1')

  await act(page, 'Kill a mob', /^Mob/, 'Cow')
  const miss = page.getByRole('note').filter({ hasText: 'Night Watch' })
  await expect(miss).toContainText(/cow.*zombie/i)
  await miss.getByRole('button', { name: 'Show the condition' }).click()
  await expect(editorLines(page)).toContainText('minecraft:zombie')
  await goTo(page, 'Play')
  await act(page, 'Kill a mob', /^Mob/, 'Zombie')
  await expect(page.getByText('Night Watch is done!')).toBeVisible()

  await button(page, 'Jump').click()
  await page.getByLabel('How many times').fill('50')
  await button(page, 'Do it').click()
  await expect(chat(page)).toContainText('[Sack Race]')

  await openPanel(page, 'Advancements')
  await tryIt(page, 'Campfire Supper', 'eat_potato')
  await tryIt(page, 'It Was a Dare', 'eat_spider_eye')
  await tryIt(page, 'Blossom Hike', 'visit_cherry_grove')
  await tryIt(page, 'The Hottest Field Trip', 'enter_nether')
  await tryIt(page, 'Hero of the Camp', 'kill_creeper', 'kill_skeleton', 'kill_spider')

  await expect(page.getByRole('status', { name: 'Title' })).toHaveText('Top Camper!')
  await expect(chat(page)).toContainText('Steve saved the camp. Three cheers!')
  await expect(sidebar(page)).toContainText('Steve8')
  await expect(page.getByText('9 of 9 done')).toBeVisible()
  await expect(page.getByRole('button', { name: /: 1 Cake$/ })).toBeVisible()
})

test('the console, chat clicks, players, edits, notes and Stop', async ({ page }) => {
  test.slow()
  await importPack(page, {
    'pack.mcmeta': '{"pack":{"description":"","min_format":121,"max_format":121}}',
    'data/minecraft/tags/function/load.json': '{"values":["demo:load"]}',
    'data/demo/function/load.mcfunction': [
      'scoreboard objectives add coins dummy',
      'scoreboard objectives setdisplay sidebar coins',
      'tellraw @a {text:"[Coin]",click_event:{action:"run_command",command:"function demo:coin"},hover_event:{action:"show_text",value:"It is free"}}',
    ].join('\n'),
    'data/demo/function/coin.mcfunction': 'scoreboard players add @s coins 1\nlocate biome desert',
    // Each calls the next twice, which takes for ever without going deep.
    ...Object.fromEntries(
      Array.from({ length: 40 }, (_, at) => [
        `data/demo/function/spin${at}.mcfunction`,
        at < 39 ? `function demo:spin${at + 1}\n`.repeat(2) : '',
      ]),
    ),
  })
  await goTo(page, 'Play')
  await button(page, 'Pause').click()
  const coin = chat(page).getByRole('link', { name: '[Coin]' }).last()
  await coin.hover()
  await expect(page.getByRole('tooltip')).toHaveText('It is free')
  await coin.click()
  await expect(sidebar(page)).toContainText('Steve1')

  await openPanel(page, 'Log')
  await button(page, 'demo:coin, line 2').click()
  await expect(editorLines(page)).toContainText('locate biome desert')
  await focusEditor(page)
  await page.keyboard.press('ControlOrMeta+A')
  await paste(page, 'scoreboard players add @s coins 10')
  await goTo(page, 'Play')
  await expect(chat(page)).toContainText('Reloaded with your edits.')
  await coin.click()
  await expect(sidebar(page)).toContainText('Steve11')

  await button(page, 'Add player…').click()
  await button(page, 'Join').click()
  await editorLines(page).click()
  await page.keyboard.type('/function demo:co')
  await expect(page.locator('.suggest-widget')).toContainText('demo:coin')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  await expect(sidebar(page)).toContainText('Alex10')
  await page.keyboard.press('ArrowUp')
  await page.keyboard.press('Enter')
  await expect(sidebar(page)).toContainText('Alex20')

  await type(page, 'bossbar add demo:dragon "Dragon"')
  await type(page, 'bossbar set demo:dragon players @s')
  await expect(page.getByRole('figure', { name: 'Boss bar' })).toHaveText('Dragon')
  await type(page, 'data modify storage demo:bag gems set value 3b')
  await openPanel(page, 'Storage')
  await expect(page.getByRole('tabpanel')).toContainText('gems: 3b')

  await type(page, 'gamerule max_command_sequence_length 2000000000')
  await type(page, 'function demo:spin0')
  await expect(page.getByText('Time is paused')).toBeHidden()
  await button(page, 'Stop').click()
  await expect(page.getByText('Time is paused')).toBeVisible()
  await expect(sidebar(page)).toContainText('Alex20')

  await button(page, 'Reset world…').click()
  await button(page, 'Reset').click()
  await expect(page.getByRole('timer')).toHaveText('Tick 0')
  await button(page, 'Step one tick').click()
  await expect(page.getByRole('timer')).toHaveText('Tick 1')
  await expect(sidebar(page)).toHaveText('coins')

  // One command that looks at millions of cows cannot be interrupted, so its worker is replaced.
  await type(page, 'summon cow')
  for (let times = 0; times < 3; times++)
    await type(page, 'execute as @e as @e[limit=5] run summon cow')
  await type(page, 'execute as @e as @e if entity @e[type=cow,nbt={Air:1s}] run say never')
  await button(page, 'Stop').click()
  await expect(page.getByText('One command would not stop')).toBeVisible()
  await expect(page.getByRole('timer')).toHaveText('Tick 0')
  await coin.click()
  await expect(sidebar(page)).toContainText('Steve10')
})
