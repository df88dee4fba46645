import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'

/** Expects no serious finding by axe, light or dark, and no bar too full for its controls. */
export async function audit(page: Page, place: string): Promise<void> {
  const faults = await crampedControls(page)
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    // Legacy mode spares a second page, which only frames from other origins need.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block'])
    for (const { id, impact, nodes } of (await axe.analyze()).violations) {
      if (impact !== 'serious' && impact !== 'critical') continue
      for (const { html, failureSummary } of nodes)
        faults.push(`${colorScheme}, ${id}: ${html.slice(0, 200)} ${failureSummary}`)
    }
  }
  expect.soft(faults, place).toEqual([])
}

/** Those that reach past the window's side, unless they are in something made to scroll or pan. */
function crampedControls(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll('button, label, h1, h2')].flatMap((control) => {
      const { right, width } = control.getBoundingClientRect()
      if (width <= 1 || control.closest('[role=tablist], [aria-label="Advancement tree"]'))
        return []
      return right > innerWidth + 1 ? [`cut off: ${control.outerHTML.slice(0, 200)}`] : []
    }),
  )
}

/** Presses Tab until the focus comes round, and expects each stop to show that it has the focus. */
export async function tabRound(page: Page, place: string): Promise<void> {
  const visited = await page.evaluateHandle(() => new Set<Element>())
  const unmarked: string[] = []
  await page.getByRole('link', { name: 'Packwright home' }).focus()
  for (;;) {
    await page.keyboard.press('Tab')
    const stop = await visited.evaluate((seen) => {
      const focused = document.activeElement ?? document.body
      const isNew = !seen.has(focused) && focused !== document.body
      seen.add(focused)
      const parent = focused.parentElement
      const near = [focused, parent, parent?.parentElement, ...focused.querySelectorAll('*')]
      near.push(...(focused.closest('label')?.querySelectorAll('*') ?? []))
      const isCode = focused.closest('.monaco-editor') !== null
      const hasRing = near.some((element) => {
        const style = element && getComputedStyle(element)
        return style && (style.outlineStyle !== 'none' || style.boxShadow.includes('2px inset'))
      })
      return { isNew, isCode, hasRing, html: focused.outerHTML.slice(0, 200) }
    })
    if (!stop.isNew) break
    // Code has a caret for a mark, and takes Tab as text until Escape is pressed.
    if (stop.isCode) await page.keyboard.press('Escape')
    else if (!stop.hasRing) unmarked.push(stop.html)
  }
  expect.soft(unmarked, `${place}: focus that does not show`).toEqual([])
  const reachedEnd = await visited.evaluate((seen) =>
    [...seen].some(
      (element) => element.matches('button') && element.textContent.startsWith('Problems'),
    ),
  )
  expect.soft(reachedEnd, `${place}: Tab reaches the foot of the page`).toBe(true)
}
