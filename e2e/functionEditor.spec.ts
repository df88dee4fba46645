import type { Page } from '@playwright/test'
import { downloadZip, expect, importPack, test } from './support'
import { editorLines, focusEditor, textIn, treeItem } from './support/editor'
import { inspector } from './support/inspector'
import { goTo } from './support/newPack'

const FOLDER = 'data/demo/function'
const FILES = {
  'pack.mcmeta': '{"pack":{"min_format":121,"max_format":121,"description":""}}',
  [`${FOLDER}/main.mcfunction`]: '',
  [`${FOLDER}/setup.mcfunction`]: 'say hi\r\nscoreboard objectives add kills dummy\r\n',
  [`${FOLDER}/prize.mcfunction`]:
    '#> demo:prize\n# Hands out <b>a</b> *prize*.\n$give @s $(item) $(n)',
  [`${FOLDER}/talk.mcfunction`]:
    'tellraw @a {text:"<i>Hi</i> *you*",color:"gold"}\nfunction demo:prize {item:"apple",n:1}\nscoreboard players add @s kills 1\nfunction demo:setup',
  'data/minecraft/tags/function/load.json': '{"values": ["demo:setup"]}',
  'data/demo/advancement/root.json':
    '{"display":{"icon":{"id":"apple"},"title":"Root","description":"","background":"block/stone"},"criteria":{"a":{"trigger":"minecraft:tick"}},"rewards":{"function":"demo:main"}}',
}

async function open(page: Page, name: string, files: Record<string, string> = FILES) {
  await page.goto('./')
  await importPack(page, files)
  await goTo(page, 'Functions')
  await treeItem(page, name).click()
  await focusEditor(page)
}

const focused = (page: Page) => page.locator('.suggest-widget.visible .monaco-list-row.focused')
const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true })

async function take(page: Page, typed: string, label: string) {
  await page.keyboard.type(typed)
  await expect(focused(page).locator('.label-name').first()).toHaveText(label)
  await page.keyboard.press('Tab')
}

/** Monaco splits a line into spans by colour, so a word is found by its characters. */
async function pointAt(page: Page, word: string) {
  const { x, y } = await editorLines(page).evaluate((lines, wanted) => {
    const walker = document.createTreeWalker(lines, NodeFilter.SHOW_TEXT)
    while (walker.nextNode() && !walker.currentNode.textContent?.includes(wanted));
    const range = document.createRange()
    const at = walker.currentNode.textContent!.indexOf(wanted)
    range.setStart(walker.currentNode, at)
    range.setEnd(walker.currentNode, at + wanted.length)
    const box = range.getBoundingClientRect()
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 }
  }, word)
  await page.mouse.move(x, y, { steps: 3 })
  return [x, y] as const
}

test('a half-typed name is not offered back once the check has seen it', async ({ page }) => {
  await open(page, 'main')
  await page.keyboard.insertText('scoreboard players get @s ki')
  await page.getByRole('button', { name: /^Problems/ }).click()
  await expect(page.getByText(/objective “?ki\b/).first()).toBeVisible()
  await focusEditor(page)
  await page.keyboard.press('End')
  await page.keyboard.press('Control+Space')
  await expect(page.locator('.suggest-widget.visible .label-name')).toHaveText(['kills'])
})

test('commands are completed, fixed and commented out', async ({ page }) => {
  await open(page, 'main')
  await take(page, 'giv', 'give')
  await take(page, '@a[sco', 'scores')
  await take(page, '{ki', 'kills')
  await page.keyboard.type('1}] golden_a')
  await expect(focused(page)).toContainText('Golden Apple')
  const icon = await focused(page)
    .locator('.suggest-icon')
    .evaluate((each) => getComputedStyle(each, '::before').backgroundImage)
  expect(icon).toContain('items.png')
  await expect(page.getByRole('group', { name: 'Usage' })).toContainText(
    'give <targets> <item> [<count>]',
  )
  await page.keyboard.type('pple')
  await expect(focused(page)).toContainText('Golden Apple')
  await page.keyboard.press('Enter')
  await take(page, 'function pri', 'demo:prize')
  await take(page, ' ', '{item, n}')
  for (const value of ['apple', '2']) {
    await page.keyboard.type(value)
    await page.keyboard.press('Tab')
  }
  await page.keyboard.type('\nsya hi')
  await page.keyboard.press('Home')
  // Until the check has caught up, a squiggle may be that of half-typed text.
  await expect(async () => {
    await page.keyboard.press('Control+.')
    await expect(page.locator('.action-widget').first()).toContainText('Change to say', {
      timeout: 2000,
    })
  }).toPass()
  await page.keyboard.press('Enter')
  await expect(editorLines(page)).toContainText('say hi')
  await page.keyboard.press('Control+/')

  await goTo(page, 'Advancements')
  await page.getByRole('button', { name: /root/i }).last().click()
  await inspector(page).getByRole('textbox', { name: 'Experience' }).click()
  await focusEditor(page)
  await take(page, '\n$give @s $(a) 1\n$say $(', 'a')
  expect(textIn(await downloadZip(page), `${FOLDER}/main.mcfunction`)).toBe(
    'give @a[scores={kills=1}] golden_apple\nfunction demo:prize {item:apple,n:2}\n# say hi\n$give @s $(a) 1\n$say $(a)',
  )
})

