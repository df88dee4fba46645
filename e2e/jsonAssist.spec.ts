import { downloadZip, expect, test } from './support'
import { editorLines, textIn } from './support/editor'
import { nodeStarting, openChain } from './support/quests'

const MARKUP = 'Quests <b>x</b> **y** [z](https://example.com) &amp; $(zap)'

test('the JSON view explains and completes a file with CRLF line endings', async ({ page }) => {
  await openChain(page, { rootTitle: MARKUP, lineEnding: '\r\n' })
  await nodeStarting(page, 'Alpha').click()
  await page.getByRole('radio', { name: 'JSON' }).click()
  const { keyboard } = page
  const list = page.locator('.suggest-widget')
  const take = async (typed: string, first: string | RegExp) => {
    await keyboard.type(typed, { delay: 30 })
    await expect(list.locator('.monaco-list-row.focused')).toContainText(first)
    await expect(list).toBeInViewport({ ratio: 1 })
    await keyboard.press('Enter')
  }
  const openLineAfter = async (text: string) => {
    await editorLines(page).getByText(text).click()
    await keyboard.press('End')
    await keyboard.press('Enter')
  }

  await editorLines(page).getByText('demo:root').hover()
  const hover = page.locator('.monaco-hover', { hasText: 'In this pack' })
  await expect(hover.locator('strong')).toHaveText(MARKUP)
  await expect(hover.locator('a, b')).toHaveCount(0)
  await expect(hover).toBeInViewport({ ratio: 1 })

  await openLineAfter('"About"')
  await take('"fra', 'frame')
  await take('ch', 'challenge')

  await editorLines(page).getByText('minecraft:apple').click()
  await keyboard.press('End')
  for (const _ of '"minecraft:apple"') await keyboard.press('Backspace')
  await take('"golden ap', /^golden_apple.*Golden Apple/)

  await openLineAfter('"parent"')
  await take('requirem', 'requirements')
  await take('', '[…]')
  await take('', 'first')

  const text = textIn(await downloadZip(page), 'data/demo/advancement/a.json')!
  expect(text).not.toMatch(/[^\r]\n/)
  expect(JSON.parse(text)).toMatchObject({
    display: { icon: { id: 'minecraft:golden_apple' }, frame: 'challenge' },
    requirements: [['first']],
  })
})
