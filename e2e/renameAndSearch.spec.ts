import { downloadZip, expect, importPack, test } from './support'
import { editorLines, focusEditor, textIn, treeItem } from './support/editor'
import { goTo } from './support/newPack'

const fn = (name: string, namespace = 'demo') => `data/${namespace}/function/${name}.mcfunction`
const MAIN = `# Calls demo:a\r
function demo:a\r
schedule function demo:ab 1t\r
$function demo:$(next)\r
scoreboard objectives add coins dummy\r
advancement grant @a[scores={coins=5..}] only demo:rich paid\r
`
const FILES = {
  'pack.mcmeta': '{"pack":{"description":"","pack_format":48}}',
  [fn('main')]: MAIN,
  [fn('a')]: 'say Hello',
  [fn('ab')]: `say hello ${'a'.repeat(60)}!`,
  [fn('quests/start')]: 'say start',
  'data/demo/advancement/rich.json': JSON.stringify({
    display: { title: 'Deep Pockets', description: '', icon: { id: 'minecraft:emerald' } },
    criteria: { paid: { trigger: 'minecraft:impossible' } },
    rewards: { function: 'demo:a' },
  }),
}

test('case 30: a drag, a criterion, an objective and a namespace are renamed with every use', async ({
  page,
}) => {
  const dialog = page.getByRole('dialog')
  await page.goto('./')
  await importPack(page, FILES)
  await goTo(page, 'Functions')
  await treeItem(page, 'a').click()
  await treeItem(page, 'a').hover()
  await page.mouse.down()
  const folder = (await treeItem(page, 'quests').boundingBox())!
  await page.mouse.move(folder.x + 60, folder.y + 12, { steps: 6 })
  await page.mouse.up()
  await expect(dialog.getByLabel('Name')).toHaveValue('demo:quests/a')
  await expect(dialog).toContainText('1 file moves. 2 uses in 2 files.')
  await dialog.getByText('Built by macros (1)').click()
  await expect(dialog).toContainText('demo:$(next)')
  await dialog.getByText('Left as they are (1)').click()
  await expect(dialog).toContainText('# Calls demo:a')
  await dialog.getByRole('button', { name: 'Rename' }).click()
  await expect(page.getByRole('heading', { name: 'demo:quests/a' })).toBeVisible()
  await treeItem(page, 'main').click()
  await expect(editorLines(page)).toContainText('function demo:quests/a')
  await page.getByRole('button', { name: 'Undo rename function' }).click()
  await expect(editorLines(page)).toContainText('function demo:a')

  await focusEditor(page)
  await page.keyboard.press('Control+k')
  await page.keyboard.type('deep pock\n')
  await page.getByLabel('Criterion name').fill('earned')
  await page.keyboard.press('Enter')
  await expect(dialog).toContainText('players lose their progress')
  await dialog.getByRole('button', { name: 'Rename' }).click()
  await expect(page.getByLabel('Criterion name')).toHaveValue('earned')

  await page.getByRole('button', { name: 'Search (Ctrl+K)' }).click()
  await page.keyboard.type('coins\n')
  await page.getByRole('button', { name: 'Rename coins' }).click()
  await expect(dialog).toContainText('Existing worlds keep the old objective')
  await page.keyboard.type('gold\n')
  await expect(page.getByRole('row', { name: 'gold' })).toBeVisible()

  await goTo(page, 'Pack')
  await page.getByRole('button', { name: 'Rename demo' }).click()
  await page.keyboard.type('bank\n')
  await expect(page.getByLabel('Namespace', { exact: true })).toHaveValue('bank')
  expect(textIn(await downloadZip(page), fn('main', 'bank'))).toBe(
    MAIN.replaceAll(/(?<!Calls )demo:/g, 'bank:')
      .replaceAll('coins', 'gold')
      .replace('paid', 'earned'),
  )
  await page.getByRole('button', { name: 'Undo rename namespace' }).click()
  await expect(page.getByLabel('Namespace', { exact: true })).toHaveValue('demo')
})

test('search survives bad patterns and replaces, and Ctrl+K runs actions', async ({ page }) => {
  const find = page.getByRole('searchbox', { name: 'Find' })
  await page.goto('./')
  await importPack(page, FILES)
  await goTo(page, 'Functions')
  await page.keyboard.press('Control+Shift+F')
  await expect(find).toBeFocused()
  await page.getByText('Regular expression').click()
  await find.fill('(a')
  await expect(page.getByText('This is not a regular expression')).toBeVisible()
  await find.fill('(a+)+$')
  await expect(page.getByText('This pattern takes too long')).toBeVisible({ timeout: 15_000 })
  await find.fill('say (\\w+)')
  await expect(page.getByText('3 matches in 3 files')).toBeVisible()
  await page.getByLabel('Replace with').fill('me $1')
  await page.getByRole('button', { name: 'say start' }).click()
  await expect(editorLines(page)).toHaveText('say start')
  await page.getByRole('button', { name: 'Replace this one' }).last().click()
  await expect(editorLines(page)).toHaveText('me start')
  await expect(page.getByText('2 matches in 2 files')).toBeVisible()
  await page.getByRole('button', { name: 'Replace all', exact: true }).click()
  await expect(page.getByText('No matches.')).toBeVisible()
  await page.keyboard.press('Control+k')
  await page.keyboard.type('undo\n')
  await page.getByLabel('In files').fill('!ab')
  await expect(page.getByText('1 match in 1 file')).toBeVisible()

  await page.keyboard.press('Control+k')
  await page.keyboard.type('new function\n')
  await page.getByRole('dialog').getByLabel('Name').fill('fresh')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { name: 'demo:fresh' })).toBeVisible()
  await page.keyboard.press('Control+k')
  await page.keyboard.type('new tab\n')
  await page.getByRole('dialog', { name: 'New tab' }).getByLabel('Title').fill('More')
  await page.keyboard.press('Enter')

  // Nothing else uses this criterion, so there is nothing to ask.
  await page.getByLabel('Criterion name').fill('begun')
  await page.keyboard.press('Enter')
  await expect(page.getByText(/Renamed to begun.*lose their progress/)).toBeVisible()
  await expect(page.getByLabel('Criterion name')).toHaveValue('begun')
  await expect(page.getByRole('dialog')).toBeHidden()
})
