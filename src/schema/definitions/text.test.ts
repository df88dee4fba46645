import { expect, test } from 'vitest'
import { applyTextEdits } from '../../syntax/textEdit'
import { schemaProblems } from '../../testing/schemaCheck'
import { textComponent } from './itemsAndText'

const STAYS_OPEN = { type: 'notice', title: '', after_action: 'none' }
const onClick = (event) => ({ text: '', click_event: event })
const onHover = (event) => ({ text: '', hover_event: event })

test.each([
  ['1.20.4', ['', { translate: 'a', with: [1, true, { keybind: 'key.use' }] }], []],
  ['1.20.4', [], ['error list-length']],
  ['26.1', 5, ['error wrong-type']],
  ['26.1', { color: 'red' }, ['error missing-field']],
  ['26.1', { text: 'a', extra: [] }, ['error list-length']],
  ['26.1', { text: 'a', color: '#FF8800' }, []],
  ['26.1', { text: 'a', color: '#ff88000' }, ['error invalid-value']],
  ['26.1', { text: 'a', color: 'reset' }, ['error unknown-value']],
  ['26.1', { text: 'a', bold: 'true' }, ['error wrong-type']],
  ['26.1', { text: 'a', selector: '@s' }, ['warning unknown-key']],
  ['26.1', { type: 'selector', text: 'a' }, ['warning unknown-key', 'error missing-field']],
  ['26.1', { score: { name: '@s' } }, ['error missing-field']],
  ['26.1', { nbt: 'a' }, ['error missing-field']],
  ['26.1', { nbt: 'a', block: '~ 64' }, ['warning invalid-value']],
  ['26.1', { nbt: 'a', storage: 'a:b', interpret: true, plain: true }, ['error invalid-value']],
  ['1.21.3', { text: 'a', shadow_color: 0 }, ['warning unknown-key']],
  ['1.21.8', { sprite: 'block/mud' }, ['warning unknown-key', 'error missing-field']],
  ['1.21.10', [{ sprite: 'block/mud' }, { object: 'player', player: { name: 'Alex' } }], []],
  [
    '1.21.4',
    { text: '', clickEvent: { action: 'run_command', value: 'help' } },
    ['warning invalid-value'],
  ],
  ['1.21.4', { text: '', hoverEvent: { action: 'show_text', value: 'a' } }, []],
  ['1.21.4', { text: '', hoverEvent: { action: 'show_text' } }, ['error missing-field']],
  ['1.21.5', onClick({ action: 'open_url', url: 'example.com' }), ['error invalid-value']],
  ['1.21.5', onClick({ action: 'suggest_command', command: '§a' }), ['error invalid-value']],
  ['1.21.5', onClick({ action: 'open_file', path: 'a' }), ['error unknown-type']],
  ['1.21.5', onClick({ action: 'show_dialog', dialog: 'a:b' }), ['error unknown-type']],
  [
    '1.21.6',
    onClick({ action: 'show_dialog', dialog: { type: 'notice' } }),
    ['error missing-field'],
  ],
  ['1.21.6', onClick({ action: 'show_dialog', dialog: STAYS_OPEN }), ['error invalid-value']],
  ['1.21.6', onClick({ action: 'show_dialog', dialog: { ...STAYS_OPEN, pause: false } }), []],
  ['1.21.5', onHover({ action: 'show_entity', id: 'pig', uuid: 'x' }), ['error invalid-value']],
  [
    '1.21.5',
    onHover({ action: 'show_item', id: 'bow', components: { lore: [{}] } }),
    ['error missing-field'],
  ],
])('in %s, %j gives %j', (version, value, expected) => {
  const problems = schemaProblems(value, textComponent, version)
  expect(problems.map(({ severity, code }) => `${severity} ${code}`)).toEqual(expected)
})

test('the fixes carry events from before 1.21.5 to their new keys', () => {
  let text = JSON.stringify({
    text: '',
    clickEvent: { action: 'run_command', value: '/help' },
    hoverEvent: { action: 'show_text', contents: 'a' },
  })
  for (let depth = 0; depth < 2; depth++) {
    const problems = schemaProblems(text, textComponent, '1.21.5')
    text = applyTextEdits(
      text,
      problems.flatMap(({ fixes }) => fixes[0].edits),
    )
  }
  expect(JSON.parse(text)).toEqual({
    ...onClick({ action: 'run_command', command: '/help' }),
    ...onHover({ action: 'show_text', value: 'a' }),
  })
})
