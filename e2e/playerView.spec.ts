import { readFile } from 'node:fs/promises'
import { expect, test } from './support'
import { nodeStarting, openChain } from './support/quests'

test('case 20: the player view shows two steps past the root and explains the third', async ({
  page,
}) => {
  const frameOf = (name: string) => nodeStarting(page, name).locator('> span').first()
  await openChain(page)
  await page.getByRole('button', { name: 'Player view', exact: true }).click()
  const panel = page.getByRole('complementary', { name: 'Player view' })
  await expect(panel).toContainText('The player sees nothing of this tab.')
  await expect(panel).toContainText('The game chooses the order of siblings')

  await nodeStarting(page, 'Quests').click()
  await expect(panel).toContainText('The player sees 4 of 5.')
  await expect(panel.getByRole('option', { name: 'Gamma' })).toContainText(
    'Players see only two steps past what they have done. Finishing “Beta” reveals it.',
  )
  await panel.getByText('Show unseen advancements faintly').click()
  await expect(frameOf('Beta')).toBeVisible()
  await expect(frameOf('Gamma')).toBeHidden()

  await panel.getByRole('option', { name: 'Alpha' }).focus()
  await page.keyboard.press('Space')
  await expect(frameOf('Gamma')).toBeVisible()
  await panel.getByRole('button', { name: 'Start over' }).click()
  await expect(frameOf('Beta')).toBeHidden()
  await panel.getByRole('button', { name: 'Close player view' }).click()
  await expect(frameOf('Gamma')).toBeVisible()
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled()
})

test('copies a command, lighting what it reaches', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await openChain(page)
  await nodeStarting(page, 'Beta').click()
  await page.getByRole('button', { name: 'Grant or revoke…' }).click()
  const card = page.getByRole('region', { name: 'Grant or revoke command' })
  for (const name of ['Revoke', 'Until']) await card.getByRole('radio', { name }).click()
  const lit = page.getByRole('button', { name: /The command revokes it/ })
  await expect(lit).toHaveCount(3)
  await expect(nodeStarting(page, 'Gamma').and(lit)).toHaveCount(0)
  await card.getByRole('button', { name: 'Copy' }).click()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    '/advancement revoke @s until demo:b',
  )
  await card.getByRole('button', { name: 'Close command' }).click()
  await expect(lit).toHaveCount(0)
})

test('exports a picture with frames, icons, connectors and background', async ({ page }) => {
  await openChain(page)
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: /PNG/ }).click(),
  ])
  expect(download.suggestedFilename()).toBe('quests.png')
  const bytes = [...(await readFile(await download.path()))]
  const picture = await page.evaluate(async (data) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(data)]))
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!
    context.drawImage(image, 0, 0)
    // In the game's pixels, from the top left of Alpha's frame.
    const at = (x: number, y: number) => [
      ...context.getImageData((44 + x) * 4, (16 + y) * 4, 1, 1).data,
    ]
    const size = [image.width, image.height]
    return { size, frame: at(4, 4), icon: at(13, 14), line: at(26, 13), ground: at(-30, -10) }
  }, bytes)
  expect(picture).toMatchObject({
    size: [568, 340],
    frame: [198, 198, 198, 255],
    line: [255, 255, 255, 255],
  })
  expect(picture.icon[0]).toBeGreaterThan(2 * picture.icon[1]!)
  expect(picture.ground[3]).toBe(255)
})
