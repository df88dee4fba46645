import { downloadZip, expect, importPack, test } from './support'
import { paste, textIn } from './support/editor'
import { inspector, pick } from './support/inspector'
import { node } from './support/tree'

const PATH = 'data/demo/advancement/root.json'

async function open(page, display, format = 121) {
  const pack = format > 81 ? { min_format: format, max_format: format } : { pack_format: format }
  await page.goto('./')
  await importPack(page, {
    'pack.mcmeta': JSON.stringify({ pack: { description: '', ...pack } }),
    [PATH]: `{"display": {${display}}, "criteria": {"a": {"trigger": "minecraft:tick"}}}`,
  })
  await node(page, 'Camp').click()
}

const savedText = async (page) => textIn(await downloadZip(page), PATH)
const saved = async (page) => JSON.parse(await savedText(page))
const button = (page, name) => page.getByRole('button', { name, exact: true })
const field = (page, name) => page.getByRole('textbox', { name, exact: true })

test('styles a display, and previews it', async ({ page }) => {
  await open(
    page,
    '"title": "Camp", "description": "", "icon": {"id": "stick"}, "background": "block/mud"',
  )
  await field(page, 'Title').fill('Big camp')
  await field(page, 'Description').click()
  await page.keyboard.type('One\ntwo ')
  expect((await saved(page)).display).toMatchObject({ title: 'Big camp', description: 'One\ntwo ' })

  await field(page, 'Title').click()
  await page.keyboard.press('End')
  for (let count = 0; count < 4; count++) await page.keyboard.press('Shift+ArrowLeft')
  await button(page, 'Bold').click()
  await button(page, 'Colour').click()
  await button(page, 'Gold').click()
  await expect(field(page, 'Title')).toBeFocused()
  const toast = page.getByRole('figure', { name: 'Toast preview' })
  await expect(toast.getByText('camp')).toHaveCSS('color', 'rgb(255, 170, 0)')
  await page.keyboard.press('Control+z')
  await expect(field(page, 'Title').getByText('camp')).toHaveCSS('color', 'rgb(255, 255, 255)')
  await page.keyboard.press('Control+y')

  await field(page, 'Description').click()
  await page.keyboard.press('Control+End')
  await pick(page, 'Insert a translation', 'diamond sword')
  await expect(field(page, 'Description')).toBeFocused()
  await paste(page, ' <b>or</b> ')
  await pick(page, 'Insert a translation', 'demo.count')
  await field(page, 'Fallback').fill('%s pigs')
  await field(page, 'Argument 1').fill('five')
  await button(page, 'Done').click()
  await expect(page.getByRole('figure', { name: 'Hover card preview' })).toContainText(
    'two Diamond Sword <b>or</b> five pigs',
  )

  await pick(page, /^Icon: /, 'player head')
  await field(page, 'Skin').fill('Alex')
  await button(page, 'Enchantment glint').click()
  await expect(toast.locator('[data-glint]')).toBeVisible()
  await button(page, 'Model and components').click()
  await field(page, 'Model data').fill('7')
  await page.keyboard.press('Enter')
  await page.getByRole('radio', { name: 'Challenge' }).click()
  await expect(toast).toContainText('Challenge Complete!')
  await expect(page.getByRole('figure', { name: 'Chat line preview' })).toHaveText(
    'Alex has completed the challenge [Big camp]',
  )
  await pick(page, /^Background: /, 'oak planks')
  await inspector(page).getByText('Show a toast').click()
  await inspector(page).getByText('Send telemetry').click()
  const file = await saved(page)
  expect(file.sends_telemetry_event).toBe(true)
  expect(file.display).toEqual({
    title: ['Big ', { text: 'camp', bold: true, color: 'gold' }],
    description: [
      'One\ntwo ',
      { translate: 'item.minecraft.diamond_sword' },
      ' <b>or</b> ',
      { translate: 'demo.count', fallback: '%s pigs', with: ['five'] },
    ],
    icon: {
      id: 'minecraft:player_head',
      components: {
        'minecraft:profile': { name: 'Alex' },
        'minecraft:enchantment_glint_override': true,
        'minecraft:custom_model_data': { floats: [7] },
      },
    },
    frame: 'challenge',
    background: 'minecraft:block/oak_planks',
    show_toast: false,
  })
})

test('keeps what it cannot show, and edits text held in a string', async ({ page }) => {
  const title = '[{"text":"Ca"}, [ "mp" ]]'
  const description = (words) =>
    `["", {"mystery": 1.0}, {"note":[1.0],"text":"${words}","shadow_color":[1.0,0,0,1]}]`
  const icon = '{"id": "stick", "components": {"minecraft:custom_name": "\\"Wand\\""}}'
  await open(page, `"title": ${title}, "description": ${description('Hi')}, "icon": ${icon}`, 61)
  await field(page, 'Title').click()
  await field(page, 'Description').click()
  await page.keyboard.press('End')
  await page.keyboard.type(' there')

  await button(page, 'Model and components').click()
  await page.getByRole('textbox', { name: /custom name/i }).click()
  await page.keyboard.press('Control+a')
  await button(page, 'Click and hover').click()
  await page.getByRole('button', { name: /On click/ }).click()
  await page.getByRole('option', { name: 'Run a command' }).click()
  await field(page, 'Command').fill('/help')
  await page.getByRole('button', { name: /On hover/ }).click()
  await page.getByRole('option', { name: 'Show text' }).click()
  await field(page, 'Hover text').click()
  for (const [kind, name, typed] of [
    ['Score', 'Objective', 'kills'],
    ['Entity names', 'Selector', '@p'],
    ['NBT value', 'Path', 'Air'],
  ]) {
    await page.getByRole('dialog').getByRole('button', { name: 'Insert more' }).click()
    await page.getByRole('menuitem', { name: kind }).click()
    await field(page, name).fill(typed)
    await page.getByRole('dialog', { name: 'Edit this part' }).getByText('Done').click()
  }
  await button(page, 'Done').click()

  const text = await savedText(page)
  expect(text).toContain(`"title": ${title}, "description": ${description('Hi there')}`)
  expect(JSON.parse(JSON.parse(text).display.icon.components['minecraft:custom_name'])).toEqual({
    text: 'Wand',
    clickEvent: { action: 'run_command', value: '/help' },
    hoverEvent: {
      action: 'show_text',
      contents: [
        '',
        { score: { name: '@s', objective: 'kills' } },
        { selector: '@p' },
        { nbt: 'Air', entity: '@s' },
      ],
    },
  })
})
