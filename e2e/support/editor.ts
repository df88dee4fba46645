import { expect, type Locator, type Page } from '@playwright/test'

/** The lines that Monaco draws. */
export function editorLines(page: Page): Locator {
  return page.locator('.monaco-editor .view-lines')
}

/** Puts the cursor at the end of the text. */
export async function focusEditor(page: Page): Promise<void> {
  await editorLines(page).waitFor()
  await page.locator('.monaco-editor').getByRole('textbox').first().focus()
  await page.keyboard.press('Control+End')
}

/** Pastes at the cursor, as the browser does on Ctrl+V. */
export async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', pasted)
    document.activeElement?.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    )
  }, text)
}

export function treeItem(page: Page, name: string): Locator {
  return page.getByRole('treeitem', { name, exact: true })
}

/** On the Functions screen. Leaves the cursor in the new function. */
export async function createFunction(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name: 'New function', exact: true }).click()
  await page.getByRole('dialog').getByLabel('Name').fill(name)
  await page.keyboard.press('Enter')
  await editorLines(page).waitFor()
  await expect(page.getByRole('textbox', { name: 'Commands' })).toBeFocused()
}

export function textIn(files: Map<string, Uint8Array>, path: string): string | undefined {
  const bytes = files.get(path)
  return bytes && Buffer.from(bytes).toString()
}
