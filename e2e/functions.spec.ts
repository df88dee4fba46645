import type { Page } from '@playwright/test'
import { downloadZip, expect, importPack, test } from './support'
import { createFunction, editorLines, focusEditor, paste, textIn, treeItem } from './support/editor'
import { createPack, goTo } from './support/newPack'

const FOLDER = 'data/demo/function'
const TICK = 'data/minecraft/tags/function/tick.json'

async function openWith(page: Page, files: Record<string, string>) {
  await page.goto('./')
  await importPack(page, {
    'pack.mcmeta': '{"pack":{"pack_format":48,"description":""}}',
    ...files,
  })
  await goTo(page, 'Functions')
}

test('a new function is typed, scheduled, renamed and downloaded', async ({ page }) => {
  await createPack(page, { name: 'Demo', version: '1.20.4' })
  await goTo(page, 'Functions')
  await createFunction(page, 'quests/start')
  await page.keyboard.type('say hi\ngive @a apple')
  await page.getByText('Run every tick').click()
  await page.getByRole('button', { name: 'Rename function' }).click()
  await page.keyboard.type('begin\n')
  await expect(page.getByRole('heading', { name: 'demo:quests/begin' })).toBeVisible()
  await expect(page.getByRole('switch', { name: 'Run every tick' })).toBeChecked()

  const files = await downloadZip(page)
  expect(textIn(files, 'data/demo/functions/quests/begin.mcfunction')).toBe('say hi\ngive @a apple')
  expect(JSON.parse(textIn(files, 'data/minecraft/tags/functions/tick.json')!)).toEqual({
    values: ['demo:quests/begin'],
  })
})

test('case 2: each paste and the undo touch only their own file', async ({ page }) => {
  await openWith(page, { [`${FOLDER}/a.mcfunction`]: '# a\n', [`${FOLDER}/b.mcfunction`]: '# b\n' })
  for (const name of ['a', 'b']) {
    await treeItem(page, name).click()
    await focusEditor(page)
    await paste(page, `say ${name}`)
  }
  await expect(editorLines(page)).toContainText('say b')
  await page.keyboard.press('Control+z')
  await expect(editorLines(page)).toHaveText('# b')
  await page.keyboard.press('Control+y')
  await expect(editorLines(page)).toContainText('say b')
  await page.keyboard.press('Control+z')

  const files = await downloadZip(page)
  expect(textIn(files, `${FOLDER}/a.mcfunction`)).toBe('# a\nsay a')
  expect(textIn(files, `${FOLDER}/b.mcfunction`)).toBe('# b\n')
})

test('case 3: a taken or invalid id is refused with the reason', async ({ page }) => {
  await openWith(page, { [`${FOLDER}/a.mcfunction`]: '', [`${FOLDER}/b.mcfunction`]: '' })
  const dialog = page.getByRole('dialog')
  await page.getByRole('button', { name: 'New function' }).click()
  await dialog.getByLabel('Name').fill('demo:a')
  await expect(dialog).toContainText('demo:a already exists')
  await dialog.getByLabel('Name').fill('demo:Boss Fight')
  await expect(dialog).toContainText('Try demo:boss_fight')
  await page.keyboard.press('Escape')

  await treeItem(page, 'b').click()
  await page.keyboard.press('F2')
  await dialog.getByLabel('Name').fill('demo:a')
  await expect(dialog).toContainText('demo:a already exists')
  await expect(dialog.getByRole('button', { name: 'Rename' })).toBeDisabled()
})

test('case 11: a file named only .mcfunction opens, also after a reload', async ({ page }) => {
  await openWith(page, { [`${FOLDER}/boss/.mcfunction`]: 'say nameless' })
  await treeItem(page, '(no name)').click()
  await expect(editorLines(page)).toHaveText('say nameless')
  await page.reload()
  await expect(page.getByRole('heading', { name: 'demo:boss/', exact: true })).toBeVisible()
  await expect(editorLines(page)).toHaveText('say nameless')
})

test('a folder is deleted by keyboard, leaves its tag, and comes back', async ({ page }) => {
  await openWith(page, {
    [`${FOLDER}/boss/a.mcfunction`]: '',
    [`${FOLDER}/main.mcfunction`]: '',
    [TICK]: '{"values": ["demo:boss/a", "demo:main"]}',
  })
  await page.getByRole('tree').focus()
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Delete')
  await expect(treeItem(page, 'boss')).toBeHidden()
  await page.keyboard.press('Control+z')
  await expect(treeItem(page, 'a')).toBeVisible()
  await page.keyboard.press('Control+y')
  expect(textIn(await downloadZip(page), TICK)).toBe('{"values": ["demo:main"]}')
})

test('typing keeps a BOM, mixed line endings and a very long line', async ({ page }) => {
  const text = `\uFEFFsay a\r\nsay ${'long '.repeat(60_000)}\n${'say b\r'.repeat(5000)}say c`
  await openWith(page, { [`${FOLDER}/a.mcfunction`]: text })
  await treeItem(page, 'a').click()
  await focusEditor(page)
  await page.keyboard.type('!\nsay d')
  const saved = textIn(await downloadZip(page), `${FOLDER}/a.mcfunction`)
  expect(saved === `${text}!\r\nsay d`, `ends ${JSON.stringify(saved?.slice(-30))}`).toBe(true)
})
