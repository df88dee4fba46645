// The first things that people do, each by the shortest way that the screens offer.
import type { Page } from '@playwright/test'
import { downloadZip, expect, importPack, test } from './support'
import { zipOf } from '../src/testing/zips'
import { audit } from './support/audit'
import { createFunction, paste, textIn, treeItem } from './support/editor'
import { pick } from './support/inspector'
import { createPack, goTo } from './support/newPack'

const META = '{"pack":{"description":"","pack_format":48}}'
const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true }).first()

async function name(page: Page, opener: string, text: string): Promise<void> {
  await button(page, opener).click()
  await page.getByRole('dialog').getByRole('textbox').first().fill(text)
}

test('a quest takes its icon from its goal', async ({ page }) => {
  await createPack(page, { name: 'Demo' })
  await name(page, 'New tab', 'Hero')
  await page.keyboard.press('Enter')
  await name(page, 'Add child', 'Hunter')
  await page.keyboard.press('Enter')
  await pick(page, 'Add criterion', 'kills an entity')
  await expect(button(page, 'Use this as the icon')).toBeHidden()
  await pick(page, /^Mob: /, 'zombie')
  await button(page, 'Use this as the icon').click()
  await expect(button(page, 'Use this as the icon')).toBeHidden()
  const saved = textIn(await downloadZip(page), 'data/demo/advancement/hero/hunter.json')!
  expect(JSON.parse(saved).display.icon).toEqual({ id: 'minecraft:zombie_spawn_egg' })
})

test('a kill counter is found by its mob, named in words and shown', async ({ page }) => {
  await createPack(page, { name: 'Demo' })
  await goTo(page, 'Scoreboards')
  await name(page, 'Add objective', 'Zombie kills')
  await pick(page, /^What it counts/, 'zombie')
  await page.getByText('Show it on the sidebar').click()
  await button(page, 'Add').click()
  expect(textIn(await downloadZip(page), 'data/demo/function/load.mcfunction')).toMatch(
    /add Zombie_kills \S*killed:\S*zombie "Zombie kills"\n.*setdisplay sidebar Zombie_kills/s,
  )
  await goTo(page, 'Play')
  await expect(page.getByRole('figure', { name: 'Sidebar' })).toContainText('Zombie kills')
})

test('a macro gets its forgotten $, names the line that fails, and can be stepped', async ({
  page,
}) => {
  await createPack(page, { name: 'Demo' })
  await goTo(page, 'Functions')
  await createFunction(page, 'gift')
  await paste(page, 'say Have $(item)\n$give @s $(item)')
  await button(page, 'Problems (1)').click()
  await button(page, 'Start the line with $').click()
  await button(page, 'Problems (0)').click()

  const panel = page.getByRole('region', { name: 'Run' })
  await name(page, 'Run this function', 'diamnd')
  await page.keyboard.press('Enter')
  await expect(panel).toContainText(
    'Line 2 of demo:gift becomes “give @s diamnd”. There is no item',
  )
  await name(page, 'Step through this function', 'diamond')
  await page.keyboard.press('Enter')
  await expect(panel).toContainText('Paused before line 1')
  await expect(panel).toContainText('say Have diamond')
  await audit(page, 'Paused debugger')
})

test('an imported pack without advancements leads to its functions', async ({ page }) => {
  await page.goto('./')
  await importPack(page, { 'pack.mcmeta': META, 'data/demo/function/hello.mcfunction': 'say hi' })
  await button(page, 'Open 1 function').click()
  await expect(treeItem(page, 'hello')).toBeVisible()
})

test('an add-on is offered its base, which clears its warnings', async ({ page }) => {
  const lines = (command: string) =>
    Array.from({ length: 25 }, (_, index) => command.replace('NAME', `score_${index}`)).join('\n')
  const packOf = (namespace: string, command: string) => ({
    'pack.mcmeta': META,
    [`data/${namespace}/function/load.mcfunction`]: lines(command),
  })
  await page.goto('./')
  await importPack(page, packOf('addon', 'scoreboard players add @s NAME 1'))
  await button(page, 'Problems (25)').click()
  await audit(page, 'Add-on hint')
  await page.getByLabel('Pack that this one builds on').setInputFiles({
    name: 'base.zip',
    mimeType: 'application/zip',
    buffer: await zipOf(packOf('base', 'scoreboard objectives add NAME dummy')),
  })
  await expect(button(page, 'Problems (0)')).toBeVisible()
  await expect(page.getByText('Is this an add-on?')).toBeHidden()
})