test('names are explained, followed and renamed, and tabs keep up', async ({ page }) => {
  await open(page, 'talk')
  const hover = page.locator('.monaco-hover:visible')
  await pointAt(page, 'demo:prize')
  await expect(hover).toContainText('Hands out <b>a</b> *prize*.')
  await expect(hover).toContainText('Needs $(item)')
  await page.keyboard.press('Escape')
  await pointAt(page, '*you*')
  await expect(hover.getByText('<i>Hi</i> *you*')).toHaveCSS('color', 'rgb(255, 170, 0)')
  await page.keyboard.press('Escape')

  await page.mouse.click(...(await pointAt(page, 'kills')))
  await page.keyboard.press('F12')
  await expect(tab(page, 'setup')).toHaveAttribute('aria-selected', 'true')
  await page.keyboard.press('Shift+F12')
  const uses = page.getByRole('region', { name: 'Uses' })
  await expect(uses).toContainText('2 uses of the objective kills')
  await page.keyboard.press('Control+Home')
  await page.keyboard.press('Shift+F12')
  await uses.getByRole('button', { name: /load\.json/ }).click()
  await expect(editorLines(page)).toContainText('values')
  await page.keyboard.press('F12')
  await expect(tab(page, 'setup')).toHaveAttribute('aria-selected', 'true')

  await page.keyboard.press('ArrowRight')
  await page.keyboard.press('F2')
  await page.getByRole('dialog').getByRole('textbox').fill('demo:start')
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Rename/ })
    .click()
  await expect(page.getByRole('tab')).toHaveText(['talk', 'start'])
  await tab(page, 'talk').dragTo(tab(page, 'start'))
  await expect(page.getByRole('tab')).toHaveText(['start', 'talk'])
  await tab(page, 'talk').click()
  await tab(page, 'start').click()
  await page.getByRole('textbox', { name: 'Commands' }).focus()
  await page.keyboard.type('!')
  await expect(editorLines(page)).toContainText('s!ay hi')
  await page.getByRole('button', { name: 'Delete function' }).click()
  await expect(page.getByRole('tab')).toHaveText(['talk'])
  await expect(editorLines(page)).toContainText('tellraw')
  await tab(page, 'talk').click({ button: 'middle' })
  await expect(page.getByRole('tab')).toHaveCount(0)

  await page.getByRole('radio', { name: 'Tests' }).click()
  await page.getByRole('button', { name: 'New test' }).click()
  await page.keyboard.type('first\n')
  await expect(page.getByRole('textbox', { name: 'Commands' })).toBeFocused()
  await take(page, 'succ', 'succeed')
  expect(textIn(await downloadZip(page), 'data/demo/test/first.mcfunction')).toMatch(/\nsucceed$/)
})

test('case 28: each copy of a function shows the version that it is checked as', async ({
  page,
}) => {
  const overlays = { entries: [{ directory: 'new', formats: [41, 41] }] }
  await open(page, 'a', {
    'pack.mcmeta': JSON.stringify({
      pack: { pack_format: 26, supported_formats: [26, 41], description: '' },
      overlays,
    }),
    'data/demo/functions/a.mcfunction': 'give @s stick{a:1b}',
    'new/data/demo/functions/a.mcfunction': 'give @s stick[custom_data={a:1b}]',
  })
  await expect(page.getByRole('note')).toContainText('is checked as 1.20.6')
  await page.getByRole('button', { name: 'Open the 1.20.4 copy in the base' }).click()
  await expect(page.getByRole('note')).toContainText('is checked as 1.20.4')
  await expect(editorLines(page)).toHaveText('give @s stick{a:1b}')
})
