import type { Page } from '@playwright/test'
import { downloadZip, expect, importPack, test } from './support'
import { textIn, treeItem } from './support/editor'
import { pick } from './support/inspector'
import { goTo } from './support/newPack'

const LOAD = 'data/minecraft/tags/function/load.json'
const TICK = 'data/minecraft/tags/function/tick.json'
const OPTIONAL = { id: '#lib:load', required: false }
const fn = (name: string) => `data/demo/function/${name}.mcfunction`
const valuesIn = (files: Map<string, Uint8Array>, path: string) =>
  JSON.parse(textIn(files, path)!).values
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

async function open(page: Page, more: Record<string, string> = {}) {
  await page.goto('./')
  await importPack(page, {
    'pack.mcmeta': '{"pack":{"description":"","pack_format":48}}',
    [LOAD]: JSON.stringify({ values: ['demo:a', 'demo:b', OPTIONAL] }),
    [TICK]: '{"values":["demo:c"]}',
    [fn('a')]: 'say a\n',
    [fn('b')]: 'say b\n',
    [fn('c')]: 'say c\n',
    ...more,
  })
  await goTo(page, 'Schedule')
}

async function submit(page: Page, name: string) {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click()
  await expect(page.getByRole('dialog')).toBeHidden()
}

test('orders lists by drag and by keyboard, and makes an event', async ({ page }) => {
  await open(page)
  const rows = page.getByRole('list', { name: '#minecraft:load' }).getByRole('listitem')
  await button(page, 'Move #lib:load').hover()
  const top = (await button(page, 'Move demo:a').boundingBox())!
  await page.mouse.down()
  await page.mouse.move(top.x + 10, top.y + 10, { steps: 8 })
  await page.mouse.up()
  await expect(rows).toHaveText([/#lib:load/, /demo:a/, /demo:b/])
  await button(page, 'Move #lib:load').focus()
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('ArrowUp')
  await expect(rows).toHaveText([/demo:a/, /#lib:load/, /demo:b/])
  await pick(page, 'Add function to #minecraft:tick', 'demo:b')

  await button(page, 'Add event').click()
  await page.getByRole('dialog').getByLabel('Name').fill('on_win')
  await submit(page, 'Add')
  await pick(page, 'Add function to #demo:on_win', 'demo:c')
  await pick(page, 'Fire from…', 'demo:a')
  await expect(page.getByRole('group', { name: '#demo:on_win' })).toContainText('Fired bydemo:a')
  await button(page, 'Delete event').click()
  await expect(page.getByText('still uses #demo:on_win')).toBeVisible()

  const files = await downloadZip(page)
  expect(valuesIn(files, LOAD)).toEqual(['demo:a', OPTIONAL, 'demo:b'])
  expect(valuesIn(files, TICK)).toEqual(['demo:c', 'demo:b'])
  expect(valuesIn(files, 'data/demo/tags/function/on_win.json')).toEqual(['demo:c'])
  expect(textIn(files, fn('a'))).toBe('say a\nfunction #demo:on_win\n')
})

test('reads, adds, changes and cancels tasks, then writes the uninstall function', async ({
  page,
}) => {
  await open(page, {
    [fn('b')]: 'schedule function demo:old 2s append\nteam add red\nteam add shared\n',
    [fn('old')]: 'schedule function demo:old 2s\n',
    [fn('uninstall')]: 'say Bye\n',
  })
  await button(page, 'Use replace').click()
  await button(page, 'Add task').click()
  await page.getByLabel('Function to run').fill('wave')
  await page.getByRole('dialog').getByLabel('Time', { exact: true }).fill('0')
  await expect(page.getByText('less than one tick')).toBeVisible()
  await page.getByRole('dialog').getByLabel('Time', { exact: true }).fill('2')
  await page.getByText('minutes', { exact: true }).click()
  await submit(page, 'Add')
  await button(page, 'Add task').click()
  await page.getByLabel('Function to run').fill('hello')
  await page.getByText('Once', { exact: true }).click()
  await submit(page, 'Add')
  const wave = page.getByRole('group', { name: 'demo:wave' })
  await wave.getByLabel('Period').fill('30s')
  await page.keyboard.press('Enter')
  await wave.getByRole('button', { name: 'Cancel from…' }).click()
  await page.getByLabel('Function that cancels it').fill('stop')
  await submit(page, 'Add')
  await expect(wave).toContainText('Cancelled by demo:stop')

  await button(page, 'Update…').click()
  await page.getByText('team remove shared').click()
  await submit(page, 'Write function')

  const files = await downloadZip(page)
  expect(textIn(files, fn('a'))).toBe(
    'say a\nschedule function demo:wave 120s replace\nschedule function demo:hello 5s replace\n',
  )
  expect(textIn(files, fn('b'))).toContain('demo:old 2s replace\n')
  expect(textIn(files, fn('wave'))).toContain('\nschedule function demo:wave 30s replace\n')
  expect(textIn(files, fn('hello'))).not.toContain('schedule function')
  expect(textIn(files, fn('stop'))).toBe('schedule clear demo:wave\n')
  expect(textIn(files, fn('uninstall'))!.match(/^[^#\n].*/gm)).toEqual([
    'say Bye',
    'schedule clear demo:hello',
    'schedule clear demo:old',
    'schedule clear demo:wave',
    'team remove red',
  ])
})

test('switches Lantern Load on and off, and the Functions screen follows', async ({ page }) => {
  await open(page)
  await expect(page.getByRole('switch', { name: 'Use Lantern Load' })).toBeEnabled()
  await page.getByText('Use Lantern Load').click()
  await page.getByLabel('Version of demo').fill('12')
  await page.keyboard.press('Enter')
  await button(page, 'Require a pack').click()
  await page.getByLabel('Its name in load.status').fill('lib')
  await page.getByLabel('Message when it is missing').fill('Get "lib"')
  await submit(page, 'Save')
  await expect(page.getByText('lib version 1 or newer')).toBeVisible()
  await button(page, 'Actions for demo:b').click()
  await page.getByRole('menuitem', { name: 'Move to #load:pre_load' }).click()

  await goTo(page, 'Functions')
  await treeItem(page, 'a').click()
  await expect(page.getByRole('switch', { name: 'Run on load' })).toBeChecked()
  await page.getByText('Run every tick').click()

  const on = await downloadZip(page)
  expect(valuesIn(on, LOAD)).toEqual(['#load:_private/load'])
  expect(on.has(TICK)).toBe(false)
  expect(valuesIn(on, 'data/load/tags/function/pre_load.json')).toEqual(['demo:b'])
  expect(valuesIn(on, 'data/demo/tags/function/lantern/tick.json')).toEqual(['demo:c', 'demo:a'])
  expect(textIn(on, fn('lantern/version'))).toContain('set demo load.status 12\n')
  expect(textIn(on, fn('lantern/start'))).toMatch(
    /lib load.status matches 1\.\. .*\nschedule function demo:lantern\/tick 1t/,
  )
  expect(textIn(on, fn('lantern/missing'))).toContain('tellraw @a {"text":"Get \\"lib\\""')

  await goTo(page, 'Schedule')
  await expect(page.getByRole('switch', { name: 'Use Lantern Load' })).toBeEnabled()
  await page.getByText('Use Lantern Load').click()
  const off = await downloadZip(page)
  expect(valuesIn(off, LOAD)).toEqual(['demo:b', 'demo:a', OPTIONAL])
  expect(valuesIn(off, TICK)).toEqual(['demo:c', 'demo:a'])
  expect([...off.keys()].filter((path) => /lantern|^data\/load/.test(path))).toEqual([])
})
